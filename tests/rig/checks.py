"""A bridged call in mid-CPR, and the proof that a fault has not touched it."""

import time

import numpy as np

from tests.rig.centre import NUMBER, Centre
from tests.rig.phone import Phone
from tests.rig.screen import Screen
from tests.rig.sound import tone, tone_level
from tests.rig.waiting import eventually


def start_count(centre: Centre, number: str = NUMBER) -> tuple[Phone, Phone, Screen]:
    caller, nurse, screen = centre.bridged_call(number)
    screen.send({"kind": "answered", "fact": "responsive", "value": "no"})
    screen.cpr("count")
    eventually(lambda: len(caller.rtp.beats()) >= 2, "the count")
    return caller, nurse, screen


def assert_count_and_talk_go_on(caller: Phone, nurse: Phone) -> None:
    since = time.time()
    # Her tone is too soft to lower the count.
    caller.rtp.play(tone(700, 2), wait=False)
    nurse.rtp.play(tone(3300, 2, level=0.012))
    assert tone_level(nurse.rtp.heard(since), 700) > 0.2
    sound = caller.rtp.heard(since)
    assert min(tone_level(part, 3300) for part in np.array_split(sound[8000:], 6)) > 0.006
    assert len(caller.rtp.beats(since)) >= 3
    assert caller.rtp.beat_intervals() == {0.5}
