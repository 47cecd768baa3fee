"""The centre's way to its calls' logs."""

from collections.abc import Callable

from ivr.records.store import Entry, Store, Summary
from ivr.records.writer import Writer
from telephony.messages import Ended


class Journal:
    def __init__(self, store: Store, ended: Callable[[str], None]) -> None:
        """`ended` is told of each call whose end has been stored."""
        self._store = store
        self._ended = ended
        self._writer = Writer("events", self._save)

    @property
    def settled(self) -> bool:
        return self._writer.settled

    def add(self, summary: Summary, entry: Entry) -> None:
        self._writer.add((summary, entry))

    def entries(self, call: str) -> list[Entry]:
        return self._store.entries(call)

    def close(self) -> None:
        self._writer.close()

    def _save(self, batch: list[tuple[Summary, Entry]]) -> None:
        self._store.append(batch)
        for summary, entry in batch:
            if isinstance(entry.event, Ended):
                self._ended(summary.id)
