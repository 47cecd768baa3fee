"""One spelling for the letters and digits that different keyboards type differently."""

import unicodedata

HALF_SPACE = "\N{ZERO WIDTH NON-JOINER}"
_LETTERS = {
    "\N{ARABIC LETTER YEH}": "\N{ARABIC LETTER FARSI YEH}",
    "\N{ARABIC LETTER ALEF MAKSURA}": "\N{ARABIC LETTER FARSI YEH}",
    "\N{ARABIC LETTER KAF}": "\N{ARABIC LETTER KEHEH}",
}


def keyboard_neutral(typed: str, keep: str = "") -> str:
    """Persian letters, Latin digits, and no invisible marks but those in `keep`.

    Stored passwords depend on this: a change here would lock their owners out.
    """
    return "".join(
        str(unicodedata.decimal(letter)) if letter.isdecimal() else _LETTERS.get(letter, letter)
        for letter in unicodedata.normalize("NFKC", typed)
        if letter in keep or unicodedata.category(letter) != "Cf"
    )
