"""What the line worker, the recogniser and the centre say to each other: one JSON line each."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, TypeAdapter

from config.settings import Address
from telephony.messages import Command, Report

Speaker = Literal["caller", "nurse"]


class Message(BaseModel):
    model_config = ConfigDict(ser_json_bytes="base64", val_json_bytes="base64")

    def encode(self) -> bytes:
        return self.model_dump_json().encode() + b"\n"


class LineHello(Message):
    kind: Literal["line_hello"] = "line_hello"
    worker: str
    nurse_legs: int
    lines: int = 1
    # The one on its own host that it feeds if the centre names none.
    recogniser: str = ""
    # Behind the proxy: where it takes calls, and its place among its host's workers.
    address: Address | None = None
    slot: int = 0


class Pulse(Message):
    """A worker is alive. It gives how many seconds each call has run, and where its audio goes."""

    kind: Literal["pulse"] = "pulse"
    is_open: bool
    calls: dict[str, float]
    recognisers: dict[str, str] = {}


# The centre's answer to a pulse is an empty line.
PULSE_ANSWER = b""


class FrontHello(Message):
    kind: Literal["front_hello"] = "front_hello"


class RecogniserHello(Message):
    kind: Literal["recogniser_hello"] = "recogniser_hello"
    name: str = ""


class Load(Message):
    """How far a recogniser lags the lines, the calls that it is sent, and those it has given up."""

    kind: Literal["load"] = "load"
    lag: float
    calls: tuple[str, ...]
    shed: frozenset[str]
    # It has lately had to give calls up, and would have to for one more.
    is_full: bool = False


class Ranks(Message):
    """The higher a call's rank, the sooner its recognition is given up."""

    ranks: dict[str, int]


class Questions(Message):
    """The kind of answer that each caller has been asked for. Any other has no open question."""

    awaited: dict[str, Literal["yes_no", "number"]]


class Kept(Message):
    """The centre's host has all the reports of this call."""

    kind: Literal["kept"] = "kept"
    call: str


class Reported(Message):
    """A call's reports are numbered from 1, so that one that comes twice is stored once."""

    kind: Literal["reported"] = "reported"
    call: str
    number: int
    report: Annotated[Report, Field(discriminator="kind")]


class Ordered(Message):
    call: str
    command: Annotated[Command, Field(discriminator="kind")]


class Assigned(Message):
    """From now on, the call's audio is for this recogniser."""

    kind: Literal["assigned"] = "assigned"
    call: str
    recogniser: str


class Audio(Message):
    call: str
    speaker: Speaker
    at: float
    samples: bytes
    # What the speaker was played meanwhile, or nothing for silence.
    played: bytes = b""
    # By the monotonic clock of the worker, or of the centre if that has passed it on.
    sent: float = 0


class HeadsetAudio(Message):
    """From a headset's microphone to the line, or from the line to its earpiece."""

    phone: str
    samples: bytes


class Words(Message):
    kind: Literal["words"] = "words"
    call: str
    speaker: Speaker
    text: str
    final: bool
    at: float
    until: float
    alternatives: tuple[tuple[str, float], ...] = ()
    continues: bool = False
    words: tuple[tuple[str, float, float], ...] = ()


class Written(Message):
    """The clerk has written down, from a recording, a phrase that recognition missed."""

    kind: Literal["written"] = "written"
    call: str
    speaker: Speaker
    text: str
    at: float
    until: float


ToCentre = Written | LineHello | Pulse | FrontHello | RecogniserHello | Load | Reported | Words
TO_CENTRE: TypeAdapter[ToCentre] = TypeAdapter(Annotated[ToCentre, Field(discriminator="kind")])
TO_WORKER: TypeAdapter[Ordered | Assigned] = TypeAdapter(Ordered | Assigned)
ToRecogniser = Audio | Ranks | Questions
TO_RECOGNISER: TypeAdapter[ToRecogniser] = TypeAdapter(ToRecogniser)
