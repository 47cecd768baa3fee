"""What the line worker, the recogniser and the centre say to each other: one JSON line each."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, TypeAdapter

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


class RecogniserHello(Message):
    kind: Literal["recogniser_hello"] = "recogniser_hello"


class Reported(Message):
    """A call's reports are numbered from 1, so that one that comes twice is stored once."""

    kind: Literal["reported"] = "reported"
    call: str
    number: int
    report: Annotated[Report, Field(discriminator="kind")]


class Ordered(Message):
    call: str
    command: Annotated[Command, Field(discriminator="kind")]


class Audio(Message):
    call: str
    speaker: Speaker
    at: float
    samples: bytes
    # What the speaker was played meanwhile, or nothing for silence.
    played: bytes = b""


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


ToCentre = LineHello | RecogniserHello | Reported | Words
TO_CENTRE: TypeAdapter[ToCentre] = TypeAdapter(Annotated[ToCentre, Field(discriminator="kind")])
