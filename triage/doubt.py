"""When the recogniser is unsure of something vital, it is asked about and not believed."""

from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean

from triage.listening import Said, hear_caller
from triage.record import Note, Record

# The other readings put a vital fact in doubt, or raise one, with this much chance between them.
DOUBTFUL = 0.3
# A caller is heard badly while the mean confidence of so many of her last words is under this.
JUDGED_WORDS, CLEAR = 30, 0.93
# Her answer is believed when she repeats it in so short and so sure an utterance.
BARE_WORDS, SURE = 2, 0.95


def doubts(record: Record, best: Said, others: Sequence[tuple[Said, float]]) -> dict[str, Note]:
    """The vital facts on which the readings disagree. One that is heard twice is not doubted."""
    if sum(chance for _, chance in others) < DOUBTFUL:
        return {}
    heard = _vital_news(record, best)
    rivals = [(_vital_news(record, said), chance) for said, chance in others]
    found = {}
    for fact in record.protocol.vital:
        value = heard[fact].value if fact in heard else None
        against = [
            (news.get(fact), chance)
            for news, chance in rivals
            if (news[fact].value if fact in news else None) != value
        ]
        note = heard.get(fact) or next((note for note, _ in against if note), None)
        if note and sum(chance for _, chance in against) >= DOUBTFUL:
            before = record.disputes.get(fact)
            if not (fact in heard and before and before.doubted and before.value == value):
                found[fact] = replace(note, doubted=True)
    return found


def stray_answers(record: Record, said: Said) -> dict[str, Note]:
    """In talk that is heard badly, a yes or a no turns up by chance. So a vital fact that rests on
    the question, and not on the caller's own words for it, is doubted."""
    heard = record.confidences
    if not (record.asked and heard) or fmean(heard) >= CLEAR:
        return {}
    unasked = record.copy()
    unasked.asked = None
    own, count = _vital_news(unasked, said), len(said.words)
    is_bare = 0 < count <= BARE_WORDS and min(heard[-count:]) >= SURE
    repeated = {(fact, note.value) for fact, note in record.disputes.items() if is_bare}
    return {
        fact: replace(note, doubted=True)
        for fact, note in _vital_news(record, said).items()
        if fact not in own and (fact, note.value) not in repeated
    }


def _vital_news(record: Record, said: Said) -> dict[str, Note]:
    trial = record.copy()
    hear_caller(trial, said)
    before, after = record.notes, trial.notes
    return {
        fact: after[fact]
        for fact in record.protocol.vital
        if fact in after and (fact not in before or before[fact].value != after[fact].value)
    }
