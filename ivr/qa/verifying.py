"""Checking the stored calls and incidents against the ledger."""

from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from sqlalchemy import select, union
from sqlalchemy.exc import OperationalError

from config.encryption import Damaged
from config.errors import SetupError
from config.folders import DataFolder
from ivr.qa import sealed
from ivr.qa.sealed import INCIDENT, StoredCall, digest, more_of
from ivr.qa.seals import Head, Ledger
from ivr.records.database import damage_in
from ivr.records.faults import cause_of
from ivr.records.incidents import IncidentRow
from ivr.records.losses import has_seal_key
from ivr.records.qa import SealRow
from ivr.records.schema import CallRow
from ivr.records.store import Store, checksum


class Fault(NamedTuple):
    call: str | None
    fault: str


class Verification:
    def __init__(self, store: Store, folder: DataFolder, encryption_key: Path | None = None):
        self._store, self._folder, self._encryption_key = store, folder, encryption_key
        self._ledger = Ledger(store, folder)
        # Of calls that are sealed, unsealed and erased, of recordings, and of incidents.
        self.counts: Counter[str] = Counter()
        self.head = Head()

    def faults(self) -> Iterator[Fault]:
        """A damaged database is a fault like any other, and what can still be read is checked."""
        if damage := damage_in(self._store.engine):
            yield Fault(None, f"the database is damaged: {damage}")
        subjects = select(CallRow.id), select(SealRow.call_id), select(INCIDENT + IncidentRow.id)
        try:
            yield from self._chain()
            with self._store.engine.connect() as connection:
                names = sorted(connection.scalars(union(*subjects)))
        except (OperationalError, ValueError, TypeError) as error:
            yield Fault(None, f"the records cannot be read: {cause_of(error)}")
            return
        for name in names:
            check = self._incident if name.startswith(INCIDENT) else self._call
            yield from (Fault(name, fault) for fault in dict.fromkeys(_tried(check, name)))

    def _chain(self) -> Iterator[Fault]:
        ledger, noted = self._ledger, None
        try:
            noted = ledger.noted_head()
        except SetupError as error:
            yield Fault(None, str(error))
        has_key = has_seal_key(self._folder)
        query = select(SealRow.__table__).order_by(SealRow.number).execution_options(yield_per=1000)
        with self._store.engine.connect() as connection:
            for row in connection.execute(query).mappings():
                number = row["number"]
                if not has_key:
                    yield Fault(None, f"the seals cannot be checked without {ledger.key_file}")
                    return
                if number != self.head.number + 1:
                    yield Fault(None, f"seals {self.head.number + 1} to {number - 1} are missing")
                elif row["mac"] != ledger.mac(row, self.head.mac):
                    yield Fault(row["call_id"], f"seal {number} was changed, or has another key")
                self.head = Head(number, row["mac"])
                if noted and noted.number == number and noted != self.head:
                    yield Fault(None, f"seal {number} is not the one in {ledger.head_file}")
        if noted and noted.number > self.head.number:
            yield Fault(None, f"seals {self.head.number + 1} to {noted.number} are missing")
        elif noted == Head() and self.head.number > 1:
            yield Fault(None, f"{ledger.head_file} is missing, so the last seals may be too")

    def _call(self, name: str) -> Iterator[str]:
        stored = sealed.read_call(self._store, name)
        call, seals, rows = stored[:3]
        if seals and seals[-1].events is None and call is None:
            self.counts["erased"] += 1
            return
        if call is None:
            yield "the call is missing"
            return
        numbers = {0} | {row["number"] for row in rows}
        for row in rows:
            if row["checksum"] not in (None, checksum(row)):
                yield f"event {row['number']} was changed"
            if row["number"] - 1 not in numbers:
                yield f"event {row['number'] - 1} is missing"
        if any(seal.log != sealed.log_digest(rows[: seal.events]) for seal in seals):
            yield "the log is not as it was sealed"
        yield from self._recording(name, stored)
        is_sealed = bool(seals) and (seals[-1].events or 0) >= len(rows)
        rest = sealed.rest_of_summary_digest(call)
        if is_sealed and (
            seals[-1].summary != sealed.summary_digest(call)
            or more_of(seals[-1]).get("summary", rest) != rest
        ):
            yield "the summary is not as it was sealed"
        if not (is_sealed or call.due):
            yield "events were added that no seal covers"
        yield from self._papers(stored)
        self.counts["sealed" if is_sealed else "unsealed"] += 1

    def _recording(self, name: str, stored: StoredCall) -> Iterator[str]:
        try:
            found = sealed.recording_digest(self._folder.recording(name), self._encryption_key)
        except Damaged:
            found = "damaged"
        except (SetupError, OSError) as error:
            yield f"the recording cannot be checked: {error}"
            return
        self.counts["recordings"] += bool(found)
        deliveries = (row["number"] for row in stored.events if row["kind"] == "delivered")
        delivered = min(deliveries, default=0)
        for seal in stored.seals:
            # Another host's recording may come after the first seal.
            if seal.recording != found and (seal.recording or (seal.events or 0) >= delivered):
                yield f"the recording {'was changed' if found else 'is missing'}"

    def _papers(self, stored: StoredCall) -> Iterator[str]:
        """A call's review, ticket and audit. Seals of the first format cover none of them."""
        call, seals, _, notes, ticket, listing, audit = stored
        assert call
        if not (covered := list(filter(None, map(more_of, seals)))):
            return
        is_settled = not (call.due or call.unsealed)
        if any(digest(notes[: more["notes"][0]]) != more["notes"][1] for more in covered):
            yield "the review is not as it was sealed"
        elif is_settled and len(notes) > max(more["notes"][0] for more in covered):
            yield "notes were added to the review that no seal covers"
        holds = [note["data"]["reason"] for note in notes if note["kind"] == "hold"]
        if call.held != bool(holds and holds[-1]):
            yield "the hold is not as the review has it"
        revision, as_sealed = max(more.get("ticket", [-1, digest(None)]) for more in covered)
        is_waiting = ticket and ticket["revision"] > revision and not is_settled
        if digest(ticket) != as_sealed and not is_waiting:
            yield f"the ticket {'is not as it was sealed' if ticket else 'is missing'}"
        if call.due or not has_seal_key(self._folder):
            return
        if not (listing and audit and audit["mac"] == self._ledger.audit_mac(listing, audit)):
            yield "the audit is not as it was made; `emdad audit --again` makes it afresh"

    def _incident(self, subject: str) -> Iterator[str]:
        incident, seals, events = sealed.read_incident(self._store, subject.removeprefix(INCIDENT))
        if incident is None:
            yield "the incident is missing"
            return
        self.counts["incidents"] += 1
        # Retention rewrites the log, and seals it afresh.
        since = max((n for n, seal in enumerate(seals) if more_of(seal)), default=0)
        if any(seal.log != digest(events[: seal.events]) for seal in seals[since:]):
            yield "the incident's log, which holds its casualties, is not as it was sealed"
        covered = (seals[-1].events or 0) if seals else 0
        if (
            covered >= len(events)
            and seals
            and seals[-1].summary != sealed.heading_digest(incident)
        ):
            yield "the summary is not as it was sealed"
        if covered < sum(event["number"] <= incident["sealed"] for event in events):
            yield "events were added that no seal covers"


def _tried(check: Callable[[str], Iterator[str]], name: str) -> Iterator[str]:
    try:
        yield from check(name)
    except (OperationalError, ValueError, TypeError, LookupError) as error:
        yield f"it cannot be read: {cause_of(error)}"
