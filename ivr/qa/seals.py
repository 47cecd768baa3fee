"""The ledger that makes the records tamper-evident.

A seal covers a call's events, summary, recording, review and ticket, or an incident's log with its
casualties. It covers the seal before it too, under a key that is not in the database. The last
seal is noted beside the key, so that none can be cut off the end.
"""

import hmac
import json
import secrets
from collections.abc import Mapping
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple

from sqlalchemy import Connection, insert, select, update

from config.errors import SetupError
from config.folders import DataFolder
from config.recording_file import encrypt_recording
from ivr.qa import sealed
from ivr.qa.sealed import INCIDENT, Stored, StoredCall, StoredIncident, digest, more_of
from ivr.records.files import write_whole
from ivr.records.incidents import IncidentRow
from ivr.records.losses import has_seal_key, lost_seal_key
from ivr.records.qa import AuditRow, SealRow, writing
from ivr.records.schema import CallRow
from ivr.records.scribe import Scribe
from ivr.records.store import Store

COVERED = ("number", "made", "call_id", "events", "log", "summary", "recording")


class Head(NamedTuple):
    number: int = 0
    mac: str = ""


class Ledger:
    def __init__(
        self,
        store: Store,
        folder: DataFolder,
        encryption_key: Path | None = None,
        scribe: Scribe | None = None,
    ) -> None:
        self._store, self._folder, self._encryption_key = store, folder, encryption_key
        self._scribe = scribe or Scribe(store)
        self.key_file, self.head_file = folder.seal_key, folder.seal_head

    def mac(self, row: Mapping[Any, Any], before: str) -> str:
        more = [] if row.get("more") is None else [row["more"]]
        values = [before, *(row[name] for name in COVERED), *more]
        return self._signed(json.dumps(values, default=repr))

    def audit_mac(self, listing: Stored, audit: Stored) -> str:
        """An audit is made again from what is sealed, so it needs no place in the chain."""
        return self._signed(sealed.audit_digest(listing, audit))

    def noted_head(self) -> Head:
        """Raises SetupError if the note is damaged."""
        try:
            number, mac = self.head_file.read_text(encoding="ascii").split()
            return Head(int(number), mac)
        except FileNotFoundError:
            return Head()
        except ValueError:
            raise SetupError(f"{self.head_file} is damaged") from None

    def require_key(self) -> None:
        """Makes the first key. Raises SetupError if one has been lost."""
        if not has_seal_key(self._folder):
            self._scribe.run(_make_first_key, self._folder)

    def seal(self, name: str) -> None:
        """Seals what is new of a call. All else is carried over from its last seal, and its
        earlier seals stand, so none of this hides a change."""
        stored = sealed.read_call(self._store, name)
        if stored.call is None:
            return
        self.require_key()
        if self._encryption_key:
            encrypt_recording(self._folder.recording(name), self._encryption_key)
        mac = None
        if stored.listing and stored.audit and not any(map(more_of, stored.seals)):
            mac = self.audit_mac(stored.listing, stored.audit)
        covers = self._covers(name, stored)
        if covers or stored.call.unsealed:
            self._scribe.run(_seal_call, self._folder, name, covers, stored.call.unsealed, mac)

    def seal_incident(self, name: str) -> None:
        self.require_key()
        stored = sealed.read_incident(self._store, name)
        last = stored.events[-1]["number"]
        self._scribe.run(_seal_incident, self._folder, name, incident_covers(stored), last)

    def append(self, connection: Connection, call: str, covers: Mapping[str, object]) -> Head:
        """The caller holds the turn to write, and calls `note_head` once this is committed."""
        _make_key(connection, self._folder)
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

    def _signed(self, text: str) -> str:
        return hmac.new(self.key_file.read_bytes().strip(), text.encode(), "sha256").hexdigest()

    def _covers(self, name: str, stored: StoredCall) -> Stored | None:
        call, seals, events, notes, ticket, *_ = stored
        assert call
        last = max(reversed(seals), key=lambda seal: seal.events or 0, default=None)
        before = more_of(last) if last else {}
        more: Stored = {"summary": sealed.rest_of_summary_digest(call), "notes": [0, digest([])]}
        more |= before
        if len(notes) > more["notes"][0]:
            more["notes"] = [len(notes), digest(notes)]
        if ticket and ticket["revision"] > more.get("ticket", [-1])[0]:
            more["ticket"] = [ticket["revision"], digest(ticket)]
        if last is None or len(events) > (last.events or 0):
            more["summary"] = sealed.rest_of_summary_digest(call)
            path = self._folder.recording(name)
            covers = {
                "events": len(events),
                "log": sealed.log_digest(events),
                "summary": sealed.summary_digest(call),
                "recording": sealed.recording_digest(path, self._encryption_key),
            }
        elif more != before:
            covers = {part: getattr(last, part) for part in COVERED[3:]}
        else:
            return None
        return covers | {"more": json.dumps(more)}


def incident_covers(stored: StoredIncident) -> Stored:
    assert stored.incident
    return {
        "events": len(stored.events),
        "log": digest(stored.events),
        "summary": sealed.heading_digest(stored.incident),
    }


def _make_key(connection: Connection, folder: DataFolder) -> None:
    if has_seal_key(folder):
        return
    if folder.seal_head.exists() or connection.scalar(select(SealRow.number).limit(1)):
        raise lost_seal_key(folder)
    write_whole(folder.seal_key, f"{secrets.token_hex(32)}\n")


def _make_first_key(store: Store, folder: DataFolder) -> None:
    with writing(store.engine) as connection:
        _make_key(connection, folder)


def _seal_call(
    store: Store, folder: DataFolder, name: str, covers: Stored | None, seen: int, mac: str | None
) -> None:
    ledger = Ledger(store, folder)
    with writing(store.engine) as connection:
        # Retention may have erased it since it was read.
        if connection.scalar(select(CallRow.id).filter_by(id=name)) is None:
            return
        connection.execute(update(CallRow).filter_by(id=name, unsealed=seen).values(unsealed=0))
        if mac:
            connection.execute(update(AuditRow).filter_by(call_id=name, mac=None).values(mac=mac))
        head = ledger.append(connection, name, covers) if covers else None
    if head:
        ledger.note_head(head)


def _seal_incident(store: Store, folder: DataFolder, name: str, covers: Stored, last: int) -> None:
    ledger = Ledger(store, folder)
    behind = update(IncidentRow).where(IncidentRow.id == name, IncidentRow.sealed < last)
    with writing(store.engine) as connection:
        if not connection.execute(behind.values(sealed=last)).rowcount:
            return
        head = ledger.append(connection, INCIDENT + name, covers)
    ledger.note_head(head)
