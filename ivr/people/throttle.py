"""Slows the guessing of passwords, without letting a guesser shut the account's owner out."""

import math
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ivr.people.denied import Denied

FREE_FOR_PAIR = 5
FREE_FOR_ADDRESS = 30
FREE_FOR_ACCOUNT = 20
FIRST_WAIT_SECONDS, LONGEST_WAIT_SECONDS = 5, 60
MEMORY_SECONDS = 15 * 60
MAX_TRIES_KEPT = 5000


@dataclass(frozen=True, eq=False)
class _Try:
    at: float
    name: str
    address: str


class Throttle:
    """An address only ever waits after failures of its own. An account that is being guessed at
    from many addresses gives each of them one free try instead of five."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._lock = threading.Lock()
        self._failed: list[_Try] = []

    @contextmanager
    def attempt(self, name: str, address: str) -> Iterator[None]:
        """A try counts as failed from its start, so that tries sent together gain nothing."""
        this = _Try(self._clock(), name, address)
        with self._lock:
            recent = self._failed[-MAX_TRIES_KEPT:]
            self._failed = [tried for tried in recent if this.at - tried.at < MEMORY_SECONDS]
            if (wait := self._open_at(name, address) - this.at) > 0:
                raise Denied("throttled", math.ceil(wait))
            self._failed.append(this)
        try:
            yield
        except Exception as error:
            if not (isinstance(error, Denied) and error.reason == "wrong_password"):
                self._forgive(lambda tried: tried is this)
            raise
        self._forgive(lambda tried: (tried.name, tried.address) == (name, address))

    def _forgive(self, forgiven: Callable[[_Try], bool]) -> None:
        with self._lock:
            self._failed = [tried for tried in self._failed if not forgiven(tried)]

    def _open_at(self, name: str, address: str) -> float:
        from_address = [tried for tried in self._failed if tried.address == address]
        of_pair = [tried for tried in from_address if tried.name == name]
        besieged = sum(tried.name == name for tried in self._failed) >= FREE_FOR_ACCOUNT
        return max(
            _end_of_wait(from_address, FREE_FOR_ADDRESS),
            _end_of_wait(of_pair, 1 if besieged else FREE_FOR_PAIR),
        )


def _end_of_wait(failed: list[_Try], free: int) -> float:
    if len(failed) < free:
        return -math.inf
    return failed[-1].at + min(FIRST_WAIT_SECONDS << (len(failed) - free), LONGEST_WAIT_SECONDS)
