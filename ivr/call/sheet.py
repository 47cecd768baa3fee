"""What the nurse writes on the ticket herself."""

from typing import Literal

from pydantic import Field

from ivr.call.numbers import can_be_dialled, normal_number
from ivr.call.refusals import refusal
from triage.assessment import Frozen
from triage.protocol.cards import MAX_TEXT_CHARACTERS

Blank = Literal["call_back_number", "patient_name", "landmark", "remark", "siren", "motorlance"]


class Noted(Frozen):
    """An empty value clears the field. The siren and the motorlance take "yes" or "no"."""

    kind: Literal["noted"] = "noted"
    at: float = 0
    field: Blank
    value: str = Field(max_length=MAX_TEXT_CHARACTERS)


class Sheet:
    def __init__(self) -> None:
        self._values: dict[Blank, str] = {}

    @property
    def call_back_number(self) -> str:
        return self.text("call_back_number")

    def text(self, field: Blank) -> str:
        return self._values.get(field, "")

    def choice(self, field: Blank, by_protocol: bool) -> bool:
        return self.text(field) == "yes" if self.text(field) else by_protocol

    def note(self, event: Noted) -> None:
        """Raises Refused, with nothing changed, if the value cannot be right."""
        value = event.value.strip()
        if value and event.field == "call_back_number":
            value = normal_number(value)
            if not can_be_dialled(value):
                raise refusal("bad_number")
        if event.field in ("siren", "motorlance") and value not in ("", "yes", "no"):
            raise refusal("bad_command")
        self._values[event.field] = value
