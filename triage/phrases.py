"""Written phrases to patterns, and an index that tries only those an utterance could match."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from operator import or_
from typing import Generic, TypeVar

from triage.patterns import (
    AnyWord,
    Edge,
    Either,
    Gap,
    Number,
    Part,
    SameSubject,
    Series,
    Slight,
    Trail,
    VerbForm,
    Words,
)
from triage.verbs import PERSONS, TENSES
from triage.words import NUMBER, Speller

MAX_PHRASE_CHARACTERS = 600
MAX_NESTING = 20

T = TypeVar("T")

_PIECE = re.compile(r"\.\.\.|[()\[\]|&~^$#%]|[^\s()\[\]|&~^$#%]+")
_CLOSERS = {"(": ")", "[": "]"}
_SIGNS: dict[str, Part] = {
    "...": Gap(far=False),
    "~": Gap(far=True),
    "..": SameSubject(),
    "^": Edge(start=True),
    "$": Edge(start=False),
    NUMBER: Number(bare=False),
    "%": Number(bare=True),
}


class PhraseReader:
    """Raises ValueError for a phrase that is not well formed."""

    def __init__(self, speller: Speller, classes: Mapping[str, Sequence[str]]) -> None:
        self._speller, self._classes = speller, classes
        self._built: dict[str, Part] = {}
        self._open: list[str] = []

    def pattern(self, phrase: str) -> Part:
        if len(phrase) > MAX_PHRASE_CHARACTERS:
            raise ValueError(f"a phrase is limited to {MAX_PHRASE_CHARACTERS} characters")
        pattern = self._choice(_PIECE.findall(phrase)[::-1], None, 0)
        if pattern.optional:
            raise ValueError("a phrase needs a word that is not optional")
        return pattern

    def word_class(self, name: str) -> Part:
        if name not in self._built:
            if not self._classes.get(name):
                raise ValueError(f"unknown or empty word class <{name}>")
            if name in self._open or len(self._open) > MAX_NESTING:
                raise ValueError(f"the word class <{name}> contains itself")
            self._open.append(name)
            self._built[name] = self._either([self.pattern(p) for p in self._classes[name]], False)
            self._open.pop()
        return self._built[name]

    def _choice(self, pieces: list[str], closer: str | None, depth: int) -> Part:
        if depth > MAX_NESTING:
            raise ValueError("brackets are nested too deep")
        options: list[Part] = []
        sides: list[list[Part]] = [[]]
        while True:
            piece = pieces.pop() if pieces else None
            if piece in ("|", closer):
                options.append(_free_order(sides))
                if piece == closer:
                    return self._either(options, optional=closer == "]")
                sides = [[]]
            elif piece is None or piece in _CLOSERS.values():
                raise ValueError("brackets do not match")
            elif piece == "&":
                sides.append([])
            elif piece in _CLOSERS:
                sides[-1].append(self._choice(pieces, _CLOSERS[piece], depth + 1))
            else:
                sides[-1].append(self._single(piece))

    def _single(self, piece: str) -> Part:
        if piece in _SIGNS:
            return _SIGNS[piece]
        if piece not in self._built or piece.isascii():
            if piece.startswith("<") and piece.endswith(">"):
                return self.word_class(piece[1:-1])
            self._built[piece] = self._verb(piece) if piece[0] in "@!" else self._word(piece)
        return self._built[piece]

    def _word(self, piece: str) -> Part:
        language, key = self._speller.language, self._speller.spell(piece)
        word = key.removeprefix("=")
        if not word.isalpha():
            raise ValueError(f"{piece} is not a word")
        if word in language.prefixes or key in language.suffixes:
            raise ValueError(f"write {piece} joined to its word")
        self._speller.wanted.add(key)
        slight = Slight.LINK if word in language.links else Slight.NEITHER
        if any(form.light and not form.negative for form in self._speller.verbs.forms(word)):
            slight = Slight.LIGHT_VERB
        return AnyWord(frozenset({key}), language.copulas, slight)

    def _verb(self, piece: str) -> Part:
        name, *tags = self._speller.spell(piece[1:]).split(".")
        if name not in self._speller.verbs.names:
            raise ValueError(f"unknown verb {piece}")
        if unknown := set(tags) - TENSES - PERSONS - {"done"}:
            raise ValueError(f"unknown tense or person {min(unknown)} in {piece}")
        tenses = TENSES.intersection([*tags, *(("past", "perfect") if "done" in tags else ())])
        persons = PERSONS.intersection(tags)
        light = name in self._speller.verbs.light
        return VerbForm(
            name, piece[0] == "!", tenses or TENSES - {"wish"}, persons or PERSONS, light
        )

    def _either(self, options: list[Part], optional: bool) -> Part:
        parts = [option for option in options if not isinstance(option, AnyWord)]
        if plain := [option for option in options if isinstance(option, AnyWord)]:
            keys = frozenset().union(*(word.first for word in plain))
            slight = reduce(or_, (word.slight for word in plain))
            parts.append(AnyWord(keys, self._speller.language.copulas, slight))
        return parts[0] if len(parts) == 1 and not optional else Either(parts, optional)


def _free_order(sides: list[list[Part]]) -> Part:
    if not all(sides):
        raise ValueError("an alternative is empty")
    if len(sides) > 2:
        raise ValueError("& joins two sides; put brackets round a pair to join a third")
    if len(sides) == 1:
        return sides[0][0] if len(sides[0]) == 1 else Series(sides[0])
    left, right = sides
    gap = _SIGNS["..."]
    return Either([Series([*left, gap, *right]), Series([*right, gap, *left])], optional=False)


class PhraseIndex(Generic[T]):
    def __init__(self, loose: bool = False) -> None:
        self._loose = loose
        self._patterns: list[tuple[Part, Part, T]] = []
        self._by_key: defaultdict[str, list[int]] = defaultdict(list)

    def add(self, pattern: Part, meaning: T) -> None:
        for exact in pattern.alternatives():
            alternative = exact.loosened if self._loose and exact.loosened.needs else exact
            # A few verbs are in most utterances, so any other word makes a better key.
            for key in min(alternative.needs, key=lambda keys: (min(keys)[0] == "@", len(keys))):
                self._by_key[key].append(len(self._patterns))
            self._patterns.append((exact, alternative, meaning))

    def search(self, words: Words) -> Iterator[tuple[T, Trail]]:
        """For each pattern and each word it can start on, its best match: exact, full, tight."""
        starts: defaultdict[str, list[int]] = defaultdict(list)
        for position, word in enumerate(words):
            for key in word.every_key:
                starts[key].append(position)
        keys = frozenset(starts)
        heard = frozenset().union(*(word.keys | word.joined_keys for word in words))
        for number in sorted({n for key in keys for n in self._by_key.get(key, ())}):
            exact, pattern, meaning = self._patterns[number]
            if any(map(keys.isdisjoint, pattern.needs)):
                continue
            if sum(map(heard.isdisjoint, exact.needs)) > 1:
                continue
            for start in sorted({p for key in pattern.first & keys for p in starts[key]}):
                if trails := [t for t in pattern.match(words, Trail(start)) if t.taken]:
                    yield (
                        meaning,
                        max(trails, key=lambda t: (not t.loose, len(t.taken), -t.taken[-1])),
                    )
