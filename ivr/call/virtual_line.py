"""A call with no telephone and no clock: the line plays each track for its real length in virtual
time, and reports it as a real line does."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from itertools import chain, cycle
from typing import Literal

from ivr.call.events import Event
from ivr.call.state import Call
from ivr.call.voice import Voice
from telephony.messages import Arrived, Keyed, Play, Playing, SayOver, Track
from triage.protocol.loading import Protocol

TICKS_A_SECOND = 10
Part = Literal["once", "loop", "over"]


class VirtualLine:
    def __init__(self, protocol: Protocol, voice: Voice) -> None:
        arrived = Arrived(caller="", started=datetime.now(UTC), worker="")
        self.call = Call("", arrived, protocol, voice)
        self.log: list[Event] = []
        self._voice = voice
        self._ticks = 0
        # What the main channel and the voice over it will play, and the next track of each.
        self._coming: list[Iterator[Playing]] = [iter(()), iter(())]
        self._next: list[Playing | None] = [None, None]

    @property
    def now(self) -> float:
        return self._ticks / TICKS_A_SECOND

    def apply(self, event: Event) -> None:
        """Raises Refused, as a live call does."""
        outcome = self.call.apply(event)
        self.log.append(event)
        for command in outcome.commands:
            if isinstance(command, Play):
                self._cue(
                    0, chain(_parts(command.once, "once"), cycle(_parts(command.loop, "loop")))
                )
                self._cue(1, iter(()))
            elif isinstance(command, SayOver):
                self._cue(1, iter(_parts(command.tracks, "over")))
        for following in outcome.events:
            self.apply(following)
        if isinstance(event, Keyed) and (answer := self.call.read_key(event)):
            self.apply(answer)

    def tick(self) -> None:
        """Lets the attendant act, plays what is due, and moves the time on."""
        if move := self.call.attendant_move(self.now):
            self.apply(move)
        for channel, coming in enumerate(self._coming):
            while (due := self._next[channel]) and due.at <= self.now:
                self._next[channel] = next(coming, None)
                self.apply(due)
        self._ticks += 1

    def _cue(self, channel: int, tracks: Iterator[tuple[Track, Part]]) -> None:
        self._coming[channel] = self._timed(tracks, self.now)
        self._next[channel] = next(self._coming[channel], None)

    def _timed(self, tracks: Iterator[tuple[Track, Part]], at: float) -> Iterator[Playing]:
        for track, part in tracks:
            until = round(at + self._voice.seconds([track.name]), 2)
            yield Playing(at=at, until=until, name=track.name, text=track.text, part=part)
            at = until


def _parts(tracks: Sequence[Track], part: Part) -> list[tuple[Track, Part]]:
    return [(track, part) for track in tracks]
