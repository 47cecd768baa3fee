"""Playing tracks end to end, a frame at a time. Time is the count of samples, so none is lost."""

import itertools
import wave
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from config.audio import RATE, Samples
from telephony.messages import Play, SayOver, Track

FRAME_SECONDS = 0.02
FRAME = round(RATE * FRAME_SECONDS)
SILENCE: Samples = np.zeros(FRAME, np.int16)

Part = Literal["once", "loop", "over"]


class _Sound(NamedTuple):
    """Frames of a track, mixed once so that a tick has only to pick one."""

    whole: Samples
    clicks: Samples | None


_Cue = tuple[Track, Part, _Sound]
# A frame as it is heard, and its clicks alone.
_Frame = tuple[Samples, Samples]


@lru_cache(maxsize=64)
def _load(path: str) -> _Sound:
    """A bar is whole frames already, so only a prompt is padded."""
    with wave.open(path) as file:
        pairs = np.frombuffer(file.readframes(file.getnframes()), np.int16).reshape(-1, 2)
    voice, clicks = np.pad(pairs, ((0, -len(pairs) % FRAME), (0, 0))).T.reshape(2, -1, FRAME)
    return _Sound(np.ascontiguousarray(mix(voice, clicks)), clicks.copy() if clicks.any() else None)


def _cues(tracks: Iterable[Track], part: Part) -> list[_Cue]:
    return [(track, part, _load(track.path)) for track in tracks]


class Player:
    """Commands come from the control thread, and read their files there; frames are drawn by the
    audio clock's. A command only swaps an iterator, so the two need no lock."""

    def __init__(self, started: Callable[[Track, Part, float], None]) -> None:
        self._started = started
        self._main: Iterator[_Frame] = iter(())
        self._over: Iterator[_Frame] = iter(())

    def play(self, command: Play) -> None:
        once, loop = _cues(command.once, "once"), _cues(command.loop, "loop")
        self._over = iter(())
        self._main = _frames(itertools.chain(once, itertools.cycle(loop)), self._started)

    def say_over(self, command: SayOver) -> None:
        self._over = _frames(_cues(command.tracks, "over"), self._started)

    def next_frame(self) -> Samples:
        main, over = next(self._main, None), next(self._over, None)
        if over is None:
            return SILENCE if main is None else main[0]
        return over[0] if main is None else mix(over[0], main[1])


def _frames(
    cues: Iterable[_Cue], started: Callable[[Track, Part, float], None]
) -> Iterator[_Frame]:
    for track, part, (whole, clicks) in cues:
        started(track, part, len(whole) * FRAME_SECONDS)
        beats = itertools.repeat(SILENCE) if clicks is None else clicks
        yield from zip(whole, beats, strict=False)


def mix(one: Samples, other: Samples) -> Samples:
    total = np.add(one, other, dtype=np.int32)
    return np.asarray(np.minimum(np.maximum(total, -32768), 32767), np.int16)


def scaled(frame: Samples, gain: float | NDArray[np.float64]) -> Samples:
    return (frame * gain).astype(np.int16)
