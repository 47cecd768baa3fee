import numpy as np
import pytest
import soundfile

from config.audio import RATE
from config.errors import SetupError
from config.prompts import load_prompts
from config.settings import Settings
from ivr.call.voice import Voice
from speech.tracks import line_name, prepare_tracks
from tests.rig.sound import clicks, tone, tone_level

PROMPTS = load_prompts()


def prepare(voice=None):
    return prepare_tracks(PROMPTS, Settings().cache, voice)


def sound_of(names, tracks):
    return np.concatenate([soundfile.read(tracks[name].path, dtype="int16")[0] for name in names])


def beats_of(rhythm):
    """The length of the rhythm's round and the place of each click, in beats."""
    sound = sound_of(PROMPTS.rhythms[rhythm], prepare())
    places = np.array([at for at, _ in clicks(sound[:, 1])])
    return len(sound) / (RATE / 2), list(np.round((places - places[0]) / (RATE / 2), 3))


def test_hands_only_clicks_on_every_beat_through_the_encouragement():
    length, beats = beats_of("hands_only")
    assert beats == list(range(int(length))) and length % 1 == 0


def test_thirty_clicks_then_five_seconds_for_two_breaths():
    length, beats = beats_of("thirty_two")
    assert beats == [n for n in range(int(length)) if n % 40 < 30] and length % 40 == 0


def test_a_newborn_gets_three_to_one_and_a_check_after_thirty_seconds():
    length, beats = beats_of("three_one")
    assert beats == [n for n in range(60) if n % 4 < 3] and length > 60


def test_every_beat_of_the_count_is_spoken():
    voice = sound_of(["to_ten"], prepare())[:, 0]
    assert np.abs(voice.reshape(10, -1)).max(axis=1).min() > 10_000


def test_prompts_are_synthesised_once_and_alike_from_an_empty_cache(monkeypatch, tmp_path):
    first, fresh = prepare(), prepare_tracks(PROMPTS, tmp_path, None)
    assert [t.seconds for t in fresh.values()] == pytest.approx(
        [t.seconds for t in first.values()], abs=0.1
    )
    monkeypatch.setattr("speech.synthesis.run_module", None)
    assert prepare() == first


def test_a_recording_replaces_a_prompt_in_the_count_too(tmp_path):
    padded = np.pad(tone(440, 0.3), RATE)
    soundfile.write(
        tmp_path / "N3.FLAC", np.column_stack([padded, padded]).repeat(3, axis=0), 48_000
    )
    (tmp_path / "notes.txt").write_text("not a recording")
    beats = sound_of(["to_ten"], prepare(tmp_path))[:, 0].reshape(10, -1)
    assert [tone_level(beat, 440) > 0.45 for beat in beats] == [n == 2 for n in range(10)]


@pytest.mark.parametrize(
    ("name", "samples", "cause"),
    [
        ("n3.wav", tone(440, 0.7), "n3 lasts 0.70 s"),
        ("n3.wav", tone(440, 0.3, level=0), "silent"),
        ("n3.m4a", tone(440, 0.3), "save the recording as WAV"),
        ("greting.wav", tone(440, 0.3), "no prompt is named greting"),
    ],
)
def test_a_recording_that_cannot_serve_is_named(tmp_path, name, samples, cause):
    soundfile.write(tmp_path / name, samples, RATE, format="WAV")
    with pytest.raises(SetupError, match=cause):
        prepare(tmp_path)


def test_a_recording_replaces_a_line_of_a_card(tmp_path):
    soundfile.write(tmp_path / f"{line_name('آرام باشید')}.wav", tone(440, 1), RATE)
    [track] = Voice(PROMPTS, Settings().cache, tmp_path).lines(["آرام باشید"])
    assert tone_level(soundfile.read(track.path, dtype="int16")[0][:, 0], 440) > 0.45
