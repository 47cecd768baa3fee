"""Every scripted call, spoken by espeak, sent through A-law, and recognised by Vosk."""

from pathlib import Path

import numpy as np
import pytest

import config
from config.audio import RATE
from config.settings import STARTER, Settings
from speech.models import model_folder
from speech.recognition import Model, Stream
from speech.synthesis import Utterance, render
from tests.rig.sound import SPEECH_RATE, decode, encoder, speech
from triage.checks.scripts import load_script
from triage.engine import Triage
from triage.events import Heard
from triage.protocol.loading import load_protocol

SCRIPTS = {
    path.stem: load_script(path) for path in Path(config.__path__[0], "calls").glob("*.yaml")
}
VOICES = {"caller": "fa+m1", "nurse": "fa+f2"}


@pytest.fixture(scope="module")
def protocol():
    return load_protocol()


@pytest.fixture(scope="module")
def model():
    events = [event for turns in SCRIPTS.values() for turn in turns for event in turn.events()]
    said = [
        Utterance(e.text, VOICES[e.speaker], SPEECH_RATE) for e in events if isinstance(e, Heard)
    ]
    render(said, Settings().cache)  # in one process, which is much quicker than one each
    return Model(model_folder(STARTER, Settings().cache))


def recognised(model, said):
    sound = np.pad(speech(said.text, VOICES[said.speaker]), RATE // 2)
    sound = decode("PCMA", encoder("PCMA")(sound))
    stream = Stream(model, RATE)
    phrases = [*map(stream.feed, np.array_split(sound, len(sound) // 960)), stream.finish()]
    return [Heard(speaker=said.speaker, text=p.text) for p in phrases if p and p.final and p.text]


@pytest.mark.parametrize("name", sorted(SCRIPTS))
def test_a_spoken_call_goes_as_its_script_says(protocol, model, name):
    triage, applied = Triage(protocol), []
    for turn in SCRIPTS[name]:
        for written in turn.events():
            for event in recognised(model, written) if isinstance(written, Heard) else [written]:
                triage.apply(event)
                applied.append(event)
        assert turn.expect.misses(triage.assessment()) == [], applied


def test_every_card_has_a_spoken_call(protocol):
    assert {turn.expect.card for turns in SCRIPTS.values() for turn in turns} >= {*protocol.cards}
