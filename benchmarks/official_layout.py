"""The starter model written as a small official model is: a lexicon and a language, which Vosk
composes as it listens. It lets a prepared graph's accuracy be measured on Persian.

    python -m benchmarks.official_layout STARTER_FOLDER DEST [WORD…]

Given words, it keeps only those. Run it in a process of its own: it imports kaldifst.
"""

import math
import shutil
import sys
from collections.abc import Collection
from itertools import count
from pathlib import Path

import kaldifst

from speech.starter import DATA, hmm, ngrams
from speech.starter.graph import LEAST_PAUSE_PROBABILITY, OTHER_PRONUNCIATION_COST
from speech.starter.ngrams import PAUSE, Word


def lexicon(words: dict[str, Word], labels: dict[str, int]) -> list[str]:
    """A tree of sounds, with each word's label where the word ends."""
    states, numbers = {b"": 0}, count(2)
    silence = hmm.SILENCE_UNIT
    lines = [f"0 1 {hmm.enter(silence)} 0 0.7", f"1 1 {hmm.stay(silence)} 0", "1 0 0 0", "0"]
    for text, label in labels.items():
        for rank, units in enumerate(map(hmm.units, words[text].pronunciations)):
            for length, unit in enumerate(units):
                if (said := units[: length + 1]) not in states:
                    state = states[said] = next(numbers)
                    lines.append(f"{states[said[:-1]]} {state} {hmm.enter(unit)} 0")
                    lines.append(f"{state} {state} {hmm.stay(unit)} 0")
            lines.append(f"{states[units]} 0 0 {label} {OTHER_PRONUNCIATION_COST * (rank > 0)}")
    return lines


def language(words: dict[str, Word], labels: dict[str, int]) -> list[str]:
    histories = {text: n for n, text in enumerate(sorted(words, key=PAUSE.__ne__))}
    histories = {text: n for text, n in histories.items() if words[text].successors}
    root, longest = len(words), -math.log(LEAST_PAUSE_PROBABILITY)
    lines = [f"{state} {root} 0 0 {words[text].back_off}" for text, state in histories.items()]
    fans = {state: words[text].successors for text, state in histories.items()}
    for state, costs in (fans | {root: {text: w.cost for text, w in words.items()}}).items():
        lines.append(f"{state} {min(longest, costs.get(PAUSE, longest))}")
        lines += [
            f"{state} {histories.get(text, root)} {labels[text]} {labels[text]} {cost}"
            for text, cost in costs.items()
            if text in labels
        ]
    return lines


def write(starter: Path, folder: Path, only: Collection[str]) -> None:
    words = {t: w for t, w in ngrams.load(DATA).items() if not only or t in only or t == PAUSE}
    labels = {text: n for n, text in enumerate((t for t in words if t != PAUSE), 1)}
    for part in ("am", "conf", "graph/phones"):
        shutil.copytree(starter / part, folder / part)
    for name, lines, order in (
        ("HCLr", lexicon(words, labels), "olabel"),
        ("Gr", language(words, labels), "ilabel"),
    ):
        graph = kaldifst.compile("\n".join(lines), acceptor=False)
        kaldifst.arcsort(graph, order)
        kaldifst.StdConstFst(graph).write(str(folder / f"graph/{name}.fst"))
    listed = "".join(f"{text} {label}\n" for text, label in ({"<eps>": 0} | labels).items())
    (folder / "graph/words.txt").write_text(listed, encoding="utf-8")
    (folder / "graph/disambig_tid.int").touch()


if __name__ == "__main__":
    write(Path(sys.argv[1]), Path(sys.argv[2]), set(sys.argv[3:]))
