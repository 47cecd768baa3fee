"""Storing things on a thread of their own, so that a slow or failing disk delays no call."""

import logging
import threading
from collections import deque
from collections.abc import Callable
from typing import Generic, TypeVar

from sqlalchemy.exc import DBAPIError, OperationalError

log = logging.getLogger(__name__)

RETRY_SECONDS = 1.0
MAX_BATCH = 500

T = TypeVar("T")


class Writer(Generic[T]):
    def __init__(
        self,
        what: str,
        save: Callable[[list[T]], None],
        waiting: Callable[[list[T]], None] = lambda _: None,
    ) -> None:
        """`save` stores all of a batch or none of it. `waiting` is given all that is unsaved after
        each failure, and nothing once it has all been saved."""
        self._what, self._save, self._waiting = what, save, waiting
        self._pending: deque[T] = deque()
        self._wake = threading.Event()
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._write, name=what, daemon=True)
        self._thread.start()

    @property
    def settled(self) -> bool:
        return not self._pending

    @property
    def backlog(self) -> int:
        return len(self._pending)

    def add(self, item: T) -> None:
        self._pending.append(item)
        self._wake.set()

    def close(self) -> None:
        self._closing.set()
        self._wake.set()
        self._thread.join()

    def _write(self) -> None:
        size, failures = MAX_BATCH, 0
        while self._pending or not self._closing.is_set():
            if not self._pending:
                self._wake.wait()
                self._wake.clear()
                size = MAX_BATCH
                continue
            batch = [self._pending[n] for n in range(min(size, len(self._pending)))]
            try:
                self._save(batch)
            except OperationalError as error:
                if not failures % 60:
                    why = str(error.orig).partition("\n")[0]
                    log.error("%d %s wait for the database: %s", self.backlog, self._what, why)
                failures += 1
                is_closing = self._closing.wait(RETRY_SECONDS)
                self._waiting(list(self._pending.copy()))
                if is_closing:
                    return
                continue
            except Exception as error:
                # One that can never be stored must not take the others with it.
                if len(batch) > 1:
                    size = 1
                    continue
                cause = error.orig if isinstance(error, DBAPIError) else error
                log.error("cannot store one of the %s: %s", self._what, type(cause).__name__)
            for _ in batch:
                self._pending.popleft()
            if failures and not self._pending:
                failures = 0
                self._waiting([])
                log.info("the %s are stored", self._what)
