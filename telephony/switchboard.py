"""Answers calls from the trunks, gives each a line, and records it."""

import logging
import secrets
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Literal, Protocol

import numpy as np

from config.audio import RATE, Samples
from config.errors import SetupError
from config.folders import DataFolder
from config.settings import Address, Settings
from telephony.endpoint import Endpoint
from telephony.headset import Headsets
from telephony.identity import caller_number, is_trunk, new_call_name
from telephony.leg import BUSY, FORBIDDEN, UNAVAILABLE, Leg
from telephony.line import Line, Ports
from telephony.messages import Arrived, CallBack, Command, Drop, Ended, PickUp, Report, Ring, WalkIn
from telephony.playback import mix
from telephony.port import Port
from telephony.recording import Recording

log = logging.getLogger(__name__)

FRAMES_A_CHUNK = 3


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


class Switchboard:
    def __init__(
        self, settings: Settings, listener: Listener, front: Address | None = None
    ) -> None:
        """Behind the proxy at `front`, it takes calls from there alone, and one that it refuses
        is for the proxy to place elsewhere and to report."""
        self._front = front
        self.worker = secrets.token_hex(4)
        self.taking_calls = True
        self._settings = settings
        self._listener = listener
        self._calls: dict[str, _Call] = {}
        self._endpoint = Endpoint(settings.sip, "115", self)
        self._headsets = Headsets()
        legs = self._endpoint.max_legs
        # Callers may not take the legs that nurses need to reach them.
        most = legs - min(len(settings.nurses) + bool(settings.doctor), legs // 2)
        if (settings.lines or most) > most:
            self._endpoint.close()
            raise SetupError(
                f"bad setting: lines: at most {most}, since this build of pjsua2 holds {legs} calls"
                " and each nurse on a call takes one"
            )
        self.lines = settings.lines or most
        self.nurse_legs = legs - self.lines
        self._free = [Ports(Port(f"nurse{n}"), Port(f"caller{n}")) for n in range(self.lines)]

    @property
    def idle(self) -> bool:
        return not self._calls

    def obey(self, call: str, command: Command) -> None:
        match command:
            case CallBack():
                if line := self._open(call, command.number, command.follows):
                    line.call_back(command.address)
                    self.obey(call, Ring(phone=command.phone, at_once=True))
            case WalkIn():
                if line := self._open(call, command.caller):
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

    def poll(self) -> None:
        """Does what is due, taking at most about 10 ms when nothing is."""
        self._endpoint.poll(10)
        self._headsets.tidy()
        for phone, headset in self._headsets.by_name.items():
            if frames := [headset.earpiece.popleft() for _ in range(len(headset.earpiece))]:
                self._listener.earpiece(phone, np.concatenate(frames))
        for name, call in list(self._calls.items()):
            line = call.line
            line.check_timeouts()
            while line.reports:
                self._listener.report(name, line.reports.popleft())
            self._pass_audio(name, call)
            if line.ended:
                del self._calls[name]
                self._free.append(line.ports)
                self._listener.report(name, line.ended)

    def close(self) -> None:
        self.taking_calls = False
        for call in self._calls.values():
            call.line.end("shutdown")
        self.poll()
        self._endpoint.close()

    def incoming(self, call_id: int, source: str) -> None:
        leg = Leg(self._endpoint, call_id)
        if not self._admits(source):
            log.warning("refused a call from %s, which is not a listed trunk", source)
            leg.end(FORBIDDEN)
        elif self._front and not (self.taking_calls and self._free):
            leg.end(BUSY if self.taking_calls else UNAVAILABLE)
        elif line := self._open(new_call_name(), caller_number(leg.sender)):
            line.answer(leg)
        else:
            leg.end(BUSY if self.taking_calls else UNAVAILABLE)

    def turned_away(self, sender: str, source: str) -> None:
        if not self._front and self._admits(source):
            self._open(new_call_name(), caller_number(sender), refused=True)

    def _admits(self, source: str) -> bool:
        return (
            source == str(self._front) if self._front else is_trunk(source, self._settings.trunks)
        )

    def _open(
        self, name: str, caller: str, follows: str | None = None, refused: bool = False
    ) -> Line | None:
        """A call that gets no line is reported all the same, so that it does not vanish."""
        now = datetime.now(UTC)
        self._listener.report(
            name, Arrived(caller=caller, started=now, worker=self.worker, follows=follows)
        )
        if refused or not (self.taking_calls and self._free):
            self._listener.report(name, Ended(at=0, reason="refused"))
            return None
        line = Line(self._free.pop(0), self._endpoint, self._headsets, self._settings)
        self._calls[name] = _Call(line, Recording(DataFolder(self._settings.data).recording(name)))
        return line

    def _pass_audio(self, name: str, call: _Call) -> None:
        if sides := call.line.mixer.drain(least=1 if call.line.ended else FRAMES_A_CHUNK):
            at = call.samples / RATE
            call.samples += len(sides.caller)
            played = mix(sides.nurse, sides.emdad)
            self._listener.audio(name, "caller", at, sides.caller, played)
            if call.line.has_nurse:
                self._listener.audio(name, "nurse", at, sides.nurse)
            call.recording.write(sides.caller, played)
