"""Refusing a nurse's command, in both of the console's languages."""

from functools import cache
from importlib.resources import files

import yaml

from triage.assessment import Text
from triage.events import Refused


@cache
def _texts() -> dict[str, Text]:
    entries = yaml.safe_load((files("config") / "refusals.yaml").read_text(encoding="utf-8"))
    return {name: Text(**entry) for name, entry in entries.items()}


def refusal(name: str) -> Refused:
    return Refused(_texts()[name])
