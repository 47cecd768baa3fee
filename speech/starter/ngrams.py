"""The lexicon and the bigram model, and their two compressed tables in data/."""

import lzma
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

# Stands for a pause: as a history it begins a phrase, and as a successor it ends one.
PAUSE = "<s>"


@dataclass
class Word:
    """Costs are negative natural logarithms of probabilities."""

    cost: float
    pronunciations: list[str]
    """The usual one first."""
    back_off: float = 0
    successors: dict[str, float] = field(default_factory=dict)


def _write(path: Path, rows: Iterable[str]) -> None:
    path.write_bytes(lzma.compress("\n".join(rows).encode()))


def _read(path: Path) -> list[list[str]]:
    return [row.split("\t") for row in lzma.decompress(path.read_bytes()).decode().splitlines()]


def save(words: dict[str, Word], folder: Path) -> None:
    entries = sorted(words.items())
    _write(
        folder / "words.tsv.xz",
        (f"{t}\t{w.cost:.1f}\t{w.back_off:.1f}\t{' '.join(w.pronunciations)}" for t, w in entries),
    )
    _write(
        folder / "bigrams.tsv.xz",
        (f"{t}\t{to}\t{cost:.1f}" for t, w in entries for to, cost in sorted(w.successors.items())),
    )


def load(folder: Path) -> dict[str, Word]:
    words = {
        text: Word(float(cost), pronunciations.split(), float(back_off))
        for text, cost, back_off, pronunciations in _read(folder / "words.tsv.xz")
    }
    for text, successor, cost in _read(folder / "bigrams.tsv.xz"):
        words[text].successors[successor] = float(cost)
    return words
