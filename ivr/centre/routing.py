"""Gets each order to its call's line worker, and each call's audio to a recogniser."""

from collections.abc import Mapping
from contextlib import suppress

from ivr.call.events import Rung
from ivr.call.refusals import refusal
from ivr.centre.headsets import Headsets
from ivr.centre.open_call import OpenCall
from ivr.centre.recognisers import Recognisers, are_neighbours
from ivr.centre.ringing import Ringing
from ivr.centre.workers import Workers
from ivr.links.messages import Assigned, Ordered, Questions
from telephony.messages import HEADSET, CallBack, Command, Drop, Ring, WalkIn
from triage.events import Refused


class Routing:
    def __init__(
        self,
        calls: Mapping[str, OpenCall],
        workers: Workers,
        recognisers: Recognisers,
        ringing: Ringing,
        headsets: Headsets,
    ) -> None:
        self._calls, self._workers, self._recognisers = calls, workers, recognisers
        self._ringing, self._headsets = ringing, headsets
        # The workers of calls that they have been told to open.
        self._placed: dict[str, str] = {}
        # Call-backs that the line has been told to open: the call that each follows, and its ring.
        self._dialling: dict[str, tuple[str, Rung]] = {}

    def order(self, call: str, command: Command) -> None:
        if isinstance(command, CallBack | WalkIn):
            self._place(call, command.phone)
        held = self._calls.get(call)
        worker = self._workers.by_name.get(
            held.call.arrived.worker if held else self._placed.get(call, "")
        )
        if worker is None:
            raise refusal("line_down")
        if isinstance(command, Ring | CallBack | WalkIn):
            self._fetch(command.phone, worker.hello.worker)
        worker.send(Ordered(call=call, command=command))

    def assign(self, held: OpenCall, fed: str | None, now: float) -> float | None:
        """Tells the call's worker which recogniser to feed, if that is not `fed`. If speech may
        have been missed, this is for how many seconds."""
        call, places = held.call, self._recognisers.of_call
        worker = self._workers.by_name.get(call.arrived.worker)
        if worker is None or call.ended:
            return None
        near, missed = worker.hello.recogniser, None
        if fed is not None and call.name not in places:
            places[call.name] = fed
            # The centre or the worker has been away, and audio between hosts needs both.
            if not are_neighbours(fed, near):
                missed = now - held.origin - max((said.at for said in call.transcript), default=0)
        before, silence = places.get(call.name), self._recognisers.silence(call.name, now)
        chosen = self._recognisers.place(call.name, near)
        if chosen is not None and chosen != fed:
            worker.assign(Assigned(call=call.name, recogniser=chosen))
        return missed if before in (None, chosen) else max(missed or 0, silence)

    def questions(self, recogniser: str | None) -> Questions:
        """Those that are open on the calls that it hears."""
        heard = (name for name, own in self._recognisers.of_call.items() if own == recogniser)
        calls = (self._calls[name].call for name in heard if name in self._calls)
        return Questions(awaited={call.name: kind for call in calls if (kind := call.awaited)})

    def call_back(self, name: str, command: CallBack, rung: Rung, now: float) -> None:
        self.order(name, command)
        self._dialling[name] = command.follows, rung
        self._ringing.ordered(name, rung, now)

    def being_rung_back(self) -> set[str | None]:
        live = {held.call.follows for held in self._calls.values() if not held.call.ended}
        return live | {follows for follows, _ in self._dialling.values()}

    def opened(self, name: str) -> Rung | None:
        """The line has the call. If it is a call-back, this is the ring that it began with."""
        self._placed.pop(name, None)
        return self._dialling.pop(name)[1] if name in self._dialling else None

    def worker_changed(self, worker: str) -> None:
        """It has come or gone, so whatever it was told to open will not be."""
        self._ringing.legs = self._workers.nurse_legs()
        self._ringing.lines = {name: w.hello.lines for name, w in self._workers.by_name.items()}
        for name in [name for name, place in self._placed.items() if place == worker]:
            self.opened(name)

    def _place(self, call: str, phone: str) -> None:
        calls = (held.call for held in self._calls.values())
        worker = self._workers.roomiest(calls, lambda name: self._ringing.has_leg(phone, name))
        if worker is None:
            raise refusal("no_line" if self._workers.by_name else "line_down")
        self._placed[call] = worker

    def _fetch(self, phone: str, worker: str) -> None:
        """A worker takes over its own ring unbroken, but another's must be called off."""
        other = self._calls.get(self._ringing.ringing_for(phone) or "")
        if other and other.call.arrived.worker != worker:
            with suppress(Refused):
                self.order(other.call.name, Drop(phone=phone))
        if phone.startswith(HEADSET):
            self._headsets.places[phone] = worker
