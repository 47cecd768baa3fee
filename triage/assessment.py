"""What the engine makes of a call so far: everything that the nurse's screen shows."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

Value = str | float
Priority = Literal["urgent", "dispatch", "undecided", "no_dispatch"]
Patient = Literal["adult", "child", "infant", "newborn"]
Agency = Literal["fire", "police", "operations"]
Source = Literal["heard", "nurse", "keypad", "earlier"]
# The most pressing first. `rescue` frees the patient from a noose or from flames.
Urgency = Literal["danger", "rescue", "save", "care", "wait"]

GRAVITY: dict[Priority, int] = {"no_dispatch": 0, "undecided": 0, "dispatch": 1, "urgent": 2}
# One key of a keyboard or keypad answers a question.
MAX_CHOICES = 9


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True)


class Text(Frozen):
    model_config = ConfigDict(extra="forbid")

    fa: str = Field(min_length=1)
    en: str = Field(min_length=1)


class Mark(Frozen):
    """The characters of an utterance, from start up to end, that spoke of a fact."""

    start: int
    end: int
    fact: str


class Choice(Frozen):
    value: str
    label: Text


class Step(Frozen):
    """A question to ask or, with no fact, something to say; `Skipped` moves past either."""

    id: str
    fact: str | None
    ask: Text
    input: Literal["choice", "number", "text", "none"]
    choices: tuple[Choice, ...] = Field(default=(), max_length=MAX_CHOICES)
    minimum: float | None = None
    maximum: float | None = None
    tool: str | None = None


class Fact(Frozen):
    id: str
    label: Text
    value: Value
    shown: Text
    by: Source
    words: str


class Notice(Frozen):
    """Something for the nurse to see. Answering `fact` with `value` accepts it."""

    id: str
    text: Text
    fact: str | None = None
    value: Value | None = None


class Cpr(Frozen):
    """A proposal: `check` is the ten-second count of breaths, `start` is compressions."""

    stage: Literal["check", "start"]
    patient: Patient
    breaths: bool
    tilt: bool


class Help(Frozen):
    """An instruction that is due now, with no further question."""

    name: str
    fa: str
    en: str
    urgency: Urgency = "care"
    # Doing it means going to the patient.
    touch: bool = False


class Candidate(Frozen):
    """A card that the call may be about, with the words that point to it."""

    card: str
    title: Text
    chance: float
    words: tuple[str, ...] = ()


class Person(Frozen):
    """Somebody who is ill or hurt, by the caller's words for them."""

    words: str
    # The card and the facts are this person's.
    leads: bool
    facts: tuple[Fact, ...] = ()


class Assessment(Frozen):
    card: str | None = None
    card_title: Text | None = None
    # The card is only suggested: none of its steps, advice or indications apply yet.
    card_is_guess: bool = False
    priority: Priority = "undecided"
    reason: Text | None = None
    # The gravest absolute indication that holds, whatever the nurse has decided.
    indication: Text | None = None
    cpr: Cpr | None = None
    patient: Patient = "adult"
    next: Step | None = None
    facts: tuple[Fact, ...] = ()
    notices: tuple[Notice, ...] = ()
    advice: tuple[Text, ...] = ()
    # What `advice` would be if no ambulance went.
    home_advice: tuple[Text, ...] = ()
    judgement: tuple[Text, ...] = ()
    notify: tuple[Agency, ...] = ()
    # Up to three, the likeliest first.
    cards: tuple[Candidate, ...] = ()
    # The words sound like an arrest, though no fact says so yet.
    arrest_suspected: bool = False
    # Unlike `patient`, it is None until something tells it.
    age_group: Patient | None = None
    # Empty unless the call has more than one patient.
    patients: tuple[Person, ...] = ()
    # The most pressing first.
    help: tuple[Help, ...] = ()
    # Warnings of danger to the rescuer. They lead `help` too.
    danger: tuple[Help, ...] = ()
    # Nobody may go to the patient yet, so `help` holds nothing that needs a touch.
    hands_off: bool = False
    # The ids of the steps that are still open, in the order in which they will come.
    steps_left: tuple[str, ...] = ()
