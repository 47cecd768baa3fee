"""The sound of one call: what Emdad plays into it, and each side as it comes out."""

import weakref
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from config.audio import Samples
from telephony.ducking import Ducker
from telephony.messages import Playing, Track
from telephony.playback import FRAME_SECONDS, SILENCE, Part, Player, mix

# A minute of frames may wait for a stalled disk.
MAX_WAITING_FRAMES = 3000


class Sides(NamedTuple):
    caller: Samples
    nurse: Samples
    # The nurse and Emdad together.
    played: Samples


class Mixer:
    """All but `drain` runs on the audio clock's thread, so nothing here waits. The two people hear
    each other through pjsua2's own bridge, not through this."""

    def __init__(self, playing: Callable[[Playing], None]) -> None:
        # With no cycle of references, an ended call is freed at once.
        self.player = Player(partial(Mixer._started, weakref.proxy(self)))
        self._playing = playing
        self._ducker = Ducker()
        self._ticks = 0
        self._nurse = SILENCE
        self._emdad: Samples | None = None
        self._waiting: deque[tuple[Samples, Samples, Samples]] = deque(maxlen=MAX_WAITING_FRAMES)

    @property
    def seconds(self) -> float:
        return round(self._ticks * FRAME_SECONDS, 2)

    def to_caller(self) -> Samples:
        if self._emdad is None:
            self._emdad = self._ducker.apply(self.player.next_frame(), self._nurse)
        return self._emdad

    def from_nurse(self, frame: Samples) -> None:
        self._nurse = frame

    def from_caller(self, frame: Samples) -> None:
        """The last call of each tick."""
        self._waiting.append((frame, self._nurse, self.to_caller()))
        self._emdad = None
        self._ticks += 1

    def drain(self, least: int) -> Sides | None:
        """The audio since the last time, once there are `least` frames of it."""
        if len(self._waiting) < least:
            return None
        frames = [self._waiting.popleft() for _ in range(len(self._waiting))]
        callers, nurses, emdads = zip(*frames, strict=True)
        nurse, played = np.concatenate(nurses), np.concatenate(emdads)
        if any(frame is not SILENCE for frame in nurses):
            played = mix(nurse, played) if any(f is not SILENCE for f in emdads) else nurse
        return Sides(np.concatenate(callers), nurse, played)

    def _started(self, track: Track, part: Part, seconds: float) -> None:
        at, until = self.seconds, round(self.seconds + seconds, 2)
        self._playing(Playing(at=at, until=until, name=track.name, text=track.text, part=part))
