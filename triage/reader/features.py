"""What the reader sees of a text: runs of letters within each word, and pairs of nearby words."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from zlib import crc32

from config.strict import Strict
from triage.persian.keyboards import HALF_SPACE, keyboard_neutral
from triage.persian.language import Language

SHORTEST_RUN, LONGEST_RUN = 2, 5
MAX_LETTERS = 24
# A word stands in a pair by its beginning, so that its endings do not matter.
STEM_LETTERS = 4
PAIR_REACH = 2
_WORD = re.compile(rf"[^\W_]+(?:{HALF_SPACE}[^\W_]+)*")
_SIGNS = re.compile("[\u064b-\u065f\u0670\u0640]")


class Spelling(Strict):
    """It is stored with the weights, which fit no other spelling than the one that they learnt."""

    letters: dict[str, str]
    prefixes: tuple[str, ...]
    suffixes: tuple[str, ...]

    @classmethod
    def of(cls, language: Language) -> "Spelling":
        """Letters that sound alike become one, since a recogniser cannot tell them apart."""
        alike = {letter: same[0] for same in language.sounds.same for letter in same}
        table = str.maketrans(alike)
        return cls(
            letters=alike | {k: plain.translate(table) for k, plain in language.letters.items()},
            prefixes=tuple(sorted(prefix.translate(table) for prefix in language.prefixes)),
            suffixes=tuple(sorted(suffix.translate(table) for suffix in language.suffixes)),
        )

    @cached_property
    def _table(self) -> dict[int, str]:
        return str.maketrans(self.letters)

    def words(self, text: str) -> list[tuple[str, str]]:
        """Each word as the reader spells it, and as the text has it."""
        words: list[tuple[str, str]] = []
        for said in _WORD.findall(_SIGNS.sub("", keyboard_neutral(text, keep=HALF_SPACE))):
            word = said.replace(HALF_SPACE, "").translate(self._table).lower()
            if words and (words[-1][0] in self.prefixes or word in self.suffixes):
                word, said = words[-1][0] + word, f"{words.pop()[1]} {said}"
            words.append((word[:MAX_LETTERS], said))
        return words


def features(words: Sequence[str]) -> Iterator[tuple[int, int]]:
    """Each feature as a number, with the position of the word that gave it."""
    for position, word in enumerate(words):
        for run in _runs(word):
            yield run, position
        for later in words[position + 1 : position + 1 + PAIR_REACH]:
            yield crc32(f"{word[:STEM_LETTERS]}+{later[:STEM_LETTERS]}".encode()), position


@lru_cache(4096)
def _runs(word: str) -> tuple[int, ...]:
    edged = f" {word} "
    lengths = range(SHORTEST_RUN, LONGEST_RUN + 1)
    runs = {edged[n : n + length] for length in lengths for n in range(len(edged) - length + 1)}
    return tuple(crc32(run.encode()) for run in runs | {edged})
