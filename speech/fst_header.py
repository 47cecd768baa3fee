"""The head of a graph file in OpenFst's format."""

import struct
from typing import BinaryIO, NamedTuple

# The marks of a graph and of a table of symbols, and the flags of a graph.
GRAPH, _TABLE = 2125659606, 2125658996
_HAS_INPUTS, _HAS_OUTPUTS, _IS_ALIGNED = 1, 2, 4
_MAX_SYMBOL_BYTES = 4096


class Header(NamedTuple):
    kind: str
    is_aligned: bool
    start: int
    states: int
    arcs: int
    # The label of each word that the graph writes, if it carries their list.
    words: dict[str, int]


def read_header(file: BinaryIO) -> Header:
    """Leaves the file at the graph itself. Raises struct.error if it is damaged."""
    if _integer(file) != GRAPH:
        raise struct.error("its graph is not in OpenFst's format")
    kind, _arc_type = _string(file), _string(file)
    flags, start, states, arcs = struct.unpack("<4xi8xqqq", file.read(40))
    tables = {flag: _symbols(file) for flag in (_HAS_INPUTS, _HAS_OUTPUTS) if flags & flag}
    words = tables.get(_HAS_OUTPUTS, {})
    return Header(kind, bool(flags & _IS_ALIGNED), start, states, arcs, words)


def _symbols(file: BinaryIO) -> dict[str, int]:
    if _integer(file) != _TABLE:
        raise struct.error("its graph has a damaged word list")
    _name = _string(file)
    [count] = struct.unpack("<8xq", file.read(16))
    return {_string(file): struct.unpack("<q", file.read(8))[0] for _ in range(count)}


def _string(file: BinaryIO) -> str:
    if not 0 <= (size := _integer(file)) <= _MAX_SYMBOL_BYTES:
        raise struct.error("its graph is damaged")
    return file.read(size).decode(errors="replace")


def _integer(file: BinaryIO) -> int:
    return int(struct.unpack("<i", file.read(4))[0])
