"""Plays every scripted call, and checks that between them they prove every indication."""

from collections.abc import Iterator
from pathlib import Path

import pytest

from triage.assessment import Assessment, Value
from triage.checks.scripts import Expectation, Turn, load_script, load_scripts
from triage.engine import Triage
from triage.protocol.conditions import Threshold
from triage.protocol.loading import SHIPPED, Protocol

SCRIPTS = {f"demo: {p.stem}": load_script(p) for p in (SHIPPED.parent / "calls").glob("*.yaml")}
for path in sorted((Path(__file__).parent / "scripts").glob("*.yaml")):
    SCRIPTS |= {f"{path.stem}: {name}": turns for name, turns in load_scripts(path).items()}


def play(protocol: Protocol, turns: list[Turn]) -> Iterator[tuple[Turn, Assessment]]:
    triage = Triage(protocol)
    for turn in turns:
        for event in turn.events():
            triage.apply(event)
        yield turn, triage.assessment()


@pytest.mark.parametrize("name", sorted(SCRIPTS))
def test_script(protocol: Protocol, name: str) -> None:
    assert any(turn.expect != Expectation() for turn in SCRIPTS[name])
    for number, (turn, found) in enumerate(play(protocol, SCRIPTS[name]), 1):
        facts = {fact.id: fact.value for fact in found.facts}
        assert not turn.expect.misses(found), f"turn {number}: {facts}"


def test_every_indication_is_the_expected_reason_of_some_script(protocol: Protocol) -> None:
    expected = {turn.expect.because for turns in SCRIPTS.values() for turn in turns}
    reasons = {
        indication.because.en
        for card in protocol.cards.values()
        for indication in (*card.urgent, *card.dispatch)
    }
    assert reasons - expected == set()


def test_every_threshold_is_tried_close_on_both_sides(protocol: Protocol) -> None:
    tried: dict[str, set[Value]] = {}
    for turns in SCRIPTS.values():
        for _, found in play(protocol, turns):
            for fact in found.facts:
                tried.setdefault(fact.id, set()).add(fact.value)
    conditions = [i.when for c in protocol.cards.values() for i in (*c.urgent, *c.dispatch)]
    conditions += [step.when for rule in protocol.facts.values() for step in rule.derive]
    for test in (test for condition in conditions for test in condition.tests()):
        if isinstance(test, Threshold):
            near = [
                value
                for value in tried.get(test.fact, ())
                if isinstance(value, float) and abs(value - test.limit) <= 1
            ]
            assert {test.holds({test.fact: value}) for value in near} == {True, False}, test


def test_an_expectation_that_is_not_met_is_reported() -> None:
    wanted = Expectation(card="heart", cpr="true", facts={"age": "60"}, notice="x", advice="y")
    assert len(wanted.misses(Assessment())) == 5
