"""A back-off language model as arrays: looking words up in it, and cutting it down."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from speech.graphs.arrays import Graph, Numbers

Chances = NDArray[np.float64]
# A history keeps at least this much for the words that it does not list.
LEAST_BACK_OFF = 0.001
# So many words of random talk show how often each history comes up.
STEPS = 12


def sums(groups: Numbers, chances: Chances, count: int) -> Chances:
    """For each of `count` groups, the sum of its members' chances."""
    return np.bincount(groups, chances, count).astype(np.float64, copy=False)


@dataclass(frozen=True)
class NGrams:
    """A state is a history. The n-grams are sorted by history and then by word."""

    start: int
    # The label that stands for a sentence's end. It is above every word's.
    end: int
    # For each history: the shorter one that it backs off to, or -1, and the weight of that.
    parents: Numbers
    back_offs: Chances
    histories: Numbers
    words: Numbers
    chances: Chances
    nexts: Numbers

    @classmethod
    def of(cls, language: Graph) -> Self:
        arcs, count = language.arcs, len(language.finals)
        is_word, end = arcs["word"] != 0, int(arcs["word"].max()) + 1
        parents, back_offs = np.full(count, -1), np.zeros(count)
        parents[language.sources[~is_word]] = arcs["to"][~is_word]
        back_offs[language.sources[~is_word]] = np.exp(-arcs["cost"][~is_word])
        [ending] = np.nonzero(np.isfinite(language.finals))
        costs = np.concatenate([arcs["cost"][is_word], language.finals[ending]])
        return cls(
            language.start,
            end,
            parents,
            back_offs,
            np.concatenate([language.sources[is_word], ending]).astype(np.int64),
            np.concatenate([arcs["word"][is_word], np.full(len(ending), end)]),
            np.exp(-costs.astype(np.float64)),
            np.concatenate([arcs["to"][is_word], np.full(len(ending), language.start)]),
        ).in_order()

    @cached_property
    def root(self) -> int:
        """The empty history."""
        state = self.start
        while self.parents[state] >= 0:
            state = self.parents[state]
        return int(state)

    @cached_property
    def keys(self) -> Numbers:
        return self.histories * (self.end + 1) + self.words

    def only(self, kept: Numbers | NDArray[np.bool_]) -> Self:
        columns = ("histories", "words", "chances", "nexts")
        return replace(self, **{name: getattr(self, name)[kept] for name in columns})

    def in_order(self) -> Self:
        """Of two n-grams that are the same, the first stays."""
        return self.only(np.unique(self.keys, return_index=True)[1])

    def find(self, histories: Numbers, words: Numbers) -> Numbers:
        """The place of each n-gram, or -1."""
        wanted = histories.astype(np.int64) * (self.end + 1) + words
        places = np.minimum(np.searchsorted(self.keys, wanted), len(self.keys) - 1)
        return np.where(self.keys[places] == wanted, places, -1)

    def look_up(self, histories: Numbers, words: Numbers) -> tuple[Chances, Numbers]:
        """Each word's chance, backing off as far as need be, and the history after it."""
        chances, nexts = np.ones(len(words)), np.full(len(words), self.root)
        left = np.arange(len(words))
        while len(left):
            places = self.find(histories, words[left])
            found = places >= 0
            chances[left] *= np.where(found, self.chances[places], self.back_offs[histories])
            nexts[left[found]] = self.nexts[places[found]]
            goes_on = ~found & (self.parents[histories] >= 0)
            left, histories = left[goes_on], self.parents[histories[goes_on]]
        return chances, nexts

    def traffic(self) -> Chances:
        """How often each n-gram is used in this language's talk."""
        count = len(self.parents)
        unlisted = (1 - sums(self.histories, self.chances, count)).clip(0, 1)
        standing, total = np.zeros(count), np.zeros(len(self.words))
        standing[[self.start, self.root]] = 0.5
        [backing] = np.nonzero(self.parents >= 0)
        for _ in range(STEPS):
            passing = standing
            while passing[backing].any():
                fallen = passing[backing] * unlisted[backing]
                passing = sums(self.parents[backing], fallen, count)
                standing = standing + passing
            used = standing[self.histories] * self.chances
            total += used / used.sum() / STEPS
            standing = sums(self.nexts, used, count)
        return total

    def tidied(self) -> Self:
        """After n-grams were dropped or changed: a history that lists none is passed over, and
        each history's chances add up to one again."""
        count = len(self.parents)
        listed = sums(self.histories, self.chances, count)
        scale = np.minimum(1, (1 - LEAST_BACK_OFF) / np.maximum(listed, LEAST_BACK_OFF))
        scale[self.root] = 1 / listed[self.root]
        heir = np.where((listed > 0) | (self.parents < 0), np.arange(count), self.parents)
        while (heir[heir] != heir).any():
            heir = heir[heir]
        tidy = replace(
            self,
            start=int(heir[self.start]),
            parents=np.where(self.parents < 0, -1, heir[self.parents]),
            back_offs=np.zeros(count),
            chances=self.chances * scale[self.histories],
            nexts=heir[self.nexts],
        )
        # Shorter histories first, since a longer one's weight depends on theirs.
        level = tidy.parents < 0
        while (level := (tidy.parents >= 0) & level[tidy.parents]).any():
            own = tidy.only(level[tidy.histories])
            below = tidy.look_up(tidy.parents[own.histories], own.words)[0]
            free = np.maximum(1 - sums(own.histories, below, count), LEAST_BACK_OFF)
            tidy.back_offs[level] = ((1 - listed * scale) / free)[level]
        return tidy
