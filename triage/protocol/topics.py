"""The shape of a vocabulary file: the phrases of one topic, and what each of them means."""

from typing import Self

from pydantic import Field, model_validator

from config.strict import Strict
from triage.persian.language import Verb
from triage.protocol.cards import Name, ShortAnswers
from triage.protocol.conditions import ALWAYS, Condition


class Phrases(Strict):
    phrases: tuple[str, ...] = Field(min_length=1)
    examples: tuple[str, ...] = Field(min_length=1)
    counter_examples: tuple[str, ...] = ()

    @property
    def sayings(self) -> tuple[str, ...]:
        return (*self.examples, *self.counter_examples)


class Entry(Phrases):
    """Phrases and what they say of the patient. The first fact of `sets` is their subject."""

    sets: dict[Name, str] = Field(min_length=1)
    denied: dict[Name, str] | None = None
    doubted: dict[Name, str] | None = None
    past: dict[Name, str] | None = None
    asked: Name | None = None
    when: Condition = ALWAYS
    change: bool = False
    # Where this entry applies, phrases on these facts that share a word with it do not.
    instead_of: tuple[Name, ...] = ()
    denied_examples: tuple[str, ...] = ()

    @model_validator(mode="after")
    def _denial_is_proved(self) -> Self:
        if self.denied and not self.denied_examples:
            raise ValueError("an entry with denied needs denied_examples")
        return self

    @property
    def sayings(self) -> tuple[str, ...]:
        return (*super().sayings, *self.denied_examples)

    @property
    def subject(self) -> str:
        return next(iter(self.sets))

    @property
    def denial(self) -> dict[str, str]:
        if self.denied is not None:
            return self.denied
        return {self.subject: "no"} if self.sets[self.subject] == "yes" else {}


class Idiom(Phrases):
    """Words that do not mean what the phrases inside them say."""

    # If given, phrases on any other fact still count: a chest "on fire" is no fire, but it hurts.
    only: tuple[Name, ...] = ()

    def hides(self, entry: Entry) -> bool:
        return not self.only or entry.subject in self.only


class Cue(Phrases):
    """How a nurse asks about a fact without stating it: an open or a clipped question."""

    asks: Name
    when: Condition = ALWAYS
    short_answers: ShortAnswers = Field(default_factory=dict)
    # It tells only what she is talking about, and counts if nothing else is understood.
    last_resort: bool = False


class Hint(Phrases):
    """Words that only suggest a card. A yes to the fact that it `asks` would raise the card."""

    card: Name
    asks: Name
    weight: int = Field(default=1, ge=1)


class Topic(Strict):
    verbs: dict[str, Verb] = Field(default_factory=dict)
    classes: dict[Name, tuple[str, ...]] = Field(default_factory=dict)
    entries: tuple[Entry, ...] = ()
    idioms: tuple[Idiom, ...] = ()
    cues: tuple[Cue, ...] = ()
    hints: tuple[Hint, ...] = ()
