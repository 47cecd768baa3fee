"""The mistakes of real recognisers, so that written calls can stand in for heard ones."""

import re
from collections.abc import Callable, Sequence
from random import Random
from typing import Literal

from triage.persian.language import Language
from triage.persian.verbs import Verbs

Kind = Literal["ending", "short_word", "negative", "split", "join", "sound"]

# The share of the words that an official Vosk model gets wrong in read speech.
SHARE = 0.22
# How likely each kind is, among those that a word allows. A lost negative is rare but grave.
KINDS: dict[Kind, float] = {
    "ending": 6,
    "short_word": 6,
    "negative": 1,
    "split": 1,
    "join": 1,
    "sound": 2,
}
SHORT_WORD = 2
_WORD = re.compile(r"[^\W\d_]+(?:\u200c[^\W\d_]+)*|\d+")


class Slips:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._letters = {ord(letter): plain for letter, plain in language.letters.items()}
        self._verbs = Verbs(language.verbs, language.conjugation, self._letters)
        rules = language.conjugation
        self._prefixes = (rules.continuous, rules.negative + rules.continuous)
        groups = (*language.sounds.same, *language.sounds.near)
        self._alike = [(a, b) for group in groups for a in group for b in group if a != b]
        self._makers: dict[Kind, Callable[[str], Sequence[str]]] = {
            "ending": self._other_persons,
            "short_word": lambda word: [""] * (len(word) <= SHORT_WORD and word.isalpha()),
            "negative": self._without_negative,
            "split": self._splits,
            "join": lambda word: [word],
            "sound": self._sound_alikes,
        }

    def misheard(
        self, text: str, chance: Random, share: float = SHARE, kinds: Sequence[Kind] = tuple(KINDS)
    ) -> str:
        """The text with no punctuation. Each word has `share` chance of a mistake."""
        heard = ""
        for word in self._words(text):
            options = {k: self._makers[k](word) for k in kinds} if chance.random() < share else {}
            if possible := [kind for kind, words in options.items() if words]:
                kind = chance.choices(possible, [KINDS[kind] for kind in possible])[0]
                heard += chance.choice(options[kind]) + ("" if kind == "join" else " ")
            else:
                heard += f"{word} "
        return " ".join(heard.split())

    def _words(self, text: str) -> list[str]:
        """A verb is one word, however its prefix was spaced."""
        words: list[str] = []
        for word in _WORD.findall(text):
            if words and words[-1] in self._prefixes:
                words[-1] += f"\u200c{word}"
            else:
                words.append(word)
        return words

    def _plain(self, word: str) -> str:
        return word.replace("\u200c", "").translate(self._letters)

    def _other_persons(self, word: str) -> list[str]:
        turned = self._verbs.in_other_person(self._plain(word))
        return [turned] if turned else []

    def _without_negative(self, word: str) -> list[str]:
        plain, negative = self._plain(word), self._language.conjugation.negative
        denies = any(form.negative for form in self._verbs.forms(plain))
        return [word.removeprefix(negative)] * (denies or plain.startswith(self._prefixes[1]))

    def _splits(self, word: str) -> list[str]:
        plain = word.replace("\u200c", "")
        return [f"{plain[:cut]} {plain[cut:]}" for cut in range(2, len(plain) - 1)]

    def _sound_alikes(self, word: str) -> list[str]:
        return [
            word[:place] + other + word[place + len(sound) :]
            for sound, other in self._alike
            for place in range(len(word))
            if word.startswith(sound, place)
        ]
