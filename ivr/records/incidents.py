"""The tables of incidents and of hospitals' capacity, and reading and writing them."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Any, NamedTuple

from pydantic import TypeAdapter
from sqlalchemy import JSON, ColumnElement, DateTime, Engine, ForeignKey, func, select, tuple_
from sqlalchemy.orm import Mapped, Session, mapped_column

from ivr.records.incident_events import INCIDENT_EVENT, Capacity, Logged
from ivr.records.schema import Base


class IncidentRow(Base):
    """What an incident's log adds up to, kept beside it for lists."""

    __tablename__ = "incidents"

    id: Mapped[str] = mapped_column(primary_key=True)
    opened: Mapped[datetime] = mapped_column(DateTime(timezone=True), index=True)
    changed: Mapped[datetime] = mapped_column(DateTime(timezone=True))
    state: Mapped[str]
    busy: Mapped[bool]
    event: Mapped[str]
    place: Mapped[str]
    # The last of its events that is sealed, and the last that retention has made anonymous.
    sealed: Mapped[int] = mapped_column(server_default="0")
    anonymous: Mapped[int] = mapped_column(server_default="0")


class IncidentEventRow(Base):
    """Only ever added to."""

    __tablename__ = "incident_events"

    incident: Mapped[str] = mapped_column(ForeignKey("incidents.id"), primary_key=True)
    number: Mapped[int] = mapped_column(primary_key=True)
    at: Mapped[datetime] = mapped_column(DateTime(timezone=True))
    author: Mapped[str]
    kind: Mapped[str] = mapped_column(index=True)
    data: Mapped[dict[str, Any]] = mapped_column(JSON)


class CapacityRow(Base):
    __tablename__ = "capacities"

    hospital: Mapped[str] = mapped_column(primary_key=True)
    at: Mapped[datetime] = mapped_column(DateTime(timezone=True), primary_key=True)
    author: Mapped[str]
    beds: Mapped[dict[str, int]] = mapped_column(JSON)


def has_events_after(count: Mapped[int]) -> ColumnElement[bool]:
    """Of an incident, where `count` is one of its columns."""
    own = IncidentEventRow.incident == IncidentRow.id
    return select(IncidentEventRow.number).where(own, IncidentEventRow.number > count).exists()


class Heading(NamedTuple):
    id: str
    opened: datetime
    changed: datetime
    state: str
    # It is not over, or a bus is still out.
    busy: bool
    event: str
    place: str


Change = tuple[Heading, Logged] | Capacity
CHANGE: TypeAdapter[Change] = TypeAdapter(Change)


def _aware(moment: datetime) -> datetime:
    """SQLite keeps no zone."""
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)


class IncidentStore:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine

    def save(self, changes: Sequence[Change]) -> None:
        """All or none. Saving the same again, after a commit that seemed to fail, is harmless."""
        logged = [change for change in changes if not isinstance(change, Capacity)]
        with Session(self._engine.execution_options(writes=True)) as session, session.begin():
            for heading, last in {heading.id: (heading, last) for heading, last in logged}.values():
                later = select(IncidentEventRow.number).filter_by(incident=heading.id).limit(1)
                # An event that comes late leaves a newer heading alone.
                if not session.scalar(later.where(IncidentEventRow.number > last.number)):
                    session.merge(IncidentRow(**heading._asdict()))
            session.flush()
            for heading, (number, at, by, event) in logged:
                session.merge(
                    IncidentEventRow(
                        incident=heading.id,
                        number=number,
                        at=at,
                        author=by,
                        kind=event.kind,
                        data=event.model_dump(mode="json"),
                    )
                )
            for c in changes:
                if isinstance(c, Capacity):
                    session.merge(
                        CapacityRow(hospital=c.hospital, at=c.at, author=c.by, beds=c.beds)
                    )

    def in_hand(self, since: datetime) -> dict[str, list[Logged]]:
        wanted = select(IncidentRow.id).where(IncidentRow.busy | (IncidentRow.changed >= since))
        return self._logs(IncidentEventRow.incident.in_(wanted))

    def log(self, name: str) -> list[Logged]:
        return self._logs(IncidentEventRow.incident == name).get(name, [])

    def bus_steps(self) -> dict[str, list[Logged]]:
        return self._logs(IncidentEventRow.kind == "bus_stepped")

    def headings(self, offset: int, limit: int) -> list[Heading]:
        query = select(IncidentRow).order_by(IncidentRow.opened.desc(), IncidentRow.id)
        with Session(self._engine) as session:
            return [
                Heading(
                    r.id, _aware(r.opened), _aware(r.changed), r.state, r.busy, r.event, r.place
                )
                for r in session.scalars(query.offset(offset).limit(limit))
            ]

    def capacities(self) -> dict[str, Capacity]:
        """Each hospital's latest."""
        row = CapacityRow
        latest = select(row.hospital, func.max(row.at)).group_by(row.hospital)
        with Session(self._engine) as session:
            found = session.scalars(select(row).where(tuple_(row.hospital, row.at).in_(latest)))
            return {
                c.hospital: Capacity(hospital=c.hospital, at=_aware(c.at), by=c.author, beds=c.beds)
                for c in found
            }

    def _logs(self, which: ColumnElement[bool]) -> dict[str, list[Logged]]:
        logs = defaultdict(list)
        query = select(IncidentEventRow).where(which).order_by(IncidentEventRow.number)
        with Session(self._engine) as session:
            for row in session.scalars(query):
                event = INCIDENT_EVENT.validate_python(row.data)
                logs[row.incident].append(Logged(row.number, _aware(row.at), row.author, event))
        return dict(logs)
