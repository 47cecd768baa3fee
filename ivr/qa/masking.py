"""Hiding names, numbers and addresses in a call's words. In doubt, it hides."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby

from pydantic import TypeAdapter

from ivr.call.details import layout
from ivr.call.events import Event, Shown
from ivr.call.sheet import Noted
from ivr.qa.search_terms import STEM_LETTERS, fold, words_of
from ivr.qa.talk import Spoken
from triage.audit.rules import FOLDER, load_rulebook
from triage.persian.words import Word
from triage.protocol.documents import read_document

HIDDEN = "\N{BLACK SQUARE}" * 3
PRIVATE_FACTS = ("address", "caller_name", "patient_phone")
PRIVATE_FIELDS = ("call_back_number", "patient_name", "landmark")
PRIVATE_QUESTIONS = ("asks_address", "asks_name", "asks_number")
NAME_WORDS = 2
# Fewer numbers in a row, or a smaller one, are an age, a pressure or a dose.
NUMBERS_IN_A_ROW, LARGE_NUMBER = 3, 1000


@cache
def _lists() -> dict[str, frozenset[str]]:
    lists = read_document(FOLDER / "masking.yaml", TypeAdapter(dict[str, list[str]]))[0]
    lists |= {"address": [*layout().address_words], "detail": [*layout().address_details]}
    return {name: frozenset("".join(words_of(w)) for w in words) for name, words in lists.items()}


class Mask:
    """One call's."""

    def __init__(self, events: Sequence[Event], spoken: Sequence[Spoken]) -> None:
        self._signs = load_rulebook().signs
        self._answers: set[str] = set()
        was_asked = False
        for said in spoken:
            if said.speaker == "caller":
                self._answers |= {said.text} if was_asked else set()
            # An "I see" between two parts of an address does not end it.
            elif not all(word.markers for word in self._signs.words(said.text)):
                was_asked = not self._signs.read(said.text).keys().isdisjoint(PRIVATE_QUESTIONS)
        known = set(self._answers)
        for event in events:
            if isinstance(event, Shown):
                known |= {str(event.facts.get(fact, "")) for fact in PRIVATE_FACTS}
            elif isinstance(event, Noted) and event.field in PRIVATE_FIELDS:
                known.add(event.value)
        words = {word for text in known for word in words_of(text) if len(word) >= STEM_LETTERS}
        self._secrets = words - _lists()["plain_words"]

    def __call__(self, text: str) -> str:
        if text and text in self._answers:
            return HIDDEN
        words: list[Word] = []
        # The speller parts a word that it does not know, as a name is. It must go whole.
        for word in self._signs.words(text):
            if words and word.start <= words[-1].end:
                words[-1].end = word.end
                words[-1].number = max(
                    words[-1].number, word.number, key=lambda n: -1 if n is None else n
                )
            else:
                words.append(word)
        hidden = set(self._private(text, words))
        runs = [list(run) for hide, run in groupby(range(len(words)), hidden.__contains__) if hide]
        for run in reversed(runs):
            text = text[: words[run[0]].start] + HIDDEN + text[words[run[-1]].end :]
        return text

    def _private(self, text: str, words: Sequence[Word]) -> Iterator[int]:
        lists = _lists()
        written = [text[word.start : word.end] for word in words]
        for n, parts in enumerate(map(words_of, written)):
            word, following = "".join(parts), words[n + 1 : n + 2]
            compound = word + fold("".join(written[n + 1 : n + 2]))
            # "Bell" and "unit" are part of an address only with their number.
            is_detail = word in lists["detail"] and any(w.number is not None for w in following)
            if is_detail or not lists["address"].isdisjoint([word, compound]):
                yield from range(n, len(words))
            elif word in lists["before_a_name"]:
                yield from range(n + 1, n + 1 + NAME_WORDS)
            elif word in lists["after_a_name"]:
                yield from range(n - NAME_WORDS, n)
            if not self._secrets.isdisjoint([word, *parts]):
                yield n
        for is_number, group in groupby(range(len(words)), lambda n: words[n].number is not None):
            run = list(group)
            is_large = any((words[n].number or 0) >= LARGE_NUMBER for n in run)
            if is_number and (is_large or len(run) >= NUMBERS_IN_A_ROW):
                yield from run
