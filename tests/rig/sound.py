"""Making test speech, and finding clicks and tones in what a peer received."""

import io
from collections.abc import Callable

import G722
import numpy as np
import soundfile
import soxr
from numpy.typing import NDArray

from config.audio import RATE, Samples
from config.settings import Settings
from speech.audiofile import read_speech, to_samples
from speech.cadence import CLICK_HZ
from speech.synthesis import Utterance, render

SPEECH_RATE = 160
PAYLOADS = {"PCMU": 0, "GSM": 3, "PCMA": 8, "G722": 9}


def speech(text: str, voice: str = "fa+m1") -> Samples:
    [path] = render([Utterance(text, voice, SPEECH_RATE)], Settings().cache)
    return to_samples(0.5 * read_speech(path))


def tone(hz: float, seconds: float, level: float = 0.3) -> Samples:
    wave = level * np.sin(2 * np.pi * hz / RATE * np.arange(int(seconds * RATE)))
    return to_samples(wave.astype(np.float32))


def key_tones(
    digits: str,
    seconds: float = 0.08,
    levels: tuple[float, float] = (0.2, 0.2),
    detuning: float = 1,
) -> Samples:
    """Each key's two tones, and a pause as long."""
    parts = []
    for digit in digits:
        row, column = divmod("123A456B789C*0#D".index(digit), 4)
        pair = (697, 770, 852, 941)[row], (1209, 1336, 1477, 1633)[column]
        low, high = (tone(hz * detuning, seconds, at) for hz, at in zip(pair, levels, strict=True))
        parts += [low + high, np.zeros_like(low)]
    return np.concatenate(parts)


def encoder(codec: str) -> Callable[[Samples], bytes]:
    """All three codecs make 8,000 bytes a second."""
    if codec == "G722":
        state = G722.G722(RATE, 64000)
        return lambda samples: bytes(state.encode(samples))

    def g711(samples: Samples) -> bytes:
        data = io.BytesIO()
        narrow = soxr.resample(samples, RATE, 8000)
        soundfile.write(data, narrow, 8000, "ALAW" if codec == "PCMA" else "ULAW", format="RAW")
        return data.getvalue()

    return g711


def decode(codec: str, data: bytes) -> Samples:
    if codec == "G722":
        return np.array(G722.G722(RATE, 64000).decode(data), np.int16)
    law = "ALAW" if codec == "PCMA" else "ULAW"
    narrow, _ = soundfile.read(
        io.BytesIO(data), dtype="int16", samplerate=8000, channels=1, subtype=law, format="RAW"
    )
    return np.asarray(soxr.resample(narrow, 8000, RATE), np.int16)


def _strength(samples: Samples, hz: float, window: int) -> NDArray[np.float64]:
    """The amplitude at one frequency around each sample, where 1 is full scale."""
    turned = samples / 32768 * np.exp(-2j * np.pi * hz / RATE * np.arange(len(samples)))
    sums = np.cumsum(np.pad(turned, (window // 2, window // 2)))
    return np.asarray(2 * np.abs(sums[window:] - sums[:-window]) / window, np.float64)


def tone_level(samples: Samples, hz: float) -> float:
    """The loudest that the frequency is over any 100 ms."""
    return float(_strength(samples, hz, RATE // 10).max(initial=0))


def clicks(samples: Samples, least: float = 0.3) -> list[tuple[int, float]]:
    """The sample and the level of each click: a peak at the click's pitch, of at least `least`.

    It knows nothing of the beat: two clicks 100 ms apart are both found.
    """
    strength = _strength(samples, CLICK_HZ, RATE // 100)
    loud = np.flatnonzero(strength > least)
    runs = np.split(loud, np.flatnonzero(np.diff(loud) > RATE // 20) + 1) if len(loud) else []
    peaks = [int(run[strength[run].argmax()]) for run in runs]
    return [(peak, float(strength[peak])) for peak in peaks]
