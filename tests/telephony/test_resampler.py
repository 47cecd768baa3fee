"""Through pjsua2's own entry points, in processes that load it with and without ours."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

SCRIPT = """
import sys
import {first}
from ctypes import byref, c_char_p, c_int, c_size_t, c_void_p
import numpy as np, pjsua2 as pj
from telephony.exports import function

library = pj.Endpoint()
library.libCreate()
pool = function("pjsua_pool_create", c_void_p, c_char_p, c_size_t, c_size_t)(b"test", 4000, 4000)
create = function("pjmedia_resample_create", c_int, c_void_p, *[c_int] * 6, c_void_p)
run = function("pjmedia_resample_run", None, *[c_void_p] * 3)
results = {{}}
for name, sound in np.load(sys.argv[1]).items():
    before, after, is_long = map(int, name.split()[:3])
    resampler, out = c_void_p(), np.zeros((50, after // 50), np.int16)
    assert not create(pool, 1, is_long, 1, before, after, before // 50, byref(resampler))
    for frame, result in zip(sound.reshape(50, -1), out):
        run(resampler, frame.ctypes.data, result.ctypes.data)
    results[name] = out.ravel()
np.savez(sys.argv[2], **results)
library.libDestroy()
"""
LOUD = 20_000
BAND = (100, 1000, 2000, 3000, 3400)
ABOVE = (4100, 5000, 7900)
OTHERS = ("16000 8000 0", "8000 16000 0", "16000 48000 1", "48000 16000 1")


def sine(hertz, rate):
    return np.round(LOUD * np.sin(2 * np.pi * hertz * np.arange(rate) / rate)).astype(np.int16)


def decibels(sound):
    """Of each 2 Hz in the last half second, against the tone that went in."""
    half = sound[len(sound) // 2 :]
    return 20 * np.log10(np.abs(np.fft.rfft(half)) * 2 / len(half) / LOUD + 1e-9)


@pytest.fixture(scope="module")
def resampled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("resampler")
    sounds = {name: sine(1000, int(name.split()[0])) for name in OTHERS}
    for before, after in (8000, 16000), (16000, 8000):
        tones = BAND + ABOVE * (before > after)
        sounds |= {f"{before} {after} 1 {hertz}": sine(hertz, before) for hertz in tones}
        sounds[f"{before} {after} 1 square"] = np.repeat(
            np.int16([32767, -32768] * 25), before // 50
        )
    np.savez(folder / "in.npz", **sounds)

    def after_loading(first):
        out = folder / f"{first}.npz"
        command = [sys.executable, "-c", SCRIPT.format(first=first), folder / "in.npz", out]
        subprocess.run(command, check=True, capture_output=True, cwd=Path(__file__).parents[2])
        return dict(np.load(out))

    return after_loading("telephony"), after_loading("pjsua2._pjsua2")


@pytest.mark.parametrize("rates", ["8000 16000", "16000 8000"])
def test_the_telephone_band_passes_whole_and_alone(resampled, rates):
    for hertz in BAND:
        levels = decibels(resampled[0][f"{rates} 1 {hertz}"])
        assert abs(levels[hertz // 2]) < 0.1
        assert np.delete(levels, hertz // 2).max() < -60


def test_nothing_above_the_band_folds_into_it(resampled):
    for hertz in ABOVE:
        assert decibels(resampled[0][f"16000 8000 1 {hertz}"]).max() < -60


@pytest.mark.parametrize("rates", ["8000 16000", "16000 8000"])
def test_it_takes_over_with_the_same_delay_and_clips_what_is_too_loud(resampled, rates):
    ours, own = (results[f"{rates} 1 square"].astype(float) for results in resampled)
    assert not np.array_equal(ours, own)
    assert np.abs(ours - own).max() < 4000


@pytest.mark.parametrize("name", OTHERS)
def test_other_ratios_and_the_short_filter_are_left_to_pjsua2(resampled, name):
    ours, own = (results[name] for results in resampled)
    assert np.array_equal(ours, own) and own.max() > LOUD / 2
