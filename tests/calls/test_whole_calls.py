"""Speech in over RTP, through Vosk and the protocol, and CPR back out."""

import time

import numpy as np
import soundfile

from tests.rig.sound import tone
from tests.rig.waiting import eventually


def test_with_no_nurse_an_arrest_is_coached_by_voice_alone(start_centre):
    centre = start_centre()
    caller, screen = centre.call(), centre.screen()
    caller.say("بابام افتاده جواب نمیده")
    screen.until_prompt("ask_breathing")
    caller.say("نفس نمیکشه")
    screen.until_phase("count", seconds=60)
    assert any(partial.get("caller") for partial in screen.partials)
    # Twenty seconds hold three bars of numbers and one of encouragement.
    eventually(lambda: len(caller.rtp.beats()) > 41, "twenty seconds of the count", 40)
    assert caller.rtp.beat_intervals() == {0.5}
    caller.hang_up()
    stored = centre.stored()
    assert (stored["card"], stored["priority"], stored["cpr"]) == ("cardiac_arrest", "urgent", True)
    assert stored["call_back"], "no nurse has seen this call"
    assert {said["speaker"] for said in stored["transcript"]} == {"caller"}


def test_with_no_nurse_a_breathing_patient_is_watched_and_not_pressed(start_centre):
    centre = start_centre()
    caller, screen = centre.call(), centre.screen()
    caller.say("مادرم بیهوش شده")
    screen.until_prompt("ask_breathing")
    time.sleep(4)
    caller.say("بله طبیعی نفس میکشه")
    view = screen.until(lambda view: "به پهلو" in str(view["saying"]), "the recovery position")
    assert (view["cpr"]["phase"], view["assessment"]["priority"]) == ("off", "urgent")
    assert not caller.rtp.beats()


def test_the_nurse_leads_and_the_count_drops_under_her_voice(start_centre):
    centre = start_centre(nurses=1)
    caller, nurse, screen = centre.bridged_call()
    nurse.say("بیهوش شده", "fa+f1")
    view = screen.until(lambda _: screen.transcript, "the nurse's words")
    assert (screen.transcript[0]["speaker"], view["assessment"]["facts"]) == ("nurse", [])
    caller.say("بیهوش شده و نفس نمیکشه")
    screen.until(lambda view: view["assessment"]["cpr"], "CPR to be proposed")
    quiet = time.time()
    time.sleep(1.5)
    assert caller.rtp.first_sound(quiet) is None, "Emdad spoke without her command"

    screen.cpr("count")
    eventually(lambda: len(caller.rtp.beats()) >= 3, "the count")
    # Syllables of a low hum stand for her voice, which the click's pitch would find in real words.
    syllable = np.concatenate([tone(300, 0.2), tone(300, 0.1, level=0)])
    talking = time.time()
    nurse.rtp.play(np.tile(syllable, 8))
    silent = time.time()
    time.sleep(2.5)
    beats = caller.rtp.beats(talking + 0.5, least=0.12)
    under = [level for at, level in beats if at < silent - 0.2]
    loud = caller.rtp.beats(silent + 1.2)
    assert len(under) >= 3 and len(loud) >= 2
    assert max(under) < 0.4 * min(level for _, level in loud)

    paused = screen.cpr("pause")
    time.sleep(1.5)
    assert not caller.rtp.beats(paused + 0.5)


def test_a_nurse_who_comes_free_takes_the_arrest_first_with_no_gap_in_the_count(start_centre):
    centre = start_centre(nurses=1)
    centre.call("earlier")
    caller, screen = centre.call(), centre.screen()
    caller.say("بیهوش شده و نفس نمیکشه")
    screen.until_phase("steps")
    screen.cpr("count")
    screen.until_phase("count")
    centre.nurse().connect()
    screen.until(lambda view: view["with_nurse"], "the nurse to take the arrest")
    joined = time.time()
    eventually(lambda: len(caller.rtp.beats(joined)) >= 3, "the count to go on")
    assert caller.rtp.beat_intervals() == {0.5}


def test_on_a_speakerphone_emdads_own_voice_sets_no_fact(start_centre):
    centre = start_centre()
    caller, screen = centre.call(), centre.screen()
    caller.rtp.echo_seconds = 0.3
    screen.until_prompt("keys_responsive")
    screen.cpr("start", variant={"patient": "infant", "breaths": True})
    view = screen.until(
        lambda view: (view["bar"] or {}).get("clicks") == "-" * 10, "the breaths", 70
    )
    caller.hang_up()
    recording = centre.data / "recordings" / f"{screen.call}.wav"
    came_back, played = soundfile.read(recording)[0].std(axis=0)
    assert came_back > played / 2, "there was no echo, so nothing was tried"
    assert view["assessment"]["facts"] == [], screen.transcript
