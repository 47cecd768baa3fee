"""How long the engine takes over an utterance, and whether a long call slows it.

python -m benchmarks.triage_speed
"""

import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from statistics import mean, median, quantiles
from time import thread_time
from typing import Annotated

import typer

from triage.checks.scripts import load_script, load_scripts
from triage.engine import Triage
from triage.events import Heard, TriageEvent
from triage.hearing.utterance import TOLD_FIRST, TOLD_LAST
from triage.protocol.loading import Protocol, load_protocol

ROOT = Path(__file__).parents[1]
P99_LIMIT_MS = 20
EARLY, LATE = 10, 100
PROBES = 10


def scripted_calls() -> list[list[TriageEvent]]:
    scripts = [load_script(path) for path in sorted(ROOT.glob("config/calls/*.yaml"))]
    for path in sorted(ROOT.glob("tests/triage/scripts/*.yaml")):
        scripts += load_scripts(path).values()
    return [[event for turn in script for event in turn.events()] for script in scripts]


def play(protocol: Protocol, events: Iterable[TriageEvent]) -> list[float]:
    """Milliseconds of CPU for each utterance of one call: applying it, then the assessment."""
    triage, times = Triage(protocol), []
    for event in events:
        start = thread_time()
        triage.apply(event)
        triage.assessment()
        if isinstance(event, Heard):
            times.append((thread_time() - start) * 1000)
    return times


def at_turn(protocol: Protocol, talk: Sequence[Heard], turn: int, probes: Sequence[Heard]) -> float:
    """The same probes are timed at either turn, so that only the call's length differs."""
    before = [talk[number % len(talk)] for number in range(turn - 1)]
    return mean(play(protocol, [*before, *probes])[-len(probes) :])


def reader_p99(protocol: Protocol, said: Sequence[Heard]) -> float:
    """Each reading is of as many utterances as the engine ever gives it."""
    assert protocol.reader
    times = []
    for start in range(len(said)):
        began = thread_time()
        protocol.reader.read([heard.text for heard in said[start:][: TOLD_FIRST + TOLD_LAST]])
        times.append((thread_time() - began) * 1000)
    return quantiles(times, n=100)[-1]


def main(calls: Annotated[int, typer.Option(min=1, help="How many long calls.")] = 20) -> None:
    protocol, scripts = load_protocol(), scripted_calls()
    times = [ms for script in scripts for ms in play(protocol, script)]
    p99 = quantiles(times, n=100)[-1]
    print(f"protocol {protocol.version}: {len(protocol.cards)} cards, {len(times)} utterances")
    print(f"an utterance: p50 {median(times):.2f} ms, p99 {p99:.2f} ms, most {max(times):.2f} ms")

    said = [event for script in scripts for event in script if isinstance(event, Heard)]
    print(f"of which the second reader: {reader_p99(protocol, said):.2f} ms at p99")
    runs = [said[start:] + said[:start] for start in (n * len(said) // calls for n in range(calls))]
    # A caller who names one new complaint after another raises ever more cards: the worst case.
    for name, length in (("going over the same ground", EARLY - 1), ("always something new", LATE)):
        # Each call's two turns are timed together, so that the machine's pace is the same.
        pairs = [
            [at_turn(protocol, run[:length], turn, run[:PROBES]) for turn in (EARLY, LATE)]
            for run in runs
        ]
        early, late = map(median, zip(*pairs, strict=True))
        print(
            f"{name}: turn {EARLY} {early:.2f} ms, turn {LATE} {late:.2f} ms, {late / early:.2f}x"
        )
    if p99 >= P99_LIMIT_MS:
        sys.exit(f"p99 is not under {P99_LIMIT_MS} ms")


if __name__ == "__main__":
    typer.run(main)
