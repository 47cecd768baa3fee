"""The shape of facts, cards and the opening, as docs/protocol/cards.md describes them."""

import math
import re
from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from config.strict import Strict
from triage.assessment import MAX_CHOICES, Agency, Text, Urgency, Value
from triage.protocol.conditions import ALWAYS, NEVER, UNSURE, Condition

MAX_TEXT_CHARACTERS = 500
PLACEHOLDER = re.compile(r"\{(\w+)\}")

Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
ShortAnswers = dict[Literal["yes", "no"], str]


class Option(Text):
    """One value of a choice."""

    # When heard, it leaves these values standing: they say more, or are safer to keep.
    yields_to: tuple[str, ...] = ()
    offered: bool = True
    settles: bool = True


class Derivation(Strict):
    when: Condition = ALWAYS
    value: str


class FactRule(Strict):
    label: Text
    ask: Text | None = None
    type: Literal["yes_no", "choice", "number", "text"] = "yes_no"
    values: dict[Name, Option] = Field(default_factory=dict)
    minimum: float | None = None
    maximum: float | None = None
    whole: bool = False
    unit: Text | None = None
    tool: Name | None = None
    short_answers: ShortAnswers = Field(default_factory=dict)
    vital: bool = False
    # What a loose match sets in place of each value. A value that is left out is never guessed.
    guesses: dict[Name, str] | None = None
    lasting: bool = False
    incidental: bool = False
    derive: tuple[Derivation, ...] = ()
    sum: dict[Name, float] = Field(default_factory=dict)
    internal: bool = False
    cleared_by: Condition = NEVER
    reopened_by: Condition = NEVER
    # A switch: the value that this fact has on every call.
    follow: Name | None = None
    # A matter on which lines must agree. Of two that differ, the earlier value is given.
    matter: bool = False

    @model_validator(mode="before")
    @classmethod
    def _spelt_out(cls, written: object) -> object:
        """Switches and matters are choices that no call shows, asks or sets."""
        if not isinstance(written, dict) or written.keys().isdisjoint({"follow", "matter"}):
            return written
        fixed = {"derive": [{"value": written["follow"]}]} if "follow" in written else {}
        return {"type": "choice", "internal": True, **fixed, **written}

    @model_validator(mode="after")
    def _fits_its_type(self) -> Self:
        if self.type == "choice" and not self.values:
            raise ValueError("a choice needs values")
        if self.values and self.type not in ("choice", "yes_no"):
            raise ValueError("only a choice has values")
        if (self.type == "number") != (self.minimum is not None and self.maximum is not None):
            raise ValueError("a number, and nothing else, needs a minimum and a maximum")
        if self.sum and self.type != "number":
            raise ValueError("only a number can be a sum")
        if sum(option.offered for option in self.values.values()) > MAX_CHOICES and not self.matter:
            raise ValueError(f"at most {MAX_CHOICES} values can be offered")
        if self.internal and (self.ask or not (self.derive or self.sum or self.matter)):
            raise ValueError("an internal fact is derived and never asked")
        return self

    def is_settled_by(self, value: Value) -> bool:
        option = self.values.get(str(value))
        return option is None or option.settles

    def guess(self, value: Value) -> Value | None:
        if self.guesses is not None:
            return self.guesses.get(str(value))
        return None if value in ("no", UNSURE) else value

    def accept(self, value: Value) -> Value | None:
        """The value as it is stored, or None if it is impossible. Any fact may be unsure."""
        if value == UNSURE or value in self.values:
            return value
        if self.type == "text":
            text = value.strip() if isinstance(value, str) else f"{value:g}"
            return text if 0 < len(text) <= MAX_TEXT_CHARACTERS else None
        if self.minimum is None or self.maximum is None:
            return None
        try:
            number = float(value)
        except ValueError:
            return None
        possible = math.isfinite(number) and self.minimum <= number <= self.maximum
        return number if possible and (number.is_integer() or not self.whole) else None


class Question(Strict):
    """Asks for a `fact`, or has an `id` and something to `say`."""

    fact: Name | None = None
    ask: Text | None = None
    id: Name | None = None
    say: Text | None = None
    tool: Name | None = None
    when: Condition = ALWAYS

    @model_validator(mode="after")
    def _asks_or_says(self) -> Self:
        asks = self.fact and not (self.id or self.say)
        says = self.id and self.say and not (self.fact or self.ask)
        if not (asks or says):
            raise ValueError("a step has either a fact, or an id and a say")
        return self

    @property
    def name(self) -> str:
        return self.fact or self.id or ""


class Indication(Strict):
    when: Condition = ALWAYS
    because: Text


class Line(Text):
    """A line of advice or of judgement. `{fact}` in it stands for that fact's value."""

    when: Condition = ALWAYS

    @cached_property
    def plain(self) -> Text:
        return Text(fa=self.fa, en=self.en)


class Instruction(Line):
    """A line for the caller."""

    id: Name | None = None
    urgency: Urgency | None = None
    touch: bool | None = None
    # Its answer on each matter that it speaks of, such as {position: side}.
    settles: dict[Name, Name] = Field(default_factory=dict)
    during_cpr: bool = False
    # As a step it waits for the cards' `first` questions, such as the address.
    after_first: bool = False
    to_self: Text | None = None


class Alert(Line):
    id: Name
    notify: Agency | None = None


class Section(Strict):
    """What the opening, which is part of every call, has in common with a card."""

    facts: dict[Name, FactRule] = Field(default_factory=dict)
    before_help: tuple[Question, ...] = ()
    help: tuple[Instruction, ...] = ()
    first: tuple[Question, ...] = ()
    questions: tuple[Question, ...] = ()
    judgement: tuple[Line, ...] = ()
    advice: tuple[Instruction, ...] = ()
    home_advice: tuple[Instruction, ...] = ()
    notices: tuple[Alert, ...] = ()


class Opening(Section):
    closing: tuple[Question, ...]
    caller_aside_when: Condition


class Card(Section):
    id: Name
    title: Text
    rank: int
    raised_by: Condition
    preempts: Condition = NEVER
    urgent: tuple[Indication, ...] = ()
    dispatch: tuple[Indication, ...] = ()


class Messages(Strict):
    """The engine's own words."""

    yes: Text
    no: Text
    unsure: Text
    disagrees: Text
    misheard: Text
    card_is_guess: Text
    evidence_gone: Text
    nurse_decided: Text
    reason_needed: Text
    unknown_name: Text
    impossible_value: Text
    out_of_range: Text
    too_long: Text


def fill(text: Text, **parts: Text | str) -> Text:
    """The text with each `{name}` replaced, in both languages."""
    fa, en = text.fa, text.en
    for name, part in parts.items():
        fa = fa.replace(f"{{{name}}}", part if isinstance(part, str) else part.fa)
        en = en.replace(f"{{{name}}}", part if isinstance(part, str) else part.en)
    return Text(fa=fa, en=en)
