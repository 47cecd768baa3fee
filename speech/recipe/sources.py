"""The texts that the model learns from, and how much each counts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import yaml

from speech.recipe import patterns, people
from speech.recipe.spelling import own_lines, sentences

SPOKEN_KEYS = {"examples", "counter_examples", "fa", "caller", "nurse"}


@dataclass(frozen=True)
class Source:
    name: str
    sentences: list[list[str]]
    weight: float
    """What one occurrence of a word pair counts for."""
    share: float
    """Its part of the single-word probabilities."""
    least: int = 1
    """Pairs met less often than this are left out."""


def spoken_strings(node: object, spoken: bool = False) -> Iterator[str]:
    """Every string under one of SPOKEN_KEYS, at any depth."""
    if isinstance(node, dict):
        for key, value in node.items():
            yield from spoken_strings(value, spoken or key in SPOKEN_KEYS)
    elif isinstance(node, list):
        for item in node:
            yield from spoken_strings(item, spoken)
    elif spoken and isinstance(node, str):
        yield node


def _lines(*paths: Path) -> list[str]:
    return [line for path in paths for line in path.read_text(encoding="utf-8").splitlines()]


def read(shared: Path, config: Path, own: Sequence[Path] = ()) -> list[Source]:
    """In order of trust: the first source that has a word decides its spelling."""
    configured = [
        text
        for path in sorted(config.rglob("*.y*ml"))
        for text in spoken_strings(list(yaml.safe_load_all(path.read_text(encoding="utf-8"))))
    ]
    protocol = _lines(shared / "protocol/telephone-triage.fa.txt")
    everyday = _lines(*sorted(shared.glob("speech/text/everyday_*/data.tsv")))
    said = [row.text or "" for row in people.recordings(shared, own)]
    return [
        Source("patterns", sentences(patterns.draw(300)), 0.15, 0.2),
        Source("written", sentences([*own_lines("sentences.txt"), *configured]), 2, 0.25),
        Source("protocol", sentences(protocol), 0.4, 0.1),
        Source("everyday", sentences(everyday), 0.25, 0.3, least=2),
        Source("recordings", sentences(said), 0.5, 0.2 if own else 0.04),
    ]


def dictionary(shared: Path) -> list[str]:
    """The words of the shared lexicon. Its pronunciations are not espeak's, and are not used."""
    heads = (line.split()[0] for line in _lines(shared / "speech/text/lexicon/lexicon.txt"))
    return [found[0] for found in sentences(heads)]
