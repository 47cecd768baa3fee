"""The shape of the language file and of vocabulary files."""

from typing import Literal, Self

from pydantic import Field, model_validator

from triage.cards import Name, ShortAnswers, Strict
from triage.conditions import ALWAYS, Condition

Person = Literal["self", "you", "other"]
Marker = Literal[
    "filler",
    "acknowledgement",
    "yes",
    "no",
    "contradiction",
    "degree",
    "correction",
    "unsure",
    "or_not",
    "either",
    "and",
    "neither",
    "without",
    "break",
    "past",
    "history",
    "now",
    "supposed",
    "aside",
    "measure",
    "counted",
    "subject",
    "adjective",
    "preposition",
    "elided",
    "retraction",
    "former",
    "latter",
    "noun",
    "denied_act",
]


class Verb(Strict):
    present: tuple[str, ...] = ()
    past: tuple[str, ...] = ()
    # Present stems that take no prefix, as those of "to be" and "to have".
    bare: tuple[str, ...] = ()
    bare_negative: tuple[str, ...] = ()
    # Present stems whose subjunctive may drop its prefix, as that of "to do".
    bare_subjunctive: tuple[str, ...] = ()
    # What before it a light verb can negate: a noun, a list of nouns, or an adjective.
    light: frozenset[Literal["noun", "list", "adjective"]] = frozenset()


class Conjugation(Strict):
    continuous: str
    subjunctive: str
    negative: str
    vowel: str
    glide: str
    participle: str
    present: dict[Person, tuple[str, ...]]
    past: dict[Person, tuple[str, ...]]
    perfect: dict[Person, tuple[str, ...]]
    objects: tuple[str, ...]
    not_verbs: frozenset[str]
    never_present: frozenset[str]
    # Stems that are words in their own right, and so no sign of a lost prefix.
    never_clipped: frozenset[str] = frozenset()
    # How dialects begin a present verb, with the standard way; and beginnings that only look so.
    regional: dict[str, str] = Field(default_factory=dict)
    never_regional: tuple[str, ...] = ()


class Numbers(Strict):
    words: dict[str, float]
    half: str
    joiner: str
    endings: tuple[str, ...]
    ambiguous: frozenset[str]
    point: str
    tenths: frozenset[str]
    # What a slash between two numbers stands for, as in a blood pressure.
    over: str
    # Units that are often written joined to their number.
    units: tuple[str, ...]


class Sounds(Strict):
    same: tuple[str, ...] = ()
    near: tuple[tuple[str, str], ...] = ()


class Language(Strict):
    letters: dict[str, str]
    sounds: Sounds = Sounds()
    # Small words that join others. A loose match can do without one.
    links: frozenset[str] = frozenset()
    # The letters that begin the rhyming echo of a word, which adds nothing to its meaning.
    rhymes: tuple[str, ...] = ()
    prefixes: frozenset[str]
    suffixes: frozenset[str]
    silent_letter: str
    suffixes_after_silent: frozenset[str]
    endings: tuple[tuple[str, ...], ...]
    copulas: tuple[str, ...]
    numbers: Numbers
    conjugation: Conjugation
    verbs: dict[str, Verb]
    markers: dict[Marker, tuple[str, ...]]
    # Phrases that say little is wrong, after which a guess needs more to go on.
    reassuring: tuple[str, ...] = ()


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
