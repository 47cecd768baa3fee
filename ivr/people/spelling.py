"""What a name may be, and one spelling for what different keyboards type differently."""

import re
import unicodedata

from ivr.people.denied import Denied
from ivr.people.person import GUEST

MAX_TYPED = 1024
MAX_FULL_NAME = 80
_NAME = re.compile(r"[a-z0-9][a-z0-9._-]{0,31}")
_LETTERS = {
    "\N{ARABIC LETTER YEH}": "\N{ARABIC LETTER FARSI YEH}",
    "\N{ARABIC LETTER ALEF MAKSURA}": "\N{ARABIC LETTER FARSI YEH}",
    "\N{ARABIC LETTER KAF}": "\N{ARABIC LETTER KEHEH}",
}


def folded(text: str) -> str:
    """Stored passwords depend on this: a change here would lock their owners out."""
    return "".join(
        str(unicodedata.decimal(letter)) if letter.isdecimal() else _LETTERS.get(letter, letter)
        for letter in unicodedata.normalize("NFKC", text)
        if unicodedata.category(letter) != "Cf"
    )


def typed_name(text: str) -> str:
    """The name that was meant, or "" if none can be spelt so."""
    name = folded(text).strip().lower()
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
