"""What a Vosk model folder holds, in the present layout or in the old, flat one."""

import re
import struct
from pathlib import Path

from config.errors import SetupError
from speech.fst_header import read_header

ACOUSTIC_MODELS = ("am/final.mdl", "final.mdl")


def check_folder(folder: Path) -> None:
    try:
        if not any((folder / part).is_file() for part in ACOUSTIC_MODELS):
            raise SetupError(f"{folder} is not a Vosk model folder: it has no am/final.mdl")
    except OSError as error:
        raise SetupError(f"cannot read the model at {folder}: {error.strerror}") from error


def missing_part(folder: Path) -> str | None:
    """The first file that Vosk needs and would not find."""
    graphs = graph_folder(folder)
    needed = [] if graphs == folder else [folder / "conf/model.conf"]
    if (graphs / "HCLr.fst").is_file():
        needed += [graphs / "Gr.fst", graphs / "disambig_tid.int"]
    else:
        needed.append(graphs / "HCLG.fst")
    needed.append(feature_options(folder))
    return next((str(path.relative_to(folder)) for path in needed if not path.is_file()), None)


def sample_rate(folder: Path) -> int:
    conf = feature_options(folder)
    text = conf.read_text(errors="replace") if conf.is_file() else ""
    found = re.search(r"^\s*--sample[-_]frequency=(\d+)", text, re.MULTILINE)
    return int(found[1]) if found else 16_000  # Kaldi's default


def has_ivectors(folder: Path) -> bool:
    return (folder / "ivector/final.ie").is_file()


def takes_grammars(folder: Path) -> bool:
    return not (graph_folder(folder) / "HCLG.fst").is_file()


def word_list(folder: Path) -> list[str]:
    """All that the model can write."""
    return list(word_labels(folder))


def word_labels(folder: Path) -> dict[str, int]:
    """Like Vosk, it prefers the list inside the graph."""
    graph = graph_folder(folder) / ("Gr.fst" if takes_grammars(folder) else "HCLG.fst")
    try:
        with graph.open("rb") as file:
            if words := read_header(file).words:
                return words
        lines = (graph.parent / "words.txt").read_text("utf-8", "replace").splitlines()
        return {word: int(label) for word, label in map(str.split, filter(str.strip, lines))}
    except (OSError, ValueError, struct.error) as error:
        raise SetupError(f"cannot read the words of the model in {folder}: {error}") from error


def graph_folder(folder: Path) -> Path:
    return folder / "graph" if (folder / ACOUSTIC_MODELS[0]).is_file() else folder


def feature_options(folder: Path) -> Path:
    confs = [folder / name for name in ("conf/mfcc.conf", "conf/fbank.conf", "mfcc.conf")]
    return next(filter(Path.is_file, confs), confs[0])
