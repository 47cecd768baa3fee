"""Answers calls from the trunks, gives each a line, and records it."""

import secrets
import time
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Literal, Protocol

import numpy as np

from config.audio import RATE, Samples
from config.errors import SetupError
from config.folders import DataFolder
from config.settings import Address, Settings
from telephony.arrivals import arrival, unanswered
from telephony.endpoint import Endpoint
from telephony.headset import Headsets
from telephony.identity import new_call_name
from telephony.keypad import Tones, Way
from telephony.leg import BUSY, Leg
from telephony.line import Line
from telephony.messages import (
    Arrived,
    CallBack,
    Command,
    Drop,
    Ended,
    EndReason,
    PickUp,
    Report,
    Ring,
    WalkIn,
)
from telephony.pauses import Pauses
from telephony.playback import FRAME
from telephony.port import Port
from telephony.reception import Reception
from telephony.recording import Recording
from telephony.registration import Registration
from telephony.request_hook import Request
from telephony.wiring import Ports

FRAMES_A_CHUNK = 3
# A chunk costs much the same here and in the recogniser whatever its length, and delays a phrase
# only in the pause that ends it. So at other times a worker with this many legs passes its calls'
# sound on in rounds, all together, which also keeps the code in the processor's cache.
BUSY_LEGS, ROUND_SECONDS = 3, 0.22
# The search for keys takes as much as this many short chunks at once.
CHUNKS_A_BATCH = 4
_BATCH = CHUNKS_A_BATCH * FRAMES_A_CHUNK * FRAME
# In milliseconds, how long `poll` waits: with a headset, with calls, and with none.
HEADSET_WAIT, CALL_WAIT, IDLE_WAIT = 10, 60, 100


class Listener(Protocol):
    def report(self, call: str, report: Report) -> None: ...

    def audio(
        self,
        call: str,
        speaker: Literal["caller", "nurse"],
        at: float,
        samples: Samples,
        played: Samples | None = None,
    ) -> None: ...

    def earpiece(self, phone: str, samples: Samples) -> None: ...


@dataclass
class _Call:
    line: Line
    recording: Recording
    samples: int = 0
    batch: list[Samples] = field(default_factory=list)
    tones: Tones = field(default_factory=Tones)
    caller: Pauses = field(default_factory=Pauses)
    nurse: Pauses = field(default_factory=Pauses)


class Switchboard:
    def __init__(
        self, settings: Settings, listener: Listener, front: Address | None = None
    ) -> None:
        """Behind the proxy at `front`, it takes calls from there alone, and one that it refuses
        is for the proxy to place elsewhere and to report. Its own requests leave through there."""
        self._front = front
        self.worker = secrets.token_hex(4)
        self.taking_calls = True
        self._settings = settings
        self._listener = listener
        self._calls: dict[str, _Call] = {}
        self._is_round = True
        self._next_round = 0.0
        self._endpoint = Endpoint(
            settings.sip, settings.trunk_user, self, settings.trunk_password, front, settings.trunks
        )
        self._reception = Reception(settings, front, self._endpoint, self)
        self._headsets = Headsets()
        legs = self._endpoint.max_legs
        most = settings.most_lines(legs)
        if (settings.lines or most) > most:
            self._endpoint.close()
            raise SetupError(
                f"bad setting: lines: at most {most}, since this build of pjsua2 holds {legs} calls"
                " and each nurse on a call takes one"
            )
        self.lines = settings.lines or most
        self.nurse_legs = legs - self.lines
        self._free = [Ports(Port(f"nurse{n}"), Port(f"caller{n}")) for n in range(self.lines)]
        self._registration = (
            Registration(self._endpoint, settings, front) if settings.registrar else None
        )

    @property
    def idle(self) -> bool:
        return not self._calls

    def obey(self, call: str, command: Command) -> None:
        match command:
            case CallBack():
                if line := self._open(call, self._arrived(command.number, command.follows)):
                    line.call_back(command.address)
                    self.obey(call, Ring(phone=command.phone, at_once=True))
            case WalkIn():
                if line := self._open(call, self._arrived(command.caller)):
                    line.answer(self._headsets.new(command.phone))
            case PickUp():
                if headset := self._headsets.by_name.get(command.phone):
                    headset.accept()
            case Drop() if command.phone in self._headsets.by_name:
                self._headsets.by_name[command.phone].end()
            case _ if call not in self._calls:
                pass
            case Ring():
                lines = (other.line for other in self._calls.values())
                holder = next((line for line in lines if command.phone in line.parties), None)
                self._calls[call].line.ring(command, holder)
            case _:
                self._calls[call].line.obey(command)

    def microphone(self, phone: str, samples: Samples) -> None:
        if headset := self._headsets.by_name.get(phone):
            headset.speak(samples)

    def ask_after_silent_callers(self) -> None:
        for call in self._calls.values():
            call.line.ask_after_silent_caller()

    def poll(self) -> None:
        """Does what is due. It waits for SIP, at most until a chunk of audio is ready."""
        wait = CALL_WAIT if self._calls else IDLE_WAIT
        self._endpoint.poll(HEADSET_WAIT if self._headsets.by_name else wait)
        (self._endpoint.wake if self._calls else self._endpoint.rest)()
        if self._registration:
            self._registration.renew()
        self._headsets.tidy()
        self._reception.report_overdue()
        now = time.monotonic()
        self._is_round = now >= self._next_round
        if self._is_round and self._reception.legs_in_use() >= BUSY_LEGS:
            self._next_round = now + ROUND_SECONDS
        for phone, headset in self._headsets.by_name.items():
            if frames := [headset.earpiece.popleft() for _ in range(len(headset.earpiece))]:
                self._listener.earpiece(phone, np.concatenate(frames))
        for name, call in list(self._calls.items()):
            call.line.check_timeouts()
            self._tend(name, call)

    def close(self) -> None:
        self.taking_calls = False
        for call in self._calls.values():
            call.line.end("shutdown")
        self.poll()
        # With a standby, the registration is the other host's too.
        self._endpoint.close(unregisters=not self._settings.standby_host)
        self._reception.close()

    def incoming(self, call_id: int, invite: Request) -> None:
        leg = Leg(self._endpoint, call_id)
        arrived = arrival(self._reception.original(invite).text, self.worker)
        if line := self._open(new_call_name(), arrived):
            line.answer(leg)
        else:
            leg.end(BUSY)

    def turned_away(
        self, invite: Request, reason: EndReason = "refused", *, status: int | None = None
    ) -> None:
        if not self._front:
            name, text = new_call_name(), self._reception.original(invite).text
            for report in unanswered(text, self.worker, reason, status or invite.refused_with):
                self._listener.report(name, report)

    def has_room(self) -> bool:
        # A call may have ended in this very poll.
        for name, call in list(self._calls.items()):
            if call.line.ended:
                self._tend(name, call)
        return bool(self._free)

    def _arrived(self, caller: str, follows: str | None = None) -> Arrived:
        return Arrived(
            caller=caller, started=datetime.now(UTC), worker=self.worker, follows=follows
        )

    def _open(self, name: str, arrived: Arrived) -> Line | None:
        """A call that gets no line is reported all the same, so that it does not vanish."""
        self._listener.report(name, arrived)
        if not (self.taking_calls and self._free):
            self._listener.report(name, Ended(at=0, reason="refused"))
            return None
        self._endpoint.wake()
        line = Line(self._free.pop(0), self._endpoint, self._headsets, self._settings)
        path = DataFolder(self._settings.data).recording(name)
        self._calls[name] = _Call(line, Recording(path, self._settings.encryption_key))
        return line

    def _tend(self, name: str, call: _Call) -> None:
        line = call.line
        is_awaited = call.caller.is_pausing or (call.nurse.is_pausing and line.has_nurse)
        if self._is_round or is_awaited or line.ended:
            self._pass_audio(name, call)
        while line.reports:
            self._listener.report(name, line.reports.popleft())
        if line.ended:
            call.recording.close()
            del self._calls[name]
            self._free.append(line.ports)
            self._listener.report(name, line.ended)

    def _pass_audio(self, name: str, call: _Call) -> None:
        if sides := call.line.mixer.drain(least=1 if call.line.ended else FRAMES_A_CHUNK):
            at = call.samples / RATE
            call.samples += len(sides.caller)
            self._listener.audio(name, "caller", at, sides.caller, sides.played)
            call.caller.follow(sides.caller)
            if call.line.has_nurse:
                self._listener.audio(name, "nurse", at, sides.nurse)
                call.nurse.follow(sides.nurse)
            call.recording.write(sides.caller, sides.played)
            call.batch.append(sides.caller)
        if sum(map(len, call.batch)) >= (1 if call.line.ended else _BATCH):
            for digit in call.tones.hear(np.concatenate(call.batch)):
                call.line.keyed(digit, Way.TONE)
            call.batch.clear()
