"""Checking stored calls and their recordings against the ledger."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from sqlalchemy import select, union

from config.errors import SetupError
from config.folders import DataFolder
from ivr.qa.seals import Head, Ledger, log_digest, stored_call, summary_digest
from ivr.records.files import file_digest
from ivr.records.qa import SealRow
from ivr.records.schema import CallRow
from ivr.records.store import Store, checksum


class Fault(NamedTuple):
    call: str | None
    fault: str


class Verification:
    def __init__(self, store: Store, folder: DataFolder) -> None:
        self._store, self._folder = store, folder
        self._ledger = Ledger(store, folder)
        # Of calls that are sealed, unsealed and erased, and of recordings.
        self.counts: Counter[str] = Counter()
        self.head = Head()

    def faults(self) -> Iterator[Fault]:
        yield from self._chain()
        with self._store.engine.connect() as connection:
            names = sorted(connection.scalars(union(select(CallRow.id), select(SealRow.call_id))))
        for name in names:
            yield from (Fault(name, fault) for fault in dict.fromkeys(self._call(name)))

    def _chain(self) -> Iterator[Fault]:
        ledger, noted = self._ledger, None
        try:
            noted = ledger.noted_head()
        except SetupError as error:
            yield Fault(None, str(error))
        query = select(SealRow.__table__).order_by(SealRow.number).execution_options(yield_per=1000)
        with self._store.engine.connect() as connection:
            for row in connection.execute(query).mappings():
                number = row["number"]
                if not ledger.key_file.is_file():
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
        call, seals, rows = stored_call(self._store, name)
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
        recording = file_digest(self._folder.recording(name))
        delivered = min((row["number"] for row in rows if row["kind"] == "delivered"), default=0)
        for seal in seals:
            if seal.log != log_digest(rows[: seal.events]):
                yield "the log is not as it was sealed"
            # Another host's recording may come after the first seal.
            if seal.recording != recording and (seal.recording or (seal.events or 0) >= delivered):
                yield f"the recording {'was changed' if recording else 'is missing'}"
        is_sealed = bool(seals) and (seals[-1].events or 0) >= len(rows)
        if is_sealed and seals[-1].summary != summary_digest(call):
            yield "the summary is not as it was sealed"
        if not (is_sealed or call.due):
            yield "events were added that no seal covers"
        self.counts.update(
            ["sealed" if is_sealed else "unsealed"] + ["recordings"] * bool(recording)
        )
