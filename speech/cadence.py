"""The count: clicks and words, placed on half-second beats by sample number."""

from collections.abc import Iterable, Mapping
from itertools import pairwise

import numpy as np

from config.audio import RATE
from config.errors import SetupError
from config.prompts import Bar
from speech.audiofile import Sound

BEAT = RATE // 2
# Mid-band, so that every codec and a small loudspeaker carry it.
CLICK_HZ = 2000
_CLICK_LENGTH = RATE // 50
CLICK: Sound = (
    0.85
    * np.sin(2 * np.pi * CLICK_HZ / RATE * np.arange(_CLICK_LENGTH))
    * np.hanning(_CLICK_LENGTH)
).astype(np.float32)


def places(bars: Iterable[Bar]) -> dict[str, int]:
    """For each prompt of the count, the samples in the shortest place that it has."""
    found: dict[str, int] = {}
    for bar in bars:
        beats = [beat for beat, name in enumerate(bar.say) if name]
        for beat, end in pairwise([*beats, len(bar.say)]):
            room, name = (end - beat) * BEAT - len(CLICK), bar.say[beat] or ""
            found[name] = min(room, found.get(name, room))
    return found


def compose(bar: Bar, clips: Mapping[str, Sound]) -> Sound:
    """The bar in two channels, voice and clicks, so that the line can speak over the clicks."""
    sound = np.zeros((len(bar.say) * BEAT, 2), np.float32)
    for beat, mark in enumerate(bar.clicks):
        if mark == "x":
            sound[beat * BEAT : beat * BEAT + len(CLICK), 1] = CLICK
    end = len(sound)
    for beat, name in reversed(list(enumerate(bar.say))):
        if name:
            start, clip = beat * BEAT + len(CLICK), clips[name]
            if len(clip) > end - start:
                raise SetupError(
                    f"prompt {name} lasts {len(clip) / RATE:.2f} s, but its place in the count"
                    f" is {(end - start) / RATE:.2f} s; record it shorter"
                )
            sound[start : start + len(clip), 0] = clip
            end = beat * BEAT
    return sound
