"""What an unlisted address gets: few answers, and few lines in the log."""

import logging
import time
from collections.abc import Callable

from telephony.leg import FORBIDDEN
from telephony.limits import ANSWERS_A_SECOND
from telephony.request_hook import Refusal, Request

log = logging.getLogger(__name__)

LOG_SECONDS = 60


class Strangers:
    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._second = -1
        self._answers = 0
        self._unlogged = 0
        self._next_log = 0.0

    def screen(self, request: Request) -> Refusal | None:
        """OPTIONS is let in, since the nurses' exchange asks with it whether Emdad is up."""
        now = self._clock()
        if int(now) != self._second:
            self._second, self._answers = int(now), 0
        self._answers += 1
        # A maddr in the Via would send the answer to a host of the sender's choice.
        answered = self._answers <= ANSWERS_A_SECOND and "maddr" not in request.text.lower()
        if answered and request.method == "OPTIONS":
            return None
        if now < self._next_log:
            self._unlogged += 1
        else:
            more = f", and {self._unlogged} more since the last such line" if self._unlogged else ""
            log.warning(
                "refused a request from %s, which is not a listed trunk%s", request.source, more
            )
            self._next_log, self._unlogged = now + LOG_SECONDS, 0
        return Refusal(FORBIDDEN if answered else None)
