"""The state of a call, put into words for the nurse."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

from triage.assessment import Agency, Assessment, Choice, Cpr, Fact, Help, Notice, Step, Text, Value
from triage.first_aid import FirstAid, first_aid
from triage.hearing.record import Note, Record
from triage.hearing.suggestion import Suggestion
from triage.memo import Memo
from triage.protocol.cards import Card, Line, Question, fill
from triage.protocol.conditions import SKIPPED, UNSURE, Values
from triage.protocol.instructions import Named
from triage.protocol.loading import OPENING, Protocol
from triage.protocol.references import PLACEHOLDER
from triage.ticket import Ticket

T = TypeVar("T")


class _Due(NamedTuple):
    """The lines of one card, or of the opening, that apply now. Each is keyed against repeats."""

    alerts: dict[str, tuple[Agency | None, list[Notice]]]
    judgement: dict[str, Text]
    for_caller: list[Named]


class Screen:
    """One call's. It remembers what it has worded, so that a long call costs no more."""

    def __init__(self, protocol: Protocol) -> None:
        self._protocol = protocol
        self._due = Memo(protocol.read_by_lines, partial(_due, protocol))
        self._facts: dict[str, tuple[Note, Fact | None]] = {}

    def first_aid(self, values: Values, cards: Sequence[Card]) -> FirstAid:
        """`values` includes the priority and the leading card."""
        self._due.update(values)
        due = {name: self._due[name].for_caller for name in (*(c.id for c in cards), OPENING)}
        return first_aid(self._protocol, due, values)

    def assess(
        self,
        record: Record,
        known: Mapping[str, Note],
        values: Values,
        cards: Sequence[Card],
        ticket: Ticket,
        question: Question | None,
        suggestion: Suggestion | None = None,
        steps_left: Sequence[str] = (),
    ) -> Assessment:
        protocol = self._protocol
        aid = self.first_aid(values, cards)
        sections = [self._due[name] for name in (*(card.id for card in cards), OPENING)]
        group = values.get("age_group")
        patient = group if group in protocol.facts["age_group"].values else "adult"
        cpr = None
        if "cpr" in known:
            cpr = Cpr.model_validate(
                {
                    "stage": values["cpr"],
                    "patient": patient,
                    "breaths": values.get("rescue_breaths") == "yes",
                    "tilt": values.get("left_tilt") == "yes",
                }
            )
        notices = [_dispute(protocol, fact, note) for fact, note in record.disputes.items()]
        if ticket.unsupported:
            notices.append(Notice(id="evidence_gone", text=protocol.messages.evidence_gone))
        card = cards[0] if cards else None
        if suggestion:
            card = suggestion.card
            if suggestion.fact:
                notices.append(_suggested(protocol, suggestion))
        alerts = _merged(section.alerts for section in sections)
        undecided = ticket.state == "undecided"
        return Assessment.model_validate(
            {
                "card": card.id if card else None,
                "card_title": card.title if card else None,
                "card_is_guess": suggestion is not None,
                "priority": ticket.state,
                "reason": ticket.reason,
                "indication": ticket.indication,
                "cpr": cpr,
                "patient": patient,
                "age_group": patient if patient == group else None,
                "next": question and _step(protocol, question, values),
                "facts": self._worded(known),
                "notices": notices + [notice for _, lines in alerts for notice in lines],
                "advice": aid.advice,
                "home_advice": aid.home_advice,
                "help": aid.help,
                "danger": [line for line in aid.help if line.urgency == "danger"],
                "hands_off": aid.hands_off,
                "steps_left": steps_left,
                "judgement": _merged(s.judgement for s in sections) if undecided else (),
                "notify": sorted({agency for agency, _ in alerts if agency}),
            }
        )

    def _worded(self, known: Mapping[str, Note]) -> list[Fact]:
        """Derived facts first, so that the last is the one most lately heard or set."""
        derived: list[Fact] = []
        told: list[Fact] = []
        for name, note in known.items():
            before = self._facts.get(name)
            if before is None or before[0] is not note:
                hidden = self._protocol.facts[name].internal
                before = self._facts[name] = (
                    note,
                    None if hidden else worded(self._protocol, name, note),
                )
            if before[1] is not None:
                (derived if note.sources else told).append(before[1])
        return derived + told


def _merged(parts: Iterable[Mapping[str, T]]) -> tuple[T, ...]:
    merged: dict[str, T] = {}
    for part in parts:
        merged.update(part)
    return tuple(merged.values())


def _due(protocol: Protocol, name: str, values: Values) -> _Due:
    section = protocol.sections[name]
    alerts = {
        alert.id: (
            alert.notify,
            [Notice(id=alert.id, text=text) for text in _lines(protocol, [alert], values).values()],
        )
        for alert in section.notices
        if alert.when.holds(values)
    }
    for_caller = [
        named._replace(
            help=_quoting(protocol, named.help, values),
            to_self=_quoting(protocol, named.to_self, values),
        )
        for named in protocol.lines[name]
        if named.line.when.holds(values) and can_fill(named.line, values)
    ]
    return _Due(alerts, _lines(protocol, section.judgement, values), for_caller)


def _quoting(protocol: Protocol, line: Help, values: Values) -> Help:
    if "{" not in line.en or not can_fill(text := Text(fa=line.fa, en=line.en), values):
        return line
    return line.model_copy(update=_filled(protocol, text, values).model_dump())


def worded(protocol: Protocol, fact: str, note: Note) -> Fact:
    label, value = protocol.facts[fact].label, _shown(protocol, fact, note.value)
    return Fact(id=fact, label=label, value=note.value, shown=value, by=note.by, words=note.words)


def _shown(protocol: Protocol, fact: str, value: Value) -> Text:
    rule = protocol.facts[fact]
    if isinstance(value, float):
        number = f"{round(value, 2):g}"
        unit = rule.unit
        if unit:
            return Text(fa=f"{number} {unit.fa}", en=f"{number} {unit.en}")
        return Text(fa=number, en=number)
    if option := rule.values.get(value):
        return Text(fa=option.fa, en=option.en)
    return protocol.messages.unsure if value == UNSURE else Text(fa=value, en=value)


def _filled(protocol: Protocol, text: Text, values: Values) -> Text:
    names = PLACEHOLDER.findall(text.en)
    return fill(text, **{name: _shown(protocol, name, values[name]) for name in names})


def can_fill(text: Text, values: Values) -> bool:
    """A line that quotes a fact, such as a dose, waits until that fact is known."""
    return all(
        values.get(name) not in (None, UNSURE, SKIPPED) for name in PLACEHOLDER.findall(text.en)
    )


def _lines(protocol: Protocol, lines: Iterable[Line], values: Values) -> dict[str, Text]:
    due: dict[str, Text] = {}
    for line in lines:
        if line.fa not in due and line.when.holds(values):
            if "{" not in line.en:
                due[line.fa] = line.plain
            elif can_fill(line, values):
                due[line.fa] = _filled(protocol, line, values)
    return due


def _dispute(protocol: Protocol, fact: str, note: Note) -> Notice:
    text = fill(
        protocol.messages.misheard if note.doubted else protocol.messages.disagrees,
        fact=protocol.facts[fact].label,
        value=_shown(protocol, fact, note.value),
    )
    return Notice(id=f"disagrees.{fact}", text=text, fact=fact, value=note.value)


def _suggested(protocol: Protocol, suggestion: Suggestion) -> Notice:
    label = protocol.facts[suggestion.fact].label
    text = fill(protocol.messages.card_is_guess, words=suggestion.words, fact=label)
    return Notice(id="card_is_guess", text=text, fact=suggestion.fact, value="yes")


def _step(protocol: Protocol, question: Question, values: Values) -> Step:
    if question.say:
        say = question.say
        if can_fill(say, values):
            say = _filled(protocol, say, values)
        return Step(id=question.name, fact=None, ask=say, input="none", tool=question.tool)
    rule = protocol.facts[question.name]
    return Step(
        id=question.name,
        fact=question.fact,
        ask=question.ask or rule.ask or rule.label,
        input="choice" if rule.type == "yes_no" else rule.type,
        choices=tuple(
            Choice(value=value, label=Text(fa=option.fa, en=option.en))
            for value, option in rule.values.items()
            if option.offered
        ),
        minimum=rule.minimum,
        maximum=rule.maximum,
        tool=question.tool or rule.tool,
    )
