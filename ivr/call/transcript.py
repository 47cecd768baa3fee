"""Who said what, as it follows from a call's log."""

from collections.abc import Iterable
from dataclasses import dataclass

from ivr.call.events import Event, Marked, Transcribed
from triage.assessment import Mark
from triage.events import Heard


@dataclass
class Utterance:
    speaker: str
    text: str
    at: float
    marks: tuple[Mark, ...] = ()


def extend(transcript: list[Utterance], event: Event) -> None:
    if isinstance(event, Heard | Transcribed):
        transcript.append(Utterance(event.speaker, event.text, event.at))
    elif isinstance(event, Marked):
        transcript[-1].marks = event.marks


def transcript_of(events: Iterable[Event]) -> list[Utterance]:
    transcript: list[Utterance] = []
    for event in events:
        extend(transcript, event)
    return sorted(transcript, key=lambda utterance: utterance.at)
