"""The doses that a caller is told when no ambulance goes."""

import pytest

from triage.assessment import Value
from triage.engine import Triage
from triage.events import Answered, Decided
from triage.protocol.loading import Protocol

TODDLER: dict[str, Value] = {
    "fever": "yes",
    "age": 1.5,
    "weight": 12,
    "fever_medicine_taken": "no",
    "paracetamol_unsafe": "no",
}
IBUPROFEN_ONLY: dict[str, Value] = {"paracetamol_at_hand": "no", "ibuprofen_tolerated": "yes"}


def advice(protocol: Protocol, changes: dict[str, Value]) -> str:
    triage = Triage(protocol)
    for fact, value in (TODDLER | changes).items():
        triage.apply(Answered(fact=fact, value=value))
    triage.apply(Decided(priority="no_dispatch", reason="No danger sign"))
    return " ".join(line.en for line in triage.assessment().advice)


def test_paracetamol_follows_the_weight(protocol: Protocol) -> None:
    told = advice(protocol, {})
    assert "paracetamol syrup, 6 mL" in told
    assert "24 drops" in told
    assert "ibuprofen" not in told


def test_ibuprofen_replaces_paracetamol_that_is_not_at_hand(protocol: Protocol) -> None:
    told = advice(protocol, IBUPROFEN_ONLY)
    assert "ibuprofen syrup, 4.8 mL" in told
    assert "paracetamol" not in told


@pytest.mark.parametrize(
    "changes",
    [
        {"age": 0.2},
        {"weight": 4.9},
        {"weight": 41},
        {"weight": "unsure"},
        {"fever_medicine_taken": "yes"},
        {"fever_medicine_taken": "unsure"},
        {"paracetamol_unsafe": "yes"},
        {"paracetamol_unsafe": "unsure"},
        IBUPROFEN_ONLY | {"age": 0.4},
        IBUPROFEN_ONLY | {"ibuprofen_tolerated": "no"},
    ],
)
def test_no_dose_is_told_when_it_may_be_unsafe(
    protocol: Protocol, changes: dict[str, Value]
) -> None:
    told = advice(protocol, changes)
    assert "mL" not in told
    assert "drops" not in told
