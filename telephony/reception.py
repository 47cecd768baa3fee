"""Decides which requests pjsua2 may see, and accounts for every call that is turned away."""

import re
import time
from typing import Protocol

from config.settings import Address, Settings
from telephony.endpoint import Endpoint
from telephony.identity import calling_number, header, is_trunk
from telephony.intake import Intake
from telephony.leg import BUSY, FORBIDDEN, MOVED, UNAVAILABLE
from telephony.limits import RETRY_SECONDS
from telephony.messages import EndReason
from telephony.request_hook import Door, Refusal, Request
from telephony.strangers import Strangers
from telephony.within_calls import WithinCalls

# pjsua2 would take these, and send requests of its own to wherever they say.
UNWELCOME = ("SUBSCRIBE", "REFER", "MESSAGE")
# The caller of too short a session tries again at once. Left to pjsua2, that would be two calls.
LEAST_SESSION_SECONDS = 90
TOO_SHORT = Refusal(422, ("Min-SE", str(LEAST_SESSION_SECONDS)))


class Lines(Protocol):
    taking_calls: bool

    def has_room(self) -> bool: ...

    def turned_away(
        self, invite: Request, reason: EndReason = "refused", *, status: int | None = None
    ) -> None: ...


class Reception:
    """Keep it until the endpoint is closed: PJSIP holds pointers into it."""

    def __init__(
        self, settings: Settings, front: Address | None, endpoint: Endpoint, lines: Lines
    ) -> None:
        self._settings, self._front, self._lines = settings, front, lines
        self._max_legs = endpoint.max_legs
        self._strangers = Strangers()
        self._door = Door(self._screen)
        self._within_calls = WithinCalls(endpoint.dialogues)
        self._intake = Intake(
            settings.sip,
            self._admits,
            self._strangers.screen,
            lambda invite, status: lines.turned_away(invite, status=status),
        )
        endpoint.hand_in = self._intake.hand_on
        self.original = self._intake.original
        self.legs_in_use = self._door.legs_in_use
        # By the caller's number: when the second try is overdue, and the first.
        self._retries: dict[str, tuple[float, Request]] = {}

    def report_overdue(self) -> None:
        for number, (due, invite) in list(self._retries.items()):
            if time.monotonic() > due:
                del self._retries[number]
                self._lines.turned_away(invite, status=TOO_SHORT.status)

    def close(self) -> None:
        self._intake.close()

    def _screen(self, shown: Request) -> Refusal | None:
        request = self.original(shown)
        if not self._admits(request.source):
            return self._strangers.screen(request)
        if request.method != "INVITE":
            return Refusal(FORBIDDEN) if request.method in UNWELCOME else None
        number = calling_number(request.text)
        session = re.match(r"\d{1,9}", "".join(header(request.text, "Session-Expires|x")[:1]))
        if session and int(session[0]) < LEAST_SESSION_SECONDS:
            self._retries[number] = time.monotonic() + RETRY_SECONDS, request
            return TOO_SHORT
        self._retries.pop(number, None)
        is_open = self._lines.taking_calls
        if is_open and self._lines.has_room() and self.legs_in_use() < self._max_legs:
            return None
        if is_open and not self._front and (overflow := self._settings.overflow):
            self._lines.turned_away(request, "overflow")
            return Refusal(MOVED, ("Contact", f"<{overflow}>"), remembered=True)
        status = BUSY if is_open else UNAVAILABLE
        self._lines.turned_away(request, status=status)
        return Refusal(status, remembered=True)

    def _admits(self, source: str) -> bool:
        return (
            source == str(self._front) if self._front else is_trunk(source, self._settings.trunks)
        )
