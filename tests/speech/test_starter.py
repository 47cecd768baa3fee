"""The starter model as a user meets it: built by its command, and decoded by real Vosk."""

import json
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

import jiwer
import numpy as np
import pytest
import vosk

import speech.starter
from speech.recipe import espeak, line, voices
from speech.starter import MARKER, fingerprint

ROOT = Path(__file__).parents[2]
RATE = 16000


def python(*arguments: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([sys.executable, *arguments], cwd=ROOT, capture_output=True, text=True)


@pytest.fixture(scope="module")
def folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    dest = tmp_path_factory.mktemp("starter") / "model"
    python("-m", "speech.starter", str(dest)).check_returncode()
    return dest


@pytest.fixture(scope="module")
def model(folder: Path) -> vosk.Model:
    vosk.SetLogLevel(-1)
    return vosk.Model(str(folder))


def say(text: str, variant: str = "m2", speed: int = 170) -> line.Audio:
    """The speech alone, without espeak's closing pause."""
    samples = espeak.bundled().say(text, espeak.Voice(variant, speed)).samples
    return line.resample(samples[: np.flatnonzero(np.abs(samples) > 100)[-1]], espeak.RATE, RATE)


def silence(seconds: float) -> line.Audio:
    return np.zeros(int(seconds * RATE), np.float32)


def listen(model: vosk.Model, *parts: line.Audio, channel: str = "pcma") -> list[dict[str, Any]]:
    """Each phrase that Vosk ends by itself, with when it did and the partial results before."""
    pcm = line.to_pcm(line.transmit(np.concatenate([*parts, silence(1)]), RATE, channel, RATE))
    recogniser = vosk.KaldiRecognizer(model, RATE)
    recogniser.SetWords(True)
    phrases, partials = [], []
    for at in range(0, len(pcm), 320):
        if recogniser.AcceptWaveform(pcm[at : at + 320].tobytes()):
            result = json.loads(recogniser.Result())
            phrases.append(result | {"at": (at + 320) / RATE, "partials": partials})
            partials = []
        else:
            partials.append(json.loads(recogniser.PartialResult())["partial"])
    return [phrase for phrase in phrases if phrase["text"]]


def hear(model: vosk.Model, audio: line.Audio, channel: str = "pcma") -> str:
    return " ".join(
        phrase["text"] for phrase in listen(model, silence(0.3), audio, channel=channel)
    )


def test_the_folder_is_marked_and_states_its_rate(folder: Path) -> None:
    assert fingerprint() in (folder / MARKER).read_text()
    assert "--sample-frequency=8000" in (folder / "conf/mfcc.conf").read_text().split()
    assert len((folder / "graph/words.txt").read_text(encoding="utf-8").splitlines()) > 15_000


def test_an_unwritable_folder_gives_one_line(tmp_path: Path) -> None:
    (tmp_path / "file").touch()
    done = python("-m", "speech.starter", str(tmp_path / "file" / "model"))
    assert done.returncode == 1
    assert done.stderr.startswith("cannot write the starter model")
    assert done.stderr.count("\n") == 1


def test_the_package_is_light_to_import() -> None:
    loaded = python("-c", "import sys, speech.starter; print(*sys.modules)").stdout.split()
    assert "speech.starter" in loaded
    assert not {"numpy", "kaldifst"} & set(loaded)


@pytest.mark.parametrize("changed", ["graph.py", "data/words.tsv.xz"])
def test_the_fingerprint_follows_builder_and_data(
    changed: str, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    original = fingerprint()
    copy = shutil.copytree(speech.starter.DATA.parent, tmp_path / "starter")
    monkeypatch.setattr(speech.starter, "DATA", copy / "data")
    assert fingerprint() == original
    (copy / changed).write_bytes(b"other")
    assert fingerprint() != original


@pytest.mark.parametrize("channel", ["pcma", "pcmu", "clean"])
def test_sentences_in_voices_kept_from_training(model: vosk.Model, channel: str) -> None:
    said = [
        "عموم وسط مهمونی قلبشو گرفت و نقش زمین شد",
        "خواهرزاده‌ام با اسکیت خورده به نرده و ابروش شکافته",
        "یه کارگر از جرثقیل آویزون شده و نمی‌تونه پایین بیاد",
        "مادرم هفتاد و سه سالشه و از ظهر زبونش نمی‌چرخه",
        "خیابان دانشگاه کوچه هشتم پلاک چهل و دو",
        "ببینید وقتی صداش می‌کنید پلک می‌زنه یا نه",
    ]
    heard = [hear(model, say(*pair), channel) for pair in zip(said, voices.TEST, strict=False)]
    assert jiwer.wer(said, heard) <= 0.1


@pytest.mark.parametrize(("variant", "speed"), [("m2", 130), ("f2", 175), ("m7", 215)])
@pytest.mark.parametrize(
    "text",
    ["نفس می‌کشه", "نفس نمی‌کشه", "بیهوش شده", "بیهوش نشده", "بله", "آره", "نه", "خیر", "نمی‌دونم"],
)
def test_vital_answers(model: vosk.Model, text: str, variant: str, speed: int) -> None:
    assert hear(model, say(text, variant, speed)) == text


@pytest.mark.parametrize("written", ["نفس نمیکشه", "نفس نمی کشه", "نفس نمي‌كشه"])
def test_a_word_has_one_spelling(model: vosk.Model, written: str) -> None:
    assert hear(model, say(written)) == "نفس نمی‌کشه"


@pytest.mark.parametrize("variant", ["m2", "f2"])
def test_nine_is_told_from_no(model: vosk.Model, variant: str) -> None:
    assert hear(model, say("9", variant)) == "نُه"


def test_the_linking_vowel_is_no_word(model: vosk.Model) -> None:
    assert hear(model, say("دستِ چپش درد می‌کنه")) == "دست چپش درد می‌کنه"


def test_a_quiet_caller(model: vosk.Model) -> None:
    assert hear(model, say("بابام جواب نمی‌ده") / 20) == "بابام جواب نمی‌ده"


def test_times_partial_results_and_endpoints(model: vosk.Model) -> None:
    # Voices with no echo, which would blur where the speech ends.
    first, second = say("بابام افتاده زمین و تکون نمی‌خوره", "m7", 120), say("نفس نمی‌کشه", "m5")
    phrases = listen(model, silence(1), first, silence(12), second)
    assert [p["text"] for p in phrases] == ["بابام افتاده زمین و تکون نمی‌خوره", "نفس نمی‌کشه"]
    assert "بابام افتاده" in phrases[0]["partials"]
    starts = 1, 13 + len(first) / RATE
    for phrase, start, audio in zip(phrases, starts, (first, second), strict=True):
        end = start + len(audio) / RATE
        assert phrase["result"][0]["start"] == pytest.approx(start, abs=0.1)
        assert phrase["result"][-1]["end"] == pytest.approx(end, abs=0.1)
        assert 0.25 < phrase["at"] - end < 0.5


@pytest.mark.parametrize("level", [0, 30, 300, 3000])
def test_silence_noise_clicks_and_tones_give_no_words(model: vosk.Model, level: int) -> None:
    rng, length = np.random.default_rng(level), 3 * RATE
    noises = [line.noise(length, rng) for _ in range(3)]
    clicks = [8 * line.clicks(length, RATE, rng) for _ in range(3)]
    assert (
        hear(model, level * np.concatenate([*noises, *clicks, line.tones(length, RATE, rng)])) == ""
    )


def test_the_echo_of_the_count_gives_only_numbers(model: vosk.Model) -> None:
    numbers = ["یک", "دو", "سه", "چهار", "پنج", "شش", "هفت", "هشت", "9", "ده"]
    time = np.arange(RATE // 50) / RATE
    track = silence(11)
    for beat, number in enumerate(numbers * 2):
        for sound in (
            say(number, "", 175),
            12000 * np.sin(2 * np.pi * 1000 * time) * np.exp(-200 * time),
        ):
            track[beat * RATE // 2 :][: len(sound)] += sound
    assert set(hear(model, track / 4).split()) <= {*numbers, "نُه"}
