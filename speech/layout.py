"""What a Vosk model folder holds, in the present layout or in the old, flat one."""

import re
import struct
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from config.errors import SetupError

ACOUSTIC_MODELS = ("am/final.mdl", "final.mdl")
# OpenFst's marks of a graph and of a table of symbols, and the flags for a graph's two tables.
_GRAPH, _TABLE = 2125659606, 2125658996
_HAS_INPUTS, _HAS_OUTPUTS = 1, 2
_MAX_SYMBOL_BYTES = 4096


def check_folder(folder: Path) -> None:
    try:
        if not any((folder / part).is_file() for part in ACOUSTIC_MODELS):
            raise SetupError(f"{folder} is not a Vosk model folder: it has no am/final.mdl")
    except OSError as error:
        raise SetupError(f"cannot read the model at {folder}: {error.strerror}") from error


def missing_part(folder: Path) -> str | None:
    """The first file that Vosk needs and would not find."""
    graphs = _graphs(folder)
    needed = [] if graphs == folder else [folder / "conf/model.conf"]
    if (graphs / "HCLr.fst").is_file():
        needed += [graphs / "Gr.fst", graphs / "disambig_tid.int"]
    else:
        needed.append(graphs / "HCLG.fst")
    needed.append(_features(folder))
    return next((str(path.relative_to(folder)) for path in needed if not path.is_file()), None)


def sample_rate(folder: Path) -> int:
    conf = _features(folder)
    text = conf.read_text(errors="replace") if conf.is_file() else ""
    found = re.search(r"^\s*--sample[-_]frequency=(\d+)", text, re.MULTILINE)
    return int(found[1]) if found else 16_000  # Kaldi's default


def has_ivectors(folder: Path) -> bool:
    return (folder / "ivector/final.ie").is_file()


def takes_grammars(folder: Path) -> bool:
    return not (_graphs(folder) / "HCLG.fst").is_file()


def word_list(folder: Path) -> list[str]:
    """All that the model can write. Like Vosk, it prefers the list inside the graph."""
    graph = _graphs(folder) / ("Gr.fst" if takes_grammars(folder) else "HCLG.fst")
    try:
        with graph.open("rb") as file:
            if words := _output_symbols(file):
                return words
        lines = (graph.parent / "words.txt").read_text("utf-8", "replace").splitlines()
    except (OSError, struct.error) as error:
        raise SetupError(f"cannot read the words of the model in {folder}: {error}") from error
    return [line.split()[0] for line in lines if line.strip()]


def _graphs(folder: Path) -> Path:
    return folder / "graph" if (folder / ACOUSTIC_MODELS[0]).is_file() else folder


def _features(folder: Path) -> Path:
    confs = [folder / name for name in ("conf/mfcc.conf", "conf/fbank.conf", "mfcc.conf")]
    return next(filter(Path.is_file, confs), confs[0])


def _output_symbols(file: BinaryIO) -> list[str]:
    if _integer(file) != _GRAPH:
        raise struct.error("its graph is not in OpenFst's format")
    _graph_type, _arc_type = _string(file), _string(file)
    _version, flags = struct.unpack("<ii32x", file.read(40))
    tables = {flag: list(_symbols(file)) for flag in (_HAS_INPUTS, _HAS_OUTPUTS) if flags & flag}
    return tables.get(_HAS_OUTPUTS, [])


def _symbols(file: BinaryIO) -> Iterator[str]:
    if _integer(file) != _TABLE:
        raise struct.error("its graph has a damaged word list")
    _name = _string(file)
    for _ in range(struct.unpack("<8xq", file.read(16))[0]):
        yield _string(file)
        file.read(8)


def _string(file: BinaryIO) -> str:
    if not 0 <= (size := _integer(file)) <= _MAX_SYMBOL_BYTES:
        raise struct.error("its graph is damaged")
    return file.read(size).decode(errors="replace")


def _integer(file: BinaryIO) -> int:
    return int(struct.unpack("<i", file.read(4))[0])
