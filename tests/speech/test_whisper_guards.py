import numpy as np
import pytest

from config.audio import RATE
from config.errors import SetupError
from speech.models import check_model
from speech.whisper import is_whisper
from speech.whisper.guards import believable, stretches
from tests.rig.sound import speech


@pytest.mark.parametrize(
    ("written", "kept"),
    [
        (" نفس نمی‌کشه", "نفس نمی‌کشه"),
        ("کمک کمک کمک", "کمک کمک کمک"),
        ("پلاک 10000", "پلاک 10000"),
        ("افتاده " + "به این " * 30, "افتاده به این"),
        ("سلام" + "م" * 40, "سلام"),
        ("Thank you for watching!", ""),
        ("یک باغبانی داشت از بالای درخت گلابی می‌چید و در سبدهای بزرگی کنار جاده می‌ریخت", ""),
    ],
)
def test_loops_are_cut_and_what_cannot_have_been_said_is_dropped(written, kept):
    assert believable(written, seconds=2) == kept


def test_only_speech_is_shown_to_whisper():
    voice = speech("نفس نمی‌کشه")
    sound = np.random.default_rng(0).normal(0, 100, 12 * RATE).astype(np.int16)
    assert not list(stretches(sound)) and not list(stretches(sound[:10]))
    sound[5 * RATE :][: len(voice)] = voice
    [(first, last)] = stretches(sound)
    assert 4.5 * RATE < first <= 5 * RATE and last == pytest.approx(5 * RATE + len(voice), abs=RATE)


def test_talk_with_no_pause_is_cut_into_what_whisper_can_take():
    sound = np.resize(speech("پدرم افتاده و نفس نمی‌کشه"), 40 * RATE)
    (_, end), (start, _), *_ = found = list(stretches(sound))
    assert end == start and all(last - first < 30 * RATE for first, last in found)


def test_a_whisper_model_is_known_by_its_name_or_its_folder_and_takes_no_live_call(tmp_path):
    assert not any(map(is_whisper, ["starter", "models/small-fa", str(tmp_path)]))
    (tmp_path / "config.json").write_text('{"model_type": "whisper"}')
    assert all(map(is_whisper, ["openai/whisper-tiny", "whisper:a/b", str(tmp_path)]))
    with pytest.raises(SetupError, match="too slow for live calls"):
        check_model(str(tmp_path))
