"""A graph as arrays, which can be cut down by the million arcs, and its passage to OpenFst."""

import struct
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Self

import kaldifst
import numpy as np
from numpy.typing import NDArray

from speech.fst_header import GRAPH, Header, read_header

Fst = Any
Numbers = NDArray[np.integer[Any]]
ARC = np.dtype([("input", "<i4"), ("word", "<i4"), ("cost", "<f4"), ("to", "<i4")])
_STATE = np.dtype(
    [("final", "<f4"), ("first", "<u4"), ("arcs", "<u4"), ("no_input", "<u4"), ("no_word", "<u4")]
)
_ALIGNMENT = 16


@dataclass(frozen=True)
class Graph:
    """`sources` has the state that each arc leaves. A state that is not final costs infinity."""

    start: int
    finals: NDArray[np.float32]
    sources: Numbers
    arcs: NDArray[np.void]

    def only(self, kept: Numbers | NDArray[np.bool_]) -> Self:
        return replace(self, sources=self.sources[kept], arcs=self.arcs[kept])

    def with_words(self, labels: Numbers) -> Self:
        """Without the arcs that write any other word."""
        return self.only(np.isin(self.arcs["word"], np.append(labels, 0), kind="table"))

    def write(self, path: Path) -> None:
        """In OpenFst's `const` format."""
        states = np.zeros(len(self.finals), _STATE)
        states["final"] = self.finals
        for name, counted in (
            ("arcs", self.sources),
            ("no_input", self.sources[self.arcs["input"] == 0]),
            ("no_word", self.sources[self.arcs["word"] == 0]),
        ):
            states[name] = np.bincount(counted, minlength=len(states))
        states["first"] = np.cumsum(states["arcs"]) - states["arcs"]
        is_sorted = bool((self.sources[1:] >= self.sources[:-1]).all())
        arcs = self.arcs if is_sorted else self.arcs[np.argsort(self.sources, kind="stable")]
        version, flags, expanded = 2, 0, 1
        with path.open("wb") as file:
            file.write(struct.pack("<ii5si8s", GRAPH, 5, b"const", 8, b"standard"))
            file.write(
                struct.pack("<iiQqqq", version, flags, expanded, self.start, len(states), len(arcs))
            )
            file.write(states.data)
            file.write(np.ascontiguousarray(arcs).data)

    def to_fst(self) -> Fst:
        """Without the states that lie on no whole path."""
        with tempfile.NamedTemporaryFile() as file:
            self.write(Path(file.name))
            fst = kaldifst.StdVectorFst(kaldifst.StdConstFst.read(file.name))
        kaldifst.connect(fst)
        return fst


def from_fst(fst: Fst) -> Graph:
    with tempfile.NamedTemporaryFile() as file:
        if not kaldifst.StdConstFst(fst).write(file.name):
            raise OSError(f"cannot write {file.name}")
        return read_graph(Path(file.name))


def read_graph(path: Path) -> Graph:
    with path.open("rb") as file:
        header = read_header(file)
        if header.kind == "olabel_lookahead":
            # A mark, and then an ordinary graph. The look-ahead tables come after it.
            file.read(4)
            header = read_header(file)
        at = file.tell()
    if header.kind == "const":
        return _read_const(path, header, at)
    if header.kind == "vector":
        return from_fst(kaldifst.StdVectorFst.read(str(path)))
    raise ValueError(f"{path.name} is a graph of the kind {header.kind!r}, which cannot be read")


def _read_const(path: Path, header: Header, at: int) -> Graph:
    step = _ALIGNMENT if header.is_aligned else 1
    at += -at % step
    states = np.fromfile(path, _STATE, header.states, offset=at)
    at += states.nbytes
    arcs = np.fromfile(path, ARC, header.arcs, offset=at + -at % step)
    if len(states) < header.states or len(arcs) < header.arcs:
        raise ValueError(f"{path.name} is cut short")
    sources = np.repeat(np.arange(len(states), dtype=np.int32), states["arcs"])
    return Graph(header.start, states["final"].copy(), sources, arcs)
