"""One call: the caller's leg, the nurse's if she has joined, and the audio between them."""

from collections import deque
from typing import NamedTuple

from config.settings import Settings
from telephony.endpoint import Endpoint
from telephony.leg import Leg
from telephony.messages import (
    Ended,
    EndReason,
    HangUp,
    Keyed,
    NurseLeg,
    Play,
    Report,
    SayOver,
)
from telephony.mixer import Mixer
from telephony.port import Port, connect

# More keys than this in one call are a fault or a prank, and are ignored.
MAX_KEYS = 500


class Ports(NamedTuple):
    """The nurse's is made first, so that the caller's ends each tick."""

    nurse: Port
    caller: Port


class Line:
    def __init__(self, caller: Leg, ports: Ports, endpoint: Endpoint, settings: Settings) -> None:
        self.reports: deque[Report] = deque()
        self.mixer = Mixer(self.reports.append)
        self.ports = ports
        self.ended: Ended | None = None
        self._endpoint = endpoint
        self._settings = settings
        self._caller: Leg | None = caller
        self._nurse: Leg | None = None
        self._phone = ""
        self._joined = False
        self._rung_at = 0.0
        self._reason: EndReason = "caller"
        self._keys = 0
        self._packets = 0
        self._next_audio_check = settings.media_timeout_seconds
        caller.holder = self
        ports.nurse.attach(self.mixer.to_nurse, self.mixer.from_nurse)
        ports.caller.attach(self.mixer.to_caller, self.mixer.from_caller)

    @property
    def has_nurse(self) -> bool:
        return self._joined

    @property
    def phone(self) -> str | None:
        """The nurse's phone that is ringing or talking on this line."""
        return self._phone if self._nurse else None

    def ring(self, phone: str, holder: "Line | None") -> None:
        """A ring that another line has begun is taken over, so the phone rings on unbroken."""
        if self._nurse or not self._caller or (holder and holder.has_nurse):
            return
        self._phone, self._rung_at = phone, self.mixer.seconds
        self.reports.append(NurseLeg(at=self._rung_at, phone=phone, state="ringing"))
        taken = holder._nurse if holder else None
        self._nurse = leg = taken or Leg(self._endpoint)
        leg.holder = self
        if holder and taken:
            holder.leg_ended(taken)
        else:
            leg.dial(phone)

    def obey(self, command: Play | SayOver | HangUp) -> None:
        match command:
            case Play():
                self.mixer.player.play(command)
            case SayOver():
                self.mixer.player.say_over(command)
            case HangUp():
                self.end("centre")

    def end(self, reason: EndReason) -> None:
        if self._caller:
            self._reason = reason
            self._caller.end()

    def check_timeouts(self) -> None:
        now = self.mixer.seconds
        if self._nurse and not self._joined and now - self._rung_at > self._settings.ring_seconds:
            self._nurse.end()
        if self._caller and now >= self._next_audio_check:
            self._next_audio_check = now + self._settings.media_timeout_seconds
            before, self._packets = self._packets, self._caller.packets_received()
            if before == self._packets:
                self.end("no_audio")

    def leg_changed(self, leg: Leg) -> None:
        if leg is self._nurse and leg.answered and not self._joined:
            self._joined = True
            self.reports.append(NurseLeg(at=self.mixer.seconds, phone=self._phone, state="joined"))
        caller = self._caller.audio() if self._caller else None
        # Until she answers, what her exchange plays is not for the caller.
        nurse = self._nurse.audio() if self._nurse and self._joined else None
        connect(caller, self.ports.caller)
        connect(nurse, self.ports.nurse)
        connect(caller, nurse)

    def leg_ended(self, leg: Leg) -> None:
        now = self.mixer.seconds
        if leg is self._nurse:
            joined, self._nurse, self._joined = self._joined, None, False
            if self._caller:
                self.reports.append(
                    NurseLeg(at=now, phone=self._phone, state="left" if joined else "unanswered")
                )
            return
        self._caller = None
        if self._nurse:
            self._nurse.end()
        for port in self.ports:
            port.release()
        self.ended = Ended(at=now, reason=self._reason)

    def leg_keyed(self, leg: Leg, digit: str) -> None:
        if leg is self._caller and self._keys < MAX_KEYS:
            self._keys += 1
            self.reports.append(Keyed(at=self.mixer.seconds, digit=digit))
