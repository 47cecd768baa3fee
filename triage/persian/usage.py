"""How common each word is in the vocabulary's examples, and which words stand side by side."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from math import log
from typing import NamedTuple

from triage.persian.mending import REMEMBERED_WORDS

Keys = frozenset[str]

# Costs are in nats: minus the logarithm of a chance.
UNKNOWN_WORD, UNKNOWN_LETTER = 5.0, 2.1
# Nearly all words shorter than this are known.
SHORT_WORD = 3
# How often a word counts as seen if a phrase names it, and the share of that which a form takes.
NAMED, INFLECTED = 0.5, 0.15
RARE_ENDING = 0.3
# What a word still costs beside one that it is known to follow.
EXPECTED = 3.0


class Use(NamedTuple):
    cost: float
    # Whether the vocabulary knows it at all, and as it stands.
    known: bool
    whole: bool
    # One bit for each set of words that may follow it, and for each set that it is in.
    before: int
    among: int


class Usage:
    """`keys` gives what a phrase can call a word, of which `named` are in some phrase."""

    def __init__(
        self,
        sentences: Sequence[Sequence[str]],
        neighbours: Iterable[tuple[Keys, Keys]],
        keys: Callable[[str], Keys],
        named: Keys,
    ) -> None:
        self._keys, self._named = keys, named
        self.counts = Counter(word for sentence in sentences for word in sentence)
        self._total = max(1, self.counts.total())
        # Each word of the examples that a phrase names, less the longest stem that it names.
        self._endings = Counter(
            word[max(map(len, stems)) :]
            for word in self.counts
            if (stems := [key for key in keys(word) & named if key.isalpha()])
        )
        self.pairs = frozenset(pair for sentence in sentences for pair in pairwise(sentence))
        self._before: defaultdict[str, int] = defaultdict(int)
        self._among: defaultdict[str, int] = defaultdict(int)
        bits: dict[Keys, int] = {}
        followers: defaultdict[Keys, int] = defaultdict(int)
        for left, right in neighbours:
            followers[left] |= bits.setdefault(right, 1 << len(bits))
        for table, masks in ((self._before, followers), (self._among, bits)):
            for group, mask in masks.items():
                for key in group:
                    table[key] |= mask
        self.of = lru_cache(REMEMBERED_WORDS)(self._of)

    def _of(self, word: str) -> Use:
        seen, before, among = float(self.counts[word]), 0, 0
        for key in self._keys(word):
            before |= self._before.get(key, 0)
            among |= self._among.get(key, 0)
            if key in (word, f"={word}"):
                seen += NAMED * (key in self._named)
            elif not key.isalpha():
                seen += INFLECTED
            elif key in self._named or key in self.counts:
                ending = self._endings[word[len(key) :]] + RARE_ENDING
                share = ending / (ending + self._endings[""])
                seen += (
                    share * (NAMED + self.counts[key]) * (1 if key in self._named else INFLECTED)
                )
        unknown = UNKNOWN_WORD + UNKNOWN_LETTER * max(SHORT_WORD, len(word))
        cost = log(self._total / seen) if seen else unknown
        whole = word in self.counts or not self._named.isdisjoint((word, f"={word}"))
        return Use(cost if whole else min(cost, unknown), seen > 0, whole, before, among)

    def affinity(self, first: str, second: str) -> float:
        """How much less two words cost together than apart. A common word foretells little."""
        one, other = self.of(first), self.of(second)
        if one.before & other.among or (first, second) in self.pairs:
            return max(1.0, min(one.cost, other.cost, log(self._total)) - EXPECTED)
        return 0.0
