"""Telling the caller's own words from the echo of Emdad's voice or the nurse's."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from rapidfuzz import fuzz

from triage.patterns import Words
from triage.words import Word

MAX_DELAY = 1.2
# The two sides of a call are timed apart, and word times are only estimated.
JITTER = 0.05
ESTIMATE_ERROR = 0.3
SIMILAR = 72
MAX_GARBLED = 2
SURE_RUN = 3


@dataclass(frozen=True)
class Speech:
    words: Words
    at: float
    until: float

    def time_of(self, position: int) -> float:
        return self.at + (self.until - self.at) * position / len(self.words)


def may_echo(at: float, until: float, source: Speech) -> bool:
    """Text with no times has no echo, and an echo never runs ahead of its source."""
    if until <= at or source.until <= source.at:
        return False
    ahead = at < source.at - JITTER and until <= source.until
    return not ahead and until > source.at and at <= source.until + MAX_DELAY


def without_echo(heard: Speech, sources: Iterable[Speech]) -> list[Word]:
    echoed: set[int] = set()
    for source in sources:
        if may_echo(heard.at, heard.until, source):
            echoed.update(_echoed(heard, source))
    kept = []
    for position, word in enumerate(heard.words):
        if position not in echoed:
            # No phrase may be pieced together across the hole that an echo leaves.
            word.after_pause = word.after_pause or position - 1 in echoed
            kept.append(word)
    return kept


def _echoed(heard: Speech, source: Speech) -> Iterator[int]:
    words, said = heard.words, source.words
    alike = {
        (here, there)
        for here, word in enumerate(words)
        if heard.time_of(here) >= source.at - ESTIMATE_ERROR
        for there, other in enumerate(said)
        if word.negative == other.negative and _similar(word, other)
    }
    seen: set[tuple[int, int]] = set()
    for start in sorted(alike):
        late = heard.time_of(start[0]) - source.time_of(start[1]) > MAX_DELAY
        if start in seen or (late and heard.at >= source.until):
            continue
        run = _run(start, alike)
        seen.update(run)
        (first, _), (last, there) = run[0], run[-1]
        if len(run) > 1 or len(words) == 1:
            # A long run vouches for a last word that the recogniser turned into its negative.
            beyond = last + 1 < len(words) and there + 1 < len(said)
            if len(run) >= SURE_RUN and beyond and _similar(words[last + 1], said[there + 1]):
                last += 1
            yield from range(first, last + 1)


def _run(start: tuple[int, int], alike: set[tuple[int, int]]) -> list[tuple[int, int]]:
    """Words that repeat the source in order. The longer the run, the more garble it bridges."""
    run = [start]
    while True:
        here, there = run[-1]
        reach = range(1, min(len(run), MAX_GARBLED) + 2)
        steps = sorted(((a, b) for a in reach for b in reach if a <= b + 1), key=sum)
        following = next((p for a, b in steps if (p := (here + a, there + b)) in alike), None)
        if following is None:
            return run
        run.append(following)


def _similar(word: Word, other: Word) -> bool:
    return fuzz.ratio(word.text, other.text) >= SIMILAR
