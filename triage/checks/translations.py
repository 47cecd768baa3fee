"""Finds texts that are in the wrong language, as when one was copied into the other's place."""

import re
from collections.abc import Iterator, Mapping

from pydantic import BaseModel

from triage.assessment import Text
from triage.protocol.documents import Place
from triage.protocol.drafts import Draft
from triage.protocol.references import PLACEHOLDER

_PERSIAN = re.compile("[\u0621-\u064a\u067e-\u06d3]")
_LATIN = re.compile("[A-Za-z]")
# What UTF-8 Persian looks like once an editor has read it as code page 1252 or 1256.
_GARBLED = re.compile("[\u00d8\u00d9\u0637\u0638][\u00a1-\u00aa\u00ac-\u00ba]")


def untranslated(draft: Draft) -> Iterator[str]:
    """A text that is absent altogether is a fault of its file's shape, and found there."""
    facts = [(rule, draft.places[name]) for name, rule in draft.facts.items()]
    for part, top in (draft.messages, *facts, *draft.sections):
        for text, place in _texts(part, top):
            fa, en = PLACEHOLDER.sub("", text.fa), PLACEHOLDER.sub("", text.en)
            # Capitals alone are a sign that both languages use, such as HI on a glucose meter.
            if _GARBLED.search(fa):
                yield f"{place / 'fa'}: the Persian is garbled: the file was opened as a code page"
            elif _LATIN.search(fa) and not (_PERSIAN.search(fa) or fa.isupper()):
                yield f"{place / 'fa'}: the Persian text is not in Persian: {text.fa}"
            if len(_PERSIAN.findall(en)) > len(_LATIN.findall(en)):
                yield f"{place / 'en'}: the English text is not in English: {text.en}"


def _texts(part: object, place: Place) -> Iterator[tuple[Text, Place]]:
    if isinstance(part, Text):
        yield part, place
    elif isinstance(part, BaseModel | Mapping):
        for key, value in dict(part).items():
            yield from _texts(value, place / key)
    elif isinstance(part, tuple):
        for number, value in enumerate(part):
            yield from _texts(value, place / number)
