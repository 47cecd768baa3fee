"""A speakerphone sends Emdad's voice and the nurse's back, late, in the caller's audio."""

import numpy as np
import pytest
import soundfile

from config.audio import RATE
from config.settings import Settings
from ivr.events import Coached
from ivr.processes.messages import Audio
from ivr.processes.recogniser import Recogniser
from speech.models import model_folder
from speech.recognition import Model
from tests.rig.sound import speech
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
        self.sides = {side: np.zeros(seconds * RATE) for side in ("caller", "nurse")}
        self.tracks = []
        self.call = bench.arrive()
        bench.nurse("joined")

    def send(self, words):
        self.bench.centre.heard(words)

    def add(self, side, at, sound):
        place = self.sides[side][round(at * RATE) :][: len(sound)]
        place += sound[: len(place)]

    def count(self, at):
        voice = self.bench.centre.voice
        for track in voice.tracks(voice.prompts.rhythms["hands_only"]):
            sound = soundfile.read(track.path, dtype="int16")[0].sum(axis=1)
            self.add("caller", at + DELAY, ECHO * sound)
            self.tracks.append((at, track.name))
            at += len(sound) / RATE

    def play(self):
        for start in range(0, len(self.sides["caller"]), CHUNK):
            self.bench.time = at = start / RATE
            if self.tracks and self.tracks[0][0] <= at:
                self.bench.playing(self.tracks.pop(0)[1], "loop")
            for side, sound in self.sides.items():
                samples = sound[start : start + CHUNK].astype(np.int16).tobytes()
                self.recogniser.hear(Audio(call="a", speaker=side, at=at, samples=samples), at)


def test_the_echo_of_the_nurses_question_sets_no_fact(bench, model):
    room = Room(bench, model, 5)
    question = speech("بیهوش شده نفس نمیکشه", "fa+f1")
    room.add("nurse", 1, question)
    room.add("caller", 1 + DELAY, ECHO * question)
    room.play()
    assert {said.speaker for said in room.call.transcript if "نفس" in said.text} == {
        "caller",
        "nurse",
    }
    assert room.call.assessment.facts == ()


@pytest.mark.parametrize("at", [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18])
def test_a_breath_reported_over_the_count_is_heard_and_raised(bench, model, at):
    room = Room(bench, model, round(at) + 9)
    for event in (Answered(fact="breathing", value="absent"), Coached(action="count")):
        bench.centre.command("a", event)
    room.count(0.5)
    room.add("caller", at, speech("نفس کشید"))
    room.play()
    raised = [(notice.fact, notice.value) for notice in room.call.assessment.notices if notice.fact]
    assert raised == [("breathing", "present")], [u.text for u in room.call.transcript]
