"""Scripted calls: the same data serves the tests, the demo and a nurse's practice."""

from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from pydantic import Field, TypeAdapter

from config.strict import Strict
from triage.assessment import Agency, Assessment, Patient, Priority, Value
from triage.events import Answered, CardChosen, Heard, Skipped, TriageEvent
from triage.protocol.documents import read_document

NONE = "none"


class Expectation(Strict):
    """Only what is given is checked. `none` stands for no card, no step or no value."""

    card: str | None = None
    priority: Priority | None = None
    because: str | None = None
    asks: str | None = None
    cpr: Literal["true", "false", "check", "start"] | None = None
    patient: Patient | None = None
    breaths: bool | None = None
    tilt: bool | None = None
    facts: dict[str, str] = Field(default_factory=dict)
    notice: str | None = None
    notify: tuple[Agency, ...] | None = None
    advice: str | None = None
    # Names in `help`: the first in this order, the second not at all.
    help: tuple[str, ...] = ()
    no_help: tuple[str, ...] = ()
    hands_off: bool | None = None

    def misses(self, found: Assessment) -> list[str]:
        """One line for each way in which the assessment differs."""
        cpr = found.cpr
        proposed = "true" if self.cpr == "true" else cpr and cpr.stage
        facts = {fact.id: fact.value for fact in found.facts}
        pairs: list[tuple[str, object, object]] = [
            ("card", self.card, NONE if found.card_is_guess else found.card or NONE),
            ("priority", self.priority, found.priority),
            ("because", self.because, found.reason.en if found.reason else NONE),
            ("asks", self.asks, found.next.id if found.next else NONE),
            ("cpr", self.cpr, proposed if cpr else "false"),
            ("patient", self.patient, found.patient),
            ("breaths", self.breaths, bool(cpr and cpr.breaths)),
            ("tilt", self.tilt, bool(cpr and cpr.tilt)),
            ("hands_off", self.hands_off, found.hands_off),
            ("notify", self.notify, found.notify),
        ]
        pairs += [(f, v, _written(facts.get(f, NONE))) for f, v in self.facts.items()]
        lines = [
            f"{name} is {actual}, not {wanted}"
            for name, wanted, actual in pairs
            if wanted is not None and wanted != actual
        ]
        if self.notice and self.notice not in (notice.id for notice in found.notices):
            lines.append(f"no notice {self.notice}")
        if self.advice and not any(self.advice in line.en for line in found.advice):
            lines.append(f"no advice with '{self.advice}'")
        given = [line.name for line in found.help]
        if [name for name in given if name in (*self.help, *self.no_help)] != list(self.help):
            lines.append(f"help is {', '.join(given)}")
        return lines


class Turn(Strict):
    """Speech, or the nurse's keys. Several in one turn happen in the order of these fields."""

    choose: str | None = None
    nurse: str | None = None
    caller: str | None = None
    answer: dict[str, str] = Field(default_factory=dict)
    skip: str | None = None
    expect: Expectation = Expectation()

    def events(self) -> Iterator[TriageEvent]:
        if self.choose:
            yield CardChosen(card=self.choose)
        if self.nurse:
            yield Heard(speaker="nurse", text=self.nurse)
        if self.caller:
            yield Heard(speaker="caller", text=self.caller)
        for fact, value in self.answer.items():
            yield Answered(fact=fact, value=value)
        if self.skip:
            yield Skipped(step=self.skip)


def load_script(path: Path) -> list[Turn]:
    return read_document(path, TypeAdapter(list[Turn]))[0]


def load_scripts(path: Path) -> dict[str, list[Turn]]:
    """A file of several calls, each under its name."""
    return read_document(path, TypeAdapter(dict[str, list[Turn]]))[0]


def _written(value: Value) -> str:
    return value if isinstance(value, str) else f"{round(value, 2):g}"
