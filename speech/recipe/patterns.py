"""Draws sentences from the patterns in text/emergency.txt, whose head explains the notation."""

import random
import re

from speech.recipe.normalization import number_words, own_lines

_INNERMOST = re.compile(r"\(([^()\[\]]*)\)|\[([^()\[\]]*)\]")
_SLOT = re.compile(r"\{(\w+)\}")


def expand(pattern: str, slots: dict[str, str], rng: random.Random) -> str:
    def choose(group: re.Match[str]) -> str:
        left_out = group[2] is not None and rng.random() < 0.5
        return "" if left_out else rng.choice(group[0][1:-1].split("|"))

    def fill(slot: re.Match[str]) -> str:
        if slot[1] == "digits":
            return number_words(rng.randrange(1, 100 if rng.random() < 0.8 else 1000))
        return expand(f"({slots[slot[1]]})", slots, rng)

    while _INNERMOST.search(pattern):
        pattern = _INNERMOST.sub(choose, pattern)
    return _SLOT.sub(fill, pattern)


def draw(each: int) -> list[str]:
    """`each` sentences from every pattern, the same ones on every run."""
    lines = own_lines("emergency.txt")
    slots = dict(line.split(" = ") for line in lines if " = " in line)
    rng = random.Random(0)
    return [expand(line, slots, rng) for line in lines if " = " not in line for _ in range(each)]
