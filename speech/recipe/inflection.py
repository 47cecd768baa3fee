"""Colloquial word forms that no corpus here holds: verbs, and nouns with attached pronouns.

It makes more forms than Persian has. A wrong one costs little, as nobody says it.
"""

from collections.abc import Iterator

from speech.recipe.normalization import GRAMMAR, ZWNJ, own_lines

_VERBS = GRAMMAR["verbs"]


def _split(endings: str) -> list[str]:
    return endings.replace("-", ZWNJ).split()


def with_endings(stem: str, rare: bool) -> list[str]:
    """The stem with the common endings, or with the rare ones."""
    by_letter = GRAMMAR["endings"]
    kind = next((letters for letters in by_letter if stem[-1] in letters), "consonant")
    forms = [stem + ending for ending in _split(by_letter[kind][rare])]
    if rare and stem.endswith(GRAMMAR["silent_h"]):
        forms += [stem[:-1] + ending for ending in GRAMMAR["dropping_h"]]
    return forms


def _prefixed(prefix: str, stem: str) -> str:
    prefix = prefix.replace("-", ZWNJ)
    glides: dict[str, str] = _VERBS["glides"]
    for start, glide in glides.items():
        if prefix and stem.startswith(start):
            # The continuous prefix already ends in the glide.
            return prefix.rstrip(ZWNJ).removesuffix(glide[0]) + glide + stem.removeprefix(start)
    return prefix + stem


def conjugate(past: str, present: str, rare: bool) -> Iterator[str]:
    """The verb in every person, or with an object pronoun attached if `rare`."""
    persons = "present_after_vowel" if present[-1] in _VERBS["vowels"] else "present"
    now = _split(_VERBS["objects" if rare else persons])
    then = _split(_VERBS["objects"] if rare else f"{_VERBS['past']} {_VERBS['perfect']}")
    for prefix in _VERBS["subjunctive"], _VERBS["negative"], *_VERBS["continuous"]:
        stem = _prefixed(prefix, present)
        yield from (stem + ending for ending in now)
        if len(prefix) == 1:
            yield stem
    for prefix in "", _VERBS["negative"], *_VERBS["continuous"]:
        yield from (_prefixed(prefix, past) + ending for ending in ["", *then])


def generated(rare: bool) -> list[str]:
    """The forms of every stem in text/."""
    forms: list[str] = []
    for verb in " ".join(own_lines("verbs.txt")).split():
        past, present = verb.split("/")
        forms += conjugate(past, present, rare)
    for stem in " ".join(own_lines("stems.txt")).split():
        forms += [stem, *with_endings(stem, rare)]
    return forms
