"""Checks that every fact and value that a protocol file names exists."""

from collections.abc import Collection, Iterator, Mapping
from difflib import get_close_matches

from triage.assessment import GRAVITY
from triage.protocol.cards import (
    PLACEHOLDER,
    Card,
    FactRule,
    Instruction,
    Line,
    Opening,
    Question,
    Section,
)
from triage.protocol.conditions import KNOWN, SKIPPED, UNKNOWN, UNSURE, Group, Threshold
from triage.protocol.documents import Place
from triage.protocol.topics import Topic
from triage.protocol.vocabulary import CAPTURE

__all__ = ["PLACEHOLDER", "STEP_LISTS", "References", "every_question", "every_step"]

# A section's lists of steps, in the order in which a call takes them.
STEP_LISTS = ("before_help", "first", "questions", "closing")


class References:
    """Gathers `faults`. A name among the `excused` is not reported as unknown."""

    def __init__(
        self, facts: Mapping[str, FactRule], cards: Collection[str], excused: Collection[str]
    ) -> None:
        self.faults: list[str] = []
        self._excused = excused
        self._facts = facts
        # These follow from the indications, so only steps and lines may test them.
        self._outcomes: dict[str, set[str]] = {"card": set(cards), "priority": set(GRAVITY)}
        self._said: set[str] = set()

    def fact(self, name: str, place: Place) -> None:
        rule = self._facts[name]
        if name in (*self._outcomes, "any", "all", "not", "two_of"):
            self._fault(place, f"{name} is reserved")
        if reserved := rule.values.keys() & {KNOWN, UNKNOWN, SKIPPED}:
            self._fault(place, f"the value {min(reserved)} is reserved")
        self._condition(rule.cleared_by, place / "cleared_by")
        self._condition(rule.reopened_by, place / "reopened_by")
        for number, derivation in enumerate(rule.derive):
            self._condition(derivation.when, place / "derive" / number)
            if not rule.follow:
                self._value(name, derivation.value, place / "derive" / number)
        if rule.follow and rule.follow not in rule.values:
            self._fault(place / "follow", f"{name} can follow only {' or '.join(rule.values)}")
        for term in rule.sum:
            self._rule(term, place / "sum")
        for pair in (rule.guesses or {}).items():
            for value in pair:
                self._value(name, value, place / "guesses")
        for value in rule.short_answers.values():
            self._value(name, value, place / "short_answers")
        for value, option in rule.values.items():
            for other in option.yields_to:
                self._value(name, other, place / "values" / value)

    def section(self, section: Section, place: Place) -> None:
        for question, here in every_question(section, place):
            self._condition(question.when, here / "when", outcomes=True)
            if question.fact:
                rule = self._rule(question.fact, here, settable=True)
                if rule and not (rule.internal or question.ask or rule.ask):
                    self._fault(here, f"{question.fact} has no ask, here or where it is defined")
            else:
                self._take(question.name, here)
            if question.say:
                self._placeholders(question.say.fa, question.say.en, here)
        for kind in ("help", "judgement", "advice", "home_advice", "notices"):
            lines: tuple[Line, ...] = getattr(section, kind)
            for number, line in enumerate(lines):
                self._condition(line.when, place / kind / number, outcomes=True)
                self._placeholders(line.fa, line.en, place / kind / number)
                if isinstance(line, Instruction):
                    self._instruction(line, kind, place / kind / number)
        if isinstance(section, Opening):
            self._condition(section.caller_aside_when, place / "caller_aside_when")
        if isinstance(section, Card):
            self._condition(section.raised_by, place / "raised_by")
            self._condition(section.preempts, place / "preempts")
            for level, indications in (("urgent", section.urgent), ("dispatch", section.dispatch)):
                for number, indication in enumerate(indications):
                    self._condition(indication.when, place / level / number)

    def topic(self, topic: Topic, place: Place) -> None:
        for number, cue in enumerate(topic.cues):
            self._rule(cue.asks, place / "cues" / number, settable=True)
            self._condition(cue.when, place / "cues" / number)
            for value in cue.short_answers.values():
                self._value(cue.asks, value, place / "cues" / number)
        for number, hint in enumerate(topic.hints):
            self._value(hint.asks, "yes", place / "hints" / number)
            if hint.card not in {*self._outcomes["card"], *self._excused}:
                self._fault(place / "hints" / number, f"unknown card {hint.card}")
        for number, sign in enumerate(topic.signs):
            self._condition(sign.facts, place / "signs" / number / "facts")
        for kind, condition in topic.kinds.items():
            self._condition(condition, place / "kinds" / kind)
        for left in topic.afterwards.values():
            for fact, value in left.items():
                self._value(fact, value, place / "afterwards")
        for number, idiom in enumerate(topic.idioms):
            for fact in idiom.only:
                self._rule(fact, place / "idioms" / number / "only")
        for number, entry in enumerate(topic.entries):
            here = place / "entries" / number
            self._condition(entry.when, here / "when")
            if entry.asked:
                self._rule(entry.asked, here / "asked")
            for fact in entry.instead_of:
                self._rule(fact, here / "instead_of")
            for sets in (entry.sets, entry.denial, entry.doubted, entry.past):
                for fact, value in (sets or {}).items():
                    rule = self._rule(fact, here, settable=True)
                    if rule and not (rule.type == "number" and CAPTURE.fullmatch(value)):
                        self._value(fact, value, here)

    def _instruction(self, line: Instruction, kind: str, place: Place) -> None:
        if line.id:
            self._take(line.id, place)
        if line.to_self:
            self._placeholders(line.to_self.fa, line.to_self.en, place / "to_self")
            if line.id:
                self._take(f"{line.id}_self", place)
        if kind == "help":
            if not line.id:
                self._fault(place, "a line of help needs an id")
            if line.urgency in ("care", "wait"):
                self._fault(place, f"a line whose urgency is {line.urgency} belongs under advice")
            if any(PLACEHOLDER.search(text.en) for text in (line, line.to_self or line)):
                self._fault(place, "a line of help cannot quote a fact")
        for matter, answer in line.settles.items():
            if (rule := self._rule(matter, place)) and not rule.matter:
                self._fault(place, f"{matter} is not a matter")
            elif rule and answer not in rule.values:
                self._fault(place, f"{matter} cannot be {answer}")

    def _take(self, name: str, place: Place) -> None:
        if name in self._facts or name in self._said:
            self._fault(place, f"the id {name} is taken")
        self._said.add(name)

    def _placeholders(self, fa: str, en: str, place: Place) -> None:
        names = set(PLACEHOLDER.findall(fa))
        if names != set(PLACEHOLDER.findall(en)):
            self._fault(place, "the two languages name different facts")
        for name in sorted(names):
            self._rule(name, place)

    def _fault(self, place: Place, message: str) -> None:
        self.faults.append(f"{place}: {message}")

    def _rule(self, fact: str, place: Place, settable: bool = False) -> FactRule | None:
        rule = self._facts.get(fact)
        if rule is None and fact not in self._excused:
            near = get_close_matches(fact, self._facts, n=1, cutoff=0.8)
            self._fault(place, f"unknown fact {fact}" + (f"; is it {near[0]}?" if near else ""))
        if rule and settable and rule.internal:
            self._fault(place, f"{fact} is internal: it can only be derived")
        return rule

    def _value(self, fact: str, value: str, place: Place) -> None:
        if (rule := self._rule(fact, place)) and rule.accept(value) is None:
            self._fault(place, f"{fact} cannot be {value}")

    def _condition(self, condition: Group, place: Place, outcomes: bool = False) -> None:
        for test in condition.tests():
            if outcomes and test.fact in self._outcomes:
                possible, is_number = {*self._outcomes[test.fact], *self._excused}, False
            elif rule := self._rule(test.fact, place):
                possible, is_number = set(rule.values), rule.type == "number"
            else:
                continue
            if isinstance(test, Threshold):
                if not is_number:
                    self._fault(place, f"{test.fact} is not a number")
            elif wrong := test.values - possible - {KNOWN, UNKNOWN, UNSURE, SKIPPED}:
                self._fault(place, f"{test.fact} cannot be {min(wrong)}")


def every_question(section: Section, place: Place) -> Iterator[tuple[Question, Place]]:
    for kind in STEP_LISTS:
        for number, question in enumerate(getattr(section, kind, ())):
            yield question, place / kind / number


def every_step(section: Section) -> tuple[Question, ...]:
    return tuple(step for kind in STEP_LISTS for step in getattr(section, kind, ()))
