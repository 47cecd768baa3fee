"""How well written calls are triaged, and how quiet everyday talk stays.

python -m benchmarks.triage_accuracy [--misses] CALLS.jsonl... [SENTENCES.tsv...]

A labelled call has `turns`, every acceptable answer in `cards` and `priority`, and `cpr`, which is
null where either will do. It may give an `age_group`. A file of sentences has a heading, then
one a line.
"""

import json
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from config.textfile import read_text
from ivr.commands.written_calls import BadLine, triage_lines
from triage.engine import Triage
from triage.events import Heard
from triage.protocol.loading import Protocol, load_protocol

Record = dict[str, Any]


def verdicts(label: Record, answer: Record) -> Iterator[tuple[str, bool]]:
    """Each measure that applies to the call, and whether the answer meets it."""
    right_priority = answer["priority"] in label["priority"]
    yield "card", answer["card"] in label["cards"]
    yield "priority", right_priority
    if label["priority"] in (["urgent"], ["undecided"]):
        yield (
            "urgent found" if "urgent" in label["priority"] else "no false dispatch",
            right_priority,
        )
    if label["cpr"] is not None:
        yield "arrest found" if label["cpr"] else "no false CPR", answer["cpr"] == label["cpr"]
    if label["cpr"]:
        yield "arrest found or asked about", answer["cpr"] or answer["arrest_suspected"]
    if None not in label["cards"]:
        yield "card among three", any(card in label["cards"] for card in answer["cards"])
    if group := label.get("age_group"):
        # With no age known, CPR is coached as for an adult.
        is_right = (answer["age_group"] or "adult") == group
        yield "age group", is_right
        if group == "adult" and answer["cpr"]:
            yield "adult CPR for an adult", is_right


def measure_calls(
    protocol: Protocol, path: Path, show_misses: bool = False
) -> dict[str, tuple[int, int]]:
    """For each measure, how many calls met it, and of how many."""
    labels = [json.loads(line) for line in read_text(path).splitlines() if line.strip()]
    tried: Counter[str] = Counter()
    met: Counter[str] = Counter()
    for label, answer in zip(labels, triage_lines(protocol, path), strict=True):
        if isinstance(answer, BadLine):
            raise answer
        for measure, right in verdicts(label, answer):
            tried[measure] += 1
            met[measure] += right
            if show_misses and not right:
                print(measure, label, answer | {"ask": None}, sep="\t")
    return {measure: (met[measure], tried[measure]) for measure in sorted(tried)}


def score_calls(protocol: Protocol, path: Path, show_misses: bool) -> str:
    scores = measure_calls(protocol, path, show_misses).items()
    return ", ".join(f"{measure} {met}/{of} ({met / of:.1%})" for measure, (met, of) in scores)


def score_sentences(protocol: Protocol, path: Path, show_misses: bool) -> str:
    sentences = read_text(path).splitlines()[1:]
    raised: Counter[str] = Counter()
    for sentence in sentences:
        triage = Triage(protocol)
        triage.apply(Heard(speaker="caller", text=sentence))
        seen = triage.assessment()
        sends = seen.priority != "undecided"
        raised.update(CPR=seen.cpr is not None, dispatch=sends, card=seen.card is not None)
        if show_misses and sends:
            print(seen.card, {fact.id: fact.words for fact in seen.facts}, sentence, sep="\t")
    shares = (f"{name} {count:d} ({count / len(sentences):.2%})" for name, count in raised.items())
    return f"of {len(sentences)}: {', '.join(shares)}"


def main() -> None:
    protocol, show_misses = load_protocol(), "--misses" in sys.argv
    for path in (Path(argument) for argument in sys.argv[1:] if argument != "--misses"):
        score = score_sentences if path.suffix == ".tsv" else score_calls
        print(f"{path}: {score(protocol, path, show_misses)}")


if __name__ == "__main__":
    main()
