"""The ledger that makes stored calls tamper-evident.

Each seal covers a call's events, summary and recording, and the seal before it, under a key that is
not in the database. The last seal is noted beside the key, so that none can be cut off the end.
"""

import hashlib
import hmac
import json
import secrets
from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any, NamedTuple

from sqlalchemy import Connection, Row, String, cast, insert, select

from config.errors import SetupError
from config.folders import DataFolder
from ivr.records.files import file_digest, write_whole
from ivr.records.qa import SealRow, writing
from ivr.records.schema import CallRow, EventRow
from ivr.records.store import Store, checksum, in_utc

COVERED = ("number", "made", "call_id", "events", "log", "summary", "recording")
SUMMED_UP = ("caller", "seconds", "end_reason", "card", "priority", "cpr", "nurse")


class Head(NamedTuple):
    number: int = 0
    mac: str = ""


class Ledger:
    def __init__(self, store: Store, folder: DataFolder) -> None:
        self._store, self._folder = store, folder
        self.key_file, self.head_file = folder.root / "seal.key", folder.root / "seal.head"

    def mac(self, row: Mapping[Any, Any], before: str) -> str:
        text = json.dumps([before, *(row[name] for name in COVERED)], default=repr)
        return hmac.new(self.key_file.read_bytes().strip(), text.encode(), "sha256").hexdigest()

    def noted_head(self) -> Head:
        """Raises SetupError if the note is damaged."""
        try:
            number, mac = self.head_file.read_text(encoding="ascii").split()
            return Head(int(number), mac)
        except FileNotFoundError:
            return Head()
        except ValueError:
            raise SetupError(f"{self.head_file} is damaged") from None

    def seal(self, name: str) -> None:
        """Seals the call's new events. Its earlier seals stand, so none of this hides a change."""
        call, seals, rows = stored_call(self._store, name)
        if call is None or len(rows) <= max((seal.events or 0 for seal in seals), default=0):
            return
        covers = {
            "events": len(rows),
            "log": log_digest(rows),
            "summary": summary_digest(call),
            "recording": file_digest(self._folder.recording(name)),
        }
        with writing(self._store.engine) as connection:
            head = self.append(connection, name, covers)
        self.note_head(head)

    def append(self, connection: Connection, call: str, covers: Mapping[str, object]) -> Head:
        """The caller holds the turn to write, and calls `note_head` once this is committed."""
        if not self.key_file.exists():
            write_whole(self.key_file, f"{secrets.token_hex(32)}\n")
        last = select(SealRow.number, SealRow.mac).order_by(SealRow.number.desc()).limit(1)
        head = Head(*connection.execute(last).first() or ())
        # Seals that were cut off leave a gap for good.
        with suppress(SetupError):
            head = max(head, self.noted_head(), key=lambda either: either.number)
        made = datetime.now(UTC).isoformat(timespec="seconds")
        row = {"number": head.number + 1, "made": made, "call_id": call, "events": None}
        row = row | {"log": "", "summary": "", "recording": ""} | dict(covers)
        mac = self.mac(row, head.mac)
        connection.execute(insert(SealRow), row | {"mac": mac})
        return Head(head.number + 1, mac)

    def note_head(self, head: Head) -> None:
        write_whole(self.head_file, f"{head.number} {head.mac}\n")


def stored_call(
    store: Store, name: str
) -> tuple[Row[Any] | None, Sequence[Row[Any]], list[dict[str, Any]]]:
    """A call, its seals and its events at one moment, whether or not they still make sense."""
    engine = store.engine
    if engine.dialect.name == "postgresql":
        engine = engine.execution_options(isolation_level="REPEATABLE READ")
    columns = [column for column in EventRow.__table__.columns if column.name != "data"]
    events = select(*columns, cast(EventRow.data, String).label("data")).order_by(EventRow.number)
    own = select(SealRow).where(SealRow.call_id == name).order_by(SealRow.number)
    with engine.connect() as connection:
        call = connection.execute(select(CallRow).where(CallRow.id == name)).first()
        seals = connection.execute(own).all()
        rows = [row._asdict() for row in connection.execute(events.where(EventRow.call_id == name))]
    for row in rows:
        with suppress(ValueError, TypeError, RecursionError):
            row["data"] = json.loads(row["data"])
    return call, seals, rows


def log_digest(rows: Sequence[Mapping[str, Any]]) -> str:
    return hashlib.sha256("".join(map(checksum, rows)).encode()).hexdigest()


def summary_digest(call: Row[Any]) -> str:
    values = [str(getattr(call, name)) for name in SUMMED_UP] + [in_utc(call.started).isoformat()]
    return hashlib.sha256(json.dumps(values).encode()).hexdigest()
