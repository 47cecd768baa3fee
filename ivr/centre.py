"""The centre: it turns what lines, recognisers and nurses say into each call's log, and acts."""

import logging
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from typing import Protocol

from ivr.call import Call
from ivr.dispatch.sheet import Noted
from ivr.events import Event, ReadOut
from ivr.processes.messages import LineHello, Ordered, Reported, Words
from ivr.records.store import Entry, Summary
from ivr.refusals import refusal
from ivr.stations import Stations
from ivr.voice import Voice
from telephony.messages import Arrived, Command, Ended, Keyed, Ring
from triage.events import Heard, Refused, TriageEvent
from triage.protocol import Protocol as TriageProtocol

log = logging.getLogger(__name__)

# An ended call stays on the screen this long, for the nurse to finish her decision.
WRAP_UP_SECONDS = 600
MAX_ENDED_CALLS = 100


class Clock(Protocol):
    def monotonic(self) -> float: ...

    def since(self, moment: datetime) -> float: ...


class Journal(Protocol):
    @property
    def settled(self) -> bool:
        """All that was added has been stored."""

    def add(self, summary: Summary, entry: Entry) -> None: ...

    def entries(self, call: str) -> list[Entry]: ...


@dataclass
class OpenCall:
    call: Call
    origin: float
    logged: int = 0
    reports: int = 0
    partial: dict[str, str] = field(default_factory=dict)
    # Lines that the nurse asked for before they were rendered.
    awaited: ReadOut | None = None


class Centre:
    def __init__(
        self,
        protocol: TriageProtocol,
        voice: Voice,
        stations: Stations,
        journal: Journal,
        clock: Clock,
        model: str,
        protocol_of: Callable[[str], TriageProtocol | None] = lambda call: None,
    ) -> None:
        """`protocol` is for new calls; `protocol_of` gives the one a stored call began with."""
        self.protocol = protocol
        self.protocol_fault: str | None = None
        self._protocol_of = protocol_of
        self.voice = voice
        self.calls: dict[str, OpenCall] = {}
        self.watchers: set[Callable[[], None]] = set()
        # Told of a call after each of its events, and when it is taken up from the records.
        self.followers: list[Callable[[Call], None]] = []
        self.recognising = False
        self._stations = stations
        self._journal = journal
        self._clock = clock
        self._model = model
        self._line: Callable[[Ordered], None] | None = None
        self._nurse_legs = 0

    @property
    def taking_calls(self) -> bool:
        return self._line is not None

    def now(self, held: OpenCall) -> float:
        """Seconds since the call was answered."""
        return round(self._clock.monotonic() - held.origin, 2)

    def recall(self, name: str) -> OpenCall | None:
        """The call, rebuilt from its stored log if it is not in memory."""
        if name not in self.calls:
            for entry in self._journal.entries(name):
                if isinstance(entry.event, Arrived):
                    self._open(name, entry.event, self._protocol_of(name) or self.protocol)
                held = self.calls[name]
                held.logged, held.reports = entry.number, entry.report or held.reports
                try:
                    held.call.apply(entry.event)
                except (Refused, KeyError) as error:
                    log.warning(
                        "call %s: this release cannot replay event %d: %r",
                        name,
                        entry.number,
                        error,
                    )
            if name in self.calls:
                self._follow(self.calls[name].call)
        return self.calls.get(name)

    def line_up(self, hello: LineHello, send: Callable[[Ordered], None]) -> None:
        self._line, self._nurse_legs = send, hello.nurse_legs
        for held in self.calls.values():
            if not held.call.ended and held.call.arrived.worker != hello.worker:
                log.warning("call %s was lost with its line worker", held.call.name)
                self._record(held, Ended(at=held.call.last_seen, reason="lost"))
        self.tick()
        self._changed()

    def line_down(self) -> None:
        self._line = None
        self._changed()

    def set_recognising(self, recognising: bool) -> None:
        self.recognising = recognising
        for held in self.calls.values():
            held.partial.clear()
        self._changed()

    def set_protocol(self, protocol: TriageProtocol, fault: str | None) -> None:
        self.protocol, self.protocol_fault = protocol, fault
        self._changed()

    def reported(self, message: Reported) -> None:
        held, report = self.recall(message.call), message.report
        if held is None and isinstance(report, Arrived):
            held = self._open(message.call, report, self.protocol)
        if held is None or message.number <= held.reports:
            return
        held.reports = message.number
        self._record(held, report, message.number)
        if isinstance(report, Keyed) and (answer := held.call.read_key(report)):
            self._record(held, answer)

    def heard(self, words: Words) -> None:
        held = self.recall(words.call)
        if held is None:
            return
        held.partial[words.speaker] = "" if words.final else words.text
        if words.final and words.text:
            self._record(
                held, Heard(at=words.at, until=words.until, speaker=words.speaker, text=words.text)
            )
        elif words.text and words.speaker == "caller":
            held.call.attendant.caller_active(words.until)
        self._changed()

    def command(self, name: str, event: Event) -> None:
        """A nurse's command. Raises Refused if it cannot be carried out."""
        held = self.calls.get(name)
        if held is None:
            raise refusal("no_such_call")
        if not (self.taking_calls or isinstance(event, TriageEvent | Noted)):
            raise refusal("line_down")
        held.awaited = None
        if isinstance(event, ReadOut):
            if not {*event.lines} <= {*held.call.speakable}:
                raise refusal("not_on_screen")
            if not self.voice.rehearse(event.lines):
                held.awaited = event
                return
            if event.lines and not self.voice.lines(event.lines):
                raise refusal("cannot_speak")
        self._record(held, event.model_copy(update={"at": self.now(held)}))

    def tick(self) -> None:
        """Whatever is due: the attendant's next words, rings, and forgetting old calls."""
        self._forget_ended()
        if not self.taking_calls:
            return
        calls = [held.call for held in self.calls.values()]
        for held in self.calls.values():
            if move := held.call.attendant_move(self.now(held)):
                self._record(held, move)
            if held.call.with_nurse:
                self.voice.rehearse(held.call.speakable)
            if held.awaited:
                with suppress(Refused):
                    self.command(held.call.name, held.awaited)
        for call, phone in self._stations.assign(calls, self._nurse_legs, self._clock.monotonic()):
            self._order(call, Ring(phone=phone))

    def _open(self, name: str, arrived: Arrived, protocol: TriageProtocol) -> OpenCall:
        origin = self._clock.monotonic() - self._clock.since(arrived.started)
        self.calls[name] = OpenCall(Call(name, arrived, protocol, self.voice), origin)
        return self.calls[name]

    def _record(self, held: OpenCall, event: Event, report: int | None = None) -> None:
        call = held.call
        outcome = call.apply(event)
        for command in outcome.commands:
            self._order(call, command)
        held.logged += 1
        self._journal.add(self._summary(call), Entry(held.logged, event, report))
        for following in outcome.events:
            self._record(held, following)
        if shown := call.newly_shown(self.now(held)):
            self._record(held, shown)
        self._follow(call)
        self._changed()

    def _summary(self, call: Call) -> Summary:
        return Summary(
            id=call.name,
            caller=call.arrived.caller,
            started=call.arrived.started,
            seconds=call.ended.at if call.ended else None,
            end_reason=call.ended.reason if call.ended else None,
            card=call.assessment.card,
            priority=call.assessment.priority,
            cpr=call.reached_cpr,
            call_back=call.needs_call_back,
            protocol=call.protocol.version,
            model=self._model,
        )

    def _order(self, call: Call, command: Command) -> None:
        if self._line:
            self._line(Ordered(call=call.name, command=command))

    def _forget_ended(self) -> None:
        ended = [(held, held.call.ended.at) for held in self.calls.values() if held.call.ended]
        for newer, (held, at) in enumerate(reversed(ended)):
            stale = newer >= MAX_ENDED_CALLS or self.now(held) - at > WRAP_UP_SECONDS
            if stale and self._journal.settled:
                del self.calls[held.call.name]
                self._changed()

    def _follow(self, call: Call) -> None:
        for follower in self.followers:
            follower(call)

    def _changed(self) -> None:
        for watcher in self.watchers:
            watcher()
