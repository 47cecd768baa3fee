"""Real speech for training: transcribed recordings, and the phones that each may hold."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from config.errors import SetupError
from speech.audiofile import blocks
from speech.manifest import Recording, read_manifest
from speech.recipe import espeak, line
from speech.recipe.ambiguous_phones import formal_or_colloquial
from speech.recipe.normalization import GRAMMAR, words
from speech.starter.sounds import PHONES, SAMPLE_RATE

TRAINING_SETS = ("multicast", "virgool_informal", "commonvoice_fa", "digits")
FOREIGN_SET = "commonvoice_other"
ALL_SETS = (*TRAINING_SETS, FOREIGN_SET)
# Two women and two men of Multi-CAST.
UNHEARD = ("PS05", "PS12", "PS23", "PS26")
# Nobody below is trained on. Choices are made on the first group, and reported on the second.
TUNING = (*UNHEARD[:2], "cv02", "cv03", "cv12", "cv14", "cv18", "cv20", "cv22", "cv25", "cv31")
REPORTED = (
    *UNHEARD[2:],
    *("cv11", "cv16", "cv17", "cv19", "cv21", "cv24", "cv26", "cv30", "cv32", "cv34", "cv37"),
    "d5",
)
# Aligning takes memory for each frame and phone together.
MAX_SECONDS = 120
_LATIN = str.maketrans("āšžčjy", "ASZCJj")
log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Clip:
    audio: line.Audio
    """At SAMPLE_RATE, on the scale of 16-bit audio."""
    words: list[str]
    """The phones of each word, which may be loose."""
    speaker: str = ""
    persian: bool = True


def transcribed(manifest: Path) -> Iterator[Recording]:
    for row in read_manifest(manifest):
        if isinstance(row, SetupError):
            log.warning("skipped: %s", row)
        elif row.text:
            yield row


def public(shared: Path, name: str) -> list[Recording]:
    """Every transcribed recording of one set, if the set is there."""
    manifest = shared / "speech/recordings" / name / "manifest.tsv"
    return list(transcribed(manifest)) if manifest.is_file() else []


def without_reported(rows: Sequence[Recording]) -> list[Recording]:
    """Nor anyone else's reading of a sentence that the tuning or the reported people read."""
    aside = TUNING + REPORTED
    read = {row.text for row in rows if row.speaker in aside and " " in (row.text or "")}
    return [
        row
        for row in rows
        if row.speaker in TUNING or not (row.speaker in REPORTED or row.text in read)
    ]


def recordings(shared: Path, own: Sequence[Path]) -> Iterator[Recording]:
    """The Persian recordings to train on, from the public sets and a centre's own manifests."""
    rows = without_reported([row for name in TRAINING_SETS for row in public(shared, name)])
    yield from (row for row in rows if row.speaker not in TUNING)
    for manifest in own:
        yield from transcribed(manifest)


def noises(shared: Path, for_testing: bool = False) -> list[Path]:
    """Every fifth sound of the noise sets is kept from training."""
    paths = sorted(shared.glob("speech/noise/*/*.ogg"))
    return [path for number, path in enumerate(paths) if (number % 5 == 0) == for_testing]


def clips(rows: Iterator[Recording]) -> Iterator[Clip]:
    for row in rows:
        try:
            audio = read_audio(row.path, row.start, row.end, row.channel)
            yield Clip(audio, pronounce(row), row.speaker)
        except SetupError as error:
            log.warning("skipped: %s", error)


def read_audio(
    path: Path, start: float = 0, end: float | None = None, channel: int | None = None
) -> line.Audio:
    parts, seconds, rate = [], 0.0, SAMPLE_RATE
    for block, rate in blocks(path, start, end, channel):
        parts.append(block.mean(axis=1))
        if (seconds := seconds + len(block) / rate) > MAX_SECONDS:
            raise SetupError(f"{path} is over {MAX_SECONDS} s: give phrases, by start and end")
    if seconds < 0.2:
        raise SetupError(f"{path} is too short to hold a word")
    return line.resample(np.concatenate(parts) * 32767, rate, SAMPLE_RATE)


def pronounce(row: Recording) -> list[str]:
    """From the Latin transcription if there is one, since espeak guesses short vowels."""
    written, latin = (row.text or "").split(), row.latin.translate(_LATIN).split()
    if len(latin) != len(written):
        said = ("".join(espeak.bundled().pronounce(word)) for word in words(row.text or ""))
        return list(filter(None, said))
    spelt = (
        sounds[:-1] + "E" if sounds[-1] == "e" and word.endswith(GRAMMAR["silent_h"]) else sounds
        for word, sounds in zip(written, latin, strict=True)
    )
    return [formal_or_colloquial("".join(p for p in sounds if p in PHONES)) for sounds in spelt]
