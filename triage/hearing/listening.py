"""What speech does to the record. Only the caller's own words ever set a fact."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import takewhile
from types import MappingProxyType
from typing import NamedTuple

from triage.assessment import Mark
from triage.hearing.record import Note, Record
from triage.hearing.suggestion import remember_hints
from triage.persian.patterns import Words
from triage.persian.scope import IDLE_MARKERS, restore_objects
from triage.protocol.cards import MAX_TEXT_CHARACTERS
from triage.protocol.questions import answers_again
from triage.protocol.vocabulary import Finding

# A caller may say "one moment" before answering; after this many tries the question has lapsed.
MAX_UNANSWERED = 3


class Said(NamedTuple):
    """The text before `since` has been heard already, and only leads in to the rest."""

    text: str
    words: Words
    since: int = 0


def hear_nurse(record: Record, words: Words, expected: Collection[str] = ()) -> None:
    """`expected` has the facts that the raised cards ask about."""
    if not all(word.markers & {"filler", "acknowledgement", "yes"} for word in words):
        values = record.values(record.known())
        record.ask(record.protocol.questions.asked_by(words, record.topic, values, expected))


def hear_caller(
    record: Record, said: Said, doubts: Mapping[str, Note] = MappingProxyType({})
) -> tuple[Mark, ...]:
    """The facts in `doubts` are not set, but put to the nurse and asked about again."""
    text, words, since = said
    protocol, asked = record.protocol, record.asked
    if record.answered and not asked and answers_again(record.answered, words):
        asked = record.answered
    record.answered = None
    words, record.predicate = restore_objects(words, None if asked else record.predicate)
    findings = protocol.vocabulary.readings(words, asked.facts if asked else ())
    findings = [finding for finding in findings if words[finding.trail.taken[-1]].end > since]
    loose = [finding for finding in findings if finding.trail.loose]
    findings = [finding for finding in findings if not finding.trail.loose]
    if asked:
        findings = [f for f in findings if not protocol.questions.is_bare_answer(asked, words, f)]
    reports: list[tuple[str, Note]] = []
    marks: list[Mark] = []
    answer = protocol.questions.answer(asked, words, findings) if asked else None
    if asked and answer:
        start, end = words[answer.first].start, words[answer.last].end
        if protocol.facts[asked.facts[0]].type == "text":
            told = text[start:end][:MAX_TEXT_CHARACTERS]
            reports.append((asked.facts[0], Note(told, "heard", told)))
        for fact, value in answer.sets.items():
            reports.append((fact, Note(value, "heard", text[start:end])))
            marks.append(Mark(start=start, end=end, fact=fact))
    applying = _not_displaced(_that_apply(record, reports, findings))
    if guesses := _guesses(record, reports + _reports(applying), words, loose):
        applying = _not_displaced(_that_apply(record, reports, [*findings, *guesses]))
    for finding in applying:
        start, end = words[finding.trail.taken[0]].start, words[finding.trail.taken[-1]].end
        change = finding.entry.change and not (finding.trail.denied or finding.trail.loose)
        reports += [(f, Note(v, "heard", text[start:end], change)) for f, v in finding.sets.items()]
        marks.append(Mark(start=start, end=end, fact=next(iter(finding.sets))))
    reports = [(fact, note) for fact, note in reports if fact not in doubts]
    record.write(_corrected_number(record, text, words) + reports)
    remember_hints(record, text, words)
    record.disputes.update(doubts)
    record.reopened.update(doubts)
    if asked and words:
        record.unanswered += 1
        answered = any(fact in asked.facts for fact, _ in reports)
        if answered or record.unanswered >= MAX_UNANSWERED:
            record.asked = None
        if answer and answer.sets:
            record.answered = asked
    marks = [
        Mark(start=max(0, m.start - since), end=m.end - since, fact=m.fact)
        for m in marks
        if m.end > since
    ]
    return tuple(sorted(set(marks), key=lambda mark: (mark.start, mark.end, mark.fact)))


def _guesses(
    record: Record, reports: list[tuple[str, Note]], words: Words, loose: Sequence[Finding]
) -> list[Finding]:
    """A loose match only fills in what is not known. It never undoes what was heard clearly."""
    protocol = record.protocol
    # With nothing at all understood, there is no sign that the talk is of a patient.
    if not (loose and (record.notes or reports or record.asked)):
        return []
    settled = {
        fact
        for fact, note in (record.notes | dict(reports)).items()
        if protocol.facts[fact].is_settled_by(note.value)
    }
    guesses = []
    for finding in loose:
        sets = protocol.vocabulary.guessed(finding.sets)
        # A verb whose prefix was lost may have been the denial of a vital sign.
        clipped = any(words[position].clipped for position in finding.trail.taken)
        if not sets and clipped and protocol.facts[finding.entry.subject].vital:
            sets = protocol.vocabulary.guessed(finding.opposite)
        if sets and finding.entry.subject not in settled:
            unsettled = {fact: value for fact, value in sets.items() if fact not in settled}
            guesses.append(replace(finding, sets=unsettled))
    return guesses


def _corrected_number(record: Record, text: str, words: Words) -> list[tuple[str, Note]]:
    """An utterance such as "sorry, seventy" mends the number that was heard last."""
    clause = takewhile(lambda word: not word.forms or "correction" in word.markers, words)
    content = [word for word in clause if not word.markers & IDLE_MARKERS]
    if record.asked or not content or (number := content[0].number) is None:
        return []
    ahead = list(takewhile(lambda word: word is not content[0], words))
    following = words[len(ahead) + 1 :][:1]
    if not any("correction" in word.markers for word in ahead) or not all(
        word.forms or word.after_pause or "correction" in word.markers for word in following
    ):
        return []
    for fact, note in [i for i in record.notes.items() if isinstance(i[1].value, float)][-1:]:
        # A number that was scaled, as months are to years, cannot simply be swapped.
        spoken = [word.number for word in record.protocol.vocabulary.words(note.words)]
        value = record.protocol.facts[fact].accept(number)
        if note.by == "heard" and note.value in spoken and value is not None:
            return [(fact, Note(value, "heard", text[content[0].start : content[0].end]))]
    return []


def _that_apply(
    record: Record, answered: list[tuple[str, Note]], findings: Sequence[Finding]
) -> list[Finding]:
    """Conditions are tested on the call as it stands with the rest of this utterance."""
    findings = [finding for finding in findings if finding.sets]
    plain = [f for f in findings if not f.entry.when.parts and not f.aside]
    if len(plain) == len(findings):
        return findings
    trial = record.copy()
    trial.write(answered + _reports(plain))
    values = trial.values(trial.known())
    if record.protocol.opening.caller_aside_when.holds(values):
        findings = [finding for finding in findings if not finding.aside]
    waiting = [f for f in findings if f.entry.when.parts or f.aside]
    # One conditional phrase may supply what another needs.
    while met := [f for f in waiting if f.entry.when.holds(values)]:
        waiting = [f for f in waiting if not any(f is other for other in met)]
        if waiting:
            trial.write(_reports(met))
            values = trial.values(trial.known())
    return [f for f in findings if not any(f is other for other in waiting)]


def _reports(findings: Sequence[Finding]) -> list[tuple[str, Note]]:
    return [(fact, Note(value, "heard")) for f in findings for fact, value in f.sets.items()]


def _not_displaced(findings: Sequence[Finding]) -> list[Finding]:
    displaced = {
        (fact, position)
        for finding in findings
        for fact in finding.entry.instead_of
        for position in finding.trail.taken
    }
    return [
        finding
        for finding in findings
        if displaced.isdisjoint((finding.entry.subject, p) for p in finding.trail.taken)
    ]
