"""One SIP dialogue: with a caller, or with a nurse's phone."""

import logging
from typing import Any, Protocol

import pjsua2 as pj

from telephony.endpoint import Endpoint, guarded

log = logging.getLogger(__name__)

FORBIDDEN, BUSY, UNAVAILABLE = 403, 486, 503


class Holder(Protocol):
    def leg_changed(self, leg: "End") -> None:
        """The leg was answered, or its audio was set up anew and must be connected again."""

    def leg_ended(self, leg: "End") -> None:
        """Drop every reference now: collected later, it would hang up the call that took its id."""

    def leg_keyed(self, leg: "End", digit: str) -> None: ...


class End(Protocol):
    """One person's end of a call: a SIP leg, or a browser's headset."""

    holder: Holder | None
    answered: bool

    def accept(self) -> None: ...

    def end(self) -> None: ...

    def audio(self) -> Any:
        """Its place on the bridge, or None while it has no audio."""

    def packets_received(self) -> int: ...


class Leg(pj.Call):
    def __init__(self, endpoint: Endpoint, call_id: int = pj.PJSUA_INVALID_ID) -> None:
        super().__init__(endpoint.account, call_id)
        self.holder: Holder | None = None
        self.answered = False

    @property
    def sender(self) -> str:
        info = self.getInfo()
        return str(info.remoteUri)

    @property
    def addressee(self) -> str:
        info = self.getInfo()
        return str(info.localUri)

    def accept(self) -> None:
        reply = pj.CallOpParam(True)
        reply.statusCode = 200
        self.answer(reply)

    def dial(self, uri: str) -> None:
        try:
            self.makeCall(uri, pj.CallOpParam(True))
        except pj.Error as error:
            log.warning("cannot call %s: %s", uri, error.reason)
            self._end()

    def end(self, status: int = 0) -> None:
        request = pj.CallOpParam()
        request.statusCode = status
        try:
            self.hangup(request)
        except pj.Error as error:
            log.debug("the leg was over already: %s", error.reason)
        self._end()

    def audio(self) -> Any:
        try:
            info = self.getInfo()
        except pj.Error:
            return None
        for media in info.media:
            live = media.status in (pj.PJSUA_CALL_MEDIA_ACTIVE, pj.PJSUA_CALL_MEDIA_REMOTE_HOLD)
            if media.type == pj.PJMEDIA_TYPE_AUDIO and live:
                return self.getAudioMedia(media.index)
        return None

    def packets_received(self) -> int:
        try:
            statistics = self.getStreamStat(0)
        except pj.Error:
            return 0
        return int(statistics.rtcp.rxStat.pkt)

    def _end(self) -> None:
        holder, self.holder = self.holder, None
        if holder:
            holder.leg_ended(self)

    @guarded
    def onCallState(self, _: Any) -> None:
        info = self.getInfo()
        if info.state == pj.PJSIP_INV_STATE_DISCONNECTED:
            self._end()
        elif info.state == pj.PJSIP_INV_STATE_CONFIRMED and self.holder:
            self.answered = True
            self.holder.leg_changed(self)

    @guarded
    def onCallMediaState(self, _: Any) -> None:
        if self.holder:
            self.holder.leg_changed(self)

    @guarded
    def onDtmfDigit(self, prm: Any) -> None:
        if self.holder:
            self.holder.leg_keyed(self, prm.digit)

    # By default pjsua2 would dial wherever a REFER says, and give a call to whoever replaces it.
    @guarded
    def onCallTransferRequest(self, prm: Any) -> None:
        prm.statusCode = FORBIDDEN

    @guarded
    def onCallReplaceRequest(self, prm: Any) -> None:
        prm.statusCode = FORBIDDEN
