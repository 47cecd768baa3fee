"""Passes every real recording through Whisper's encoder once, and keeps the result on disk."""

import logging
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import torch

from config.errors import SetupError
from speech.manifest import Recording
from speech.recipe import line, people
from speech.recipe.whisper import FRAME_SAMPLES, Encoder
from speech.starter.sounds import SAMPLE_RATE

MAX_SECONDS = 29
CLIPS_A_FILE = 200
FRAMES_A_BATCH = 1000
# Quiet frames that are left at each end of a clip, and how far under the loudest they lie.
MARGIN, UNDER_PEAK_DB = 8, 30
log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Heard:
    row: Recording
    audio: line.Audio
    """At SAMPLE_RATE, a whole number of frames."""
    states: Any
    """The encoder's, a row for each frame."""


def trimmed(audio: line.Audio) -> line.Audio:
    """Without the long waits before and after a read sentence, at one level for all clips."""
    frames = audio[: len(audio) // FRAME_SAMPLES * FRAME_SAMPLES].reshape(-1, FRAME_SAMPLES)
    level = 10 * np.log10(frames.var(axis=1) + 1e-3)
    # Three frames in a row, which the click of a mouse does not fill.
    lasting = np.lib.stride_tricks.sliding_window_view(level, 3).min(axis=1)
    loud = np.flatnonzero(lasting >= lasting.max() - UNDER_PEAK_DB)
    kept = frames[max(0, loud[0] - MARGIN) : loud[-1] + 3 + MARGIN].flatten()
    return np.asarray(kept * (2500 / line.rms(kept)), np.float32)


def _read(rows: Sequence[Recording]) -> Iterator[tuple[Recording, line.Audio]]:
    for row in rows:
        try:
            audio = trimmed(people.read_audio(row.path, row.start, row.end, row.channel))
            if len(audio) > MAX_SECONDS * SAMPLE_RATE:
                raise SetupError(f"{row.path} is over {MAX_SECONDS} s, the most that Whisper hears")
            yield row, audio
        except SetupError as error:
            log.warning("skipped: %s", error)


def _hear(encoder: Encoder, rows: Sequence[Recording]) -> Iterator[Heard]:
    waiting = sorted(_read(rows), key=lambda pair: -len(pair[1]))
    while waiting:
        size = max(1, FRAMES_A_BATCH * FRAME_SAMPLES // len(waiting[0][1]))
        batch, waiting = waiting[:size], waiting[size:]
        encoded = encoder([line.g711(audio, "ALAW") for _, audio in batch])
        for (row, audio), states in zip(batch, encoded, strict=True):
            yield Heard(row, audio, states)


def write(sets: Mapping[str, Sequence[Recording]], whisper: str, folder: Path) -> None:
    """Write the files that `folder` lacks, so that an interrupted run goes on."""
    folder.mkdir(parents=True, exist_ok=True)
    encoder = Encoder(whisper)
    for name, rows in sets.items():
        for first in range(0, len(rows), CLIPS_A_FILE):
            path = folder / f"{name}{first:06}.pt"
            if not path.exists():
                partial = path.with_suffix(".partial")
                torch.save(list(_hear(encoder, rows[first : first + CLIPS_A_FILE])), partial)
                partial.rename(path)
                log.info("wrote %s", path)


def read(files: Sequence[Path]) -> list[Heard]:
    """The states stay on disk until they are used."""
    return [heard for path in files for heard in torch.load(path, weights_only=False, mmap=True)]
