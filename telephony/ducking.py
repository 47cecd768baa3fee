"""Lowering Emdad's sound while the nurse speaks."""

from collections import deque

import numpy as np

from config.audio import Samples
from telephony.playback import FRAME, SILENCE, scaled

DUCKED = 0.25
# Speech is this loud (RMS, about -40 dBFS) and this far above the quietest of the last 2 s, so
# that the steady noise of a call room does not hold the count down.
SPEECH_LEVEL = 330
ABOVE_NOISE = 3
NOISE_FRAMES = 100
# Bridges the gaps between her words.
HOLD_FRAMES = 20
RECOVERY_PER_FRAME = 0.08
_RAMP = np.linspace(0, 1, FRAME)


class Ducker:
    def __init__(self) -> None:
        self._levels: deque[float] = deque(maxlen=NOISE_FRAMES)
        self._hold = 0
        self._gain = 1.0

    def apply(self, frame: Samples, nurse: Samples) -> Samples:
        level = 0.0
        if nurse is not SILENCE:
            voice = nurse.astype(np.float32)
            level = (float(voice.dot(voice)) / FRAME) ** 0.5
        self._levels.append(level)
        speaking = level > SPEECH_LEVEL and level > ABOVE_NOISE * min(self._levels)
        self._hold = HOLD_FRAMES if speaking else max(0, self._hold - 1)
        before = self._gain
        self._gain = DUCKED if self._hold else min(1.0, before + RECOVERY_PER_FRAME)
        if frame is SILENCE or before == self._gain == 1:
            return frame
        if before == self._gain:
            return scaled(frame, before)
        return scaled(frame, before + (self._gain - before) * _RAMP)
