"""What is taken from a model as it was published: its graphs, and links to all the rest."""

import os
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from speech.graphs.arrays import Graph, Numbers, read_graph
from speech.graphs.language import read_language
from speech.layout import feature_options, graph_folder, takes_grammars

# What Vosk assumes of a model in the old, flat layout, which has no model.conf.
_FLAT_OPTIONS = {
    "max-active": 7000,
    "beam": 13,
    "lattice-beam": 6,
    "acoustic-scale": 1,
    "frame-subsampling-factor": 3,
    "endpoint.silence-phones": "1:2:3:4:5:6:7:8:9:10",
}


def sounds_to_words(folder: Path, labels: Numbers, language: Graph | None = None) -> Graph:
    """The graph from the network's outputs to these words. Of a lazily composed model that is the
    lexicon, with no language; `language` saves reading its Gr.fst again."""
    graphs = graph_folder(folder)
    if not takes_grammars(folder):
        return read_graph(graphs / "HCLG.fst").with_words(labels)
    pairs = (language or read_language(graphs / "Gr.fst")).arcs
    pairs = pairs[np.isin(pairs["word"], labels, kind="table")]
    lexicon = read_graph(graphs / "HCLr.fst").with_words(pairs["input"])
    words = np.zeros(pairs["input"].max(initial=0) + 1, np.int32)
    words[pairs["input"]] = pairs["word"]
    lexicon.arcs["word"] = words[lexicon.arcs["word"]]
    marks = np.array((graphs / "disambig_tid.int").read_text().split(), np.int32)
    lexicon.arcs["input"][np.isin(lexicon.arcs["input"], marks)] = 0
    return lexicon


def write_model(
    source: Path, target: Path, graph: Graph, words: Mapping[str, int], **options: float
) -> None:
    """A model with another graph and decoding options, which links to the rest of `source`."""
    source = source.resolve()
    is_flat = graph_folder(source) == source
    links = {
        "am": source if is_flat else source / "am",
        "ivector": source / "ivector",
        "graph/phones": source if is_flat else source / "graph/phones",
        **{f"conf/{path.name}": path for path in feature_options(source).parent.glob("*.conf")},
    }
    links.pop("conf/model.conf", None)
    for name in ("conf", "graph"):
        (target / name).mkdir(parents=True)
    for name, original in links.items():
        if original.exists():
            link = target.resolve() / name
            link.symlink_to(os.path.relpath(original, link.parent))
    # Kaldi takes an option's last value.
    own = _options(_FLAT_OPTIONS) if is_flat else (source / "conf/model.conf").read_text()
    changed = _options({name.replace("_", "-"): value for name, value in options.items()})
    (target / "conf/model.conf").write_text(f"{own.rstrip()}\n{changed}")
    listed = "".join(f"{word} {label}\n" for word, label in {"<eps>": 0, **words}.items())
    (target / "graph/words.txt").write_text(listed, encoding="utf-8")
    graph.write(target / "graph/HCLG.fst")


def _options(values: Mapping[str, object]) -> str:
    return "".join(f"--{name}={value}\n" for name, value in values.items())
