"""SIP calls that real people's recorded voices drive. The recordings are not in the repository:
SPEECH_DATA names the folder that holds `recordings/amirshahi_keywords`."""

import os
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

from config.audio import RATE
from config.prompts import load_prompts
from ivr.evaluation.playback import read_call
from speech.manifest import Recording
from tests.rig.waiting import eventually

FOLDER = os.environ.get("SPEECH_DATA")
pytestmark = pytest.mark.skipif(not FOLDER, reason="SPEECH_DATA does not name the recordings")


def recorded(name):
    path = Path(FOLDER, "recordings/amirshahi_keywords/clips", f"{name}.flac")
    sound = read_call(Recording(path))[:, 0]
    loud = np.flatnonzero(np.abs(sound) > 0.1 * np.abs(sound).max())
    return sound[max(0, loud[0] - RATE // 5) : loud[-1] + RATE // 3]


def converse(caller, screen, answers, is_over):
    """Answers each of the attendant's questions as it ends, and keeps silent on other topics."""
    prompts, answered = load_prompts().prompts, []

    def answer_due(view):
        playing = view["playing"]
        is_new = playing and playing["name"].startswith("ask_") and playing not in answered
        return is_new and prompts[playing["name"]].asks in answers

    while not is_over(view := screen.until(lambda v: is_over(v) or answer_due(v), "a turn", 90)):
        answered.append(question := view["playing"])
        time.sleep(question["until"] - question["at"])
        caller.rtp.play(answers[prompts[question["name"]].asks])
    return {fact["id"]: (fact["value"], fact["by"]) for fact in view["assessment"]["facts"]}


def test_a_real_no_starts_the_count_and_a_real_yes_keeps_it_from_starting(start_centre):
    centre, no, yes = start_centre(), recorded("kheir_000001"), recorded("bale_000001")
    arrest = centre.call("09120000001"), centre.screen("09120000001")
    breathes = centre.call("09120000002"), centre.screen("09120000002")

    def is_counting(view):
        return view["cpr"]["phase"] == "count"

    def has_moved_on(view):
        return (view["playing"] or {}).get("name") == "ask_address"

    with ThreadPoolExecutor() as callers:
        first = callers.submit(converse, *arrest, {"responsive": no, "breathing": no}, is_counting)
        second = callers.submit(
            converse, *breathes, {"responsive": no, "breathing": yes}, has_moved_on
        )
    facts = first.result()
    assert (facts["responsive"], facts["breathing"]) == (("no", "heard"), ("abnormal", "heard"))
    eventually(lambda: len(arrest[0].rtp.beats()) > 4, "the beat")
    facts = second.result()
    assert (facts["responsive"], facts["breathing"]) == (("no", "heard"), ("normal", "heard"))
    assert breathes[1].state["call"]["cpr"]["phase"] == "off" and not breathes[0].rtp.beats()
