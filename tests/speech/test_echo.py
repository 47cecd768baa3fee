import numpy as np
import pytest

from config.audio import RATE
from speech.echo import Canceller
from tests.rig.sound import speech

CHUNK = 960


def cancelled(heard, played):
    canceller, starts = Canceller(), range(0, len(heard) - CHUNK, CHUNK)
    heard = heard.astype(np.int16)
    return np.concatenate(
        [canceller.apply(heard[n : n + CHUNK], played[n : n + CHUNK]) for n in starts]
    )


@pytest.fixture(scope="module")
def played():
    return speech("او را به پشت روی زمین بخوابانید و کف دست را وسط سینه بگذارید و محکم فشار بدهید")


@pytest.mark.parametrize("delay", [0.05, 0.9])
def test_an_echo_falls_by_20_db_once_it_is_learned(played, delay):
    echo = 0.5 * np.pad(played, (round(delay * RATE), 0))[: len(played)]
    assert cancelled(echo, played)[3 * RATE :].std() < echo[3 * RATE :].std() / 10


@pytest.mark.parametrize("slip", [-0.04, -0.01, 0.02])
def test_an_echo_is_followed_when_a_jitter_buffer_moves_it(played, slip):
    first, second = (
        0.5 * np.pad(played, (round(delay * RATE), 0))[: len(played)] for delay in (0.3, 0.3 + slip)
    )
    echo, after = np.concatenate([first[: 3 * RATE], second[3 * RATE :]]), slice(3 * RATE, 4 * RATE)
    assert cancelled(echo, played)[after].std() < echo[after].std() / 10


def test_with_no_echo_the_callers_voice_is_untouched(played):
    voice = np.resize(speech("بابام جواب نمیده نفس نمیکشه", "fa+m3"), len(played))
    passed = cancelled(voice, played)
    assert np.array_equal(passed, voice[: len(passed)])
