"""The three grounds for doubt, each by itself."""

from collections.abc import Sequence

from triage.events import Heard
from triage.hearing.doubt import Doubt
from triage.hearing.listening import Said
from triage.hearing.record import Note, Record


def doubts(record: Record, best: Said, others: Sequence[tuple[Said, float]]) -> dict[str, Note]:
    return Doubt(record, best).disputed(others)


def stray_answers(record: Record, said: Said) -> dict[str, Note]:
    return Doubt(record, said).stray_answers()


def stray_phrases(record: Record, said: Said, event: Heard) -> dict[str, Note]:
    return Doubt(record, said).stray_phrases(event)
