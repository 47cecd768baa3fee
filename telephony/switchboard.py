"""Answers calls from the trunks, gives each a line, and records it."""

import logging
import secrets
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Literal, Protocol

from config.audio import RATE, Samples
from config.errors import SetupError
from config.folders import DataFolder
from config.settings import Settings
from telephony.endpoint import Endpoint
from telephony.identity import caller_number, is_trunk
from telephony.leg import BUSY, FORBIDDEN, UNAVAILABLE, Leg
from telephony.line import Line, Ports
from telephony.messages import Arrived, Command, Ended, Report, Ring
from telephony.playback import mix
from telephony.port import Port
from telephony.recording import Recording

log = logging.getLogger(__name__)

FRAMES_A_CHUNK = 3


class Listener(Protocol):
    def report(self, call: str, report: Report) -> None: ...

    def audio(
        self, call: str, speaker: Literal["caller", "nurse"], at: float, samples: Samples
    ) -> None: ...


@dataclass
class _Call:
    line: Line
    recording: Recording
    samples: int = 0


class Switchboard:
    def __init__(self, settings: Settings, listener: Listener) -> None:
        self.worker = secrets.token_hex(4)
        self.taking_calls = True
        self._settings = settings
        self._listener = listener
        self._calls: dict[str, _Call] = {}
        self._endpoint = Endpoint(settings.sip, "115", self)
        legs = self._endpoint.max_legs
        # Callers may not take the legs that nurses need to reach them.
        most = legs - min(len(settings.nurses), legs // 2)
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
        if call not in self._calls:
            return
        line = self._calls[call].line
        if isinstance(command, Ring):
            lines = (other.line for other in self._calls.values())
            line.ring(command.phone, next((o for o in lines if o.phone == command.phone), None))
        else:
            line.obey(command)

    def poll(self) -> None:
        """Does what is due, taking at most about 10 ms when nothing is."""
        self._endpoint.poll(10)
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
        if not is_trunk(source, self._settings.trunks):
            log.warning("refused a call from %s, which is not a listed trunk", source)
            leg.end(FORBIDDEN)
        elif not (self.taking_calls and self._free):
            self.turned_away(leg.sender, source)
            leg.end(BUSY if self.taking_calls else UNAVAILABLE)
        else:
            name = self._arrive(leg.sender)
            line = Line(leg, self._free.pop(0), self._endpoint, self._settings)
            recording = Recording(DataFolder(self._settings.data).recording(name))
            self._calls[name] = _Call(line, recording)
            leg.accept()

    def turned_away(self, sender: str, source: str) -> None:
        if is_trunk(source, self._settings.trunks):
            self._listener.report(self._arrive(sender), Ended(at=0, reason="refused"))

    def _arrive(self, sender: str) -> str:
        now = datetime.now(UTC)
        name = f"{now:%Y%m%d-%H%M%S}-{secrets.token_hex(4)}"
        arrived = Arrived(caller=caller_number(sender), started=now, worker=self.worker)
        self._listener.report(name, arrived)
        return name

    def _pass_audio(self, name: str, call: _Call) -> None:
        if sides := call.line.mixer.drain(least=1 if call.line.ended else FRAMES_A_CHUNK):
            at = call.samples / RATE
            call.samples += len(sides.caller)
            self._listener.audio(name, "caller", at, sides.caller)
            if call.line.has_nurse:
                self._listener.audio(name, "nurse", at, sides.nurse)
            call.recording.write(sides.caller, mix(sides.nurse, sides.emdad))
