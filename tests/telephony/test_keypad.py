import numpy as np
import pytest

from config.audio import RATE
from config.prompts import load_prompts
from config.settings import Settings
from speech.tracks import prepare_tracks
from telephony.keypad import BLOCK, DOUBLE_SECONDS, KEYS, MAX_KEYS, Keypad, Tones, Way
from telephony.playback import _load
from tests.rig.sound import decode, encoder, key_tones, speech, tone


def heard(samples, chunk=12 * BLOCK):
    tones, padded = Tones(), np.pad(samples, (0, -len(samples) % chunk))
    return "".join(tones.hear(part) for part in padded.reshape(-1, chunk))


@pytest.mark.parametrize("detuning", [0.985, 1, 1.015])
@pytest.mark.parametrize("levels", [(0.3, 0.3), (0.02, 0.02), (0.25, 0.1), (0.1, 0.16)])
@pytest.mark.parametrize("offset", [0, 53, 107])
def test_the_shortest_keys_are_each_heard_once_through_a_noisy_line(detuning, levels, offset):
    sound = np.pad(key_tones(KEYS + "DD", 0.04, levels, detuning), (offset, 0))
    noise = np.random.default_rng(115).normal(0, 32768 * min(levels) / 10, len(sound))
    sent = encoder("PCMA")((sound + noise).astype(np.int16))
    assert heard(decode("PCMA", sent)) == KEYS + "DD"


def test_a_long_press_that_loses_a_packet_is_one_key():
    sound = key_tones("5", 2)
    sound[RATE : RATE + 2 * BLOCK] = 0
    assert heard(sound, chunk=2 * BLOCK) == "5"


@pytest.mark.parametrize(
    "sound",
    [
        key_tones(KEYS, 0.02),
        key_tones(KEYS, detuning=1.035),
        key_tones(KEYS, detuning=0.965),
        key_tones(KEYS, levels=(0.3, 0.03)),
        key_tones("5", 1) + tone(400, 2, 0.2),
        tone(697, 1),
    ],
    ids=["brief", "sharp", "flat", "one-sided", "chord", "single"],
)
def test_what_is_nearly_a_key_is_none(sound):
    assert heard(sound) == ""


def test_speech_and_emdads_own_prompts_and_count_hold_no_key():
    tracks = prepare_tracks(load_prompts(), Settings().cache, None).values()
    sounds = [_load(str(track.path)).whole.ravel() for track in tracks]
    sounds += [speech("مادرم بیهوش شده", voice) for voice in ("fa+m1", "fa+f2", "fa+f4")]
    assert sum(map(len, sounds)) > 60 * RATE
    assert heard(np.concatenate(sounds)) == ""


@pytest.mark.parametrize(
    ("told", "pressed"),
    [
        ("E2 E2", "22"),
        ("E2 T2 E2 T2", "22"),
        ("E1 E2 T1 T2", "12"),
        ("T2 I2 T2 I2", "22"),
        ("E2 I2 T2 E2 I2 T2", "22"),
        ("T1 E1 E2 E3", "123"),
        ("T2 E2 E2", "22"),
        ("E1 wait T1", "11"),
    ],
)
def test_a_press_is_told_from_its_double(told, pressed):
    keypad, now, kept = Keypad(), 0.0, ""
    ways = {"E": Way.EVENT, "I": Way.INFO, "T": Way.TONE}
    for word in told.split():
        now += DOUBLE_SECONDS if word == "wait" else 0.2
        if word != "wait" and keypad.is_press(word[1], ways[word[0]], now):
            kept += word[1]
    assert kept == pressed


def test_keys_past_the_limit_are_ignored():
    keypad = Keypad()
    assert sum(keypad.is_press("1", Way.INFO, n) for n in range(2 * MAX_KEYS)) == MAX_KEYS
