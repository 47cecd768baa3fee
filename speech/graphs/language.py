"""The language model of a small official model, Gr.fst, as arrays."""

from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from speech.fst_header import read_header
from speech.graphs.arrays import ARC, Graph, Numbers, read_graph


def read_language(path: Path) -> Graph:
    """Its inputs are the labels that HCLr.fst writes, and its words those of the word list."""
    with path.open("rb") as file:
        if read_header(file).kind == "ngram":
            return _NGrams(file.read()).graph()
    return read_graph(path)


class _NGrams:
    """OpenFst's `ngram` format. Each state is a history, and a node of a tree that is stored level
    by level: its parent is the history less its oldest word, to which it backs off."""

    def __init__(self, data: bytes) -> None:
        self._data, self._at = data, 0
        states, futures, finals = self._take("<u8", 3).tolist()
        tree, fans, is_final = map(self._bits, (2 * states + 1, futures + states + 1, states))
        self._oldest = self._take("<i4", states + 1)[:states]
        self._words = self._take("<i4", futures)
        self._back_offs = self._take("<f4", states + 1)[:states]
        self._finals = np.full(states, np.inf, np.float32)
        self._finals[is_final] = self._take("<f4", finals)
        self._costs = self._take("<f4", futures)
        self._parents, self._sources = _owners(tree), _owners(fans)

    def graph(self) -> Graph:
        words = np.zeros(len(self._words), ARC)
        words["input"] = words["word"] = self._words
        words["cost"], words["to"] = self._costs, self._destinations()
        backs = np.zeros(len(self._finals) - 1, ARC)
        backs["cost"], backs["to"] = self._back_offs[1:], self._parents[1:]
        sources = np.concatenate([self._sources, np.arange(1, len(self._finals))])
        return Graph(1, self._finals, sources, np.concatenate([words, backs]))

    def _destinations(self) -> Numbers:
        """The longest history that each word and the words before it make."""
        parents, oldest = self._parents, self._oldest
        # A row for each step back in time: the word that each history has there, or -1.
        depths, above = np.zeros(len(parents), np.int64), np.arange(len(parents))
        lineage = []
        while above.any():
            lineage.append(above)
            depths += above > 0
            above = np.maximum(parents[above], 0)
        history = np.full((len(lineage), len(parents)), -1)
        for steps, ancestors in enumerate(lineage):
            [states] = np.nonzero(ancestors)
            history[depths[states] - steps - 1, states] = oldest[ancestors[states]]
        keys = (parents[1:] << 32) + oldest[1:]
        nodes, going = np.zeros(len(self._words), np.int64), np.ones(len(self._words), bool)
        for words in (self._words, *(row[self._sources] for row in history)):
            wanted = (nodes << 32) + words
            found = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
            going &= (words >= 0) & (keys[found] == wanted)
            nodes = np.where(going, found + 1, nodes)
        return nodes

    def _take(self, kind: str, count: int) -> NDArray[Any]:
        array = np.frombuffer(self._data, kind, count, self._at)
        self._at += array.nbytes
        return array

    def _bits(self, count: int) -> NDArray[np.bool_]:
        words = self._take("<u8", -(-count // 64))
        return np.unpackbits(words.view(np.uint8), count=count, bitorder="little").astype(bool)


def _owners(bits: NDArray[np.bool_]) -> Numbers:
    """A zero opens each state's run of ones. This is the state of each one."""
    [ones] = np.nonzero(bits)
    return ones - np.arange(len(ones)) - 1
