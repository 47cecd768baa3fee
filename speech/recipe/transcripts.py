"""The phones that a recording's transcript allows, in Persian or in another language."""

import re

from speech.manifest import Recording
from speech.recipe import espeak, foreign, people
from speech.recipe.normalization import GRAMMAR, with_joiners, words

# espeak guesses Arabic's unwritten vowels badly, so the teacher alone labels it.
UNREADABLE = ("ar",)
# What people leave out or say either way, however carefully they read.
_AS_PEOPLE_READ = (
    (r"(.)\1", r"\1"),
    (r"^nami", "nemi"),
    (r"'", "'?"),
    (r"(?<=i)j", "j?"),
    (r"(?<=[aAeou][sSxf])t$|(?<=an)d$|(?<=.)h$", r"\g<0>?"),
    (r"^va$", "v?V"),
    (r"(?<=..)[ae]S$", "3S"),
)


def language_of(row: Recording) -> str:
    return row.path.parent.name.split("-")[0] if people.FOREIGN_SET in row.path.parts else "fa"


def _read_aloud(word: str) -> str:
    phones = "".join(espeak.bundled().pronounce(word))
    if word.endswith(GRAMMAR["silent_h"]):
        phones = re.sub("e$", "E", phones)
    # After a silent h, the same letter is the linking vowel or the indefinite ending.
    if word.endswith(GRAMMAR["linked_h"]):
        return re.sub("[eE]h?'?j?[ie]$", "Ej?I", phones)
    for written, said in _AS_PEOPLE_READ:
        phones = re.sub(written, said, phones)
    return phones


def phones_of(row: Recording) -> list[str]:
    """For each word, with loose labels. Empty if the transcript is of no use."""
    language, text = language_of(row), row.text or ""
    if row.latin:
        return people.pronounce(row)
    if "digits" in row.path.parts and text in GRAMMAR["digits_as_said"]:
        return [GRAMMAR["digits_as_said"][text]]
    if language == "fa":
        return list(filter(None, map(_read_aloud, words(with_joiners(text)))))
    if language in UNREADABLE:
        return []
    spoken = espeak.bundled().transcribe(text, language)
    return list(filter(None, map(foreign.nearest_phones, spoken)))
