"""Which phone rings for which call."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ivr.call.events import Rung
from ivr.call.queue import waiting
from ivr.call.state import Call
from ivr.centre.stations import State, Station, Stations
from telephony.messages import HEADSET

# A ring that the line has not reported in this time was lost.
REPORT_SECONDS = 3.0


class _Order(NamedTuple):
    call: str
    rung: Rung
    at: float


class Ringing:
    def __init__(self, stations: Stations) -> None:
        # How many SIP phones each worker can have on calls at once. A headset needs no leg.
        self.legs: dict[str, int] = {}
        self.lines: dict[str, int] = {}
        self._spare: Counter[str] = Counter()
        self._stations = stations
        self._engaged: dict[str, tuple[str, State]] = {}
        # Rings ordered and not yet reported by the line, by phone.
        self._ordered: dict[str, _Order] = {}

    def ordered(self, call: str, rung: Rung, now: float) -> None:
        self._ordered[rung.phone] = _Order(call, rung, now)

    def reported(self, call: str, phone: str) -> None:
        if phone in self._ordered and self._ordered[phone].call == call:
            del self._ordered[phone]

    def update(self, calls: Sequence[Call], now: float) -> None:
        over = {call.name for call in calls if call.ended}
        self._ordered = {
            phone: order
            for phone, order in self._ordered.items()
            if now - order.at < REPORT_SECONDS and order.call not in over
        }
        self._engaged = {phone: (order.call, "ringing") for phone, order in self._ordered.items()}
        for call in calls:
            for phone, leg in () if call.ended else call.staff.legs.items():
                self._engaged[phone] = call.name, "in_call" if leg.state == "joined" else "ringing"
        self._spare = Counter(self.legs)
        # A worker that keeps no leg back, as in a room of headsets, lends those of its free lines.
        lenders = {worker for worker, legs in self.legs.items() if not legs}
        self._spare.update({worker: self.lines[worker] for worker in lenders})
        live = (call.arrived.worker for call in calls if not call.ended)
        self._spare.subtract(worker for worker in live if worker in lenders)
        workers = {call.name: call.arrived.worker for call in calls}
        for phone, (name, _) in self._engaged.items():
            if not phone.startswith(HEADSET) and name in workers:
                self._spare[workers[name]] -= 1
        parked = {call.name for call in calls if call.staff.parked}
        self._stations.update(self._engaged, parked, now)

    def is_engaged(self, phone: str) -> bool:
        return phone in self._engaged

    def ringing_for(self, phone: str) -> str | None:
        call, state = self._engaged.get(phone, (None, None))
        return call if state == "ringing" else None

    def has_leg(self, phone: str, worker: str | None = None) -> bool:
        """At that worker, or at any."""
        spare = self._spare[worker] if worker else max(self._spare.values(), default=0)
        return phone.startswith(HEADSET) or phone in self._engaged or spare > 0

    def nurse_rung(self, call: Call) -> Rung | None:
        """The ring that is fetching a nurse for this call."""
        for order in reversed(self._ordered.values()):
            if order.call == call.name and order.rung.role == "nurse":
                return order.rung
        phone = call.staff.nurse_phone("ringing")
        return call.staff.rings.get(phone, Rung(phone=phone)) if phone else None

    def due(self, calls: Sequence[Call], now: float) -> list[tuple[Call, Station]]:
        """The rings to order now, the longest-idle station for the first in line."""
        free, legs = [], sum(max(0, spare) for spare in self._spare.values())
        for station in self._stations.free(now):
            if station.is_headset or legs > 0:
                free.append(station)
                legs -= not station.is_headset
        in_line = [call for call in waiting(calls) if call.arrived.worker in self.legs]
        rung = {call.name: ring for call in in_line if (ring := self.nurse_rung(call))}
        queue = [c for c in in_line if not (c.name in rung and rung[c.name].by)]
        # The phones that are free or ringing belong to the first in line, whoever they rang for.
        served = len(free) + sum(call.name in rung for call in queue)
        spare = self._spare.copy()
        for call in () if self._ordered else queue[served:]:
            if call.name in rung and (desk := self._stations.by_phone.get(rung[call.name].phone)):
                free.append(desk)
                spare[call.arrived.worker] += not desk.is_headset
        rings = []
        for call in (call for call in queue[:served] if call.name not in rung):
            worker = call.arrived.worker
            if able := next((s for s in free if s.is_headset or spare[worker] > 0), None):
                free.remove(able)
                spare[worker] -= not able.is_headset
                rings.append((call, able))
        return rings
