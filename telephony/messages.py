"""What a line is told to do, and what it reports. Times are seconds into the call's recording."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel, Field

# A phone is a SIP address or, after this, the name of a browser's headset.
HEADSET = "headset:"
# A listener hears everybody, and nobody hears her. A service is another line, such as 125.
StaffRole = Literal["nurse", "doctor", "supervisor", "listener", "service"]
LegState = Literal["ringing", "joined", "unanswered", "left"]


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
    """With `relieves`, the nurse on the call leaves as this one answers. With `at_once`, a headset
    answers by itself."""

    kind: Literal["ring"] = "ring"
    phone: str
    role: StaffRole = "nurse"
    relieves: bool = False
    at_once: bool = False


class PickUp(Message, frozen=True):
    """A headset answers whichever call is ringing it."""

    kind: Literal["pick_up"] = "pick_up"
    phone: str


class Drop(Message, frozen=True):
    kind: Literal["drop"] = "drop"
    phone: str


class Hold(Message, frozen=True):
    """On hold the caller hears only Emdad, and the staff only each other."""

    kind: Literal["hold"] = "hold"
    on: bool


class CallBack(Message, frozen=True):
    """Opens a call that rings the nurse's `phone`, and then dials `number` at `address`."""

    kind: Literal["call_back"] = "call_back"
    follows: str
    number: str
    address: str
    phone: str


class WalkIn(Message, frozen=True):
    """Opens a call whose caller is on a headset."""

    kind: Literal["walk_in"] = "walk_in"
    caller: str
    phone: str


class HangUp(Message, frozen=True):
    kind: Literal["hang_up"] = "hang_up"


Command = Play | SayOver | Ring | PickUp | Drop | Hold | CallBack | WalkIn | HangUp


class Location(Message, frozen=True):
    """Where the carrier says that the caller is: a point, a civic address, or both."""

    latitude: float | None = Field(default=None, description="Degrees north, on WGS 84.")
    longitude: float | None = Field(default=None, description="Degrees east, on WGS 84.")
    radius: float | None = Field(
        default=None, description="The caller is within this many metres of the point."
    )
    civic: dict[str, str] = Field(
        default={},
        description="The address's parts by their names in RFC 5139, such as A3 and RD.",
    )
    method: str = Field(default="", description="How it was found, such as GPS or Cell.")


class Arrived(Message, frozen=True):
    kind: Literal["arrived"] = "arrived"
    at: float = 0
    caller: str
    started: datetime
    worker: str
    # For a call-back, the call that it answers.
    follows: str | None = None
    location: Location | None = None


class Reached(Message, frozen=True):
    """A call-back is answered."""

    kind: Literal["reached"] = "reached"
    at: float


class Held(Message, frozen=True):
    kind: Literal["held"] = "held"
    at: float
    on: bool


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
    state: LegState
    role: StaffRole = "nurse"
    # False while a phone has only answered, as its voicemail would. A key on it confirms a person.
    confirmed: bool = True


EndReason = Literal[
    "caller", "centre", "refused", "no_audio", "shutdown", "lost", "unanswered", "overflow"
]


class Ended(Message, frozen=True):
    kind: Literal["ended"] = "ended"
    at: float
    reason: EndReason
    # For a call that was refused, the SIP status that the carrier got.
    status: int | None = None


Report = Arrived | Reached | Held | Keyed | Playing | NurseLeg | Ended
