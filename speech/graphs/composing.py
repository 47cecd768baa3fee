"""Composing a lexicon with a language model, ahead of any call.

OpenFst's plain composition would copy the whole lexicon for each history, and kaldifst has no
look-ahead matcher. So the pairs of states are followed here, and only toward words that the history
lists. A word's cost is paid as its sounds narrow the choice, so that the beam prunes well.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from speech.graphs.arrays import ARC, Graph, Numbers, from_fst
from speech.graphs.lookahead import between_words, outlook_of
from speech.graphs.ngrams import Chances, NGrams, sums

# So many pairs are followed at a time.
BATCH = 20_000
MAX_STATES = 20_000_000
# About so many states come of each n-gram, and of each word besides.
STATES_AN_NGRAM, STATES_A_WORD = 2.5, 6
# Some arcs: the pairs from which and to which they lead, and the rest of each.
_Step = tuple[Numbers, Numbers, NDArray[np.void]]


def compose(lexicon: Graph, language: NGrams, tell: Callable[[float], None]) -> Graph:
    """`tell` is given the share of the work that seems to be done."""
    lexicon = _with_end(from_fst(lexicon.to_fst()), language.end)
    pairs = _Pairs(lexicon, language)
    expected = STATES_AN_NGRAM * len(language.words) + STATES_A_WORD * len(set(language.words))
    start = np.array([language.start * pairs.width + lexicon.start])
    seen, new, steps = start, start, list[_Step]()
    while len(new):
        found = [s for at in range(0, len(new), BATCH) for s in pairs.steps(new[at : at + BATCH])]
        steps += found
        reached = np.unique(np.concatenate([to for _, to, _ in found]))
        places = np.searchsorted(seen, reached)
        is_new = seen[np.minimum(places, len(seen) - 1)] != reached
        new, seen = reached[is_new], np.insert(seen, places[is_new], reached[is_new])
        if len(seen) > MAX_STATES:
            raise ValueError(f"the graph would have over {MAX_STATES:,} states")
        tell(min(1, len(seen) / expected))
    sources = np.concatenate([np.searchsorted(seen, step[0]).astype(np.int32) for step in steps])
    for _, to, some in steps:
        some["to"] = np.searchsorted(seen, to)
    arcs = np.concatenate([some for _, _, some in steps])
    steps.clear()
    finals, ends = np.full(len(seen), np.inf, np.float32), arcs["word"] == language.end
    finals[sources[ends]] = arcs["cost"][ends]
    whole = Graph(int(np.searchsorted(seen, start)[0]), finals, sources, arcs).only(~ends)
    del sources, arcs
    return from_fst(whole.to_fst())


def _with_end(lexicon: Graph, end: int) -> Graph:
    """With a word for ending, which leads to a state of its own."""
    [ending] = np.nonzero(np.isfinite(lexicon.finals))
    ends = np.zeros(len(ending), ARC)
    ends["word"], ends["cost"], ends["to"] = end, lexicon.finals[ending], len(lexicon.finals)
    sources = np.concatenate([lexicon.sources, ending])
    longer = replace(
        lexicon,
        finals=np.append(lexicon.finals, np.float32(0)),
        sources=sources,
        arcs=np.concatenate([lexicon.arcs, ends]),
    )
    return longer.only(np.argsort(sources, kind="stable"))


class _Pairs:
    """A state of the result is the number history * width + state of the lexicon."""

    def __init__(self, lexicon: Graph, language: NGrams) -> None:
        self._lexicon, self._language = lexicon, language
        self.width = len(lexicon.finals)
        self._first_arcs = np.searchsorted(lexicon.sources, np.arange(self.width + 1))
        self._outlook = outlook_of(lexicon, language.end + 1)
        self._between, self._backs_off = between_words(lexicon, self._outlook)
        ranks = self._outlook.ranks[language.words]
        keys = (language.histories * (language.end + 1) + ranks)[ranks >= 0]
        order = np.argsort(keys)
        self._by_rank = keys[order]
        self._sums = np.concatenate([[0], np.cumsum(language.chances[ranks >= 0][order])])

    def steps(self, pairs: Numbers) -> Iterator[_Step]:
        language = self._language
        histories, states = np.divmod(pairs, self.width)
        owners, places = _runs(self._first_arcs[states], self._first_arcs[states + 1])
        arcs, nexts = self._lexicon.arcs[places], histories[owners]
        [named] = np.nonzero(arcs["word"])
        ngrams = language.find(nexts[named], arcs["word"][named])
        costs = self._owed(nexts, arcs["to"]) - self._owed(histories, states)[owners]
        costs[named] -= _log(np.where(ngrams >= 0, language.chances[ngrams], 0))
        nexts[named] = language.nexts[ngrams]
        arcs["cost"] += costs
        live = np.isfinite(costs)
        yield pairs[owners[live]], (nexts * self.width + arcs["to"])[live], arcs[live]

        backing = self._backs_off[states] & (language.parents[histories] >= 0)
        histories, arcs = histories[backing], np.zeros(np.count_nonzero(backing), ARC)
        arcs["cost"] = -_log(language.back_offs[histories])
        yield pairs[backing], language.parents[histories] * self.width + states[backing], arcs

    def _owed(self, histories: Numbers, states: Numbers) -> Chances:
        """The cost of all the words that can follow, which is infinite where none can."""
        outlook, owed = self._outlook, np.zeros(len(states))
        [within] = np.nonzero(~self._between[states])
        sets = outlook.sets[states[within]]
        owners, spans = _runs(outlook.firsts[sets], outlook.firsts[sets + 1])
        base = histories[within][owners] * (self._language.end + 1)
        low, high = (np.searchsorted(self._by_rank, base + e) for e in outlook.spans[spans].T)
        # The sums are too coarse for the rarest words.
        chances = np.maximum(self._sums[high] - self._sums[low], 1e-12 * (high > low))
        owed[within] = -_log(sums(owners, chances, len(within)))
        return owed


def _runs(firsts: Numbers, ends: Numbers) -> tuple[Numbers, Numbers]:
    """Every number of each range, with the place of its range."""
    lengths = ends - firsts
    owners = np.repeat(np.arange(len(firsts)), lengths)
    return owners, np.arange(len(owners)) + (firsts - np.cumsum(lengths) + lengths)[owners]


def _log(chances: Chances) -> Chances:
    with np.errstate(divide="ignore"):
        return np.log(chances)
