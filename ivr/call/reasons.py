"""A reason that goes on record must be words."""

from ivr.call.refusals import refusal


def is_reason(text: str) -> bool:
    """A full stop, a digit or one key held down is none. It takes two different letters."""
    return len({letter for letter in text.casefold() if letter.isalpha()}) >= 2


def require_reason(text: str) -> None:
    if not is_reason(text):
        raise refusal("needs_reason")
