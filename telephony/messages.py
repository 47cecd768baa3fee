"""What a line is told to do, and what it reports. Times are seconds into the call's recording."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel


class Message(BaseModel, frozen=True):
    pass


class Track(Message, frozen=True):
    """A WAV file at the line's rate, with the voice in one channel and the clicks in the other."""

    name: str
    path: str
    text: str = ""


class Play(Message, frozen=True):
    """Replaces what is playing: `once` in order, then `loop` for ever. With neither, silence."""

    kind: Literal["play"] = "play"
    once: tuple[Track, ...] = ()
    loop: tuple[Track, ...] = ()


class SayOver(Message, frozen=True):
    """Speaks in place of the playing voice, while the clicks go on."""

    kind: Literal["say_over"] = "say_over"
    tracks: tuple[Track, ...]


class Ring(Message, frozen=True):
    kind: Literal["ring"] = "ring"
    phone: str


class HangUp(Message, frozen=True):
    kind: Literal["hang_up"] = "hang_up"


Command = Play | SayOver | Ring | HangUp


class Arrived(Message, frozen=True):
    kind: Literal["arrived"] = "arrived"
    at: float = 0
    caller: str
    started: datetime
    worker: str


class Keyed(Message, frozen=True):
    kind: Literal["keyed"] = "keyed"
    at: float
    digit: str


class Playing(Message, frozen=True):
    """A track begins. `part` says whether it is of `once`, of `loop`, or said over them."""

    kind: Literal["playing"] = "playing"
    at: float
    until: float
    name: str
    text: str
    part: Literal["once", "loop", "over"]


class NurseLeg(Message, frozen=True):
    kind: Literal["nurse_leg"] = "nurse_leg"
    at: float
    phone: str
    state: Literal["ringing", "joined", "unanswered", "left"]


EndReason = Literal["caller", "centre", "refused", "no_audio", "shutdown", "lost"]


class Ended(Message, frozen=True):
    kind: Literal["ended"] = "ended"
    at: float
    reason: EndReason


Report = Arrived | Keyed | Playing | NurseLeg | Ended
