"""Two SIP phones that speak recordings: the demo's caller and its nurse."""

from collections.abc import Iterator

import numpy as np

from config.audio import Samples
from config.settings import Address
from telephony.endpoint import Endpoint
from telephony.identity import caller_number
from telephony.keypad import Way
from telephony.leg import BUSY, End, Leg
from telephony.playback import FRAME, SILENCE
from telephony.port import Port
from telephony.request_hook import Request


class Handset:
    def __init__(self, name: str) -> None:
        self.speaking = False
        self.leg: Leg | None = None
        self._frames: Iterator[Samples] = iter(())
        self._port = Port(name)
        self._port.attach(self._next_frame, lambda _: None)

    @property
    def connected(self) -> bool:
        return self.leg is not None and self.leg.answered

    def hold(self, leg: Leg) -> Leg:
        self.leg, leg.holder = leg, self
        return leg

    def say(self, samples: Samples) -> None:
        self._frames = iter(np.pad(samples, (0, -len(samples) % FRAME)).reshape(-1, FRAME))
        self.speaking = True

    def hang_up(self) -> None:
        if self.leg:
            self.leg.end()

    def leg_changed(self, leg: End) -> None:
        if (audio := leg.audio()) is not None:
            audio.startTransmit(self._port)
            self._port.startTransmit(audio)

    def leg_ended(self, leg: End) -> None:
        self.leg, self.speaking, self._frames = None, False, iter(())

    def leg_keyed(self, leg: End, digit: str, way: Way) -> None:
        """Nobody keys to a scripted phone."""

    def _next_frame(self) -> Samples:
        frames = self._frames
        frame = next(frames, None)
        if frame is None and frames is self._frames:
            self.speaking = False
        return SILENCE if frame is None else frame


class Softphones:
    def __init__(self, address: Address, number: str) -> None:
        self.nurse_ready = False
        self._number = number
        self._endpoint = Endpoint(address, number, self)
        self.caller, self.nurse = Handset("caller"), Handset("nurse")

    def dial(self, centre: Address) -> None:
        self.caller.hold(Leg(self._endpoint)).dial(f"sip:115@{centre}")

    def poll(self) -> None:
        self._endpoint.poll(20)

    def close(self) -> None:
        self.caller.hang_up()
        self.nurse.hang_up()
        self._endpoint.close()

    def incoming(self, call_id: int, invite: Request) -> None:
        leg = Leg(self._endpoint, call_id)
        if caller_number(leg.addressee) == self._number and not self.caller.leg:
            self.caller.hold(leg).accept()
        elif self.nurse_ready:
            self.nurse_ready = False
            self.nurse.hold(leg).accept()
        else:
            leg.end(BUSY)

    def turned_away(self, invite: Request) -> None:
        """The centre notes an unanswered ring by itself."""
