"""One static graph in place of a small official model's lexicon and language."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from speech.graphs.composing import compose
from speech.graphs.language import read_language
from speech.graphs.mixing import Spelling, mixed
from speech.graphs.ngrams import NGrams
from speech.graphs.published import sounds_to_words, write_model
from speech.layout import graph_folder, word_labels
from speech.preparation import Plan

# The share of the time that is gone once the language is read, mixed and composed.
READ, MIXED, COMPOSED = 0.15, 0.3, 0.85


def write_static(source: Path, target: Path, plan: Plan, tell: Callable[[float], None]) -> None:
    labels, published = word_labels(source), read_language(graph_folder(source) / "Gr.fst")
    language = NGrams.of(published)
    tell(READ)
    spelling = Spelling(labels, language)
    language = mixed(language, spelling, plan.sentences, plan.wanted, plan.words, plan.ngrams)
    kept = np.unique(language.words)
    lexicon = sounds_to_words(source, kept, published)
    del published
    tell(MIXED)
    graph = compose(lexicon, language, lambda done: tell(MIXED + done * (COMPOSED - MIXED)))
    written = set(np.unique(graph.arcs["word"]).tolist())
    write_model(source, target, graph, {w: n for w, n in labels.items() if n in written and n})
