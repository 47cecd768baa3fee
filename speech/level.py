"""Brings a faint voice up to the level that models are trained on."""

import numpy as np
from numpy.typing import NDArray

from config.audio import Samples

FRAME_SECONDS = 0.02
# In sample values: the loudest frames of ordinary speech, and what is taken for a silent line.
TARGET, SILENT = 3000.0, 30.0
MAX_GAIN = 16.0
# A voice is this much above the line's noise, and is judged once this many frames have been.
ABOVE_NOISE, FRAMES_TO_JUDGE = 4.0, 8
# The memory of loudness is long, so that a pause does not bring up noise and echo.
HALF_LIFE_SECONDS = 30.0
NOISE_DOUBLES_SECONDS = 2.0


class Level:
    """It never turns a voice down, and leaves one of ordinary loudness exactly as it is."""

    def __init__(self, rate: int) -> None:
        self._frame = round(rate * FRAME_SECONDS)
        self._loudest = 0.0
        self._noise = TARGET
        self._voiced = 0
        self._gain = 1.0

    def apply(self, samples: Samples) -> Samples:
        sound = samples.astype(np.float32)
        is_changed = False
        for n, level in enumerate(self._levels(sound)):
            before, self._gain = self._gain, self._next_gain(level)
            if before != 1 or self._gain != 1:
                frame, is_changed = sound[n * self._frame : (n + 1) * self._frame], True
                is_rising = before < self._gain
                frame *= (
                    np.linspace(before, self._gain, len(frame))
                    if is_rising
                    else np.float64(self._gain)
                )
        return sound.clip(-32768, 32767).astype(np.int16) if is_changed else samples

    def _levels(self, sound: NDArray[np.float32]) -> list[float]:
        """Of each frame. The last may be short."""
        squares, whole = sound * sound, len(sound) // self._frame * self._frame
        powers = np.add.reduce(squares[:whole].reshape(-1, self._frame), axis=1) / self._frame
        levels: list[float] = np.sqrt(powers).tolist()
        if rest := len(sound) - whole:
            levels.append(float(np.sqrt(np.add.reduce(squares[whole:]) / rest)))
        return levels

    def _next_gain(self, level: float) -> float:
        risen = self._noise * 2 ** (FRAME_SECONDS / NOISE_DOUBLES_SECONDS)
        self._noise = max(SILENT / ABOVE_NOISE, min(level, risen))
        if level > ABOVE_NOISE * self._noise:
            self._voiced += 1
            self._loudest *= 0.5 ** (FRAME_SECONDS / HALF_LIFE_SECONDS)
        self._loudest = max(self._loudest, level)
        if self._voiced < FRAMES_TO_JUDGE:
            return 1.0
        return min(MAX_GAIN, max(1.0, TARGET / self._loudest))
