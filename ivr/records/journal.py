"""The centre's way to its calls' logs."""

import logging
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

from pydantic import Field, TypeAdapter, ValidationError
from sqlalchemy.exc import OperationalError

from ivr.call.events import Event
from ivr.records.store import Entry, Store, Summary
from ivr.records.writer import Writer
from telephony.messages import Ended

log = logging.getLogger(__name__)

_Spooled = tuple[Summary, int, Annotated[Event, Field(discriminator="kind")], int | None]
_SPOOLED: TypeAdapter[_Spooled] = TypeAdapter(_Spooled)


class Journal:
    def __init__(
        self, store: Store, ended: Callable[[str], None], spool: Path | None = None
    ) -> None:
        """`ended` is told of each call whose end has been stored. While the database is away,
        events wait in the file `spool` too, and the next centre stores what it finds there."""
        self._store = store
        self._ended = ended
        self._spool = spool
        self._spooled: set[tuple[str, int]] = set()
        if spool and spool.exists():
            self._save(_read(spool))
            spool.unlink()
        self._writer = Writer("events", self._save, self._keep)

    @property
    def settled(self) -> bool:
        return self._writer.settled

    @property
    def backlog(self) -> int:
        return self._writer.backlog

    def add(self, summary: Summary, entry: Entry) -> None:
        self._writer.add((summary, entry))

    def entries(self, call: str) -> list[Entry]:
        """Nothing, while the database is away."""
        try:
            return self._store.entries(call)
        except OperationalError:
            return []

    def close(self) -> None:
        self._writer.close()

    def _save(self, batch: list[tuple[Summary, Entry]]) -> None:
        if batch:
            self._store.append(batch)
        for summary, entry in batch:
            if isinstance(entry.event, Ended):
                self._ended(summary.id)

    def _keep(self, waiting: list[tuple[Summary, Entry]]) -> None:
        if self._spool is None:
            return
        if not waiting:
            self._spool.unlink(missing_ok=True)
            self._spooled.clear()
            return
        new = [(s, entry) for s, entry in waiting if (s.id, entry.number) not in self._spooled]
        try:
            with self._spool.open("ab") as file:
                # A line end first, in case a full disk tore the last line.
                file.writelines(b"\n" + _SPOOLED.dump_json((s, *entry)) for s, entry in new)
        except OSError:
            return
        self._spooled.update((summary.id, entry.number) for summary, entry in new)


def _read(spool: Path) -> list[tuple[Summary, Entry]]:
    found = {}
    for line in filter(None, spool.read_bytes().splitlines()):
        try:
            summary, number, event, report = _SPOOLED.validate_json(line)
        except ValidationError:
            log.warning("passed over a torn line in %s", spool)
            continue
        found[summary.id, number] = summary, Entry(number, event, report)
    return list(found.values())
