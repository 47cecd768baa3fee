"""A call as the checks see it: its turns of talk, and what the engine makes of them."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from rapidfuzz import fuzz, process

from triage.assessment import Step, Value
from triage.audit.case import Case, Evidence
from triage.audit.rules import READS_THE_SCREEN, SignReader, Signs
from triage.engine import Triage
from triage.events import Answered, Decided, Heard, Prompted, Refused, Skipped
from triage.protocol import Protocol

SHORTEST_LINE, SAME_LINE = 20, 92


@dataclass(frozen=True)
class Turn:
    speaker: str
    text: str
    at: float
    signs: Signs
    # The facts that the nurse asked about, or that the caller spoke of.
    facts: frozenset[str]
    doubted: bool

    def has(self, signs: Collection[str]) -> bool:
        return not self.signs.keys().isdisjoint(signs)

    @property
    def evidence(self) -> Evidence:
        return Evidence(at=self.at, words=self.text)


class Reading:
    """The engine runs without the nurse's decisions, which are what is being judged."""

    def __init__(self, case: Case, protocol: Protocol, signs: SignReader) -> None:
        self.case, self.protocol = case, protocol
        self.turns: list[Turn] = []
        # The facts that the nurse keyed or Emdad asked about, each with its first time.
        self.keyed: dict[str, float] = {}
        self.decision: Decided | None = None
        self.card_at: float | None = None
        self.indicated: Evidence | None = None
        self.cpr_due: Evidence | None = None
        self._triage = Triage(protocol)
        self.seen = self._triage.assessment()
        for event in case.events:
            if isinstance(event, Decided):
                self.decision = event
                continue
            spoken_of: set[str] = set()
            # A fact of the call's own protocol may be gone from this one.
            with suppress(Refused):
                spoken_of = {mark.fact for mark in self._triage.apply(event)}
            if isinstance(event, Heard):
                self._hear(event, spoken_of, signs)
            elif isinstance(event, Answered):
                self.keyed.setdefault(event.fact, event.at)
            elif isinstance(event, Prompted) and event.asks:
                self.keyed.setdefault(event.asks, event.at)
            if not isinstance(event, Prompted):
                self._look(event.at, event.text if isinstance(event, Heard) else "")
        self.nurse = [turn for turn in self.turns if turn.speaker == "nurse"]
        self.caller = [turn for turn in self.turns if turn.speaker == "caller"]
        # What was not heard may still have been said.
        self.uncertain = case.gaps or not (self.nurse and self.caller)

    @property
    def end(self) -> float:
        """The last words, which is where something left out would have come."""
        return self.turns[-1].at if self.turns else self.case.seconds

    @cached_property
    def values(self) -> dict[str, Value]:
        """What a rule's conditions can test."""
        values = {fact.id: fact.value for fact in self.seen.facts}
        flags = {
            "has_patient": self.seen.card or self.decision,
            "has_number": self.case.has_number,
            "instructed": self.case.instructed_at is not None,
        }
        values |= {name: "yes" if flag else "no" for name, flag in flags.items()}
        values["priority"] = self.case.priority
        return values | ({"card": self.seen.card} if self.seen.card else {})

    @cached_property
    def open_steps(self) -> list[Step]:
        """What the screen still had to show as the call ended."""
        steps: list[Step] = []
        while (step := self._triage.assessment().next) and step not in steps:
            steps.append(step)
            self._triage.apply(Skipped(step=step.id))
        return steps

    def _hear(self, event: Heard, facts: set[str], signs: SignReader) -> None:
        if event.speaker == "nurse":
            values = {fact.id: fact.value for fact in self.seen.facts}
            words = self.protocol.vocabulary.words(event.text)
            asked = self.protocol.questions.asked_by(words, (), values)
            facts = set(asked.facts if asked else ())
        doubted = event.at in self.case.doubted
        found = dict(signs.read(event.text))
        if event.speaker == "nurse" and self._is_on_screen(event.text):
            found[READS_THE_SCREEN] = []
        self.turns.append(
            Turn(event.speaker, event.text, event.at, found, frozenset(facts), doubted)
        )

    def _is_on_screen(self, text: str) -> bool:
        """She is reading out a card's advice or step, which is never held against her."""
        seen, read = self.seen, self.protocol.vocabulary.words
        step = [seen.next.ask] if seen.next and not seen.next.fact else []
        lines = [line.fa for line in (*seen.advice, *seen.home_advice, *step)]
        if len(text) < SHORTEST_LINE or not (
            near := process.extractOne(text, lines, scorer=fuzz.partial_ratio)
        ):
            return False
        said, line = (" ".join(word.text for word in read(words)) for words in (text, near[0]))
        return len(said) <= 1.2 * len(line) and fuzz.partial_ratio(said, line) >= SAME_LINE

    def _look(self, at: float, words: str) -> None:
        before, self.seen = self.seen, self._triage.assessment()
        seen = self.seen
        if seen.card and self.card_at is None:
            self.card_at = at
        if seen.indication != before.indication:
            self.indicated = seen.indication and Evidence(at=at, words=words, note=seen.indication)
        if not (seen.cpr and seen.cpr.stage == "start"):
            self.cpr_due = None
        elif self.cpr_due is None:
            self.cpr_due = Evidence(at=at, words=words)
