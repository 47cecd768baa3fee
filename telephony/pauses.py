"""Telling when a voice has just stopped, from the fall in its loudness."""

from collections import deque

from config.audio import RATE, Samples

# A pause is this many samples whose peak is this far below that of the sound before them.
ENDING, FALL = RATE // 12, 3
# On a quiet line a phrase is ended within this many samples of its last word.
RECENT = RATE * 7 // 10


class Pauses:
    def __init__(self) -> None:
        self.is_pausing = False
        self._heard = 0
        # Where each recent chunk ended, and its peak.
        self._peaks: deque[tuple[int, int]] = deque()

    def follow(self, samples: Samples) -> None:
        self._heard += len(samples)
        self._peaks.append((self._heard, int(samples.max())))
        while self._peaks[0][0] <= self._heard - RECENT:
            self._peaks.popleft()
        ending = max(1, int(samples[-ENDING:].max()))
        self.is_pausing = any(peak > FALL * ending for _, peak in self._peaks)
