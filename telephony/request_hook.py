"""Sees each request that belongs to no call yet, before pjsua2 spends a leg on it.

pjsua2 has no such hook, and with no leg free it answers 486 by itself. So this is a PJSIP module,
registered through the C functions that pjsua2's own library exports.
"""

import ctypes
import logging
import re
from collections.abc import Callable
from ctypes import CFUNCTYPE, POINTER, byref, c_char_p, c_int, c_ssize_t, c_void_p
from typing import NamedTuple

import pjsua2 as pj

from config.errors import SetupError
from telephony.exports import function

log = logging.getLogger(__name__)

# After transactions (8) and dialogues (32) have taken what is theirs, and before pjsua2 (63, 64).
PRIORITY = 40
# After transactions, and before dialogues.
WITHIN_CALLS_PRIORITY = 24
_METHOD = re.compile(r"\s*([A-Za-z]*)")
_ON_REQUEST = CFUNCTYPE(c_int, c_void_p)


class Request(NamedTuple):
    """`source` is the HOST:PORT that the packet came from, not what its headers claim."""

    source: str
    text: str
    # The SIP status with which pjsua2 has refused it by itself, if it has.
    refused_with: int | None = None

    @property
    def method(self) -> str:
        found = _METHOD.match(self.text)
        return found[1].upper() if found else ""


class Refusal(NamedTuple):
    """With no status, nothing is answered. A `remembered` one is sent again until it is
    acknowledged, and the request's retransmissions are not seen; any other costs no memory."""

    status: int | None
    header: tuple[str, str] | None = None
    remembered: bool = False


class _Text(ctypes.Structure):
    _fields_ = (("start", c_char_p), ("length", c_ssize_t))

    @classmethod
    def of(cls, value: str) -> "_Text":
        data = value.encode(errors="surrogateescape")
        return cls(data, len(data))


class _Module(ctypes.Structure):
    _fields_ = (
        ("neighbours", c_void_p * 2),
        ("name", _Text),
        ("id", c_int),
        ("priority", c_int),
        ("life_cycle", c_void_p * 4),
        ("on_request", _ON_REQUEST),
        ("other_events", c_void_p * 4),
    )


class Door:
    """Keep it until the endpoint is closed: PJSIP holds pointers into it."""

    def __init__(
        self, screen: Callable[[Request], Refusal | None], within_calls: bool = False
    ) -> None:
        """With `within_calls`, it sees a call's own requests too."""
        self._screen, self._within_calls = screen, within_calls
        pointer, text = c_void_p, POINTER(_Text)
        self.legs_in_use: Callable[[], int] = function("pjsua_call_get_count", c_int)
        self._endpoint = function("pjsua_get_pjsip_endpt", pointer)()
        # pj::SipRxData::fromPj, which knows this build's layout of a received message.
        self._read = function("_ZN2pj9SipRxData6fromPjER13pjsip_rx_data", None, pointer, pointer)
        self._answer = function("pjsip_endpt_respond", c_int, *[pointer] * 3, c_int, *[pointer] * 4)
        self._answer_once = function(
            "pjsip_endpt_respond_stateless", c_int, *[pointer] * 2, c_int, *[pointer] * 3
        )
        self._new_header = function("pjsip_generic_string_hdr_init2", None, pointer, text, text)
        self._link = function("pj_list_insert_before", None, pointer, pointer)
        self._received = pj.SipRxData()
        priority = WITHIN_CALLS_PRIORITY if within_calls else PRIORITY
        self._module = _Module(
            name=_Text.of(f"mod-door-{priority}"),
            id=-1,
            priority=priority,
            on_request=_ON_REQUEST(self._knock),
        )
        register = function("pjsip_endpt_register_module", c_int, pointer, pointer)
        if status := register(self._endpoint, byref(self._module)):
            raise SetupError(f"pjsua2 would not let Emdad screen requests: error {status}")

    def _knock(self, message: int) -> bool:
        """True if pjsua2 is not to see the request."""
        try:
            self._read(int(self._received.this), message)
            request = Request(self._received.srcAddress, self._received.wholeMsg)
            # To answer an ACK aborts the process.
            if request.method == "ACK":
                return not self._within_calls
            refusal = self._screen(request)
            if refusal and refusal.status:
                self._refuse(message, refusal)
        except Exception:
            log.exception("fault in screening a request")
            return not self._within_calls
        return refusal is not None

    def _refuse(self, message: int, refusal: Refusal) -> None:
        # An empty PJSIP list points to itself. The header has room to spare, and is copied.
        headers, header = (c_void_p * 2)(), (c_void_p * 32)()
        headers[0] = headers[1] = ctypes.addressof(headers)
        if refusal.header:
            name, value = map(_Text.of, refusal.header)
            self._new_header(header, name, value)
            self._link(headers, header)
        if refusal.remembered:
            self._answer(self._endpoint, None, message, refusal.status, None, headers, None, None)
        else:
            self._answer_once(self._endpoint, message, refusal.status, None, headers, None)
