"""The state of a call, put into words for the nurse."""

from collections.abc import Iterable, Mapping, Sequence

from triage.assessment import Assessment, Choice, Cpr, Fact, Notice, Step, Text, Value
from triage.cards import Card, Line, Question, fill
from triage.conditions import SKIPPED, UNSURE, Values
from triage.protocol import Protocol
from triage.record import Note, Record
from triage.references import PLACEHOLDER
from triage.ticket import Ticket


def assess(
    record: Record,
    known: Mapping[str, Note],
    values: Values,
    cards: Sequence[Card],
    ticket: Ticket,
    question: Question | None,
    shown: dict[str, tuple[Note, Fact]],
) -> Assessment:
    """`shown` is the call's own memory of its facts in words, which seldom change."""
    protocol = record.protocol
    sections = (*cards, protocol.opening)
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
    alerts = {a.id: a for section in sections for a in section.notices if a.when.holds(values)}
    for alert in alerts.values():
        notices += [Notice(id=alert.id, text=text) for text in _lines(protocol, [alert], values)]
    staying = ticket.state == "no_dispatch"
    # What other cards advise, such as to keep still or to sit up, must not compete with CPR.
    advising = (*cards[:1], protocol.opening) if cpr else sections
    at_home = _lines(protocol, (line for s in advising for line in s.home_advice), values)
    advice = (line for s in advising for line in s.advice)
    judgement = [line for s in sections for line in s.judgement if ticket.state == "undecided"]
    return Assessment.model_validate(
        {
            "card": cards[0].id if cards else None,
            "card_title": cards[0].title if cards else None,
            "priority": ticket.state,
            "reason": ticket.reason,
            "indication": ticket.indication,
            "cpr": cpr,
            "patient": patient,
            "next": question and _step(protocol, question, values),
            # Derived facts first, so that the last is the one most lately heard or set.
            "facts": [
                _fact(protocol, fact, note, shown)
                for fact, note in sorted(known.items(), key=lambda item: not item[1].sources)
                if not protocol.facts[fact].internal
            ],
            "notices": notices,
            "advice": at_home if staying else _lines(protocol, advice, values),
            "home_advice": at_home,
            "judgement": _lines(protocol, judgement, values),
            "notify": sorted({alert.notify for alert in alerts.values() if alert.notify}),
        }
    )


def _fact(protocol: Protocol, fact: str, note: Note, shown: dict[str, tuple[Note, Fact]]) -> Fact:
    before = shown.get(fact)
    if before and (before[0] is note or before[0] == note):
        return before[1]
    shown[fact] = note, worded(protocol, fact, note)
    return shown[fact][1]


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


def _lines(protocol: Protocol, lines: Iterable[Line], values: Values) -> tuple[Text, ...]:
    due: dict[str, Text] = {}
    for line in lines:
        if line.fa not in due and line.when.holds(values):
            if "{" not in line.en:
                due[line.fa] = line.plain
            elif can_fill(line, values):
                due[line.fa] = _filled(protocol, line, values)
    return tuple(due.values())


def _dispute(protocol: Protocol, fact: str, note: Note) -> Notice:
    text = fill(
        protocol.messages.misheard if note.doubted else protocol.messages.disagrees,
        fact=protocol.facts[fact].label,
        value=_shown(protocol, fact, note.value),
    )
    return Notice(id=f"disagrees.{fact}", text=text, fact=fact, value=note.value)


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
