"""Counts the questions that stand between a threat to life and the step that saves it."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from pydantic import Field, TypeAdapter

import config
from config.strict import Strict
from triage.engine import Triage
from triage.events import Answered, Heard, Skipped
from triage.protocol.documents import read_document
from triage.protocol.loading import Protocol

THREATS = Path(config.__file__).with_name("life_threats.yaml")
MOST_QUESTIONS = 2
# Stands for the proposal to start compressions, which is no step.
CPR = "cpr"


class Threat(Strict):
    name: str
    caller: str
    # What is true of the patient. A question on anything else goes unanswered, and still counts.
    answers: dict[str, str] = Field(default_factory=dict)
    # Any of these steps, since the switches choose among some.
    saved_by: tuple[str, ...] = Field(min_length=1)


class Walk(NamedTuple):
    threat: Threat
    questions: list[str]
    # None if the steps ran out before it came.
    saving_step: str | None

    @property
    def in_time(self) -> bool:
        return self.saving_step is not None and len(self.questions) <= MOST_QUESTIONS


def load_threats() -> list[Threat]:
    return read_document(THREATS, TypeAdapter(list[Threat]))[0]


def walk(protocol: Protocol, threat: Threat) -> Walk:
    """Takes the call as a nurse would who follows the screen step by step."""
    triage = Triage(protocol)
    triage.apply(Heard(speaker="caller", text=threat.caller))
    questions: list[str] = []
    for _ in protocol.flow.steps:
        seen = triage.assessment()
        compressing = seen.cpr and seen.cpr.stage == "start" and not seen.hands_off
        if compressing and CPR in threat.saved_by:
            return Walk(threat, questions, CPR)
        if seen.next is None:
            break
        if seen.next.id in threat.saved_by:
            return Walk(threat, questions, seen.next.id)
        if seen.next.fact:
            questions.append(seen.next.fact)
        if seen.next.id in threat.answers:
            triage.apply(Answered(fact=seen.next.id, value=threat.answers[seen.next.id]))
        else:
            triage.apply(Skipped(step=seen.next.id))
    return Walk(threat, questions, None)


def table(protocol: Protocol, walks: Iterable[Walk]) -> str:
    """In Markdown."""
    rows = ["| threat to life | questions | which | saving step |", "|---|---|---|---|"]
    for threat, questions, step in walks:
        asked = "; ".join(protocol.facts[fact].label.en for fact in questions)
        saving = "CPR" if step == CPR else f"`{step}`" if step else "**never given**"
        rows.append(f"| {threat.name} | {len(questions)} | {asked} | {saving} |")
    return "\n".join(rows)
