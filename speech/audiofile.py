"""Reading sound files of any common format, rate and number of channels."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import soundfile
import soxr
from numpy.typing import NDArray

from config.audio import RATE, Samples
from config.errors import SetupError
from config.recording_file import open_recording, sound_source

Sound = NDArray[np.float32]
MIN_RATE, MAX_RATE = 2000, 768_000
MAX_CHANNELS = 8
# Exchanges such as Asterisk write mono files with no header, and tell the format by the name.
_HEADERLESS = {
    ".alaw": ("ALAW", 8000),
    ".ulaw": ("ULAW", 8000),
    ".gsm": ("GSM610", 8000),
    ".sln": ("PCM_16", 8000),
    ".sln16": ("PCM_16", 16_000),
}


@contextmanager
def opened(path: Path, key: Path | None = None) -> Iterator[soundfile.SoundFile]:
    """`key` is the setting encryption_key, for the recording of a stored call."""
    form: dict[str, object] = {}
    if path.suffix.lower() in _HEADERLESS:
        subtype, rate = _HEADERLESS[path.suffix.lower()]
        form = {"format": "RAW", "subtype": subtype, "samplerate": rate, "channels": 1}
    try:
        with (
            open_recording(path, key) as raw,
            sound_source(raw) as source,
            soundfile.SoundFile(source, closefd=False, **form) as file,
        ):
            if file.subtype.startswith("MPEG"):
                # soundfile seeks after each read, which costs an MP3 frame the bits that it
                # keeps in those before it.
                file.seekable = lambda: False
            yield file
    except OSError as error:
        raise SetupError(f"cannot read {path}: {error.strerror}") from error
    except soundfile.LibsndfileError as error:
        raise SetupError(f"cannot read {path} as sound: {error.error_string}") from error


def blocks(
    path: Path,
    start: float = 0,
    end: float | None = None,
    channel: int | None = None,
    key: Path | None = None,
) -> Iterator[tuple[Sound, int]]:
    """A tenth of a second at a time, a column to a channel, with the rate. The first is 1."""
    with opened(path, key) as file:
        rate, at = file.samplerate, 0
        if not MIN_RATE <= rate <= MAX_RATE:
            raise SetupError(f"{path} has {rate} samples a second, not {MIN_RATE} to {MAX_RATE}")
        if channel and channel > file.channels:
            raise SetupError(f"{path} has no channel {channel}")
        first, last = round(start * rate), math.inf if end is None else round(end * rate)
        # GSM and MP3 are read up to the start.
        if first and file.seekable():
            at = file.seek(min(first, file.frames))
        while at < last and len(block := file.read(rate // 10, dtype="float32", always_2d=True)):
            wanted = block[max(0, first - at) : int(min(len(block), last - at))]
            at += len(block)
            if len(wanted):
                yield np.nan_to_num(wanted[:, channel - 1 : channel] if channel else wanted), rate
        if at <= first > 0:
            raise SetupError(f"{path} ends before {start:g} s")


def read_speech(path: Path, max_seconds: float = 60) -> Sound:
    """A short recording in mono at the line's rate, peaking at 1, with its silent ends cut."""
    with opened(path) as file:
        if file.frames > max_seconds * file.samplerate:
            raise SetupError(f"{path} is longer than {max_seconds:g} s")
        mono = file.read(file.frames, dtype="float32", always_2d=True).mean(axis=1)
        sound: Sound = soxr.resample(mono, file.samplerate, RATE)
    peak = np.abs(sound).max(initial=0)
    if not peak > 0.001:
        raise SetupError(f"{path} is silent")
    loud = np.flatnonzero(np.abs(sound) > 0.03 * peak)
    return np.asarray(sound[loud[0] : loud[-1] + 1] / peak, np.float32)


def to_samples(sound: Sound) -> Samples:
    return (np.clip(sound, -1, 1) * 32767).astype(np.int16)
