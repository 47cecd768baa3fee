"""With the smallest Whisper, whose Persian is too poor to test for the right words."""

import json

import numpy as np
import pytest
import soundfile
from typer.testing import CliRunner

from config.audio import RATE
from ivr.commands.speech import app
from ivr.processes.second_listener import Order, hear_again
from tests.rig.sound import speech

MODEL = "openai/whisper-tiny"
SAID = "سلام پدرم حالش بد شده"


def recording(path, *voices):
    """Ten seconds of a quiet line, with each voice at its second on its channel."""
    sound = np.random.default_rng(0).normal(0, 30, (10 * RATE, 2)).astype(np.int16)
    for channel, at in voices:
        sound[at * RATE :, channel][: len(speech(SAID))] = speech(SAID)
    soundfile.write(path, sound, RATE)
    return path


def run(*arguments):
    done = CliRunner().invoke(app, [*map(str, arguments), "--model", MODEL, "--json"])
    assert done.exit_code == 0, done.output
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_transcribe_times_its_words_and_writes_nothing_for_silence(tmp_path):
    files = recording(tmp_path / "a.wav", (0, 4)), recording(tmp_path / "b.wav")
    spoken, silent = run("transcribe", *files)
    assert spoken["text"] and spoken["words"][0]["start"] == pytest.approx(4, abs=0.5)
    assert silent["text"] == ""


def test_evaluate_measures_it(tmp_path):
    recording(tmp_path / "a.wav", (0, 4))
    (tmp_path / "calls.csv").write_text(f"path,text\na.wav,{SAID}\n", encoding="utf-8")
    [result] = run("evaluate", tmp_path / "calls.csv")
    assert result["model"] == MODEL and result["letter_error_rate"]["value"] < 1


def test_a_stored_call_is_heard_by_sides_without_emdads_own_voice(tmp_path):
    path = recording(tmp_path / "a.wav", (1, 0), (0, 4), (1, 7))
    phrases = hear_again(Order(model=MODEL, recording=path, key=None, prompts=[(0, 3)]))
    assert [(p.speaker, round(p.at)) for p in phrases] == [("caller", 4), ("nurse", 7)]
