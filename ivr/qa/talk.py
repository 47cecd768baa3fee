"""What was said in a stored call, as its reviewers have corrected it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from statistics import fmean
from typing import Literal

from ivr.call.events import Transcribed
from ivr.qa.notes import Added, Corrected, Review
from ivr.records.store import Entry
from triage.events import Heard

# Below this mean confidence, the recogniser's words are no evidence against a nurse.
DOUBTED_BELOW = 0.6
LETTERS_A_SECOND = 13


@dataclass
class Spoken:
    # The number of its event or, below zero, of the note that added it.
    id: int
    speaker: Literal["caller", "nurse"]
    at: float
    until: float
    text: str
    # Each word with its start.
    words: list[tuple[str, float]]
    doubted: bool = False
    # The recogniser's text, once a reviewer has given another.
    original: str | None = None


def spoken_in(entries: Sequence[Entry], review: Review) -> list[Spoken]:
    """In order of time."""
    spoken: dict[int, Spoken] = {}
    for number, event, _ in entries:
        if isinstance(event, Heard | Transcribed):
            said = spoken[number] = _spread(number, event, event.until)
            if isinstance(event, Heard) and (timed := event.words):
                said.doubted = fmean(confidence for _, _, confidence in timed) < DOUBTED_BELOW
                if len(timed) == len(said.words):
                    said.words = [(w[0], t[1]) for w, t in zip(said.words, timed, strict=True)]
    for number, _, _, note in review.notes:
        if isinstance(note, Added):
            spoken[-number] = _spread(-number, note, 0)
            spoken[-number].original = ""
        elif isinstance(note, Corrected) and note.utterance in spoken:
            said = spoken[note.utterance]
            said.original = said.text if said.original is None else said.original
            if note.text != said.text:
                said.words = _timed(note.text, said.at, said.until)
            said.text, said.doubted = note.text, False
    return sorted(spoken.values(), key=lambda said: said.at)


def _spread(number: int, source: Heard | Transcribed | Added, until: float) -> Spoken:
    at, text = source.at, source.text
    until = until if until > at else round(at + len(text) / LETTERS_A_SECOND, 2)
    return Spoken(number, source.speaker, at, until, text, _timed(text, at, until))


def _timed(text: str, at: float, until: float) -> list[tuple[str, float]]:
    """Words with no times of their own share the utterance's by their lengths."""
    words = text.split()
    *starts, letters = accumulate((len(word) + 1 for word in words), initial=0)
    return [
        (word, round(at + (until - at) * start / letters, 2))
        for word, start in zip(words, starts, strict=True)
    ]
