"""Which phone rings for which call."""

from collections.abc import Sequence
from typing import NamedTuple

from ivr.call import Call
from ivr.events import Rung
from ivr.queue import waiting
from ivr.stations import State, Station, Stations
from telephony.messages import HEADSET

# A ring that the line has not reported in this time was lost.
REPORT_SECONDS = 3.0


class _Order(NamedTuple):
    call: str
    rung: Rung
    at: float


class Ringing:
    def __init__(self, stations: Stations) -> None:
        # How many SIP phones the line can have on calls at once. A headset needs no leg.
        self.legs = 0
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
        parked = {call.name for call in calls if call.staff.parked}
        self._stations.update(self._engaged, parked, now)

    def is_engaged(self, phone: str) -> bool:
        return phone in self._engaged

    def has_leg(self, phone: str) -> bool:
        return phone.startswith(HEADSET) or phone in self._engaged or self._spare_legs() > 0

    def nurse_rung(self, call: Call) -> Rung | None:
        """The ring that is fetching a nurse for this call."""
        for order in reversed(self._ordered.values()):
            if order.call == call.name and order.rung.role == "nurse":
                return order.rung
        phone = call.staff.nurse_phone("ringing")
        return call.staff.rings.get(phone, Rung(phone=phone)) if phone else None

    def due(self, calls: Sequence[Call], now: float) -> list[tuple[Call, Station]]:
        """The rings to order now, the longest-idle station for the first in line."""
        free, legs = [], self._spare_legs()
        for station in self._stations.free(now):
            if station.is_headset or legs > 0:
                free.append(station)
                legs -= not station.is_headset
        rung = {call.name: ring for call in waiting(calls) if (ring := self.nurse_rung(call))}
        queue = [c for c in waiting(calls) if not (c.name in rung and rung[c.name].by)]
        # The phones that are free or ringing belong to the first in line, whoever they rang for.
        served = len(free) + sum(call.name in rung for call in queue)
        if not self._ordered:
            phones = (rung[call.name].phone for call in queue[served:] if call.name in rung)
            free += filter(None, map(self._stations.by_phone.get, phones))
        callers = [call for call in queue[:served] if call.name not in rung]
        return list(zip(callers, free, strict=False))

    def _spare_legs(self) -> int:
        return self.legs - sum(not phone.startswith(HEADSET) for phone in self._engaged)
