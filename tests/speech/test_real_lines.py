"""Real Vosk and the real engine on what bad lines do to speech."""

import numpy as np
import pytest

from config.audio import RATE
from config.settings import Settings
from speech.level import Level
from speech.models import model_folder
from speech.recognition import MAX_PHRASE_SECONDS, Model, Stream
from tests.rig.sound import decode, encoder, speech, tone, tone_level

CHUNK, PACKET = 960, 320
ARREST = "بابام جواب نمیده نفس نمیکشه"


@pytest.fixture(scope="module")
def model():
    return Model(model_folder("starter", Settings().cache))


def phrases(model, sound):
    """Each final phrase, with the moment at which it came."""
    sound = decode("PCMA", encoder("PCMA")(np.pad(sound, (RATE // 4, RATE)).astype(np.int16)))
    stream, found = Stream(model, RATE), []
    for start in range(0, len(sound), CHUNK):
        if (phrase := stream.feed(sound[start : start + CHUNK])) and phrase.final:
            found.append((phrase, stream.seconds))
    return found


def faint(sound, _):
    return sound / 50


def shouted(sound, _):
    return np.clip(sound * 8.0, -32768, 32767)


def noisy(sound, chance):
    return sound + chance.normal(0, sound.std() / 10 ** (15 / 20), len(sound))


def lossy(sound, chance):
    return sound * (chance.random(len(sound) // PACKET + 1) > 0.05).repeat(PACKET)[: len(sound)]


def overlapped(sound, _):
    return sound + np.resize(speech("زود باش یه لیوان آب بیار", "fa+f2"), len(sound)) / 10


def after_a_long_silence(sound, _):
    return np.pad(sound, (45 * RATE, 0))


@pytest.mark.parametrize("line", [faint, shouted, noisy, lossy, overlapped, after_a_long_silence])
def test_an_arrest_is_heard_on_a_bad_line(model, line):
    sound = line(speech(ARREST), np.random.default_rng(1))
    words = [word for phrase, _ in phrases(model, sound) for word in phrase.words]
    assert "نفسنمیکشه" in "".join(word.word for word in words).replace("\u200c", "")
    assert words[-1].end == pytest.approx(len(sound) / RATE, abs=0.8)


def test_a_long_silence_after_a_faint_voice_is_not_raised_into_words(model):
    voice = faint(speech(ARREST), None)
    sound = np.pad(voice, (0, 15 * RATE))
    heard = phrases(model, sound + np.random.default_rng(1).normal(0, 5, len(sound)))
    assert max(phrase.end for phrase, _ in heard if phrase.text) < len(voice) / RATE + 1


def test_a_caller_who_never_pauses_is_heard_as_she_goes_and_no_word_twice(model):
    sentence = "بابام افتاده زمین جواب نمیده کمک کنید"
    heard = phrases(model, speech(" ".join([sentence] * 6)))
    assert [phrase.continues for phrase, _ in heard] == [False] + [True] * (len(heard) - 1)
    assert max(at - phrase.start for phrase, at in heard) < MAX_PHRASE_SECONDS + 2
    words = [word for phrase, _ in heard for word in phrase.words]
    assert [word.word for word in words].count("جواب") == 6
    assert [word.start for word in words] == sorted(word.start for word in words)


def test_a_faint_voice_is_raised_but_not_an_ordinary_one_or_a_quiet_line():
    def through(level):
        sound = np.concatenate([tone(440, 0.2, 0), tone(440, 1, level)])
        return tone_level(Level(RATE).apply(sound)[-RATE // 2 :], 440) / level

    assert [through(level) for level in (0.02, 0.3, 0.0005)] == pytest.approx([6.5, 1, 1], rel=0.1)
