"""The tables of tickets and of the webhook's outbox, and reading and writing them."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from pydantic import TypeAdapter
from sqlalchemy import BigInteger, DateTime, Engine, delete, func, select, update
from sqlalchemy.orm import Mapped, Session, mapped_column

from ivr.call.ticket import Ticket
from ivr.records.schema import Base, CallRow

TICKET = TypeAdapter(Ticket)


class TicketRow(Base):
    __tablename__ = "tickets"

    id: Mapped[str] = mapped_column(primary_key=True)
    revision: Mapped[int] = mapped_column(BigInteger, index=True)
    opened: Mapped[datetime] = mapped_column(DateTime(timezone=True), index=True)
    closed: Mapped[bool] = mapped_column(index=True)
    body: Mapped[str]


class OutboxRow(Base):
    """A revision that the webhook's receiver has yet to take."""

    __tablename__ = "outbox"

    revision: Mapped[int] = mapped_column(BigInteger, primary_key=True, autoincrement=False)
    ticket: Mapped[str] = mapped_column(index=True)
    body: Mapped[str]


class Letter(NamedTuple):
    revision: int
    ticket: str
    body: str


class Tickets:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine

    def save(self, tickets: Sequence[Ticket], to_outbox: bool) -> None:
        """A revision and its place in the outbox are stored together, or not at all. One that is
        no newer than the stored one is passed over, so a batch may be sent again."""
        names = {ticket.id for ticket in tickets}
        known = select(TicketRow.id, TicketRow.revision).where(TicketRow.id.in_(names))
        with Session(self._engine.execution_options(writes=True)) as session, session.begin():
            revisions = {row.id: row.revision for row in session.execute(known)}
            news = [t for t in tickets if t.revision > revisions.get(t.id, -1)]
            latest = {t.id: t for t in sorted(news, key=lambda t: t.revision)}
            session.execute(delete(TicketRow).where(TicketRow.id.in_(latest)))
            for t in latest.values():
                closed, body = t.status == "closed", t.model_dump_json()
                session.add(
                    TicketRow(
                        id=t.id, revision=t.revision, opened=t.opened, closed=closed, body=body
                    )
                )
            for t in news if to_outbox else ():
                session.add(OutboxRow(revision=t.revision, ticket=t.id, body=t.model_dump_json()))
            changed = update(CallRow).values(unsealed=CallRow.unsealed + 1)
            for name in sorted(latest):
                session.execute(changed.where(CallRow.id == name))

    def get(self, name: str) -> Ticket | None:
        with Session(self._engine) as session:
            row = session.get(TicketRow, name)
            return Ticket.model_validate_json(row.body) if row else None

    def in_hand(self, since: datetime) -> list[Ticket]:
        query = select(TicketRow.body).where(~TicketRow.closed | (TicketRow.opened >= since))
        with Session(self._engine) as session:
            return list(map(Ticket.model_validate_json, session.scalars(query)))

    def changed_after(self, revision: int, limit: int) -> list[Ticket]:
        query = select(TicketRow.body).where(TicketRow.revision > revision)
        with Session(self._engine) as session:
            bodies = session.scalars(query.order_by(TicketRow.revision).limit(limit))
            return list(map(Ticket.model_validate_json, bodies))

    def last_revision(self) -> int:
        with Session(self._engine) as session:
            return session.scalar(select(func.max(TicketRow.revision))) or 0

    def next_letters(self) -> list[Letter]:
        """The oldest letter of each ticket, oldest first."""
        firsts = select(func.min(OutboxRow.revision)).group_by(OutboxRow.ticket)
        query = select(OutboxRow).where(OutboxRow.revision.in_(firsts)).order_by(OutboxRow.revision)
        with Session(self._engine) as session:
            return [Letter(row.revision, row.ticket, row.body) for row in session.scalars(query)]

    def delivered(self, letter: Letter) -> None:
        with Session(self._engine) as session, session.begin():
            session.execute(delete(OutboxRow).where(OutboxRow.revision == letter.revision))
