"""Erasing calls that are older than the centre keeps them."""

from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, Connection, delete, func, select, update

from config.folders import DataFolder
from ivr.call.ticket import Ticket
from ivr.qa import words
from ivr.qa.accesses import add_access
from ivr.qa.seals import Ledger
from ivr.records.qa import ListingRow, writing
from ivr.records.schema import Base, CallRow
from ivr.records.store import Store
from ivr.records.tickets import OutboxRow, TicketRow

MAX_DAYS = 36_500
# Between erasures. SQLite keeps no queue for its lock, so a live call's writer must find it free.
PAUSE_SECONDS = 0.05
_TOLD_BY_THE_CALLER = (
    "caller", "number", "caller_name", "patient_name", "address", "landmark", "remark",
)  # fmt: skip


class Retention:
    def __init__(self, store: Store, folder: DataFolder, days: int, now: datetime) -> None:
        self._store, self._folder, self._days = store, folder, days
        self._ledger = Ledger(store, folder)
        self._old = CallRow.started < now - timedelta(min(days, MAX_DAYS))
        # Under inquiry, not over, or waiting to be rung back.
        self._spared: ColumnElement[bool] = (
            CallRow.held | CallRow.end_reason.is_(None) | CallRow.call_back
        )

    def expired(self, limit: int | None = None) -> list[str]:
        """Oldest first."""
        query = select(CallRow.id).where(self._old, ~self._spared).order_by(CallRow.started)
        with self._store.engine.connect() as connection:
            return list(connection.scalars(query.limit(limit)))

    def spared(self) -> int:
        with self._store.engine.connect() as connection:
            return connection.scalar(select(func.count()).where(self._old, self._spared)) or 0

    def erase(self, call: str, by: str) -> bool:
        """False if it has been put on hold meanwhile. The day's tallies keep its counts."""
        with writing(self._store.engine) as connection:
            still = select(CallRow.id).where(CallRow.id == call, self._old, ~self._spared)
            if connection.scalar(still) is None:
                return False
            for key in connection.scalars(select(ListingRow.key).filter_by(call_id=call)).all():
                words.remove(connection, key)
            for table in reversed(Base.metadata.sorted_tables):
                for link in table.foreign_keys:
                    if link.column is CallRow.__table__.c.id:
                        connection.execute(delete(table).where(link.parent == call))
            connection.execute(delete(CallRow).where(CallRow.id == call))
            _erase_ticket(connection, call)
            add_access(connection, by, "erase", call, f"retention_days={self._days}")
            head = self._ledger.append(connection, call, {})
            # Before the commit, so that no recording outlives the call that would lead to it.
            self._folder.recording(call).unlink(missing_ok=True)
        self._ledger.note_head(head)
        return True


def _erase_ticket(connection: Connection, call: str) -> None:
    connection.execute(delete(OutboxRow).where(OutboxRow.ticket == call))
    last = connection.execute(
        select(TicketRow).order_by(TicketRow.revision.desc()).limit(1)
    ).first()
    if last is None or last.id != call:
        connection.execute(delete(TicketRow).where(TicketRow.id == call))
        return
    # The dispatch API's cursor goes on from the last revision, so that ticket is only emptied.
    ticket = Ticket.model_validate_json(last.body)
    blank: dict[str, object] = {"patient": (), "warnings": (), "notes": (), "reason": None}
    details = ticket.details.model_copy(update=blank | dict.fromkeys(_TOLD_BY_THE_CALLER, ""))
    empty = ticket.model_copy(update={"details": details, "status": "closed", "stamps": ()})
    change = update(TicketRow).where(TicketRow.id == call)
    connection.execute(change.values(body=empty.model_dump_json(), closed=True))
