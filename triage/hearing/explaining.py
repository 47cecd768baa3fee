"""For each fact, the words, the person, the time and the rule; and what was heard and left out."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from triage.assessment import Value
from triage.hearing.record import Note, Record, SetAside, Someone
from triage.persian.patterns import Words
from triage.persian.words import Time
from triage.protocol.vocabulary import Finding, every_group

MAX_SET_ASIDE = 40


class Reason(NamedTuple):
    fact: str
    value: Value
    words: str
    person: str
    time: Time
    # The file and line of the phrases, or the facts that it follows from.
    rule: str
    # It is false for what was said of somebody else or of another time.
    counts: bool


def notes_of(finding: Finding, text: str, words: Words) -> list[tuple[str, Note]]:
    trail, entry = finding.trail, finding.entry
    first, last = words[trail.taken[0]], words[trail.taken[-1]]
    said, change = text[first.start : last.end], entry.change and not (trail.denied or trail.loose)
    time = "supposed" if finding.supposed and not finding.sets else last.time
    sets = finding.sets or {entry.subject: entry.sets[entry.subject]}
    return [(f, Note(v, "heard", said, change, time=time, rule=entry)) for f, v in sets.items()]


def set_aside(
    record: Record,
    text: str,
    words: Words,
    findings: Iterable[tuple[Finding, Someone]],
    time: Time | None = None,
) -> None:
    aside = [
        SetAside(
            fact,
            Note(note.value, "heard", note.words, time=time or note.time, rule=note.rule),
            person,
        )
        for finding, person in findings
        if not (finding.entry.is_conditional or finding.trail.loose)
        and (finding.sets or not finding.trail.denied)
        for fact, note in notes_of(finding, text, words)[:1]
    ]
    record.set_aside = (*record.set_aside, *aside)[-MAX_SET_ASIDE:]


def reasons(record: Record) -> Iterator[Reason]:
    places = {id(group): place for group, place in every_group(record.protocol.vocabulary.topics)}

    def reason(fact: str, note: Note, person: Someone, counts: bool) -> Reason:
        if note.sources:
            rule = f"follows from {', '.join(dict.fromkeys(note.sources))}"
        elif place := places.get(id(note.rule)):
            rule = str(place).removeprefix(str(place.path.parents[1])).lstrip("/")
        else:
            rule = f"keyed by the {note.by}" if note.by != "heard" else "read in its context"
        name = person.words or person.role or "unnamed"
        return Reason(fact, note.value, note.words, name, note.time, rule, counts)

    for fact, note in record.known().items():
        # Most internal facts hold of a call in which nothing has been said.
        if note.words or note.by != "heard":
            yield reason(fact, note, record.people[0], True)
    for fact, note, person in record.set_aside:
        yield reason(fact, note, person, False)
