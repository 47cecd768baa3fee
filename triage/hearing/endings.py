"""A recogniser's commonest slip is a verb's ending: "he does not" comes out as "I do not"."""

from collections.abc import Sequence

from triage.hearing.mentions import CALLER, names_someone
from triage.hearing.record import Record
from triage.persian.clauses import clauses_of, is_tagged
from triage.persian.patterns import Words
from triage.persian.words import DENIAL, Word
from triage.protocol.vocabulary import Finding

# Nobody says so many things of themselves that only the dead could say.
IMPOSSIBLE = 2


def in_third_person(
    record: Record, text: str, words: Words, findings: Sequence[Finding]
) -> Words | None:
    """The words with "he" for "I", if the talk is of somebody else and any verb could be theirs."""
    vocabulary = record.protocol.vocabulary
    verbs: list[Word] = []
    is_quoted = False
    for clause in clauses_of(words):
        is_quoted |= is_tagged(clause, "quoting")
        if _may_be_theirs(clause[-1]) and not (is_quoted or is_tagged(clause, "me")):
            verbs.append(clause[-1])
    if not verbs:
        return None
    patient, is_mine = record.people[0], is_tagged(words, "me", "own", "fine")
    lead = [word for word in words if word.start < verbs[-1].start]
    named = [f for f in findings if names_someone(f)]
    if not (
        (patient.role != CALLER and patient.words)
        or (named and not is_tagged(words, "fine"))
        or (not is_mine and (is_tagged(lead, "theirs", "human") or len(verbs) >= IMPOSSIBLE))
    ):
        return None
    for verb in verbs:
        turned = vocabulary.verbs.in_other_person(verb.text)
        if turned and len(turned) <= verb.end - verb.start:
            text = text[: verb.start] + turned.ljust(verb.end - verb.start) + text[verb.end :]
    mended, ends = vocabulary.words(text), {verb.start: verb.end for verb in verbs}
    for word in mended:
        word.end = ends.get(word.start, word.end)
    # Words that were dropped as an echo stay out.
    return [w for w in mended if any(w.start < old.end and old.start < w.end for old in words)]


def _may_be_theirs(verb: Word) -> bool:
    """Only a denial or a mishap is turned: a wrong "he talks" could stop CPR."""
    if "witness" in verb.tags or not (DENIAL in verb.keys or "befalls" in verb.tags):
        return False
    return verb.is_first_person


def weight_of(record: Record, words: Words, findings: Sequence[Finding]) -> int:
    """How much a reading says of a patient who is down."""
    vocabulary = record.protocol.vocabulary
    downs = [f for f in findings if vocabulary.is_of("down", f.sets) and not f.trail.loose]
    return len(downs) + len(vocabulary.signs_in(words))
