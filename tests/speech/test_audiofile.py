"""What recorders write, read by `transcribe` and by `evaluate`."""

import numpy as np
import pytest
import soundfile
import soxr

from config.audio import RATE
from config.errors import SetupError
from config.settings import Settings
from ivr.evaluation.playback import callers_phrases, read_call, recognise
from speech.audiofile import blocks
from speech.manifest import Recording
from speech.models import model_folder
from speech.recognition import Model, transcribe
from tests.rig.sound import speech, tone, tone_level

FORMATS = [
    ("pcm.wav", "WAV", "PCM_16", 8000, 1),
    ("eight bits.wav", "WAV", "PCM_U8", 11_025, 1),
    ("deep.wav", "WAVEX", "PCM_24", 96_000, 2),
    ("float.wav", "WAV", "FLOAT", 12_347, 1),
    ("alaw.wav", "WAV", "ALAW", 8000, 2),
    ("ulaw.wav", "WAV", "ULAW", 8000, 1),
    ("gsm.WAV", "WAV", "GSM610", 8000, 1),
    ("adpcm.wav", "WAV", "IMA_ADPCM", 8000, 1),
    ("narrow.mp3", "MP3", None, 8000, 1),
    ("wide.mp3", "MP3", None, 44_100, 2),
    ("misnamed.wav", "MP3", None, 22_050, 1),
    ("تماس.flac", "FLAC", None, 32_000, 2),
    ("vorbis.ogg", "OGG", "VORBIS", 22_050, 1),
    ("opus.ogg", "OGG", "OPUS", 48_000, 2),
    ("bare.gsm", "RAW", "GSM610", 8000, 1),
    ("bare.alaw", "RAW", "ALAW", 8000, 1),
    ("bare.ulaw", "RAW", "ULAW", 8000, 1),
    ("bare.sln16", "RAW", "PCM_16", 16_000, 1),
]
EACH_FORMAT = pytest.mark.parametrize("form", FORMATS, ids=lambda form: form[0])


@pytest.fixture(scope="module")
def model():
    return Model(model_folder("starter", Settings().cache))


def write(folder, sound, form):
    name, container, subtype, rate, channels = form
    sound = np.column_stack([soxr.resample(sound / 32768, RATE, rate)] * channels)
    soundfile.write(folder / name, sound, rate, subtype, format=container)
    return folder / name


@EACH_FORMAT
def test_each_format_is_heard(model, tmp_path, capfd, form):
    path = write(tmp_path, np.pad(speech("نفس نمیکشه"), RATE // 3), form)
    words = transcribe(model, path)
    assert [word.word for word in words] == ["نفس", "نمی‌کشه"]
    assert words[0].start == pytest.approx(1 / 3, abs=0.2)
    assert callers_phrases(recognise(model, read_call(Recording(path)))) == ["نفس نمی‌کشه"]
    assert capfd.readouterr().err == ""


@EACH_FORMAT
def test_a_part_is_cut_from_each_format(tmp_path, form):
    path = write(tmp_path, np.concatenate([tone(hz, 0.55) for hz in (300, 700, 1100)]), form)
    part = read_call(Recording(path, start=0.6, end=1.05))[:, 0]
    assert len(part) == pytest.approx(0.45 * RATE, abs=5)
    levels = [tone_level(part, hz) for hz in (300, 700, 1100)]
    assert levels == pytest.approx([0, 0.3, 0], abs=0.05)


def test_channels_count_from_one_and_the_callers_comes_first(tmp_path):
    left, right = np.pad(tone(300, 0.5), (0, 8000)), np.pad(tone(700, 0.5), (8000, 0))
    soundfile.write(path := tmp_path / "call.wav", np.column_stack([left, right]), RATE)
    second = np.concatenate([block for block, _ in blocks(path, channel=2)])
    assert np.array_equal(second[:, 0], right / 32768)
    for channel, sides in ((None, [left, right]), (2, [right, left])):
        assert np.allclose(read_call(Recording(path, channel=channel)).T, sides, atol=2)


def test_a_file_that_a_crash_cut_short_is_read_as_far_as_it_goes(tmp_path):
    path = write(tmp_path, tone(300, 2), FORMATS[0])
    path.write_bytes(path.read_bytes()[:16_044])
    assert len(read_call(Recording(path))) == RATE


@pytest.mark.parametrize(
    ("content", "part", "why"),
    [
        (None, {}, "No such file"),
        (b"", {}, "as sound"),
        (b"path,text\n" * 20, {}, "as sound"),
        ((np.zeros(0), RATE), {}, "holds no sound"),
        ((np.zeros(10), 5), {}, "5 samples a second"),
        ((np.zeros(RATE), RATE), {"start": 2}, "ends before 2 s"),
        ((np.zeros(RATE), RATE), {"channel": 2}, "no channel 2"),
        ((np.outer(tone(300, 1) / 32768, [0, 1]), RATE), {}, "only on channel 2"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_named_with_its_fault(tmp_path, content, part, why):
    path = tmp_path / "bad.wav"
    if isinstance(content, bytes):
        path.write_bytes(content)
    elif content:
        soundfile.write(path, *content)
    with pytest.raises(SetupError, match=rf"bad\.wav.*{why}"):
        read_call(Recording(path, **part))
