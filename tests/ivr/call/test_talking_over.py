"""A caller on a speakerphone who does not wait for Emdad or the nurse to finish."""

import pytest
import soundfile

from benchmarks.real_talk import attended
from config.settings import Settings
from ivr.evaluation.playback import Delivered
from speech.models import model_folder
from speech.recognition import Model
from tests.ivr.call.test_speakerphone import Room
from tests.rig.sound import speech
from triage.events import Heard


@pytest.fixture(scope="module")
def model():
    return Model(model_folder("starter", Settings().cache))


def facts(room):
    return {fact.id: fact.value for fact in room.call.assessment.facts}


def prompt(room, name, at):
    [track] = room.bench.centre.voice.tracks([name])
    room.play_to_caller(at, soundfile.read(track.path, dtype="int16")[0].sum(axis=1))
    room.tracks.append((at, name))


@pytest.mark.parametrize("cancelled", [True, False])
def test_the_echo_of_a_prompt_sets_no_fact(bench, model, cancelled):
    room = Room(bench, model, 9)
    prompt(room, "watch_breathing", 0.2)
    room.play(cancelled)
    assert facts(room) == {}, room.call.transcript
    assert cancelled or room.call.transcript, "no echo was heard, so nothing was tried"


def test_a_caller_is_heard_over_a_prompt_and_its_echo(bench, model):
    room = Room(bench, model, 7)
    prompt(room, "watch_breathing", 0.2)
    room.add("caller", 3.5, speech("نفس نمیکشه"))
    room.play()
    assert bench.centre.voice.seconds(["watch_breathing"]) > 5.5
    assert facts(room).get("breathing") == "absent", room.call.transcript


def test_a_caller_is_heard_over_the_nurse_whose_echo_says_the_opposite(bench, model):
    room = Room(bench, model, 8)
    question = speech("خوب به سینه اش نگاه کنید و به من بگید که الان نفس میکشه یا نه", "fa+f1")
    room.add("nurse", 0.2, question)
    room.play_to_caller(0.2, question)
    room.add("caller", 3.5, speech("نفس نمیکشه"))
    room.play()
    assert facts(room).get("breathing") == "absent", room.call.transcript


@pytest.mark.parametrize(("answer", "coached"), [("نه", True), ("بله", False)])
def test_the_real_talk_benchmark_would_notice_cpr(bench, voice, answer, coached):
    heard = Heard(speaker="caller", text=answer, at=14, until=15)
    call = attended(bench.centre.protocol, voice, [Delivered(15.4, heard, True)], 60)
    assert call.coaching.running == coached
