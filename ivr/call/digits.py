"""An address as it was spoken, with its numbers written as digits."""

from collections.abc import Container

from triage.persian.keyboards import HALF_SPACE, keyboard_neutral
from triage.persian.language import Numbers

THOUSAND = 1000


def in_digits(text: str, numbers: Numbers, numbered: Container[str], plain: Container[str]) -> str:
    """After a `numbered` word such as "house number", any number word counts. Elsewhere a `plain`
    word is no number, and neither is the number before it, as in "four ways" for a crossroads."""
    words = keyboard_neutral(text, keep=HALF_SPACE).split()
    written: list[str] = []
    start = 0
    while start < len(words):
        value, end = _number(words, start, numbers, numbered)
        is_due = start > 0 and words[start - 1] in numbered
        is_name = end == start + 1 and words[start] in plain
        is_name |= end < len(words) and words[end] in plain and words[end] not in numbers.words
        if value is None or (is_name and not is_due):
            written += words[start:end]
        else:
            written.append(str(value))
        start = end
    return " ".join(written)


def _number(
    words: list[str], start: int, numbers: Numbers, numbered: Container[str]
) -> tuple[int | None, int]:
    """The number that begins at `start`, and where it ends. An ordinal stays in words."""
    is_due = start > 0 and words[start - 1] in numbered
    total, end = _value(words[start], numbers, is_due), start + 1
    last = total
    while total and last and end < len(words):
        is_joined = words[end] == numbers.joiner and end + 1 < len(words)
        word = words[end + is_joined]
        part = _value(word, numbers, is_due)
        if is_joined and _is_ordinal(word, numbers):
            return None, end + 2
        if part == THOUSAND and total < THOUSAND and not is_joined:
            total, last = total * THOUSAND, THOUSAND
        elif part and part < _room_after(last) and (is_joined or word not in numbers.ambiguous):
            total, last = total + part, part
        else:
            break
        end += 1 + is_joined
    return total, end


def _value(word: str, numbers: Numbers, with_copula: bool) -> int | None:
    if _is_ordinal(word, numbers):
        return None
    value = numbers.words.get(word)
    if value is None and with_copula:
        value = numbers.words.get(word.removesuffix(numbers.endings[0]).rstrip(HALF_SPACE))
    return int(value) if value is not None and value == int(value) else None


def _is_ordinal(word: str, numbers: Numbers) -> bool:
    mark = "\N{ARABIC LETTER MEEM}"
    stem, found, _ = word.rpartition(mark)
    # "Third" is irregular, so it is listed whole.
    return bool(found) and (stem.rstrip(HALF_SPACE) in numbers.words or word in numbers.words)


def _room_after(part: int) -> int:
    """What may be added to "twenty" is under ten, and nothing may be added to "twelve"."""
    return 0 if part < 20 else int(10 ** (len(str(part)) - 1))
