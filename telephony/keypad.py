"""A caller's keys, which come as RTP events, in SIP INFO or as tones, and often in two ways."""

import re
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from config.audio import RATE, Samples

# More keys than this in one call are a fault or a prank, and are ignored.
MAX_KEYS = 500
# How far apart two ways may tell of one press: INFO is sent only as the key is let go.
DOUBLE_SECONDS = 3

# In the order of their numbers in RFC 4733.
EVENTS = "0123456789*#ABCD"
_SIGNAL = re.compile(r"(?im)^Signal[ \t]*=[ \t]*(1[0-5]|[0-9*#A-D])[ \t\r]*$", re.ASCII)

ROWS, COLUMNS = (697, 770, 852, 941), (1209, 1336, 1477, 1633)
KEYS = "123A456B789C*0#D"
BLOCK = RATE // 100
# A tone or a pause of 40 ms, the shortest that exchanges send, covers this many whole blocks.
BLOCKS = 3
# About -45 dBFS.
LEAST_ENERGY = BLOCK * 180**2
# The share of the sound that the two tones must be: of a block, and then of the whole.
LIKELY, PURE = 0.65, 0.9
MAX_DETUNING = 0.025
MAX_TWIST = 10.0

_TURNS = np.outer(np.arange(BLOCK), ROWS + COLUMNS) * 2 * np.pi / RATE
_WAVES = (np.hstack((np.cos(_TURNS), np.sin(_TURNS))) * (2 / BLOCK) ** 0.5).astype(np.float32)
_WINDOW = np.hanning(BLOCKS * BLOCK)
_HERTZ = np.fft.rfftfreq(2048, 1 / RATE)


class Way(IntEnum):
    """The surest is last."""

    TONE = 0
    INFO = 1
    EVENT = 2


class Keypad:
    """Tells a press from its double."""

    def __init__(self) -> None:
        self._count = 0
        self._way = Way.TONE
        self._at = float("-inf")
        self._told: list[str] = []

    def is_press(self, digit: str, way: Way, now: float) -> bool:
        if now - self._at > DOUBLE_SECONDS:
            self._way, self._told = way, []
        if way != self._way:
            if digit in self._told:
                # The first way may miss a key, as when an exchange cuts a tone short.
                del self._told[: self._told.index(digit) + 1]
                self._at = now
                return False
            if way < self._way:
                return False
            self._way, self._told = way, []
        self._at = now
        self._count += 1
        if self._count > MAX_KEYS:
            return False
        self._told.append(digit)
        return True


def key_in_info(request: str) -> str:
    found = _SIGNAL.search(request)
    signal = found[1].upper() if found else ""
    return EVENTS[int(signal)] if signal.isdigit() else signal


class Tones:
    """Finds keys in the sound itself. A cheap look at each 10 ms picks out what may be one, and
    only that has its spectrum taken."""

    def __init__(self) -> None:
        self._before: NDArray[np.float32] = np.zeros((BLOCKS - 1, BLOCK), np.float32)
        self._likely = ""
        self._run = 0
        self._down = ""
        self._quiet = 0

    def hear(self, samples: Samples) -> str:
        """The keys that go down in `samples`, which is whole blocks."""
        blocks = np.concatenate((self._before, samples.reshape(-1, BLOCK)), dtype=np.float32)
        self._before, new = blocks[1 - BLOCKS :], blocks[BLOCKS - 1 :]
        energy = np.einsum("ij,ij->i", new, new)
        if not self._down and energy.max() <= LEAST_ENERGY:
            self._likely = ""
            return ""
        parts = (new @ _WAVES) ** 2
        power = (parts[:, :8] + parts[:, 8:]).reshape(-1, 2, 4)
        low, high = power.max(axis=2).T
        likely = (low + high > LIKELY * energy) & (np.minimum(low, high) > energy / (2 * MAX_TWIST))
        likely &= energy > LEAST_ENERGY
        if not (self._down or likely.any()):
            self._likely = ""
            return ""
        pressed = ""
        for n, (row, column) in enumerate(power.argmax(axis=2).tolist()):
            key = KEYS[4 * row + column] if likely[n] else ""
            self._likely, self._run = key, self._run + 1 if key == self._likely else 1
            self._quiet = 0 if key == self._down else self._quiet + 1
            if self._quiet >= BLOCKS:
                self._down = ""
            is_new = key and not self._down and self._run >= BLOCKS
            if is_new and _is_pair(blocks[n : n + BLOCKS].ravel(), ROWS[row], COLUMNS[column]):
                self._down, self._quiet = key, 0
                pressed += key
        return pressed


def _is_pair(sound: NDArray[np.float32], *tones: int) -> bool:
    spectrum = np.abs(np.fft.rfft(sound * _WINDOW, 2048)) ** 2
    shares = []
    for tone in tones:
        near = spectrum * (np.abs(_HERTZ - tone) < 75)
        if abs(_HERTZ[near.argmax()] / tone - 1) > MAX_DETUNING:
            return False
        shares.append(float(near.sum() / spectrum.sum()))
    return sum(shares) > PURE and max(shares) < MAX_TWIST * min(shares)
