"""The console's words, for refusals and for the headings of exports."""

import json
from functools import cache
from importlib.resources import files

from config.errors import SetupError


@cache
def _messages() -> dict[str, dict[str, str]]:
    folder = files("ivr.console") / "static" / "messages"
    names = ("calls", "qa", "second_hearing")
    parts = [json.loads((folder / f"{part}.json").read_bytes()) for part in names]
    return {name: text for part in parts for name, text in part.items()}


def message(name: str, language: str) -> str:
    return _messages().get(name, {}).get(language, name)


class Declined(SetupError):
    """A request that cannot be met. A page looks `reason` up in its own language."""

    def __init__(self, reason: str, status: int = 409) -> None:
        super().__init__(message(reason, "en"))
        self.reason, self.status = reason, status
