"""Storing things on a thread of their own, so that a slow or failing disk delays no call."""

import logging
import threading
import time
from collections.abc import Callable, Iterable
from itertools import count
from typing import Generic, TypeVar

from ivr.records.faults import cause_of, is_away

log = logging.getLogger(__name__)

RETRY_SECONDS = 1.0
MAX_BATCH = 500
# After trying what was refused, it waits this many times as long before it tries again.
REST_FACTOR = 10
LOG_EVERY_SECONDS = 60

T = TypeVar("T")


class Writer(Generic[T]):
    """Nothing is ever dropped. While the database is away, everything waits in its order. An item
    that the database refuses waits alone, and is tried again, while the others go on."""

    def __init__(
        self,
        what: str,
        save: Callable[[list[T]], None],
        waiting: Callable[[list[T]], None] = lambda _: None,
        left_over: Iterable[T] = (),
    ) -> None:
        """`save` stores all of a batch or none of it, in any order, and may be given one twice.
        `waiting` is given all that is unsaved after each failure, and nothing once it has all been
        saved. What an earlier process `left_over` is tried before this returns."""
        self.what, self._save, self._waiting = what, save, waiting
        self._numbers = count()
        self._pending: dict[int, T] = {next(self._numbers): item for item in left_over}
        self._refused: set[int] = set()
        self._retry_due = self._log_due = 0.0
        self._is_away = False
        # Something has failed to be stored, and waits.
        self.failing = bool(self._pending)
        self._wake = threading.Event()
        self._closing = threading.Event()
        self._round()
        self._thread = threading.Thread(target=self._write, name=what, daemon=True)
        self._thread.start()

    @property
    def settled(self) -> bool:
        return not self._pending

    @property
    def backlog(self) -> int:
        return len(self._pending)

    @property
    def unsaved(self) -> list[T]:
        return list(self._pending.copy().values())

    def add(self, item: T) -> None:
        self._pending[next(self._numbers)] = item
        self._wake.set()

    def close(self) -> None:
        self._closing.set()
        self._wake.set()
        self._thread.join()

    def _write(self) -> None:
        while not self._closing.is_set():
            if self._is_away:
                self._closing.wait(RETRY_SECONDS)
            else:
                self._wake.wait(RETRY_SECONDS if self._pending else None)
            self._wake.clear()
            self._round()
        if self._is_away:
            self._waiting(self.unsaved)
        else:
            self._round()

    def _round(self) -> None:
        began = time.monotonic()
        is_retry = bool(self._refused) and began >= self._retry_due
        numbers = [n for n in self._pending.copy() if is_retry or n not in self._refused]
        batches = (numbers[at : at + MAX_BATCH] for at in range(0, len(numbers), MAX_BATCH))
        self._is_away = not all(map(self._try, batches))
        if is_retry:
            now = time.monotonic()
            self._retry_due = now + (0 if self._is_away else REST_FACTOR * (now - began))
        if self._is_away or self._refused:
            self._waiting(self.unsaved)
            self.failing = True
        elif self.failing:
            self._waiting([])
            self.failing, self._log_due = False, 0
            log.info("the %s are stored", self.what)

    def _try(self, numbers: list[int]) -> bool:
        """False if the database is away. A batch that it refuses is halved to find the cause."""
        try:
            self._save([self._pending[number] for number in numbers])
        except Exception as error:
            if is_away(error):
                self._complain(f"{self.backlog} {self.what} wait for the database", error)
                return False
            if half := len(numbers) // 2:
                return self._try(numbers[:half]) and self._try(numbers[half:])
            self._refused.update(numbers)
            self._complain(f"cannot store one of the {self.what}, so it waits", error)
        else:
            self._refused.difference_update(numbers)
            for number in numbers:
                del self._pending[number]
        return True

    def _complain(self, what: str, error: Exception) -> None:
        if time.monotonic() >= self._log_due:
            self._log_due = time.monotonic() + LOG_EVERY_SECONDS
            log.error("%s: %s", what, cause_of(error))
