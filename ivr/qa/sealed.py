"""What seals cover, read as it is stored, whether or not it still makes sense."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from sqlalchemy import JSON, ColumnElement, Connection, Row, String, cast, select

from config.recording_file import open_recording
from ivr.records.incidents import IncidentEventRow, IncidentRow
from ivr.records.qa import AuditRow, ListingRow, NoteRow, SealRow
from ivr.records.schema import Base, CallRow, EventRow
from ivr.records.store import Store, checksum, in_utc
from ivr.records.tickets import TicketRow

SUMMED_UP = ("caller", "seconds", "end_reason", "card", "priority", "cpr", "nurse")
# The rest of a call's summary, which seals of the first format leave out.
ALSO_SUMMED_UP = (
    "number", "call_back", "protocol", "model", "answered_at", "nuisance", "follows", "simulated",
)  # fmt: skip
HEADING = ("opened", "changed", "state", "busy", "event", "place")
# An incident's seals are filed under this and its name.
INCIDENT = "incident:"

Stored = dict[str, Any]


class StoredCall(NamedTuple):
    call: Row[Any] | None
    seals: Sequence[Row[Any]]
    events: list[Stored]
    notes: list[Stored]
    ticket: Stored | None
    listing: Stored | None
    audit: Stored | None


class StoredIncident(NamedTuple):
    incident: Stored | None
    seals: Sequence[Row[Any]]
    events: list[Stored]


def read_call(store: Store, name: str) -> StoredCall:
    with _one_moment(store) as connection:
        return StoredCall(
            connection.execute(select(CallRow).where(CallRow.id == name)).first(),
            _seals(connection, name),
            _rows(connection, EventRow, EventRow.call_id == name),
            _rows(connection, NoteRow, NoteRow.call_id == name),
            _row(connection, TicketRow, TicketRow.id == name),
            _row(connection, ListingRow, ListingRow.call_id == name),
            _row(connection, AuditRow, AuditRow.call_id == name),
        )


def stored_call(
    store: Store, name: str
) -> tuple[Row[Any] | None, Sequence[Row[Any]], list[Stored]]:
    """A call, its seals and its events."""
    return read_call(store, name)[:3]


def read_incident(store: Store, name: str) -> StoredIncident:
    with _one_moment(store) as connection:
        return incident_in(connection, name)


def incident_in(connection: Connection, name: str) -> StoredIncident:
    return StoredIncident(
        _row(connection, IncidentRow, IncidentRow.id == name),
        _seals(connection, INCIDENT + name),
        _rows(connection, IncidentEventRow, IncidentEventRow.incident == name),
    )


def more_of(seal: Row[Any]) -> Stored:
    """Empty for a seal of the first format. One that was changed fails its own check."""
    with suppress(ValueError, TypeError, RecursionError):
        if isinstance(more := json.loads(seal.more), dict):
            return more
    return {}


def digest(value: object) -> str:
    def plain(other: object) -> str:
        return in_utc(other).isoformat() if isinstance(other, datetime) else repr(other)

    return hashlib.sha256(json.dumps(value, sort_keys=True, default=plain).encode()).hexdigest()


def log_digest(rows: Sequence[Mapping[str, Any]]) -> str:
    return hashlib.sha256("".join(map(checksum, rows)).encode()).hexdigest()


def summary_digest(call: Row[Any]) -> str:
    return digest([*(str(getattr(call, name)) for name in SUMMED_UP), call.started])


def rest_of_summary_digest(call: Row[Any]) -> str:
    return digest([getattr(call, name) for name in ALSO_SUMMED_UP])


def heading_digest(incident: Stored) -> str:
    return digest([incident[name] for name in HEADING])


def audit_digest(listing: Stored, audit: Stored) -> str:
    both = {name: v for name, v in (listing | audit).items() if name not in ("key", "mac")}
    # As the database gives it back: tuples are lists, and keys are text.
    return digest(json.loads(json.dumps(both)))


def recording_digest(path: Path, key: Path | None) -> str:
    """Of the sound, so that encrypting it breaks no seal. Empty if there is no such file."""
    whole = hashlib.sha256()
    try:
        with open_recording(path, key) as file:
            while block := file.read(1 << 20):
                whole.update(block)
    except FileNotFoundError:
        return ""
    return whole.hexdigest()


@contextmanager
def _one_moment(store: Store) -> Iterator[Connection]:
    engine = store.engine
    if engine.dialect.name == "postgresql":
        engine = engine.execution_options(isolation_level="REPEATABLE READ")
    with engine.connect() as connection:
        yield connection


def _seals(connection: Connection, name: str) -> Sequence[Row[Any]]:
    own = select(SealRow).where(SealRow.call_id == name).order_by(SealRow.number)
    return connection.execute(own).all()


def _rows(connection: Connection, table: type[Base], which: ColumnElement[bool]) -> list[Stored]:
    columns = table.__table__.columns
    documents = [column.name for column in columns if isinstance(column.type, JSON)]
    query = select(*(cast(c, String).label(c.name) if c.name in documents else c for c in columns))
    query = query.where(which).order_by(*table.__table__.primary_key)
    rows = [row._asdict() for row in connection.execute(query)]
    for row in rows:
        for name in documents:
            with suppress(ValueError, TypeError, RecursionError):
                row[name] = json.loads(row[name])
    return rows


def _row(connection: Connection, table: type[Base], which: ColumnElement[bool]) -> Stored | None:
    return next(iter(_rows(connection, table, which)), None)
