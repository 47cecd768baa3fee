"""Vosk's list of the likeliest readings of a phrase, as words with confidences."""

import math
from typing import Any, NamedTuple

# A reading that is less likely than this is not passed on.
MIN_CHANCE = 0.05


class Word(NamedTuple):
    word: str
    start: float
    end: float
    conf: float


class Alternative(NamedTuple):
    text: str
    chance: float


def read_hypotheses(
    result: dict[str, Any], offset: float
) -> tuple[tuple[Word, ...], tuple[Alternative, ...]]:
    """The best reading's words, with `offset` added to their times, and the other readings.

    A word's confidence is the chance of all the readings that have it at that moment.
    """
    readings = [r for r in result.get("alternatives", ()) if math.isfinite(r["confidence"])]
    if not readings:
        return (), ()
    best = max(reading["confidence"] for reading in readings)
    weights = [math.exp(reading["confidence"] - best) for reading in readings]
    chances = [weight / sum(weights) for weight in weights]

    def confidence(word: dict[str, Any]) -> float:
        return sum(
            chance
            for reading, chance in zip(readings, chances, strict=True)
            if any(_is_same(word, other) for other in reading.get("result", ()))
        )

    words = tuple(
        Word(
            w["word"],
            round(w["start"] + offset, 2),
            round(w["end"] + offset, 2),
            round(confidence(w), 3),
        )
        for w in readings[0].get("result", ())
    )
    others = tuple(
        Alternative(reading["text"].strip(), round(chance, 3))
        for reading, chance in zip(readings[1:], chances[1:], strict=True)
        if chance >= MIN_CHANCE
    )
    return words, others


def _is_same(one: dict[str, Any], other: dict[str, Any]) -> bool:
    overlaps = one["start"] <= other["end"] and other["start"] <= one["end"]
    return bool(overlaps and one["word"] == other["word"])
