"""What an account's name and full name may be."""

import re
import unicodedata

from ivr.people.denied import Denied
from ivr.people.person import GUEST
from triage.persian.keyboards import keyboard_neutral

MAX_TYPED = 1024
MAX_FULL_NAME = 80
_NAME = re.compile(r"[a-z0-9][a-z0-9._-]{0,31}")


def typed_name(text: str) -> str:
    """The name that was meant, or "" if none can be spelt so."""
    name = keyboard_neutral(text).strip().lower()
    return name if _NAME.fullmatch(name) else ""


def new_name(text: str) -> str:
    name = typed_name(text)
    if not name:
        raise Denied("bad_name")
    if name == GUEST.name:
        raise Denied("name_reserved")
    return name


def new_full_name(text: str) -> str:
    text = " ".join(text.split())
    if len(text) > MAX_FULL_NAME or any(unicodedata.category(c) in ("Cc", "Cs") for c in text):
        raise Denied("bad_full_name")
    return text
