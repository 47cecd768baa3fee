"""The many ways of typing one thing, made one."""

import re
import unicodedata

_LETTERS = str.maketrans("\u064a\u0649\u0643", "\u06cc\u06cc\u06a9", "\u0640")
# Alef and waw lose their signs as they decompose; these do not decompose as wanted.
_ALIKE = str.maketrans("\u06d5\u0629\u064a", "\u0647\u0647\u06cc")
HALF_SPACE = "\u200c"


def tidy(typed: str) -> str:
    """Fit to store: Persian letters, Latin digits, single spaces and no direction marks."""
    text = unicodedata.normalize("NFKC", typed).translate(_LETTERS)
    kept = (c for c in text if c == HALF_SPACE or unicodedata.category(c) != "Cf")
    return " ".join("".join(str(unicodedata.decimal(c, c)) for c in kept).split())


def folded(typed: str) -> str:
    """Fit to compare: letters and digits alone."""
    letters = unicodedata.normalize("NFD", tidy(typed)).translate(_ALIKE).lower()
    return re.sub(r"[\W_]", "", letters)
