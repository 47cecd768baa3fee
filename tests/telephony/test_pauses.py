import numpy as np
import pytest

from config.audio import RATE
from telephony.pauses import Pauses
from tests.rig.sound import speech

SHORT, LONG = 960, 3840


def chunk_ends(sound):
    """In seconds, as a busy worker would cut the sound."""
    pauses, ends = Pauses(), [0]
    while ends[-1] < len(sound):
        ends.append(ends[-1] + (SHORT if pauses.is_pausing else LONG))
        pauses.follow(sound[ends[-2] : ends[-1]])
    return np.array(ends) / RATE


@pytest.mark.parametrize(("noise", "gain"), [(0, 1), (8, 0.02), (300, 0.7)])
@pytest.mark.parametrize("start", [2.0, 2.08, 2.16])
def test_chunks_are_short_where_a_phrase_ends_and_long_in_steady_quiet(noise, gain, start):
    voice = gain * speech("بابام جواب نمیده نفس نمیکشه")
    voice = voice[: np.flatnonzero(np.abs(voice) > np.abs(voice).max() / 10)[-1]]
    sound = np.pad(voice, (round(start * RATE), 6 * RATE))
    sound = (sound + np.random.default_rng(0).normal(0, noise, len(sound))).astype(np.int16)
    ends = chunk_ends(sound) - start - len(voice) / RATE
    lengths = np.round(np.diff(ends) * RATE)
    assert {*lengths[(ends[1:] > 0.35) & (ends[1:] < 0.65)]} == {SHORT}
    assert {*lengths[ends[:-1] > 1.5]} == {LONG}
