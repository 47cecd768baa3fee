"""When the recogniser is unsure of something vital, it is asked about and not believed."""

from collections.abc import Sequence
from dataclasses import replace

from triage.listening import Said, hear_caller
from triage.record import Note, Record

# The other readings put a vital fact in doubt, or raise one, with this much chance between them.
DOUBTFUL = 0.3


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


def _vital_news(record: Record, said: Said) -> dict[str, Note]:
    trial = record.copy()
    hear_caller(trial, said)
    before, after = record.notes, trial.notes
    return {
        fact: after[fact]
        for fact in record.protocol.vital
        if fact in after and (fact not in before or before[fact].value != after[fact].value)
    }
