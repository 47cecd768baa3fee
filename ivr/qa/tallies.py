"""What each call counts for, and the daily sums that the measures read."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from itertools import product

from sqlalchemy import Connection, insert, select, update

from ivr.call.queue import TARGET_SECONDS
from ivr.qa.cases import Times
from ivr.qa.notes import Review
from ivr.records.qa import TallyRow
from ivr.records.store import Summary
from triage.audit.case import Finding, Verdict

ALL = "*"
TARGETS = {"answer": TARGET_SECONDS, "dispatch": None, "arrest": 90, "compression": 150}
# The upper ends of the histograms' bins, in seconds. One more bin holds the rest.
BINS = {
    "answer": (5, 10, 15, 30, 60),
    "dispatch": (15, 30, 60, 90, 120),
    "arrest": (30, 60, 90, 120, 180),
    "compression": (60, 90, 120, 150, 240),
}
NEEDS = {"arrest": 2, "urgent": 2, "dispatch": 1, "no_dispatch": 0, "undecided": 0}

Counts = dict[str, float]


def standing(finding: Finding, review: Review) -> Verdict:
    """A reviewer's word outranks the audit's."""
    upheld = review.upheld.get(finding.rule)
    return finding.verdict if upheld is None else "broken" if upheld else "kept"


def counts_of(
    call: Summary, times: Times, findings: Sequence[Finding], alerts: int, review: Review
) -> Counts:
    verdicts = [(finding.rule, standing(finding, review)) for finding in findings]
    overridden = sum(len(finding.evidence) for finding in findings if finding.rule == "alerts")
    counts: Counts = {
        "calls": 1,
        "simulated": call.simulated,
        "offered": not call.follows,
        call.priority: 1,
        "pauses": len(times.pauses),
        "paused_seconds": sum(times.pauses),
        "alerts_accepted": alerts - overridden,
        "alerts_dismissed": overridden,
        "signed": review.is_signed,
        "score": review.score or 0,
        **Counter(verdict for _, verdict in verdicts),
        **{f"rule.{rule}.{verdict}": 1 for rule, verdict in verdicts},
    }
    for name, target in TARGETS.items():
        if (seconds := getattr(times, name)) is not None:
            counts |= {f"{name}_count": 1, f"{name}_seconds": seconds}
            counts[f"{name}_in_time"] = target is not None and seconds <= target
            counts[f"bin.{name}.{bisect_left(BINS[name], seconds)}"] = 1
    if review.need:
        excess = NEEDS[call.priority] - NEEDS[review.need]
        counts |= {"outcomes": 1, "under_triage": excess < 0, "over_triage": excess > 0}
    return {name: round(amount + 0, 2) for name, amount in counts.items() if amount}


def cells(nurse: str, card: str) -> Iterator[tuple[str, str]]:
    return product((nurse, ALL), (card, ALL))


def add_into(total: Counts, counts: Mapping[str, float], sign: int = 1) -> None:
    for name, amount in counts.items():
        total[name] = total.get(name, 0) + sign * amount


def tally(
    connection: Connection, day: date, nurse: str, card: str, counts: Counts, sign: int
) -> None:
    """Adds a call's counts or, with a `sign` of -1, takes them out again."""
    for who, what in cells(nurse, card):
        cell = {"nurse": who, "card": what, "day": day.toordinal()}
        before = connection.scalar(select(TallyRow.counts).filter_by(**cell))
        total = dict(before or {})
        add_into(total, counts, sign)
        total = {name: rounded for name, amount in total.items() if (rounded := round(amount, 2))}
        if before is None:
            connection.execute(insert(TallyRow), cell | {"counts": total})
        else:
            connection.execute(update(TallyRow).filter_by(**cell).values(counts=total))
