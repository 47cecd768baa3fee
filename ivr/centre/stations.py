"""The room's phones, who sits at each, and whether she can take a call."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from math import inf
from pathlib import Path
from typing import Literal

from pydantic import TypeAdapter, ValidationError

from ivr.call.refusals import refusal
from telephony.messages import HEADSET

log = logging.getLogger(__name__)

# A phone rests after a ring that it refused or missed, and after a call if nobody sits at it.
REST_SECONDS = 3.0
# A nurse whose screen has been shut for this long is away.
ABSENT_SECONDS = 30.0

State = Literal["ready", "ringing", "in_call", "wrap_up", "away"]
# Phone -> name, full name, ready.
_SEATS = TypeAdapter(dict[str, tuple[str, str, bool]])


@dataclass
class Station:
    """A desk phone at which nobody has ever sat is `plain`: it rings for whoever is near."""

    phone: str
    name: str = ""
    full_name: str = ""
    ready: bool = True
    state: State = "away"
    call: str | None = None
    # When its state last changed, which orders the ready ones.
    since: float = -inf
    rest_until: float = -inf
    wrap_until: float = -inf
    screen_seen: float = -inf
    plugged_in: bool = False

    @property
    def plain(self) -> bool:
        return self.ready and not self.name

    @property
    def is_headset(self) -> bool:
        return self.phone.startswith(HEADSET)

    def move(self, state: State, now: float) -> None:
        if state != self.state:
            self.state, self.since = state, now


class Stations:
    def __init__(
        self, phones: Sequence[str], wrap_up_seconds: float = 0, kept: Path | None = None
    ) -> None:
        """Seats are `kept` in a file, so that a restart sends nobody away."""
        self.by_phone = {phone: Station(phone) for phone in phones}
        self._wrap_up_seconds = wrap_up_seconds
        self._kept = kept
        try:
            seats = _SEATS.validate_json(kept.read_bytes()) if kept and kept.exists() else {}
        except (OSError, ValidationError):
            log.warning("cannot read %s; every nurse must choose her station again", kept)
            seats = {}
        for phone, seat in seats.items():
            if phone in self.by_phone or phone.startswith(HEADSET):
                self.by_phone[phone] = Station(phone, *seat)

    def of(self, name: str) -> Station | None:
        return next((s for s in self.by_phone.values() if name and s.name == name), None)

    def sit(self, name: str, full_name: str, phone: str | None, now: float) -> None:
        """At a desk phone, at her own headset, or with None nowhere. She is ready at once."""
        before = self.of(name)
        if before and before.call:
            raise refusal("in_call")
        if phone not in (None, HEADSET + name):
            desk = self.by_phone.get(phone or "")
            if desk is None or desk.is_headset:
                raise refusal("no_such_station")
            if desk is not before and desk.name and (desk.call or _is_present(desk, now)):
                raise refusal("station_taken")
        if before and before.phone != phone:
            before.name, before.full_name, before.ready = "", "", False
            if before.is_headset:
                del self.by_phone[before.phone]
        if phone:
            station = self.by_phone.setdefault(phone, Station(phone))
            station.name, station.full_name, station.screen_seen = name, full_name, now
            station.ready = True
        self._keep()

    def set_ready(self, station: Station, ready: bool) -> None:
        station.ready, station.wrap_until = ready, -inf
        self._keep()

    def update(self, engaged: dict[str, tuple[str, State]], parked: set[str], now: float) -> None:
        """`engaged` gives the call and the state of each phone that is ringing or talking."""
        for station in self.by_phone.values():
            call, state = engaged.get(station.phone, (None, None))
            if station.call and not call:
                talked = station.state == "in_call" and not station.plain
                if not talked:
                    station.rest_until = now + REST_SECONDS
                elif station.call not in parked:
                    station.wrap_until = now + self._wrap_up_seconds
            station.call = call
            station.move(state or _idle_state(station, now), now)

    def free(self, now: float) -> list[Station]:
        """The longest idle first, but a nurse who is there before a phone that may be alone."""
        ready = (s for s in self.by_phone.values() if s.state == "ready" and now >= s.rest_until)
        return sorted(ready, key=lambda station: (station.plain, station.since))

    def _keep(self) -> None:
        if self._kept is None:
            return
        stations = self.by_phone.values()
        seats = {s.phone: (s.name, s.full_name, s.ready) for s in stations if not s.plain}
        draft = self._kept.with_suffix(".part")
        try:
            draft.write_bytes(_SEATS.dump_json(seats))
            draft.replace(self._kept)
        except OSError as error:
            log.error("cannot write to %s: %s", self._kept, error.strerror)


def _is_present(station: Station, now: float) -> bool:
    return now - station.screen_seen < ABSENT_SECONDS


def _idle_state(station: Station, now: float) -> State:
    reachable = _is_present(station, now) and (station.plugged_in or not station.is_headset)
    if not (station.plain or (station.ready and reachable)):
        return "away"
    return "wrap_up" if now < station.wrap_until else "ready"
