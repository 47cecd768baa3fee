import numpy as np

from telephony.headset import CUSHION, MAX_LAG, Cushion
from telephony.playback import FRAME


def frames(*levels):
    return np.repeat(np.array(levels, np.int16), FRAME)


def played(cushion, count):
    return [int(cushion.next_frame()[0]) for _ in range(count)]


def test_a_voice_waits_for_its_cushion_and_then_comes_whole():
    cushion = Cushion()
    cushion.add(frames(*range(1000, 999 + CUSHION)))
    assert played(cushion, 1) == [0]
    cushion.add(frames(2000))
    assert played(cushion, CUSHION + 1) == [*range(1000, 999 + CUSHION), 2000, 0]


def test_a_burst_cannot_make_the_voice_lag_and_is_made_up_in_a_pause():
    cushion = Cushion()
    cushion.add(frames(*range(1000, 1100)))
    assert played(cushion, 1) == [1100 - MAX_LAG]
    cushion.add(frames(*[0] * (MAX_LAG - 1), 5000))
    assert played(cushion, MAX_LAG).index(5000) < MAX_LAG - CUSHION
