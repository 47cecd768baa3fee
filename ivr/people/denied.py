"""Refusing a sign-in, or a change to an account or a token."""

import json
from importlib.resources import files

from config.errors import SetupError


class Denied(SetupError):
    """Its text is the console's own message, in English; a page looks `reason` up for itself."""

    def __init__(self, reason: str, wait_seconds: int = 0) -> None:
        messages = files("ivr.console") / "static" / "messages" / "people.json"
        text = json.loads(messages.read_bytes())[f"denied_{reason}"]["en"]
        super().__init__(text.format(seconds=wait_seconds))
        self.reason = reason
        self.wait_seconds = wait_seconds
