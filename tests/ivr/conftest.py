"""A centre with no processes: time is stepped by hand, and the line is a list of its orders."""

from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import pytest

from config.prompts import load_prompts
from config.settings import Settings
from ivr.call.voice import Voice
from ivr.centre.centre import Centre
from ivr.centre.recent_calls import Register
from ivr.centre.stations import Stations
from ivr.links.messages import LineHello, Reported, Words
from telephony.messages import Arrived, Ended, Keyed, NurseLeg, Play, Playing, SayOver
from triage.protocol.loading import load_protocol

EPOCH = datetime(2026, 1, 1, tzinfo=UTC)
WRAP_UP = 20


class Bench:
    """Also the centre's journal."""

    backlog = 0

    def __init__(self, protocol, voice, phones=()):
        self.parts = protocol, voice, phones
        self.time = 0.0
        self.clock = SimpleNamespace(monotonic=lambda: self.time, now=self.wall_time)
        self.orders, self.logs, self.summaries, self.reports = [], {}, {}, {}
        self.restart()

    def wall_time(self):
        return EPOCH + timedelta(seconds=self.time)

    def add(self, summary, entry):
        self.summaries[summary.id] = summary
        self.logs.setdefault(summary.id, []).append(entry)

    def entries(self, call):
        return list(self.logs.get(call, ()))

    def restart(self, worker="one"):
        protocol, voice, phones = self.parts
        self.worker = worker
        stations, register = Stations(phones, WRAP_UP), Register(self.summaries.values())
        self.centre = Centre(
            protocol, voice, stations, self, self.clock, "model", register=register
        )
        for name in self.logs:
            self.centre.recall(name)
        self.centre.set_recognising(True)
        self.centre.line_up(LineHello(worker=worker, nurse_legs=2, lines=4), self.orders.append)

    def report(self, report, call="a"):
        self.reports[call] = self.reports.get(call, 0) + 1
        self.centre.reported(Reported(call=call, number=self.reports[call], report=report))

    def arrive(self, call="a", caller=None, follows=None):
        caller = call if caller is None else caller
        self.report(
            Arrived(caller=caller, started=self.wall_time(), worker=self.worker, follows=follows),
            call,
        )
        self.wait(0.1)
        return self.centre.calls[call].call

    def now(self, call="a"):
        return self.centre.now(self.centre.calls[call])

    def wait(self, seconds):
        """Steps time, and reports the first track of each order as a line would."""
        for _ in range(round(seconds * 10)):
            self.time += 0.1
            before = len(self.orders)
            # Rendering takes real time, of which none passes here.
            for held in self.centre.calls.values():
                self.centre.voice.prepare([line.fa for line in held.call.assessment.help])
            self.centre.tick()
            for order in self.orders[before:]:
                if isinstance(order.command, Play) and order.command.once:
                    self._start(order.command.once[0], "once", order.call)
                elif isinstance(order.command, SayOver) and order.command.tracks:
                    self._start(order.command.tracks[0], "over", order.call)

    def playing(self, name, part, call="a"):
        self._start(self.centre.voice.tracks([name])[0], part, call)

    def _start(self, track, part, call):
        name, text, at = track.name, track.text, self.now(call)
        until = at + self.centre.voice.seconds([name])
        self.report(Playing(at=at, until=until, name=name, text=text, part=part), call)

    def say(self, text, call="a", speaker="caller"):
        at = self.now(call)
        self.time += 1
        self.centre.heard(
            Words(call=call, speaker=speaker, text=text, final=True, at=at, until=at + 1)
        )
        self.wait(0.8)

    def key(self, digit):
        self.report(Keyed(at=self.now(), digit=digit))
        self.wait(0.1)

    def nurse(self, state, call="a", phone="sip:n@h", role="nurse", confirmed=True):
        leg = NurseLeg(at=self.now(call), phone=phone, state=state, role=role, confirmed=confirmed)
        self.report(leg, call)

    def end(self, reason="caller", call="a"):
        self.report(Ended(at=self.now(call), reason=reason), call)

    def asked(self):
        return [entry.event.prompts for entry in self.logs["a"] if entry.event.kind == "asked"]


@pytest.fixture(scope="session")
def voice():
    return Voice(load_prompts(), Settings().cache)


@pytest.fixture(scope="session")
def new_bench(voice):
    protocol = load_protocol()
    return lambda phones=(): Bench(protocol, voice, phones)


@pytest.fixture
def bench(new_bench):
    return new_bench()
