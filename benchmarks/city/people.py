"""Callers who are real people: a different recording in each turn, and a third on noisy lines."""

from collections.abc import Iterator
from itertools import cycle
from pathlib import Path

import numpy as np

from benchmarks.city.crowd import HISS, TURN_SECONDS, Talk, talk_of
from benchmarks.real_answers import noises
from benchmarks.voice_trials import recordings
from config.audio import RATE
from ivr.evaluation.playback import read_call
from speech.audiofile import Sound, read_speech

# On average 40% of a turn.
SHORTEST, LONGEST = 2.4, 4.0
# In sample values. The noise is 15 dB under the voice.
VOICE, NOISE = 2000, 355
NOISY_ONE_IN = 3
SETS = ("commonvoice_fa", "multicast")


def _phrases(shared: Path) -> Iterator[Sound]:
    clips = [clip for name in SETS for clip in recordings(shared, name)]
    for number in np.random.default_rng(0).permutation(len(clips)):
        if SHORTEST < len(sound := read_speech(clips[number].path)) / RATE < LONGEST:
            yield VOICE * sound / sound.std()


def real_talks(shared: Path, callers: int, turns: int) -> list[Talk]:
    """A recording comes a second time only when all that are of the right length are used up."""
    draw, phrases, sounds, talks = (
        np.random.default_rng(0),
        cycle(_phrases(shared)),
        noises(shared),
        [],
    )
    for caller in range(callers):
        line = draw.normal(0, HISS, turns * TURN_SECONDS * RATE)
        if caller % NOISY_ONE_IN == 0:
            noise = read_call(sounds[draw.integers(len(sounds))])[:, 0]
            line += np.resize(NOISE * (noise / noise.std()), len(line))
        talks.append(talk_of([next(phrases) for _ in range(turns)], line))
    return talks
