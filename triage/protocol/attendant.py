"""The attendant's script: what a caller is asked and told while no nurse is on the line."""

from collections.abc import Callable, Mapping
from functools import cache, cached_property
from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, TypeAdapter, model_validator

from config.strict import Strict
from triage.assessment import Urgency
from triage.protocol.cards import Line, Name, Opening, Question
from triage.protocol.conditions import Condition
from triage.protocol.documents import read_document
from triage.protocol.flow import Flow, Position
from triage.protocol.sources import SHIPPED

FILE = "attendant.yaml"
MOST_ASKINGS = 3

Digit = Annotated[str, StringConstraints(pattern=r"^[0-9]$")]

# What the attendant knows besides the facts, with the values of each.
SIGNALS: Mapping[str, tuple[str, ...]] = {
    "understood": ("yes", "no"),
    "hands_off": ("yes", "no"),
    "arrest_suspected": ("yes", "no"),
    "with_breaths": ("yes", "no"),
    "continued": ("yes", "no"),
    "talk": ("none", "some", "long"),
    "just_answered": ("responsive", "breathing"),
}


class Move(Question):
    """One step. It asks for a `fact`, reads the cards' `help`, has something to `do`, or only
    speaks its `prompts`."""

    id: Name
    prompts: tuple[Name, ...] = ()
    # Added when the question is repeated, or when the caller was not understood.
    again: tuple[Name, ...] = ()
    keys: dict[Digit, dict[Name, str]] = Field(default_factory=dict)
    times: int = Field(default=1, ge=1)
    # Seconds that must have passed since the fact was last asked about or told.
    after: float = Field(default=0, ge=0)
    # Only while the cards have a question on this fact open.
    if_due: bool = False
    # It cuts in on a caller who is talking.
    at_once: bool = False
    help: tuple[Urgency, ...] = ()
    do: Literal["hold", "start_cpr", "stop_cpr"] | None = None

    @model_validator(mode="after")
    def _asks_or_says(self) -> Self:
        if self.ask or self.say or self.tool:
            raise ValueError("the attendant speaks `prompts`, which prompts.yaml words")
        if sum(map(bool, (self.fact, self.help, self.do))) > 1:
            raise ValueError("a step has only one of fact, help and do")
        if bool(self.prompts) == bool(self.help or self.do == "start_cpr"):
            raise ValueError("every step has prompts, except one with help or start_cpr")
        if any(len(sets) != 1 for sets in self.keys.values()):
            raise ValueError("a key sets one fact")
        if self.times > MOST_ASKINGS:
            raise ValueError(f"no question may be asked more than {MOST_ASKINGS} times")
        return self


class Afresh(Strict):
    """As `when` comes true, these facts may be asked about again, and these of their values
    count as unknown until they are told anew."""

    when: Condition
    forget: dict[Name, tuple[str, ...]]


class Script(Strict):
    # Conditions with names, which later ones and the steps test as yes or no.
    signs: dict[Name, Line] = Field(default_factory=dict)
    afresh: tuple[Afresh, ...] = ()
    steps: tuple[Move, ...] = Field(min_length=1)
    during_cpr: tuple[Move, ...] = Field(min_length=1)

    @cached_property
    def by_id(self) -> Mapping[str, Move]:
        return {move.id: move for move in (*self.steps, *self.during_cpr)}

    @cached_property
    def _flows(self) -> tuple[Flow, ...]:
        return tuple(
            Flow(Opening.model_construct(first=moves, closing=()), {})
            for moves in (self.steps, self.during_cpr)
        )

    def first_open(self, in_cpr: bool, is_open: Callable[[Move], bool]) -> Move | None:
        """The cards' machine finds it, with the attendant's steps for its states."""
        flow = self._flows[in_cpr]
        position = Position(lambda step: isinstance(step, Move) and is_open(step))
        flow.advance(position, ())
        found = flow.steps.get(position.state)
        return found if isinstance(found, Move) else None


SCRIPT = TypeAdapter(Script)


@cache
def shipped_script() -> Script:
    """It also serves calls that were stored before the attendant was part of the protocol."""
    return read_document(SHIPPED / FILE, SCRIPT)[0]
