"""For each state of a lexicon, the words that can come next."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from speech.graphs.arrays import Graph, Numbers

# More are joined, which costs only some dead ends.
MAX_SPANS = 12
Spans = tuple[tuple[int, int], ...]


class Outlook(NamedTuple):
    """Words are ranked so that those of one branch stand together, and make a few spans."""

    # By label. A word that the lexicon lacks has -1.
    ranks: Numbers
    # Each state's set of next words, and where each set's spans begin in `spans`.
    sets: Numbers
    firsts: Numbers
    spans: Numbers


def outlook_of(lexicon: Graph, labels: int) -> Outlook:
    """The lexicon's arcs are sorted by their source."""
    ends = np.searchsorted(lexicon.sources, np.arange(len(lexicon.finals) + 1)).tolist()
    arcs = list(zip(lexicon.arcs["word"].tolist(), lexicon.arcs["to"].tolist(), strict=True))
    leaving = [arcs[first:last] for first, last in pairwise(ends)]
    ranks, order = _walk(lexicon.start, leaving)
    ahead: list[Spans] = [()] * len(leaving)
    is_settled = False
    # Silence makes cycles, so one pass is not enough.
    while not is_settled:
        is_settled = True
        for state in order:
            parts = {
                ((ranks[word], ranks[word] + 1),) if word else ahead[to]
                for word, to in leaving[state]
            }
            spans = _united(parts | {ahead[state]})
            if spans != ahead[state]:
                ahead[state], is_settled = spans, False
    numbers = {spans: number for number, spans in enumerate(dict.fromkeys(ahead))}
    by_label = np.full(labels, -1)
    by_label[list(ranks)] = list(ranks.values())
    return Outlook(
        by_label,
        np.array([numbers[spans] for spans in ahead]),
        np.cumsum([0, *map(len, numbers)]),
        np.array([span for spans in numbers for span in spans]),
    )


def between_words(lexicon: Graph, outlook: Outlook) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """The states in which one word is known and the next is not begun, and the last of those."""
    sources, to = lexicon.sources, lexicon.arcs["to"]
    narrows = (lexicon.arcs["word"] != 0) | (outlook.sets[sources] != outlook.sets[to])
    between = np.zeros(len(lexicon.finals), bool)
    between[lexicon.start] = between[to[lexicon.arcs["word"] != 0]] = True
    while len(reached := to[between[sources] & ~narrows & ~between[to]]):
        between[reached] = True
    last = np.zeros_like(between)
    last[sources[narrows]] = True
    return between, between & last


def _walk(start: int, leaving: list[list[tuple[int, int]]]) -> tuple[dict[int, int], list[int]]:
    """Depth first: the words as they are met, and each state after those that it leads to."""
    ranks: dict[int, int] = {}
    order, seen, roots = [], set(), [start]
    for root in roots:
        if root in seen:
            continue
        seen.add(root)
        path = [(root, iter(leaving[root]))]
        while path:
            for word, to in path[-1][1]:
                if word:
                    ranks.setdefault(word, len(ranks))
                    roots.append(to)
                elif to not in seen:
                    seen.add(to)
                    path.append((to, iter(leaving[to])))
                    break
            else:
                order.append(path.pop()[0])
    return ranks, order


def _united(parts: set[Spans]) -> Spans:
    parts.discard(())
    if len(parts) <= 1:
        return next(iter(parts), ())
    spans: list[list[int]] = []
    for low, high in sorted({span for part in parts for span in part}):
        if spans and low <= spans[-1][1]:
            spans[-1][1] = max(spans[-1][1], high)
        else:
            spans.append([low, high])
    by_gap = sorted(range(1, len(spans)), key=lambda n: spans[n - 1][1] - spans[n][0])
    cuts = [0, *sorted(by_gap[: MAX_SPANS - 1]), len(spans)]
    return tuple((spans[a][0], spans[b - 1][1]) for a, b in pairwise(cuts))
