"""A speakerphone sends Emdad's voice and the nurse's back, late, in the caller's audio."""

import numpy as np
import pytest
import soundfile

from config.audio import RATE
from config.settings import Settings
from ivr.call.events import Coached
from ivr.links.messages import Audio
from ivr.processes.recogniser import Recogniser
from speech.models import model_folder
from speech.recognition import Model, Stream
from tests.rig.sound import decode, encoder, speech
from triage.events import Answered

CHUNK = 960
DELAY, ECHO = 0.3, 0.2


@pytest.fixture(scope="module")
def model():
    return Model(model_folder("starter", Settings().cache))


class Room:
    """The recogniser's link to the centre, and the sound on each side of one call."""

    def __init__(self, bench, model, seconds):
        self.bench = bench
        self.recogniser = Recogniser(model, self)
        self.sides = {side: np.zeros(seconds * RATE) for side in ("caller", "nurse", "played")}
        self.tracks = []
        self.call = bench.arrive()
        bench.nurse("joined")

    def send(self, words):
        self.bench.centre.heard(words)

    def add(self, side, at, sound):
        place = self.sides[side][round(at * RATE) :][: len(sound)]
        place += sound[: len(place)]

    def play_to_caller(self, at, sound):
        """It comes back late, with a reflection, through a telephone's codec."""
        self.add("played", at, sound)
        echo = decode("PCMA", encoder("PCMA")((ECHO * sound).astype(np.int16)))
        self.add("caller", at + DELAY, echo)
        self.add("caller", at + DELAY + 0.007, 0.3 * echo)

    def count(self, at):
        voice = self.bench.centre.voice
        for track in voice.tracks(voice.prompts.rhythms["hands_only"]):
            sound = soundfile.read(track.path, dtype="int16")[0].sum(axis=1)
            self.play_to_caller(at, sound)
            self.tracks.append((at, track.name))
            at += len(sound) / RATE

    def play(self, cancelled=True):
        for start in range(0, len(self.sides["caller"]), CHUNK):
            self.bench.time = at = start / RATE
            if self.tracks and self.tracks[0][0] <= at:
                self.bench.playing(self.tracks.pop(0)[1], "loop")
            caller, nurse, played = (
                side[start : start + CHUNK].astype(np.int16).tobytes()
                for side in self.sides.values()
            )
            played = played if cancelled else b""
            self.recogniser.hear(
                Audio(call="a", speaker="caller", at=at, samples=caller, played=played), at
            )
            if any(nurse) or not cancelled:
                self.recogniser.hear(Audio(call="a", speaker="nurse", at=at, samples=nurse), at)


def test_the_echo_of_the_nurses_question_sets_no_fact_even_if_it_is_not_cancelled(bench, model):
    room = Room(bench, model, 5)
    question = speech("بیهوش شده نفس نمیکشه", "fa+f1")
    room.add("nurse", 1, question)
    room.play_to_caller(1, question)
    room.play(cancelled=False)
    assert {said.speaker for said in room.call.transcript if "نفس" in said.text} == {
        "caller",
        "nurse",
    }
    assert room.call.assessment.facts == ()


@pytest.mark.parametrize("at", [5, 9])
def test_a_breath_reported_over_the_count_is_heard_and_raised(bench, model, at):
    room = Room(bench, model, round(at) + 4)
    for event in (Answered(fact="breathing", value="absent"), Coached(action="count")):
        bench.centre.command("a", event)
    room.count(0.5)
    room.add("caller", at, speech("نفس کشید"))
    room.play()
    raised = [(notice.fact, notice.value) for notice in room.call.assessment.notices if notice.fact]
    assert raised == [("breathing", "present")], [u.text for u in room.call.transcript]


def test_a_stream_that_takes_over_from_another_hears_as_a_new_one_would(model):
    def heard(stream, text):
        sound = np.pad(speech(text), (RATE // 2, 0))
        phrases = [stream.feed(sound[at : at + CHUNK]) for at in range(0, len(sound), CHUNK)]
        return [word for said in (*phrases, stream.finish()) if said for word in said.words]

    heard(first := Stream(model, RATE), "بابام جواب نمیده")
    heir, new = (heard(Stream(model, RATE, after), "نفس نمیکشه") for after in (first, None))
    assert "نفس" in [word.word for word in new]
    assert [word.word for word in heir] == [word.word for word in new]
    assert [word.start for word in heir] == pytest.approx([word.start for word in new], abs=0.04)
