"""Released names of `ivr.people`."""

from triage.persian.keyboards import keyboard_neutral


def folded(text: str) -> str:
    return keyboard_neutral(text)
