"""The audit's precision and recall on labelled calls.

python -m benchmarks.audit_accuracy [--misses] [CALLS.jsonl]

A call has the `number` that the line gave, its `turns` (each `nurse`, `caller` or `decide`), every
rule that it `breaks`, and perhaps rules that are `unsure` and so not scored.
"""

import json
import sys
from collections import Counter
from pathlib import Path
from typing import Any

from config.textfile import read_text
from ivr.call.numbers import can_be_dialled, normal_number
from triage.audit.case import Case
from triage.audit.checks import audit
from triage.audit.rules import load_rulebook
from triage.events import Decided, Heard, TriageEvent
from triage.protocol.loading import load_protocol

BLIND = Path(__file__).with_name("data") / "blind_audits.jsonl"
# These judge times and key presses, which a written call lacks.
UNLABELLED = {"arrest", "alerts"}
TURN_SECONDS = 4


def case_of(label: dict[str, Any]) -> Case:
    events: list[TriageEvent] = []
    for number, turn in enumerate(label["turns"]):
        [(who, text)], at = turn.items(), number * TURN_SECONDS
        is_key = who == "decide"
        events.append(
            Decided(at=at, priority=text) if is_key else Heard(at=at, speaker=who, text=text)
        )
    decisions = [event.priority for event in events if isinstance(event, Decided)]
    return Case(
        events=tuple(events),
        priority=decisions[-1] if decisions else "undecided",
        has_number=can_be_dialled(normal_number(label["number"])),
        seconds=len(events) * TURN_SECONDS,
    )


def score(path: Path, show_misses: bool) -> Counter[tuple[str, str]]:
    """For each rule, how many findings were right, false and missed."""
    protocol, rulebook = load_protocol(), load_rulebook()
    counts: Counter[tuple[str, str]] = Counter()
    for label in map(json.loads, filter(str.strip, read_text(path).splitlines())):
        findings = {f.rule: f for f in audit(case_of(label), protocol, rulebook)}
        found = {rule for rule, finding in findings.items() if finding.verdict == "broken"}
        wanted = set(label["breaks"])
        for rule in (found | wanted) - UNLABELLED - set(label.get("unsure", ())):
            result = "missed" if rule not in found else "right" if rule in wanted else "false"
            counts.update([(rule, result), ("all", result)])
            if show_misses and result != "right":
                evidence = findings[rule].evidence if rule in findings else ()
                print(label["id"], rule, result, *(e.words for e in evidence), sep=" | ")
    return counts


def main(arguments: list[str]) -> None:
    paths = [Path(argument) for argument in arguments if argument != "--misses"]
    counts = score(paths[0] if paths else BLIND, "--misses" in arguments)
    for rule in sorted({rule for rule, _ in counts}, key=lambda rule: (rule == "all", rule)):
        right, false, missed = (counts[rule, result] for result in ("right", "false", "missed"))
        precision, recall = (right / max(1, right + wrong) for wrong in (false, missed))
        print(
            f"{rule:22} precision {precision:6.1%} ({right}/{right + false})"
            f"\trecall {recall:6.1%} ({right}/{right + missed})"
        )


if __name__ == "__main__":
    main(sys.argv[1:])
