"""A place on pjsua2's conference bridge where Python gives and takes audio."""

import ctypes
from collections.abc import Callable
from typing import Any

import numpy as np
import pjsua2 as pj

from config.audio import RATE, Samples
from telephony.endpoint import guarded
from telephony.playback import FRAME, FRAME_SECONDS, SILENCE


class Port(pj.AudioMediaPort):
    """On each tick the bridge draws from every connected port, then hands a frame to every port in
    the order that they were made. Destroying a connected port crashes it: keep and reuse them."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.release()
        form = pj.MediaFormatAudio()
        form.type = pj.PJMEDIA_TYPE_AUDIO
        form.clockRate = RATE
        form.channelCount = 1
        form.bitsPerSample = 16
        form.frameTimeUsec = round(FRAME_SECONDS * 1e6)
        self.createPort(name, form)
        # Its C++ destructor aborts the process if it runs after the endpoint's.
        self.thisown = False

    def attach(self, give: Callable[[], Samples], take: Callable[[Samples], None]) -> None:
        self._give, self._take = give, take

    def release(self) -> None:
        self.attach(lambda: SILENCE, lambda _: None)

    @guarded
    def onFrameRequested(self, frame: Any) -> None:
        frame.type = pj.PJMEDIA_FRAME_TYPE_AUDIO
        frame.buf = pj.ByteVector(self._give().tobytes())
        frame.size = 2 * FRAME

    @guarded
    def onFrameReceived(self, frame: Any) -> None:
        vector = frame.buf
        if frame.type != pj.PJMEDIA_FRAME_TYPE_AUDIO or vector.size() != 2 * FRAME:
            self._take(SILENCE)
            return
        # bytes(vector) takes the GIL once a byte. A std::vector begins with its data's address.
        data = ctypes.c_void_p.from_address(int(vector.this)).value or 0
        self._take(np.frombuffer(ctypes.string_at(data, 2 * FRAME), np.int16))
