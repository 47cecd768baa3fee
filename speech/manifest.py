"""A centre's list of labelled recordings, as `emdad evaluate` and the model recipe read it."""

import math
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

import yaml

from config.errors import SetupError
from config.tables import read_table
from speech.audiofile import MAX_CHANNELS

# Code page 1256 has only the Arabic yeh; decimals come with a comma or the Persian separator.
_LETTERS = str.maketrans("\u064a\u0643", "\u06cc\u06a9")
_POINTS = str.maketrans(",\u066b", "..")


@dataclass(frozen=True)
class Recording:
    """A sound file, or the part of it from `start` to `end` seconds. Channels count from 1."""

    path: Path
    text: str | None = None
    speaker: str = ""
    arrest: bool | None = None
    channel: int | None = None
    start: float = 0
    end: float | None = None
    latin: str = ""


@cache
def _words() -> Any:
    return yaml.safe_load((files("config") / "manifest.yaml").read_text(encoding="utf-8"))


def read_manifest(path: Path) -> Iterator[Recording | SetupError]:
    """A bad row comes as its error, so that the others can still be used."""
    columns = {
        heading: name for name, others in _words()["columns"].items() for heading in (name, *others)
    }
    for number, row in list(read_table(path, columns, "path")):
        try:
            yield _recording(row, path.parent)
        except ValueError as error:
            yield SetupError(f"{path}, row {number}: {error}")


def _recording(row: dict[str, str], folder: Path) -> Recording:
    if not row.get("path") or "\0" in row["path"]:
        raise ValueError("no path")
    start, end, channel = (_number(row, name) for name in ("start", "end", "channel"))
    if channel is not None and channel not in range(1, MAX_CHANNELS + 1):
        raise ValueError(f"channel {row['channel']!r} is not one of 1 to {MAX_CHANNELS}")
    if end is not None and end <= (start or 0):
        raise ValueError("end is not after start")
    return Recording(
        path=_find(folder, row["path"]),
        text=" ".join(row.get("text", "").translate(_LETTERS).split()) or None,
        speaker=row.get("speaker", ""),
        arrest=_answer(row.get("arrest", "")),
        channel=None if channel is None else int(channel),
        start=start or 0,
        end=end,
        latin=row.get("latin", ""),
    )


def _find(folder: Path, written: str) -> Path:
    """Windows writes backslashes, and a code page changes Persian letters."""
    forward = written.replace("\\", "/")
    spellings = (written, forward, forward.translate(_LETTERS))
    paths = [folder / unicodedata.normalize(f, name) for name in spellings for f in ("NFC", "NFD")]
    try:
        return next((path for path in paths if path.exists()), folder / forward)
    except OSError as error:
        raise ValueError(f"path: {error.strerror}") from error


def _answer(cell: str) -> bool | None:
    word = cell.lower().translate(_LETTERS)
    word = str(int(word)) if word.isdecimal() else word
    if word and word not in _words()["yes"] + _words()["no"]:
        raise ValueError(f"arrest is {cell!r}; write yes or no, or leave it empty")
    return word in _words()["yes"] if word else None


def _number(row: dict[str, str], name: str) -> float | None:
    if not (cell := row.get(name)):
        return None
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", cell):
        raise ValueError(f"{name} {cell!r} can be read two ways; write a point, or no comma")
    try:
        number = float(cell.translate(_POINTS))
    except ValueError:
        number = math.nan
    if not 0 <= number < 1e6:
        raise ValueError(f"{name} {cell!r} is not a plain number, from 0 up")
    return number
