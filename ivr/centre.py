"""The centre: it turns what lines, recognisers and nurses say into each call's log, and acts."""

import logging
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime, timedelta
from typing import Protocol

from ivr.call import Call
from ivr.dispatch.sheet import Noted
from ivr.events import (
    Delivered,
    Event,
    Flagged,
    Hearing,
    ReadOut,
    Referred,
    Regained,
    Rung,
    Settled,
    Transcribed,
)
from ivr.headsets import Headsets
from ivr.open_call import OpenCall as OpenCall
from ivr.processes.messages import Assigned, LineHello, Ordered, Pulse, Reported, Words, Written
from ivr.recognisers import Recognisers
from ivr.records.store import Entry, Summary
from ivr.refusals import refusal
from ivr.register import Register
from ivr.ringing import Ringing
from ivr.routing import Routing
from ivr.stations import Stations
from ivr.voice import Voice
from ivr.workers import Worker, Workers
from telephony.messages import (
    Arrived,
    CallBack,
    Command,
    Ended,
    Keyed,
    NurseLeg,
    Reached,
)
from triage.events import Decided, Heard, Refused, TriageEvent
from triage.incidents.scene import Described
from triage.protocol import Protocol as TriageProtocol

log = logging.getLogger(__name__)

# An ended call stays on the screen this long, for the nurse to finish her decision.
WRAP_UP_SECONDS = 600
MAX_ENDED_CALLS = 100
TIDY_SECONDS = 600
# A call whose worker has been out of reach for this long is lost.
LOST_SECONDS = 1.5
# The centre's reckoning of a call's time yields to the line's past this.
ADRIFT_SECONDS = 2
# The register knows every stored call that is younger than this.
RECENT = timedelta(hours=1)


class Clock(Protocol):
    def monotonic(self) -> float: ...

    def now(self) -> datetime: ...


class Journal(Protocol):
    @property
    def backlog(self) -> int:
        """How many of the last that were added have yet to be stored."""

    def add(self, summary: Summary, entry: Entry) -> None: ...

    def entries(self, call: str) -> list[Entry]: ...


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
        register: Register | None = None,
    ) -> None:
        """`protocol` is for new calls; `protocol_of` gives the one a stored call began with."""
        self.protocol = protocol
        self.protocol_fault: str | None = None
        self._protocol_of = protocol_of
        self.voice = voice
        self.calls: dict[str, OpenCall] = {}
        # Grows with every change but a call's unfinished words.
        self.changes = 0
        self.watchers: set[Callable[[], None]] = set()
        # Told of a call after each of its events, and when it is taken up from the records.
        self.followers: list[Callable[[Call], None]] = []
        # Told of each new event, once.
        self.counters: list[Callable[[Call, Event], None]] = []
        self.workers = Workers()
        self.recognisers = Recognisers(self.workers.recognisers)
        self.loads = self.recognisers.loads
        self.stations = stations
        self.ringing = Ringing(stations)
        self.register = register or Register()
        self.headsets = Headsets()
        self.routing = Routing(
            self.calls, self.workers, self.recognisers, self.ringing, self.headsets
        )
        self._journal = journal
        self._journalled = 0
        self.clock = clock
        self._model = model
        self._tidied = clock.monotonic()

    @property
    def taking_calls(self) -> bool:
        return self.workers.answering

    @property
    def recognising(self) -> bool:
        return self.workers.recognising

    @property
    def unstored(self) -> int:
        return self._journal.backlog

    @property
    def lines(self) -> int:
        return self.workers.lines

    def now(self, held: OpenCall) -> float:
        """Seconds since the call was answered."""
        return round(self.clock.monotonic() - held.origin, 2)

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
                self.changes += 1
                self._follow(self.calls[name].call)
        return self.calls.get(name)

    def look_up(self, name: str) -> OpenCall | None:
        """An open call, or one of the call-back list however old."""
        listed = (summary := self._known(name)) and summary.call_back
        held = self.recall(name) if listed else self.calls.get(name)
        if held and listed:
            held.wanted = self.now(held)
        return held

    def line_up(
        self,
        hello: LineHello,
        send: Callable[[Ordered], None],
        assign: Callable[[Assigned], None] = lambda _: None,
    ) -> None:
        self.workers.by_name[hello.worker] = Worker(hello, send, assign=assign)
        self._workers_changed(hello.worker)

    def line_down(self, worker: str | None = None) -> None:
        """With no name, every worker."""
        for name in [worker] if worker else list(self.workers.by_name):
            self.workers.by_name.pop(name, None)
            self._workers_changed(name)

    def pulse(self, worker: str, pulse: Pulse) -> None:
        if worker in self.workers.by_name:
            self.workers.by_name[worker].is_open = pulse.is_open
        for name, seconds in pulse.calls.items():
            if (held := self.look_up(name)) is None:
                continue
            # The wall clock, by which a call is first placed, may have stepped, or be remote.
            if abs(self.now(held) - seconds) > ADRIFT_SECONDS:
                held.origin = self.clock.monotonic() - seconds
            if held.call.is_lost:
                self._record(held, Regained(at=seconds))
            self._assign(held, pulse.recognisers.get(name))

    def set_recognising(self, recognising: bool, name: str = "") -> None:
        (self.workers.recognisers.add if recognising else self.workers.recognisers.discard)(name)
        self.loads.pop(name, None)
        self._changed()

    def set_protocol(self, protocol: TriageProtocol, fault: str | None) -> None:
        self.protocol, self.protocol_fault = protocol, fault
        self._changed()

    def is_news(self, message: Reported) -> bool:
        held = self._reported_on(message)
        return held is None or message.number > held.reports

    def reported(self, message: Reported) -> None:
        held, report = self._reported_on(message), message.report
        if held is None and isinstance(report, Arrived):
            held = self._open(message.call, report, self.protocol)
        if held is None or message.number <= held.reports:
            return
        held.reports = message.number
        first_ring = self.routing.opened(message.call)
        call = held.call
        if call.is_lost:
            self._record(held, Regained(at=report.at))
        is_new = isinstance(report, Arrived) and not call.follows
        linked = self.register.link(call.number, call.arrived.started) if is_new else None
        self._record(held, report, message.number)
        match report:
            case Arrived() if linked:
                self._record(held, linked)
            case Arrived() if first_ring:
                self._record(held, first_ring, obeyed=True)
            case Keyed() if answer := call.read_key(report):
                self._record(held, answer)
            case NurseLeg():
                self.ringing.reported(call.name, report.phone)
            case Reached() if call.follows:
                self._settle(call.follows, call)
        if isinstance(report, Arrived):
            self._assign(held, None)
        if isinstance(report, NurseLeg | Ended):
            self.update_stations()

    def heard(self, words: Words) -> None:
        held = self.recall(words.call) if self._known(words.call) else None
        if held is None:
            return
        held.changes += 1
        held.partial[words.speaker] = "" if words.final else words.text
        heard = Heard(**words.model_dump(exclude={"kind", "call", "final"}))
        if words.speaker == "caller":
            held.unfinished = None if words.final else heard
        if words.final and words.text:
            self._record(held, heard)
        elif words.text and words.speaker == "caller":
            held.call.attendant.caller_active(words.until)
        self._tell_watchers()

    def written(self, late: Written) -> None:
        if held := self.recall(late.call):
            self._record(held, Transcribed(**late.model_dump(exclude={"kind", "call"})))

    def delivered(self, name: str) -> None:
        if held := self.recall(name):
            self._record(held, Delivered(at=held.call.last_seen))

    def command(self, name: str, event: Event) -> None:
        """A nurse's command. Raises Refused if it cannot be carried out."""
        held = self.calls.get(name)
        if held is None:
            raise refusal("no_such_call")
        worker = held.call.arrived.worker
        needs_line = not isinstance(
            event, TriageEvent | Noted | Flagged | Settled | Described | Referred
        )
        if needs_line and worker not in self.workers.by_name:
            raise refusal("line_down")
        if isinstance(event, Rung) and not self.ringing.has_leg(event.phone, worker):
            raise refusal("no_leg")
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
        call = held.call
        if isinstance(event, Decided):
            for earlier in self.register.superseded(call.number, call.arrived.started):
                self._settle(earlier, call)

    def call_back(self, name: str, command: CallBack, rung: Rung) -> None:
        self.routing.call_back(name, command, rung, self.clock.monotonic())

    def being_rung_back(self) -> set[str | None]:
        return self.routing.being_rung_back()

    def order(self, call: str, command: Command) -> None:
        self.routing.order(call, command)

    def update_stations(self) -> None:
        for station in self.stations.by_phone.values():
            station.plugged_in = station.phone in self.headsets.earpieces
        before = [(s.name, s.state) for s in self.stations.by_phone.values()]
        self.ringing.update([held.call for held in self.calls.values()], self.clock.monotonic())
        if before != [(s.name, s.state) for s in self.stations.by_phone.values()]:
            self._changed()

    def tick(self) -> None:
        """Whatever is due: the attendant's next words, rings, and forgetting old calls."""
        self._forget_ended()
        self.update_stations()
        calls = [held.call for held in self.calls.values()]
        for held in [held for held in self.calls.values() if not held.call.ended]:
            if not self._is_reached(held):
                continue
            if move := held.call.attendant_move(self.now(held)):
                self._record(held, move)
            if held.call.with_nurse:
                self.voice.rehearse(held.call.speakable)
            if held.awaited:
                with suppress(Refused):
                    self.command(held.call.name, held.awaited)
        for call, station in self.ringing.due(calls, self.clock.monotonic()):
            held = self.calls[call.name]
            self._record(held, Rung(at=self.now(held), phone=station.phone, name=station.name))

    def _is_reached(self, held: OpenCall) -> bool:
        """Whether the call's worker is there. It also logs a change in recognition, and a loss."""
        call, now = held.call, self.clock.monotonic()
        if worker := self.workers.by_name.get(call.arrived.worker):
            hearing = self.workers.is_heard(call.arrived.worker) and self.recognisers.hears(
                call.name
            )
            self._set_hearing(held, hearing, self.recognisers.silence(call.name, now))
            held.unreached_since = None
        elif held.unreached_since is None:
            held.unreached_since = now
        elif now - held.unreached_since >= LOST_SECONDS:
            held.unreached_since = None
            log.warning("call %s was lost with its line worker", call.name)
            self._record(held, Ended(at=call.last_seen, reason="lost"))
        return worker is not None

    def _assign(self, held: OpenCall, fed: str | None) -> None:
        missed = self.routing.assign(held, fed, self.clock.monotonic())
        if missed is not None:
            self._set_hearing(held, False, missed)

    def _set_hearing(self, held: OpenCall, on: bool, ago: float) -> None:
        """The clerk later transcribes from where it went off."""
        if on != held.call.hearing:
            held.partial.clear()
            held.unfinished = None
            self._record(held, Hearing(at=max(0, round(self.now(held) - ago, 2)), on=on))

    def _workers_changed(self, worker: str) -> None:
        self.routing.worker_changed(worker)
        self.tick()
        self._changed()

    def _known(self, name: str) -> Summary | None:
        held = self.calls.get(name)
        return (held and held.summary) or self.register.summary(name)

    def _reported_on(self, message: Reported) -> OpenCall | None:
        """A new call is told from a stored one without the database, which may be away."""
        report = message.report
        is_recent = isinstance(report, Arrived) and self.clock.now() - report.started < RECENT
        if is_recent and not self._known(message.call):
            return self.calls.get(message.call)
        return self.recall(message.call)

    def _settle(self, name: str, later: Call) -> None:
        if (held := self.look_up(name)) and held.call.needs_call_back:
            self._record(held, Settled(at=self.now(held), later=later.name))

    def _open(self, name: str, arrived: Arrived, protocol: TriageProtocol) -> OpenCall:
        origin = self.clock.monotonic() - (self.clock.now() - arrived.started).total_seconds()
        self.calls[name] = OpenCall(Call(name, arrived, protocol, self.voice), origin)
        return self.calls[name]

    def _record(
        self, held: OpenCall, event: Event, report: int | None = None, obeyed: bool = False
    ) -> None:
        """With `obeyed`, the line has already done what the event calls for."""
        call = held.call
        outcome = call.apply(event)
        if call.arrived.worker in self.workers.by_name and not obeyed:
            for command in outcome.commands:
                self.order(call.name, command)
        if isinstance(event, Rung):
            self.ringing.ordered(call.name, event, self.clock.monotonic())
        if isinstance(event, Ended):
            self.recognisers.of_call.pop(call.name, None)
        held.logged += 1
        held.changes += 1
        summary = held.summarise(self._model)
        if summary != held.summary:
            held.summary = summary
            self.register.note(summary)
        self._journal.add(summary, Entry(held.logged, event, report))
        self._journalled = held.journalled = self._journalled + 1
        for counter in self.counters:
            counter(call, event)
        for following in outcome.events:
            self._record(held, following)
        if shown := call.newly_shown(self.now(held)):
            self._record(held, shown)
        self._follow(call)
        self._changed()

    def _forget_ended(self) -> None:
        if self.clock.monotonic() - self._tidied > TIDY_SECONDS:
            self._tidied = self.clock.monotonic()
            self.register.forget_old(self.clock.now())
        ended = [(held, held.call.ended.at) for held in self.calls.values() if held.call.ended]
        for newer, (held, at) in enumerate(reversed(ended)):
            stale = (
                newer >= MAX_ENDED_CALLS or self.now(held) - max(at, held.wanted) > WRAP_UP_SECONDS
            )
            if stale and held.journalled <= self._journalled - self._journal.backlog:
                del self.calls[held.call.name]
                self._changed()

    def _follow(self, call: Call) -> None:
        for follower in self.followers:
            follower(call)

    def _changed(self) -> None:
        self.changes += 1
        self._tell_watchers()

    def _tell_watchers(self) -> None:
        for watcher in self.watchers:
            watcher()
