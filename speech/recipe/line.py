"""What a telephone line does to sound: codecs, noise, clicks and tones."""

import io

import numpy as np
import soundfile
import soxr
from numpy.typing import NDArray

Audio = NDArray[np.float32]
CHANNELS = ("pcma", "pcmu", "g722", "clean")
WIDE_RATE = 16000


def resample(audio: Audio, rate: float, to: float) -> Audio:
    return np.asarray(soxr.resample(audio, rate, to), np.float32)


def to_pcm(audio: Audio) -> NDArray[np.int16]:
    return np.clip(np.rint(audio), -32768, 32767).astype(np.int16)


def g711(audio: Audio, law: str) -> Audio:
    """Encode and decode 8 kHz audio; `law` is ALAW or ULAW."""
    buffer = io.BytesIO()
    soundfile.write(buffer, to_pcm(audio), 8000, subtype=law, format="WAV")
    buffer.seek(0)
    return np.asarray(soundfile.read(buffer, dtype="int16")[0], np.float32)


def transmit(audio: Audio, rate: int, channel: str, to: int) -> Audio:
    """Pass audio through one of CHANNELS, and return it at the rate `to`."""
    if channel in ("pcma", "pcmu"):
        law = "ALAW" if channel == "pcma" else "ULAW"
        return resample(g711(resample(audio, rate, 8000), law), 8000, to)
    wide = resample(audio, rate, WIDE_RATE)
    if channel == "g722":
        # Imported here, so that the other channels work without the recipe's requirements.
        from G722 import G722  # type: ignore[import-not-found, unused-ignore]

        coded = G722(WIDE_RATE, 64000).encode(to_pcm(wide))
        wide = np.asarray(G722(WIDE_RATE, 64000).decode(coded), np.float32)
    return resample(wide, WIDE_RATE, to)


def rms(audio: Audio) -> float:
    return float(np.sqrt(np.mean(audio**2))) + 1e-6


def colour(audio: Audio, rng: np.random.Generator, decibels: float, slope: float = 0) -> Audio:
    """A random smooth frequency response, at the same overall level."""
    size = 1 << len(audio).bit_length()
    spectrum = np.fft.rfft(audio, size)
    position = np.linspace(0, 1, len(spectrum))
    gain = np.interp(position, np.linspace(0, 1, 7), 10 ** (rng.normal(0, decibels, 7) / 20))
    shaped = np.fft.irfft(spectrum * gain * (position + 0.02) ** -slope)[: len(audio)]
    coloured = shaped.astype(np.float32)
    return np.asarray(coloured * (rms(audio) / rms(coloured)), np.float32)


def room(audio: Audio, rate: int, rng: np.random.Generator) -> Audio:
    """As heard at some distance from the telephone, among walls."""
    time = np.arange(int(rate * rng.uniform(0.1, 0.6))) / rate
    response = rng.standard_normal(len(time)) * 10 ** (-3 * time / time[-1])
    response *= 10 ** (-rng.uniform(0, 15) / 20) / np.linalg.norm(response)
    response[0] = 1
    size = 1 << (len(audio) + len(time)).bit_length()
    heard = np.fft.irfft(np.fft.rfft(audio, size) * np.fft.rfft(response, size))[: len(audio)]
    return np.asarray(heard * rms(audio) / rms(heard.astype(np.float32)), np.float32)


def handset(audio: Audio, rate: int) -> Audio:
    """Only the band that an analogue telephone passes."""
    size = 1 << len(audio).bit_length()
    gain = np.interp(np.fft.rfftfreq(size, 1 / rate), (100, 300, 3400, 3800), (0.02, 1, 1, 0.02))
    return np.asarray(np.fft.irfft(np.fft.rfft(audio, size) * gain)[: len(audio)], np.float32)


def lose_packets(audio: Audio, rng: np.random.Generator) -> None:
    """Silence up to a tenth of the 20 ms packets of 8 kHz audio."""
    for start in rng.integers(len(audio), size=1 + int(len(audio) / 160 * rng.uniform(0, 0.1))):
        audio[start : start + 160] = 0


def noise(length: int, rng: np.random.Generator) -> Audio:
    """White to brown noise of unit power, steady or swelling."""
    hiss = colour(rng.standard_normal(length, np.float32), rng, 3, rng.choice([0, 0, 0.5, 1]))
    if rng.random() < 0.25:
        swell = rng.uniform(0, 1.5, 2 + length // int(rng.integers(800, 8000)))
        hiss *= np.interp(np.linspace(0, len(swell) - 1, length), range(len(swell)), swell)
    return hiss


def click(rate: int, rng: np.random.Generator) -> Audio:
    """A tick or a crack, with a peak near 1."""
    time = np.arange(int(rate * rng.uniform(0.002, 0.07))) / rate
    ring = np.sin(2 * np.pi * rng.uniform(400, 3000) * time + 1)
    sound = ring if rng.random() < 0.7 else rng.uniform(-1, 1, len(time))
    decay = np.exp(-time / time[-1] * rng.uniform(0, 8))
    return np.asarray(sound * (decay if rng.random() < 0.6 else np.hanning(len(time))), np.float32)


def clicks(length: int, rate: int, rng: np.random.Generator) -> Audio:
    """A metronome or a crackle."""
    sound = click(rate, rng)
    track = np.zeros(length + len(sound), np.float32)
    step = int(rate * (0.5 if rng.random() < 0.6 else rng.uniform(0.1, 0.9)))
    for start in range(int(rng.integers(step)), length, step):
        track[start : start + len(sound)] += sound
    return track[:length]


def tones(length: int, rate: int, rng: np.random.Generator) -> Audio:
    """Keypad and call-progress tones, or mains hum, with peaks near 1."""
    time = np.arange(length) / rate
    mains = 50.0 * np.arange(1, 9)
    pitches = mains if rng.random() < 0.25 else rng.uniform(300, 1700, rng.integers(1, 3))
    sound = np.sin(2 * np.pi * pitches[:, None] * time).mean(axis=0)
    return np.asarray(sound * (time / rng.uniform(0.15, 3) % 1 < rng.uniform(0.4, 1.2)), np.float32)
