"""Who is on a call besides the caller, as its log tells."""

from ivr.call.events import Dropped, Rung
from ivr.call.presence import Presence
from telephony.messages import LegState, NurseLeg, Ring


class Staff:
    def __init__(self) -> None:
        # The phones that are ringing or on the call.
        self.legs: dict[str, NurseLeg] = {}
        self.rings: dict[str, Rung] = {}
        # What last became of each phone.
        self.states: dict[str, LegState] = {}
        # The last nurse to have the call, and when the first one took it.
        self.nurse = ""
        self.answered_at: float | None = None
        self.alone_since = 0.0
        self.parked = False
        self.presence = Presence()
        # The phones on the call that a person is known to hold.
        self._confirmed: set[str] = set()
        self._was_ever_confirmed = False

    @property
    def talkers(self) -> list[str]:
        joined = (leg for leg in self.legs.values() if leg.state == "joined")
        return [leg.phone for leg in joined if leg.role not in ("listener", "service")]

    @property
    def talking(self) -> bool:
        """Whether one of the centre's own phones is connected to the caller."""
        return bool(self.talkers)

    @property
    def unconfirmed(self) -> bool:
        """A phone has answered, but it may be a voicemail."""
        return self.talking and self._confirmed.isdisjoint(self.talkers)

    def confirm(self, phones: list[str]) -> None:
        self._confirmed.update(phones)
        self._was_ever_confirmed |= bool(phones)

    def service_phones(self, state: str) -> list[str]:
        return [g.phone for g in self.legs.values() if (g.role, g.state) == ("service", state)]

    def nurse_phone(self, state: str) -> str | None:
        legs = self.legs.values()
        return next((leg.phone for leg in legs if (leg.role, leg.state) == ("nurse", state)), None)

    def name_at(self, phone: str) -> str:
        return self.rings[phone].name if phone in self.rings else ""

    def ring(self, event: Rung) -> Ring:
        self.rings[event.phone], self.states[event.phone] = event, "ringing"
        is_own_wish = bool(event.by) and event.by == event.name
        relieves = event.role == "nurse" and bool(event.by and self.nurse_phone("joined"))
        return Ring(phone=event.phone, role=event.role, relieves=relieves, at_once=is_own_wish)

    def drop(self, event: Dropped) -> None:
        self.parked |= event.parked
        if event.as_voicemail and not self._was_ever_confirmed:
            self.nurse, self.answered_at = "", None

    def note(self, leg: NurseLeg) -> None:
        self.legs[leg.phone], self.states[leg.phone] = leg, leg.state
        if leg.state == "joined":
            rung = self.rings.get(leg.phone)
            # One who asked from her screen to be rung is there.
            if leg.confirmed or (rung and rung.by and rung.by == rung.name):
                self.confirm([leg.phone])
            else:
                self.presence = Presence(leg.at)
        if leg.state in ("left", "unanswered"):
            self._confirmed.discard(leg.phone)
            del self.legs[leg.phone]
            if leg.state == "left" and leg.role != "listener":
                self.alone_since = leg.at
        elif leg.state == "joined" and leg.role in ("nurse", "supervisor"):
            self.parked = False
            if leg.role == "nurse" or not self.nurse_phone("joined"):
                self.nurse = self.name_at(leg.phone)
            if self.answered_at is None:
                self.answered_at = leg.at
