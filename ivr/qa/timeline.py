"""A call's log as a reviewer reads it: what was heard, what the screen showed, what was done."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from ivr.call.events import Event, Marked, Shown, Transcribed, author
from telephony.messages import Playing
from triage.assessment import Text, Value
from triage.events import Answered, CardChosen, Heard, Skipped, Undone
from triage.hearing.record import Note
from triage.protocol.loading import Protocol
from triage.screen import worded

Lane = Literal["heard", "screen", "nurse", "line"]
LANES: dict[str, Lane] = {"caller": "heard", "nurse": "nurse"}
# Of no use to a reader, or said by another field.
_INNER = {"at", "kind", "until", "worker", "started", "name", "part", "prompts", "variant", "by"}
_INNER |= {"location", "facts", "confirmed"}


class Moment(NamedTuple):
    at: float
    lane: Lane
    kind: str
    # Texts, or words that the page has a message for, or else shows as they are.
    details: list[Text | str]


def timeline(events: Sequence[Event], protocol: Protocol) -> list[Moment]:
    moments: list[Moment] = []
    screen = Shown(at=0, card=None, priority="undecided", cpr=None, step=None, facts={})
    cause: Event | None = None
    counted_until = -1.0
    for event in events:
        if isinstance(event, Shown):
            if isinstance(cause, Heard):
                news = [(f, v) for f, v in event.facts.items() if screen.facts.get(f) != v]
                moments += [Moment(cause.at, "heard", "fact", _fact(protocol, *n)) for n in news]
            moments += _screen_changes(screen, event, protocol)
            screen = event
        elif isinstance(event, Playing) and event.part == "loop":
            if event.at > counted_until + 1:
                moments.append(Moment(event.at, "line", "count", []))
            counted_until = event.until
        elif not isinstance(event, Heard | Transcribed | Marked):
            lane = LANES.get(author(event), "line")
            moments.append(Moment(event.at, lane, event.kind, _details(event, protocol)))
        cause = cause if isinstance(event, Marked) else event
    return sorted(moments, key=lambda moment: moment.at)


def _screen_changes(old: Shown, new: Shown, protocol: Protocol) -> Iterator[Moment]:
    if new.card and new.card != old.card:
        yield Moment(new.at, "screen", "card", [_card(protocol, new.card)])
    if new.priority != old.priority:
        yield Moment(new.at, "screen", "priority", [new.priority])
    if new.cpr and new.cpr != old.cpr:
        yield Moment(new.at, "screen", f"cpr_{new.cpr}", [])
    if new.step and new.step != old.step:
        yield Moment(new.at, "screen", "step", [_step(protocol, new.step)])


def _details(event: Event, protocol: Protocol) -> list[Text | str]:
    match event:
        case Answered():
            return _fact(protocol, event.fact, event.value)
        case Undone():
            return [_step(protocol, event.fact)]
        case Skipped():
            return [_step(protocol, event.step)]
        case CardChosen():
            return [_card(protocol, event.card)]
    details: list[Text | str] = []
    for name, value in event.model_dump(mode="json", exclude=_INNER).items():
        if isinstance(value, bool):
            details.append(f"{name}_{'yes' if value else 'no'}")
        elif value:
            details += map(str, value if isinstance(value, list) else [value])
    return details


def _card(protocol: Protocol, name: str) -> Text | str:
    return protocol.cards[name].title if name in protocol.cards else name


def _step(protocol: Protocol, name: str) -> Text | str:
    if name in protocol.facts:
        return protocol.facts[name].label
    return next((q.say for q in protocol.flow.steps.values() if q.name == name and q.say), name)


def _fact(protocol: Protocol, name: str, value: Value) -> list[Text | str]:
    if name not in protocol.facts:
        return [name, str(value)]
    fact = worded(protocol, name, Note(value, "heard"))
    return [fact.label, fact.shown]
