"""From written Persian to the model's words: one spelling for each, whatever the source used."""

import re
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import yaml

TEXT = Path(__file__).parent / "text"
ZWNJ = "\u200c"
GRAMMAR: dict[str, Any] = yaml.safe_load((TEXT / "grammar.yaml").read_text(encoding="utf-8"))
PREFIXES: list[str] = GRAMMAR["verb_prefixes"]

_FOLD = str.maketrans(GRAMMAR["fold"] | dict.fromkeys(GRAMMAR["marks"]))
_WORD = re.compile(f"[{GRAMMAR['letters']}]+(?:{ZWNJ}[{GRAMMAR['letters']}]+)*")
_SENTENCE_END = re.compile("[.!?:;()\n\u061f\u061b]")


def own_lines(name: str) -> list[str]:
    """The lines of a file in text/, where a hyphen stands for the invisible non-joiner."""
    lines = (TEXT / name).read_text(encoding="utf-8").splitlines()
    return [line.replace("-", ZWNJ) for line in lines if line and not line.startswith("#")]


def number_words(number: int) -> str:
    numbers = GRAMMAR["numbers"]
    if number in numbers["names"]:
        return str(numbers["names"][number])
    if number >= 1000:
        thousands, rest = divmod(number, 1000)
        head = f"{number_words(thousands)} {numbers['thousand']}"
    else:
        largest = max(value for value in numbers["names"] if value < number)
        head, rest = number_words(largest), number - largest
    return f"{head} {numbers['and']} {number_words(rest)}" if rest else head


def with_joiners(text: str) -> str:
    """Common Voice's transcripts have lost their non-joiners. This restores the commonest."""
    return text if ZWNJ in text else re.sub(GRAMMAR["lost_joiner"], ZWNJ, text)


def _belongs_to(previous: str, word: str) -> bool:
    return (
        previous in PREFIXES
        or word in GRAMMAR["suffixes"]
        or (previous.endswith(GRAMMAR["silent_h"]) and word in GRAMMAR["suffixes_after_h"])
    )


def words(text: str) -> list[str]:
    """The Persian words of a text, with numbers written out and detached affixes joined on."""
    text = re.sub(r"\d{1,6}", lambda digits: f" {number_words(int(digits[0]))} ", text)
    found: list[str] = []
    for word in _WORD.findall(text.translate(_FOLD)):
        if found and _belongs_to(found[-1], word):
            found[-1] += ZWNJ + word
        elif found and word in GRAMMAR["detached_endings"]:
            after_vowel = found[-1][-1] in GRAMMAR["long_vowels"]
            found[-1] += ZWNJ + word if after_vowel else word[1:]
        else:
            found.append(word)
    return found


def sentences(texts: Iterable[str]) -> list[list[str]]:
    return [found for text in texts for part in _SENTENCE_END.split(text) if (found := words(part))]


def identity(word: str) -> str:
    """Spellings that differ only in the non-joiner are one word."""
    return word.replace(ZWNJ, "")


class Spellings:
    """Every spelling met for each word, and the one that the model writes."""

    def __init__(self, most_trusted_first: Iterable[str]) -> None:
        self.met: dict[str, list[str]] = defaultdict(list)
        for word in dict.fromkeys(most_trusted_first):
            self.met[identity(word)].append(word)

    def chosen(self, word: str) -> str:
        met = self.met[identity(word)]
        if met[0] not in GRAMMAR["not_verbs"]:
            for spelling in met:
                prefix, _, verb = spelling.partition(ZWNJ)
                # Before a vowel the prefix runs on, and is written so.
                if prefix in PREFIXES and verb and verb[0] not in GRAMMAR["vowel_letters"]:
                    return spelling
        return met[0]

    def written_forms(self, word: str) -> list[str]:
        """How people may write the word. espeak reads each differently, and all must be heard."""
        chosen = self.chosen(word)
        forms = [chosen, *self.met[identity(word)], identity(word)]
        if chosen.split(ZWNJ)[-1] not in GRAMMAR["words_when_apart"]:
            forms.append(chosen.replace(ZWNJ, " "))
        if chosen in GRAMMAR["adverbs"]["words"]:
            forms.append(chosen + GRAMMAR["adverbs"]["mark"])
        return list(dict.fromkeys(forms + GRAMMAR["also_said"].get(chosen, [])))
