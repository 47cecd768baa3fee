"""The pjsua2 endpoint of this process. Use it only from the thread that made it."""

import ctypes
import functools
import logging
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, ParamSpec, Protocol

import pjsua2 as pj

from config.audio import RATE
from config.errors import SetupError
from config.settings import Address

log = logging.getLogger(__name__)

CODECS = ("G722/16000", "PCMA/8000", "PCMU/8000")
_P = ParamSpec("_P")


def guarded(callback: Callable[_P, None]) -> Callable[_P, None]:
    """An exception that leaves a pjsua2 callback aborts the process, and every call with it."""

    @functools.wraps(callback)
    def wrapper(*args: _P.args, **kwargs: _P.kwargs) -> None:
        try:
            callback(*args, **kwargs)
        except Exception:
            log.exception("fault in %s", callback.__name__)

    return wrapper


class Receptionist(Protocol):
    def incoming(self, call_id: int, source: str) -> None: ...

    def turned_away(self, sender: str, source: str) -> None:
        """pjsua2 refused a call by itself: no slot was free, or no codec was common."""


class _Library(pj.Endpoint):
    receptionist: Receptionist

    @guarded
    def onRejectedIncomingCall(self, prm: Any) -> None:
        self.receptionist.turned_away(prm.remoteInfo, prm.rdata.srcAddress)


class _Account(pj.Account):
    receptionist: Receptionist

    @guarded
    def onIncomingCall(self, prm: Any) -> None:
        self.receptionist.incoming(prm.callId, prm.rdata.srcAddress)


class Endpoint:
    def __init__(self, address: Address, user: str, receptionist: Receptionist) -> None:
        self._library = _Library()
        self._library.receptionist = receptionist
        with _no_standard_output():
            self._library.libCreate()
        config = pj.EpConfig()
        # The default is the most that this build of pjsua2 holds.
        self.max_legs: int = config.uaConfig.maxCalls
        config.uaConfig.threadCnt = 0
        config.uaConfig.mainThreadOnly = True
        config.uaConfig.userAgent = "Emdad"
        config.logConfig.level = config.logConfig.consoleLevel = 0
        config.medConfig.clockRate = RATE
        config.medConfig.noVad = True
        config.medConfig.ecTailLen = 0
        config.medConfig.sndAutoCloseTime = -1
        self._library.libInit(config)
        try:
            for kind in (pj.PJSIP_TRANSPORT_UDP, pj.PJSIP_TRANSPORT_TCP):
                self._library.transportCreate(kind, _transport(address))
        except pj.Error as error:
            self._library.libDestroy()
            raise SetupError(f"cannot listen for SIP on {address}: {error.reason}") from None
        self._library.libStart()
        self._library.audDevManager().setNullDev()
        self._library.codecSetPriority("*", 0)
        for rank, codec in enumerate(CODECS):
            self._library.codecSetPriority(codec, 200 - rank)
        account = pj.AccountConfig()
        account.idUri = f"sip:{user}@{address}"
        account.mediaConfig.transportConfig = _transport(Address(address.host, 0))
        self.account = _Account()
        self.account.receptionist = receptionist
        self.account.create(account, True)

    def poll(self, milliseconds: int) -> None:
        """Runs the callbacks of whatever has happened, waiting this long for something to."""
        self._library.libHandleEvents(milliseconds)

    def close(self) -> None:
        self._library.libDestroy()


@contextmanager
def _no_standard_output() -> Iterator[None]:
    """pjsua2 prints as it starts, before its log level can be set."""
    saved, null = os.dup(1), os.open(os.devnull, os.O_WRONLY)
    os.dup2(null, 1)
    try:
        yield
    finally:
        ctypes.CDLL(None).fflush(None)
        os.dup2(saved, 1)
        os.close(saved)
        os.close(null)


def _transport(address: Address) -> Any:
    transport = pj.TransportConfig()
    transport.port = address.port
    if address.host != "0.0.0.0":
        transport.boundAddress = transport.publicAddress = address.host
    return transport
