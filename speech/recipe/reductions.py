"""How people say a word, where that differs from what espeak says."""

import re

from speech.recipe.normalization import GRAMMAR

# People nearly always do these.
_USUAL = ((r"(.)\1", r"\1"), (r"^nami(?=..)", "nemi"), (r"EjE$", "Eje"), (r"Eh?i$", "Eje"))
# Each of these is another way to say a common word.
_OCCASIONAL = (
    (r"'", ""),
    (r"(?<=[aAeiou][sSxf])t$|(?<=an)d$|(?<=.[aeo])h$", ""),
    (r"(?<=..)aS$", "eS"),
    (r"(?<=..)eS$", "aS"),
)


def with_peoples(word: str, espeaks: list[str], is_common: bool) -> list[str]:
    """espeak's pronunciations of a word with those of people added, the usual one first."""
    if not espeaks:
        return []
    usual = espeaks[0]
    for written, said in _USUAL:
        usual = re.sub(written, said, usual)
    if word.endswith(GRAMMAR["silent_h"]):
        usual = re.sub("e$", "E", usual)
    others = [re.sub(written, said, usual) for written, said in _OCCASIONAL if is_common]
    found = (usual, *espeaks, *others, *GRAMMAR["people_say"].get(word, ()))
    return list(dict.fromkeys(filter(None, found)))
