"""One spelling for the index, and the ways that a word being searched for may be written."""

import re
import unicodedata
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from triage.audit.rules import shipped_language

MAX_WORDS = 8
MAX_LETTERS = 40
# A shorter word begins too many others to stand for them.
STEM_LETTERS = 3
# In a shorter word, the spoken vowel makes another word: blood would find every house.
SPOKEN_FORM_LETTERS = 4
_SIGNS = re.compile("[\u064b-\u065f\u0670\u0640\u200d-\u200f\u202a-\u202e\u2066-\u2069\ufeff]")
_WORD = re.compile(r"[^\W\d_]+|\d+")


class Term(NamedTuple):
    """Words in a row. With `stem`, the last may have any ending."""

    words: tuple[str, ...]
    stem: bool


@cache
def _letters() -> dict[int, str]:
    language = shipped_language()[0]
    sounds = {ord(letter): same[0] for same in language.sounds.same for letter in same}
    digits = {zero + n: str(n) for zero in (0x660, 0x6F0) for n in range(10)}
    written = {ord(letter): plain.translate(sounds) for letter, plain in language.letters.items()}
    return sounds | digits | written


def fold(text: str) -> str:
    """Letters that sound alike become one."""
    return _SIGNS.sub("", unicodedata.normalize("NFKC", text)).translate(_letters()).lower()


@cache
def _affixes() -> tuple[frozenset[str], frozenset[str]]:
    language = shipped_language()[0]
    return frozenset(map(fold, language.prefixes)), frozenset(map(fold, language.suffixes))


def words_of(text: str) -> list[str]:
    prefixes, suffixes = _affixes()
    words: list[str] = []
    for word in _WORD.findall(fold(text)):
        if words and (words[-1] in prefixes or word in suffixes):
            words[-1] += word
        else:
            words.append(word)
    return [word[:MAX_LETTERS] for word in words]


def terms_of(query: str) -> list[list[Term]]:
    """For each word of the query, the terms of which a call must have one."""
    words = words_of(query)[:MAX_WORDS]
    # Two words may have been written as one.
    joined = [Term((first + second,), True) for first, second in pairwise(words)]
    return [[*_ways(word), *joined[max(0, n - 1) : n + 1]] for n, word in enumerate(words)]


def _ways(word: str) -> list[Term]:
    language = shipped_language()[0]
    numbers = [(fold(name), f"{value:g}") for name, value in language.numbers.words.items()]
    exact = {name for name, digits in numbers if digits == word}
    exact |= {digits for name, digits in numbers if name == word and digits.isdecimal()}
    stems = set()
    if word.isdecimal():
        exact.add(word)
    elif len(word) < STEM_LETTERS:
        exact |= {word + fold(end) for row in language.endings for end in ("", *row)}
    else:
        stems.add(word)
    if len(word) >= SPOKEN_FORM_LETTERS:
        for one, other in (pair for pair in language.sounds.near if len(pair[0]) > 1):
            stems |= {word.replace(one, other), word.replace(other, one)}
    # A compound may have been written as two words.
    parted = [
        Term((word[:cut], word[cut:]), len(word) - cut >= STEM_LETTERS)
        for cut in range(2, min(len(word) - 1, 10))
    ]
    return [
        *(Term((text,), True) for text in sorted(stems)),
        *(Term((text,), False) for text in sorted(exact)),
        *parted,
    ]


def matches(terms: list[list[Term]], text: str) -> int:
    """How many words of the query the text seems to hold, for choosing a line to show."""
    spaced = f" {' '.join(words_of(text))} "
    return sum(
        any(f" {' '.join(term.words)}{'' if term.stem else ' '}" in spaced for term in ways)
        for ways in terms
    )
