"""A place on pjsua2's conference bridge where Python gives and takes audio."""

import ctypes
from collections.abc import Callable
from typing import Any

import numpy as np
import pjsua2 as pj

from config.audio import RATE, Samples
from telephony.endpoint import guarded
from telephony.playback import FRAME, FRAME_SECONDS, SILENCE

# A std::vector begins with the addresses of its data's start and end.
_Bounds = ctypes.c_size_t * 2
_Frame = ctypes.c_char * (2 * FRAME)
_GIL_HELD = 0


class _ClockThread:
    """Python makes and frees a thread state, with a mapping of memory, around every callback on a
    foreign thread. One more claim on it keeps it while any port is in use. The claim is given up
    after that, since the thread ends when the endpoint rests."""

    users = 0
    kept = False

    @classmethod
    def settle(cls) -> None:
        """Only from within a callback of the audio clock."""
        cls.kept = not cls.kept
        if cls.kept:
            ctypes.pythonapi.PyGILState_Ensure()
        else:
            ctypes.pythonapi.PyGILState_Release(_GIL_HELD)


class Port(pj.AudioMediaPort):
    """On each tick the bridge draws from every connected port, then hands a frame to every port in
    the order that they were made. Destroying a connected port crashes it: keep and reuse them."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._give: Callable[[], Samples] | None = None
        self._take: Callable[[Samples], None] | None = None
        # Written in place, since a ByteVector is otherwise filled a byte at a time.
        self._vector = pj.ByteVector(bytes(2 * FRAME))
        data = _Frame.from_address(_bounds(self._vector)[0])
        self._outgoing = np.frombuffer(memoryview(data), np.int16)
        form = pj.MediaFormatAudio()
        form.type = pj.PJMEDIA_TYPE_AUDIO
        form.clockRate = RATE
        form.channelCount = 1
        form.bitsPerSample = 16
        form.frameTimeUsec = round(FRAME_SECONDS * 1e6)
        self.createPort(name, form)
        # Its C++ destructor aborts the process if it runs after the endpoint's.
        self.thisown = False

    def attach(self, give: Callable[[], Samples] | None, take: Callable[[Samples], None]) -> None:
        _ClockThread.users += self._take is None
        self._give, self._take = give, take

    def release(self) -> None:
        _ClockThread.users -= self._take is not None
        self._give = self._take = None

    @guarded
    def onFrameRequested(self, frame: Any) -> None:
        give = self._give
        self._outgoing[:] = give() if give else SILENCE
        frame.type = pj.PJMEDIA_FRAME_TYPE_AUDIO
        frame.buf = self._vector

    @guarded
    def onFrameReceived(self, frame: Any) -> None:
        if _ClockThread.kept != (_ClockThread.users > 0):
            _ClockThread.settle()
        if take := self._take:
            # bytes(frame.buf) would take the GIL once a byte. With no speaker, it is empty.
            start, end = _bounds(frame.buf)
            heard = end - start == 2 * FRAME
            take(np.frombuffer(_Frame.from_address(start).raw, np.int16) if heard else SILENCE)


def _bounds(vector: Any) -> list[int]:
    return _Bounds.from_address(int(vector.this))[:]
