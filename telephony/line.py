"""One call: the caller, the staff who are rung into it, and who hears whom."""

from collections import deque
from contextlib import suppress
from dataclasses import dataclass
from itertools import permutations
from typing import NamedTuple

import pjsua2 as pj

from config.settings import Settings
from telephony.endpoint import Endpoint
from telephony.headset import Headsets
from telephony.leg import End, Leg
from telephony.messages import (
    HEADSET,
    Drop,
    Ended,
    EndReason,
    HangUp,
    Held,
    Hold,
    Keyed,
    LegState,
    NurseLeg,
    Play,
    Reached,
    Report,
    Ring,
    SayOver,
)
from telephony.mixer import Mixer
from telephony.port import Port

# More keys than this in one call are a fault or a prank, and are ignored.
MAX_KEYS = 500
DIAL_SECONDS = 45


class Ports(NamedTuple):
    """The nurse's is made first, so that the caller's ends each tick."""

    nurse: Port
    caller: Port


@dataclass
class Party:
    leg: End
    ring: Ring
    rung_at: float
    joined: bool = False

    @property
    def talks(self) -> bool:
        return self.joined and self.ring.role != "listener"


class Line:
    def __init__(
        self, ports: Ports, endpoint: Endpoint, headsets: Headsets, settings: Settings
    ) -> None:
        self.reports: deque[Report] = deque()
        self.mixer = Mixer(self.reports.append)
        self.ports = ports
        self.parties: dict[str, Party] = {}
        self.ended: Ended | None = None
        self._endpoint = endpoint
        self._headsets = headsets
        self._settings = settings
        self._caller: End | None = None
        # For a call-back that has not been answered: where to dial, and when that began.
        self._address: str | None = None
        self._dialled_at = 0.0
        self._held = False
        self._wires: set[tuple[End | Port, End | Port]] = set()
        self._reason: EndReason = "caller"
        self._keys = 0
        self._packets = 0
        self._next_audio_check = settings.media_timeout_seconds
        ports.nurse.attach(self.mixer.to_nurse, self.mixer.from_nurse)
        ports.caller.attach(self.mixer.to_caller, self.mixer.from_caller)

    @property
    def has_nurse(self) -> bool:
        return any(party.talks for party in self.parties.values())

    def answer(self, caller: End) -> None:
        self._caller, caller.holder = caller, self
        caller.accept()

    def call_back(self, address: str) -> None:
        """Dials once a nurse has joined, so that nobody picks up to an empty line."""
        self._address, self._reason = address, "unanswered"

    def ring(self, ring: Ring, holder: "Line | None") -> None:
        """A ring that another line has begun is taken over, so the phone rings on unbroken."""
        nurses = [party for party in self.parties.values() if party.ring.role == "nurse"]
        is_taken = ring.role == "nurse" and not ring.relieves and any(n.joined for n in nurses)
        taken = holder.parties[ring.phone] if holder else None
        if (
            holder is self
            and taken
            and taken.joined
            and "nurse" not in (ring.role, taken.ring.role)
        ):
            taken.ring = ring
            self._report(taken, "joined")
            self._wire()
        if self.ended or is_taken or (taken and taken.joined):
            return
        if holder and taken:
            leg = taken.leg
            holder.leg_ended(leg)
        elif ring.phone.startswith(HEADSET):
            leg = self._headsets.new(ring.phone)
        else:
            leg = Leg(self._endpoint)
        self.parties[ring.phone] = party = Party(leg, ring, self.mixer.seconds)
        self._report(party, "ringing")
        for other in nurses if ring.role == "nurse" else ():
            if not other.joined and other.leg is not leg:
                other.leg.end()
        leg.holder = self
        if not isinstance(leg, Leg):
            if ring.at_once:
                leg.accept()
        elif not taken:
            leg.dial(ring.phone)

    def obey(self, command: Play | SayOver | Drop | Hold | HangUp) -> None:
        match command:
            case Play():
                self.mixer.player.play(command)
            case SayOver():
                self.mixer.player.say_over(command)
            case Drop() if command.phone in self.parties:
                self.parties[command.phone].leg.end()
            case Hold():
                self._hold(command.on and self.has_nurse)
                self._wire()
            case HangUp():
                self.end("centre")

    def end(self, reason: EndReason) -> None:
        if self.ended:
            return
        if not self._address:
            self._reason = reason
        if self._caller:
            self._caller.end()
        else:
            self._close()

    def check_timeouts(self) -> None:
        now = self.mixer.seconds
        for party in list(self.parties.values()):
            if not party.joined and now - party.rung_at > self._settings.ring_seconds:
                party.leg.end()
        if self._address:
            if not self.parties or (self._caller and now - self._dialled_at > DIAL_SECONDS):
                self.end("unanswered")
        elif self._caller and now >= self._next_audio_check:
            self._next_audio_check = now + self._settings.media_timeout_seconds
            before, self._packets = self._packets, self._caller.packets_received()
            if before == self._packets:
                self.end("no_audio")

    def leg_changed(self, leg: End) -> None:
        party = self._party(leg)
        if party and leg.answered and not party.joined:
            self._join(party)
        elif leg is self._caller and leg.answered and self._address:
            self._address, self._reason = None, "caller"
            self._next_audio_check += self.mixer.seconds
            self.reports.append(Reached(at=self.mixer.seconds))
        self._wire()

    def leg_ended(self, leg: End) -> None:
        if isinstance(leg, Leg):
            # Its place on the bridge goes with it.
            self._wires = {wire for wire in self._wires if leg not in wire}
        if party := self._party(leg):
            del self.parties[party.ring.phone]
            self._report(party, "left" if party.joined else "unanswered")
            self._hold(self._held and self.has_nurse)
        elif leg is self._caller:
            self._close()
        self._wire()

    def leg_keyed(self, leg: End, digit: str) -> None:
        if leg is self._caller and self._keys < MAX_KEYS:
            self._keys += 1
            self.reports.append(Keyed(at=self.mixer.seconds, digit=digit))

    def _party(self, leg: End) -> Party | None:
        return next((party for party in self.parties.values() if party.leg is leg), None)

    def _join(self, party: Party) -> None:
        party.joined = True
        self._report(party, "joined")
        if party.ring.role != "nurse":
            return
        for other in list(self.parties.values()):
            if other is not party and other.ring.role == "nurse":
                other.leg.end()
        self._hold(False)
        if self._address and not self._caller:
            self._caller = leg = Leg(self._endpoint)
            leg.holder, self._dialled_at = self, self.mixer.seconds
            leg.dial(self._address)

    def _hold(self, on: bool) -> None:
        if on != self._held and not self.ended:
            self._held = on
            self.reports.append(Held(at=self.mixer.seconds, on=on))

    def _close(self) -> None:
        self._caller = None
        self.ended = Ended(at=self.mixer.seconds, reason=self._reason)
        for party in list(self.parties.values()):
            party.leg.end()
        for port in self.ports:
            port.release()

    def _report(self, party: Party, state: LegState) -> None:
        if not self.ended:
            phone, role = party.ring.phone, party.ring.role
            self.reports.append(
                NurseLeg(at=self.mixer.seconds, phone=phone, role=role, state=state)
            )

    def _wanted_wires(self) -> set[tuple[End | Port, End | Port]]:
        """From speaker to hearer. Until a phone is answered, what its exchange plays is unheard."""
        if self.ended:
            return set()
        talkers = [party.leg for party in self.parties.values() if party.talks]
        staff = [party.leg for party in self.parties.values() if party.joined]
        wires: set[tuple[End | Port, End | Port]] = set()
        wires.update((one, other) for one in talkers for other in staff if one is not other)
        caller = [self._caller] if self._caller else []
        wires.update(permutations([*caller, self.ports.caller], 2))
        for side in () if self._held else (*caller, self.ports.nurse):
            wires.update((talker, side) for talker in talkers)
            wires.update((side, hearer) for hearer in staff)
        return wires

    def _wire(self) -> None:
        """All that is wanted is connected again, since a re-INVITE may have undone it."""
        before, self._wires = self._wires, self._wanted_wires()
        wires = before | self._wires
        ends = {end for wire in wires for end in wire}
        media = {end: end if isinstance(end, Port) else end.audio() for end in ends}
        for wire in wires:
            source, sink = (media[end] for end in wire)
            if source is not None and sink is not None:
                with suppress(pj.Error):
                    (source.startTransmit if wire in self._wires else source.stopTransmit)(sink)
