"""Piper with an English voice, as the Persian ones cannot be had where the tests run."""

import json

import numpy as np
import pytest
import soundfile

from config.audio import RATE
from config.errors import SetupError
from config.prompts import Prompts, load_prompts
from ivr.call.voice import Voice
from speech.piper_voices import add_voice, fetch_voice, installed_voices, voice_file
from tests.rig.sound import clicks

NAME = "en_US-ljspeech-medium"


@pytest.fixture(scope="module")
def cache(tmp_path_factory):
    cache = tmp_path_factory.mktemp("cache")
    fetch_voice(NAME, cache)
    return cache


def test_piper_speaks_the_count_with_every_click_on_its_sample(cache, monkeypatch):
    shipped = load_prompts()
    bar = shipped.bars["to_ten"]
    english = {n: {"fa": shipped.prompts[n].en, "en": n} for n in (*bar.say, "press_adult")}
    prompts = Prompts(prompts=english, bars={"to_ten": bar}, rhythms={}, steps=())
    voice = Voice(prompts, cache, None, str(voice_file(NAME, cache)))
    sound = soundfile.read(voice.tracks(["to_ten"])[0].path, dtype="int16")[0]
    places = np.array([at for at, _ in clicks(sound[:, 1])])
    assert list(places - places[0]) == [beat * RATE // 2 for beat in range(10)]
    assert np.abs(sound[:, 0].reshape(10, -1)).max(axis=1).min() > 10_000
    assert 1 < voice.seconds(["press_adult"]) < 5

    monkeypatch.setattr("speech.synthesis.run_module", None)
    again = Voice(prompts, cache, None, str(voice_file(NAME, cache)))
    assert again.tracks(["to_ten"]) == voice.tracks(["to_ten"]), "it was not rendered ahead"


def test_a_file_that_is_no_voice_is_refused_and_installs_nothing(cache, tmp_path):
    (broken := tmp_path / "broken.onnx").write_text("not a model")
    with pytest.raises(SetupError, match=r"broken\.onnx\.json"):
        add_voice(broken, cache)
    settings = json.loads(next((cache / "voices" / NAME).glob("*.json")).read_text())
    (tmp_path / "broken.onnx.json").write_text(json.dumps(settings))
    with pytest.raises(SetupError, match="cannot synthesise"):
        add_voice(broken, cache)
    with pytest.raises(SetupError, match="already named"):
        add_voice(broken, cache, NAME)
    with pytest.raises(SetupError, match="no voice is named broken"):
        voice_file("broken", cache)
    assert installed_voices(cache) == [NAME]
