"""The many ways of typing one thing, made one."""

import re
import unicodedata

from triage.persian.keyboards import HALF_SPACE, keyboard_neutral

_STRETCH = "\N{ARABIC TATWEEL}"
# Alef and waw lose their signs as they decompose; these do not decompose as wanted.
_ALIKE = str.maketrans("\u06d5\u0629\u064a", "\u0647\u0647\u06cc")


def tidy(typed: str) -> str:
    """Fit to store: Persian letters, Latin digits, single spaces and no direction marks."""
    return " ".join(keyboard_neutral(typed, keep=HALF_SPACE).replace(_STRETCH, "").split())


def folded(typed: str) -> str:
    """Fit to compare: letters and digits alone."""
    letters = unicodedata.normalize("NFD", tidy(typed)).translate(_ALIKE).lower()
    return re.sub(r"[\W_]", "", letters)
