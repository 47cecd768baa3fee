"""Storing events on a thread of their own, so that a slow or failing disk delays no call."""

import logging
import threading
from collections import deque
from collections.abc import Callable

from sqlalchemy.exc import DBAPIError, OperationalError

from ivr.records.store import Entry, Store, Summary
from telephony.messages import Ended

log = logging.getLogger(__name__)

RETRY_SECONDS = 1.0
MAX_BATCH = 500


class Journal:
    def __init__(self, store: Store, ended: Callable[[str], None]) -> None:
        """`ended` is told of each call whose end has been stored."""
        self._store = store
        self._ended = ended
        self._pending: deque[tuple[Summary, Entry]] = deque()
        self._wake = threading.Event()
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._write, name="journal", daemon=True)
        self._thread.start()

    @property
    def settled(self) -> bool:
        return not self._pending

    def add(self, summary: Summary, entry: Entry) -> None:
        self._pending.append((summary, entry))
        self._wake.set()

    def entries(self, call: str) -> list[Entry]:
        return self._store.entries(call)

    def close(self) -> None:
        self._closing.set()
        self._wake.set()
        self._thread.join()

    def _write(self) -> None:
        size = MAX_BATCH
        while self._pending or not self._closing.is_set():
            if not self._pending:
                self._wake.wait()
                self._wake.clear()
                size = MAX_BATCH
                continue
            batch = [self._pending[n] for n in range(min(size, len(self._pending)))]
            try:
                self._store.append(batch)
                for summary, entry in batch:
                    if isinstance(entry.event, Ended):
                        self._ended(summary.id)
            except OperationalError as error:
                log.error("%d events wait for the database: %s", len(self._pending), error.orig)
                if self._closing.wait(RETRY_SECONDS):
                    return
                continue
            except Exception as error:
                # One event that can never be stored must not take the others with it.
                if len(batch) > 1:
                    size = 1
                    continue
                cause = error.orig if isinstance(error, DBAPIError) else error
                log.error("call %s: cannot store an event: %s", batch[0][0].id, cause)
            for _ in batch:
                self._pending.popleft()
