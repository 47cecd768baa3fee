"""Answers the requests within a call that pjsua2 has no use for.

Left to itself it answers 500, and an exchange that asks whether a call lives would then end it.
"""

from collections.abc import Container

from telephony.identity import header
from telephony.request_hook import Door, Refusal, Request
from telephony.trimming import tag, transaction

OK, NOT_ALLOWED, UNSUPPORTED_BODY, NO_SUCH_CALL = 200, 405, 415, 481
ALLOW = ("Allow", "INVITE, ACK, BYE, CANCEL, UPDATE, PRACK, INFO, OPTIONS")
KEYS = "application/dtmf-relay"
# These pjsua2 answers properly by itself.
_LEFT = ("INVITE", "ACK", "BYE", "CANCEL", "UPDATE", "PRACK", "REFER", "MESSAGE")


class WithinCalls:
    def __init__(self, dialogues: Container[str]) -> None:
        """`dialogues` holds the Call-ID of every leg that is up."""
        self._dialogues = dialogues
        self._door = Door(self._screen, within_calls=True)

    def _screen(self, request: Request) -> Refusal | None:
        text = request.text
        if request.method in _LEFT or not tag(text, "To|t"):
            return None
        if transaction(text)[0] not in self._dialogues:
            return Refusal(NO_SUCH_CALL)
        if request.method != "INFO":
            return Refusal(OK if request.method == "OPTIONS" else NOT_ALLOWED, ALLOW)
        kind = "".join(header(text, "Content-Type|c")[:1]).partition(";")[0].strip().lower()
        if kind == KEYS:
            return None
        # A key in a form that is not read must not seem to have been taken.
        return Refusal(UNSUPPORTED_BODY, ("Accept", KEYS)) if "dtmf" in kind else Refusal(OK)
