"""The pjsua2 endpoint of this process. Use it only from the thread that made it."""

import ctypes
import functools
import logging
import os
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from ipaddress import IPv4Network
from typing import Any, ParamSpec, Protocol

import pjsua2 as pj

from config.audio import RATE
from config.errors import SetupError
from config.settings import Address
from telephony.exports import numbers
from telephony.request_hook import Request

log = logging.getLogger(__name__)

CODECS = ("G722/16000", "PCMA/8000", "PCMU/8000")
# The bridge finishes taking a leg off on its next ticks, so it runs on for a while.
REST_AFTER_SECONDS = 2
# The place of endpt.disable_tcp_switch in pjsip_cfg_t.
_DISABLE_TCP_SWITCH = 4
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
    def incoming(self, call_id: int, invite: Request) -> None: ...

    def turned_away(self, invite: Request) -> None:
        """pjsua2 refused a call by itself, as when no codec was common."""


class _Library(pj.Endpoint):
    receptionist: Receptionist
    account_id: int

    @guarded
    def onRejectedIncomingCall(self, prm: Any) -> None:
        invite = Request(prm.rdata.srcAddress, prm.rdata.wholeMsg, prm.statusCode)
        self.receptionist.turned_away(invite)

    @guarded
    def onSelectAccount(self, prm: Any) -> None:
        prm.accountIndex = self.account_id


class _Account(pj.Account):
    receptionist: Receptionist

    @guarded
    def onIncomingCall(self, prm: Any) -> None:
        self.receptionist.incoming(prm.callId, Request(prm.rdata.srcAddress, prm.rdata.wholeMsg))


class Endpoint:
    def __init__(
        self,
        address: Address,
        user: str,
        receptionist: Receptionist,
        password: str = "",
        front: Address | None = None,
        trunks: tuple[IPv4Network, ...] = (),
    ) -> None:
        """Challenges are answered with `password`, requests leave through the proxy at `front`,
        and any call's audio may come from `trunks`."""
        self.trunks = trunks
        # The Call-ID of every leg that is up.
        self.dialogues: set[str] = set()
        # Gives pjsua2 a message as though it had come from the network.
        self.hand_in: Callable[[str], None] = lambda _: None
        self._address, self._user, self._password, self._front = address, user, password, front
        self._needed_at: float | None = time.monotonic()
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
        # The resampler keeps its long filter. The short one is cheaper, but dulls bridged talk.
        config.medConfig.noVad = True
        config.medConfig.ecTailLen = 0
        config.medConfig.sndAutoCloseTime = -1
        self._library.libInit(config)
        # A request of over 1,300 bytes would go by TCP, which a UDP trunk never answers.
        numbers("pjsip_sip_cfg_var", _DISABLE_TCP_SWITCH + 1)[_DISABLE_TCP_SWITCH] = True
        try:
            # The proxy knows a worker by its UDP port.
            for kind in (pj.PJSIP_TRANSPORT_UDP, *[pj.PJSIP_TRANSPORT_TCP] * (not front)):
                self._library.transportCreate(kind, _transport(address))
        except pj.Error as error:
            self._library.libDestroy()
            raise SetupError(f"cannot listen for SIP on {address}: {error.reason}") from None
        self._library.libStart()
        self._library.audDevManager().setNullDev()
        self._library.codecSetPriority("*", 0)
        for rank, codec in enumerate(CODECS):
            self._library.codecSetPriority(codec, 200 - rank)
        self.account = _Account()
        self.account.receptionist = receptionist
        self.account.create(self.account_config(f"sip:{user}@{address}"), True)
        self._library.account_id = self.account.getId()

    def account_config(self, identity: str) -> Any:
        config = pj.AccountConfig()
        config.idUri = identity
        config.mediaConfig.transportConfig = _transport(Address(self._address.host, 0))
        if self._password:
            secret = pj.AuthCredInfo("digest", "*", self._user, 0, self._password)
            config.sipConfig.authCreds.append(secret)
        if self._front:
            config.sipConfig.proxies.append(f"sip:{self._front};lr")
            # What the carrier sees as the source is the proxy's address, and no NAT's.
            config.natConfig.contactRewriteUse = config.natConfig.viaRewriteUse = 0
            config.natConfig.sipOutboundUse = config.natConfig.udpKaIntervalSec = 0
        return config

    def wake(self) -> None:
        """Starts the audio clock if it is at rest."""
        if self._needed_at is None:
            self._library.audDevManager().setNullDev()
        self._needed_at = time.monotonic()

    def rest(self) -> None:
        """Stops the audio clock, if nothing has called `wake` for a while."""
        if self._needed_at is not None and time.monotonic() - self._needed_at > REST_AFTER_SECONDS:
            self._library.audDevManager().setNoDev()
            self._needed_at = None

    def poll(self, milliseconds: int) -> None:
        """Runs the callbacks of whatever has happened, waiting this long for something to."""
        self._library.libHandleEvents(milliseconds)

    def close(self, unregisters: bool = True) -> None:
        self._library.libDestroy(0 if unregisters else pj.PJSUA_DESTROY_NO_TX_MSG)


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
