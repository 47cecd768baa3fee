"""The shape of a vocabulary file: the phrases of one topic, and what each of them means."""

from typing import Literal, Self

from pydantic import Field, model_validator

from config.strict import Strict
from triage.persian.language import Possessives, Tag, Verb
from triage.protocol.cards import Name, ShortAnswers
from triage.protocol.conditions import ALWAYS, NEVER, Condition


class Phrases(Strict):
    phrases: tuple[str, ...] = Field(min_length=1)
    examples: tuple[str, ...] = Field(min_length=1)
    counter_examples: tuple[str, ...] = ()

    @property
    def sayings(self) -> tuple[str, ...]:
        return (*self.examples, *self.counter_examples)


class Entry(Phrases):
    """Phrases and what they say of the patient. The first fact of `sets` is their subject."""

    # With none, each example stands for itself and for wordings like it.
    phrases: tuple[str, ...] = ()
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
    # It applies only if one of these phrases has been heard too, anywhere in the call.
    beside: tuple[str, ...] = ()
    # For words that name somebody: what they are to the caller, such as `father`.
    names: Name | None = None
    # It only makes an age group likely, so anything surer outranks it.
    likely: bool = False

    @model_validator(mode="after")
    def _denial_is_proved(self) -> Self:
        if self.denied and not self.denied_examples:
            raise ValueError("an entry with denied needs denied_examples")
        return self

    @property
    def sayings(self) -> tuple[str, ...]:
        return (*super().sayings, *self.denied_examples)

    @property
    def is_conditional(self) -> bool:
        return bool(self.when.parts or self.beside)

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

    # It hides the signs of arrest inside it, and no entry.
    signs_only: bool = False

    @property
    def hides_all(self) -> bool:
        return not (self.only or self.signs_only)

    def hides(self, entry: Entry) -> bool:
        return not self.signs_only and (not self.only or entry.subject in self.only)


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


class Sign(Phrases):
    """Something that is seen in an arrest. It decides nothing alone, but signs add up."""

    sign: Name
    weight: int = Field(ge=1)
    # The facts that show the same.
    facts: Condition = NEVER
    # It tells of the breath or the blood, as no fall or silence does. A sum needs one such sign.
    telling: bool = False
    # Somebody who is choking or in a fit, and still awake, does not show it.
    senseless: bool = False


Kind = Literal["down", "awake", "breathes", "explained", "of_the_scene", "of_the_newborn"]


class Topic(Strict):
    verbs: dict[str, Verb] = Field(default_factory=dict)
    classes: dict[Name, tuple[str, ...]] = Field(default_factory=dict)
    entries: tuple[Entry, ...] = ()
    idioms: tuple[Idiom, ...] = ()
    cues: tuple[Cue, ...] = ()
    hints: tuple[Hint, ...] = ()
    signs: tuple[Sign, ...] = ()
    possessives: Possessives | None = None
    talk: dict[Tag, tuple[str, ...]] = Field(default_factory=dict)
    # The findings of each kind, as a condition on what one phrase sets.
    kinds: dict[Kind, Condition] = Field(default_factory=dict)
    # What is left of a sign once the patient has come round, by the fact that it set.
    afterwards: dict[Name, dict[Name, str]] = Field(default_factory=dict)
