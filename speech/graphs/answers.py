"""A model's graph cut down to the short answers, with every answer's first word equally likely."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import kaldifst
import numpy as np

from speech.answer_phrases import answer_phrases
from speech.graphs.arrays import Fst, from_fst
from speech.graphs.published import sounds_to_words, write_model
from speech.layout import word_labels

# The graph is so small that the search can keep most of it. A wider lattice takes seconds on noise.
OPTIONS = {"beam": 30, "lattice_beam": 6, "max_active": 2000}


def write_answers(source: Path, target: Path) -> None:
    """A model in `target` for each kind of answer for which `source` has the words."""
    labels, listed = word_labels(source), answer_phrases()
    kinds = {kind: phrases for kind in listed.kinds if (phrases := listed.spelt(kind, labels))}
    target.mkdir()
    if not kinds:
        return
    words = {word: labels[word] for some in kinds.values() for phrase in some for word in phrase}
    graph = sounds_to_words(source, np.array([*words.values()])).to_fst()
    kaldifst.arcsort(graph, "olabel")
    for kind, phrases in kinds.items():
        labelled = sorted([words[word] for word in phrase] for phrase in phrases)
        refunds = {first: _cost_alone(graph, first) for first in {p[0] for p in labelled}}
        answers = kaldifst.compose(graph, _acceptor(labelled, refunds))
        write_model(source, target / kind, from_fst(answers), words, **OPTIONS)


def _cost_alone(graph: Fst, label: int) -> float:
    path = kaldifst.shortest_path(kaldifst.compose(graph, kaldifst.make_linear_acceptor([label])))
    cost = kaldifst.get_linear_symbol_sequence(path)[3].value
    return float(cost) if np.isfinite(cost) else 0


def _acceptor(phrases: Iterable[Sequence[int]], refunds: Mapping[int, float]) -> Fst:
    """It takes silence too, so that a noise need not be any answer."""
    states: dict[tuple[int, ...], int] = {(): 0}
    lines = []
    for phrase in map(tuple, phrases):
        for length, label in enumerate(phrase):
            if (said := phrase[: length + 1]) not in states:
                states[said], cost = len(states), 0 if length else -refunds[label]
                lines.append(f"{states[said[:-1]]} {states[said]} {label} {label} {cost}")
        lines.append(str(states[phrase]))
    acceptor = kaldifst.compile("\n".join([*lines, "0"]), acceptor=False)
    kaldifst.minimize_encoded(acceptor)
    kaldifst.arcsort(acceptor, "ilabel")
    return acceptor
