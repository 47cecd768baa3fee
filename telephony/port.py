"""A place on pjsua2's conference bridge where Python gives and takes audio.

It is one of PJMEDIA's null ports, with callbacks of ours. pjsua2's own AudioMediaPort builds
several Python objects around every frame, which costs more than all that Emdad does with it.
"""

import ctypes
import logging
from collections.abc import Callable
from ctypes import CFUNCTYPE, POINTER, byref, c_char_p, c_int, c_size_t, c_uint64, c_void_p
from functools import lru_cache
from typing import Any

import numpy as np
import pjsua2 as pj

from config.audio import RATE, Samples
from config.errors import SetupError
from telephony.exports import function
from telephony.playback import FRAME, SILENCE

log = logging.getLogger(__name__)

_ON_FRAME = CFUNCTYPE(c_int, c_void_p, c_void_p)
_AUDIO: int = pj.PJMEDIA_FRAME_TYPE_AUDIO
_GIL_HELD = 0


class _Frame(ctypes.Structure):
    _fields_ = (("type", c_int), ("data", c_void_p), ("size", c_size_t), ("rest", c_uint64 * 2))


class _NativePort(ctypes.Structure):
    _fields_ = (("before", c_void_p * 12), ("put_frame", _ON_FRAME), ("get_frame", _ON_FRAME))


# The bridge uses the same few addresses on every tick.
_frame_at: Callable[[int], _Frame] = lru_cache(256)(_Frame.from_address)


@lru_cache(256)
def _samples_at(address: int) -> Samples:
    return np.frombuffer(memoryview((ctypes.c_int16 * FRAME).from_address(address)), np.int16)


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


class Port(pj.AudioMedia):
    """On each tick the bridge draws from every connected port, then hands a frame to every port in
    the order that they were made. It lasts as long as the process, so reuse it."""

    def __init__(self, name: str) -> None:
        self._give: Callable[[], Samples] | None = None
        self._take: Callable[[Samples], None] | None = None
        self._callbacks = _ON_FRAME(self._put), _ON_FRAME(self._get)
        # The bridge will hold pointers into it.
        ctypes.pythonapi.Py_IncRef(ctypes.py_object(self))
        pool = function("pjsua_pool_create", c_void_p, c_char_p, c_size_t, c_size_t)(
            name.encode(), 1024, 1024
        )
        port, slot = POINTER(_NativePort)(), c_int()
        create = function("pjmedia_null_port_create", c_int, c_void_p, *[c_int] * 4, c_void_p)
        add = function("pjsua_conf_add_port", c_int, *[c_void_p] * 3)
        status = create(pool, RATE, 1, FRAME, 16, byref(port))
        if not status:
            port.contents.put_frame, port.contents.get_frame = self._callbacks
            self._try(port)
            status = add(pool, port, byref(slot))
        if status:
            raise SetupError(f"pjsua2 has no place on its bridge for {name}: error {status}")
        # pjsua2 gives a handle on a port of the bridge only as one of a list of all.
        self._handles = pj.Endpoint.instance().mediaEnumPorts2()
        self.this = next(found.this for found in self._handles if found.getPortId() == slot.value)

    def attach(self, give: Callable[[], Samples] | None, take: Callable[[Samples], None]) -> None:
        _ClockThread.users += self._take is None
        self._give, self._take = give, take

    def release(self) -> None:
        _ClockThread.users -= self._take is not None
        self._give = self._take = None

    def _try(self, port: Any) -> None:
        """Another build might keep a port's callbacks elsewhere, and the calls would be silent."""
        sound = np.zeros(FRAME, np.int16)
        self._give = lambda: np.ones(FRAME, np.int16)
        get = function("pjmedia_port_get_frame", c_int, c_void_p, c_void_p)
        get(port, byref(_Frame(_AUDIO, sound.ctypes.data, sound.nbytes)))
        self._give = None
        if not sound.all():
            raise SetupError("this build of pjsua2 lays out its ports in a way unknown to Emdad")

    def _get(self, _: int, address: int) -> int:
        frame, give = _frame_at(address), self._give
        frame.type = _AUDIO
        try:
            _samples_at(frame.data)[:] = give() if give else SILENCE
        except Exception:
            log.exception("fault in giving a frame")
            _samples_at(frame.data)[:] = SILENCE
        return 0

    def _put(self, _: int, address: int) -> int:
        if _ClockThread.kept != (_ClockThread.users > 0):
            _ClockThread.settle()
        if take := self._take:
            frame = _frame_at(address)
            # With no speaker, it is empty.
            is_heard = frame.type == _AUDIO and frame.size == 2 * FRAME
            try:
                take(_samples_at(frame.data).copy() if is_heard else SILENCE)
            except Exception:
                log.exception("fault in taking a frame")
        return 0
