"""What the nurse writes on the ticket herself."""

from typing import Literal

from triage.assessment import Frozen


class Noted(Frozen):
    kind: Literal["noted"] = "noted"
    at: float = 0
    field: Literal["call_back_number"]
    value: str


class Sheet:
    def __init__(self) -> None:
        self.call_back_number = ""

    def note(self, event: Noted) -> None:
        """Raises Refused, with nothing changed, if the value cannot be right."""
