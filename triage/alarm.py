"""What the second reader may do: suspect an arrest, ask for an ambulance, or doubt an age.

The first two are facts of the protocol, which says what follows. The nurse can clear them.
The reader sets no vital fact, lowers no priority and starts no CPR.
"""

from collections.abc import Mapping
from functools import cache
from statistics import fmean

from triage.hearing.ages import without_youth
from triage.hearing.course import bear_out
from triage.hearing.people import AGE
from triage.hearing.record import Note, Record
from triage.hearing.utterance import as_spoken
from triage.protocol.conditions import UNSURE
from triage.protocol.vocabulary import Vocabulary
from triage.reader.model import NO_CARD, Reading

SUSPECTED, SOUNDS_GRAVE = "arrest_suspected", "sounds_grave"
# From the first of these chances of an arrest it is suspected, and from the second it is likely.
SUSPICIOUS, LIKELY = 0.25, 0.6
# The chance from which the reader asks for each priority, the gravest first.
RAISES = {"urgent": 0.8, "dispatch": 0.8}
# It asks for none if the call may be about nobody, with this chance.
NOBODY = 0.15
# The words that the rules do not know must be so many, and give this share of the chance alone.
OWN_WORDS, OWN_SHARE = 4, 0.3
# From this chance that the patient is grown up, a child's age is not believed until it is asked.
GROWN_UP = 0.97
# Under this mean confidence of the recogniser's, the reader may only have questions asked.
WELL_HEARD = 0.9


def raise_alarm(before: Record, record: Record, earlier: Reading | None, reading: Reading) -> None:
    """`earlier` and `reading` are of the call before its latest utterance, and with it."""
    reader, facts = record.protocol.reader, record.protocol.facts
    assert reader
    is_doubted = any(note.doubted for note in record.disputes.values())
    is_clear = not is_doubted and fmean(record.confidences or [1]) >= WELL_HEARD

    @cache
    def latest() -> Reading:
        return reader.read(record.told[-1:]) if earlier else reading

    @cache
    def rest(told: tuple[str, ...]) -> Mapping[str, float]:
        words = [word for text in told for word in _unexplained(record.protocol.vocabulary, text)]
        return reader.read([" ".join(words)]).needs if len(words) >= OWN_WORDS else {}

    def news(need: str, least: float, alone: bool = True) -> Reading | None:
        """The reading that shows the need, if the latest utterance has brought it.

        With `alone`, the words that the rules do not know must speak for it too.
        """
        is_new = reading.needs[need] >= least and not (earlier and earlier.needs[need] >= least)
        found, told = (reading, record.told) if is_new else (latest(), record.told[-1:])
        if found.needs[need] < least or need not in rest(told):
            return None
        return found if not alone or rest(told)[need] >= least * OWN_SHARE else None

    if reading.adult >= GROWN_UP and not (
        before.asked and {*before.asked.facts} & {AGE, "age_group"}
    ):
        _doubt_youth(before, record)
    likely = news("arrest", LIKELY) if is_clear else None
    if SOUNDS_GRAVE in facts and is_clear and reading.chances.get(NO_CARD, 0) < NOBODY:
        for need, least in RAISES.items():
            if found := likely or news(need, least):
                record.write([(SOUNDS_GRAVE, Note(need, "heard", quoted(found, need)))])
                break
    found = news("arrest", SUSPICIOUS, alone=False) if SUSPECTED in facts else None
    if found and "cpr" not in record.known():
        value = "yes" if likely else UNSURE
        record.write([(SUSPECTED, Note(value, "heard", quoted(found, "arrest")))])
        if is_clear:
            bear_out(record, is_likely=bool(likely))
        _ask_again(before, record, bool(likely))


def _doubt_youth(before: Record, record: Record) -> None:
    """Takes back what this utterance said of a child, so that the age is asked. In a story of
    several people the rules may give an adult a child's age, and with it a child's CPR."""
    told = [(f, note) for f, note in record.notes.items() if note is not before.notes.get(f)]
    for fact in dict(told).keys() - dict(without_youth(told)).keys():
        record.clear(fact)


def _unexplained(vocabulary: Vocabulary, text: str) -> list[str]:
    """The words outside the phrases that the rules know. Their word on those is final: they can
    tell a denial, the past and a threshold, which the reader cannot."""
    words = vocabulary.words(text)
    known = {position for finding in vocabulary.findings(words) for position in finding.trail.taken}
    rest = [word for n, word in enumerate(words) if n not in known and not word.markers]
    return as_spoken(text, rest).split()


def _ask_again(before: Record, record: Record, is_likely: bool) -> None:
    """Reopens the older vital signs, and for a likely arrest a reassuring one just told as well.

    An answer about one sign does not put the other in doubt.
    """
    vital, notes = record.protocol.vital, record.notes
    if not (before.asked and set(before.asked.facts) & set(vital)):
        record.reopened.update(
            fact
            for fact in vital
            if fact in notes
            and (
                notes[fact] is before.notes.get(fact) or (is_likely and notes[fact].value == "yes")
            )
        )


def quoted(reading: Reading, name: str) -> str:
    """The words that moved the reader toward a card or a need."""
    return " … ".join(reading.words_for(name)) or "…"
