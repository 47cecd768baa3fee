"""A protocol's texts and conditions in one language, as escaped HTML."""

import re
from functools import cache
from html import escape
from pathlib import Path

from pydantic import TypeAdapter

import config
from triage.assessment import Text
from triage.protocol.conditions import KNOWN, SKIPPED, UNKNOWN, UNSURE, Group, OneOf, Threshold
from triage.protocol.documents import read_document
from triage.protocol.loading import Protocol
from triage.protocol.references import PLACEHOLDER

# Among Persian words, the two halves of 10-33 would change places.
_CODE = re.compile(r"\d+-\d+")


@cache
def _own_words() -> dict[str, Text]:
    path = Path(config.__file__).with_name("booklet.yaml")
    return read_document(path, TypeAdapter(dict[str, Text]))[0]


class Wording:
    def __init__(self, protocol: Protocol, language: str) -> None:
        self.protocol = protocol
        self.language = language
        self._digits = str.maketrans(_own_words()["digits"].en, self.word("digits"))

    def plain(self, text: Text) -> str:
        return text.fa if self.language == "fa" else text.en

    def word(self, name: str, **html: str) -> str:
        text = _CODE.sub(r'<bdi dir="ltr">\g<0></bdi>', escape(self.plain(_own_words()[name])))
        return PLACEHOLDER.sub(lambda match: html[match[1]], text)

    def text(self, text: Text) -> str:
        """Where the screen would quote a fact, the paper has a blank that names it."""
        return PLACEHOLDER.sub(self._blank, escape(self.plain(text)))

    def number(self, number: float) -> str:
        return f'<bdi dir="ltr">{f"{number:g}".translate(self._digits)}</bdi>'

    def label(self, fact: str) -> str:
        rule = self.protocol.facts.get(fact)
        return escape(self.plain(rule.label)) if rule else self.word(fact)

    def amount(self, fact: str, number: float) -> str:
        unit = self.protocol.facts[fact].unit
        return self.number(number) + (f" {self.text(unit)}" if unit else "")

    def value(self, fact: str, value: str) -> str:
        rule = self.protocol.facts.get(fact)
        if rule and value in rule.values:
            return self.text(rule.values[value])
        if value == UNSURE:
            return self.text(self.protocol.messages.unsure)
        if rule is None and value in self.protocol.cards:
            return self.text(self.protocol.cards[value].title)
        if rule is None or value in (KNOWN, UNKNOWN, SKIPPED):
            return self.word(value)
        return self.amount(fact, float(value)) if rule.type == "number" else escape(value)

    def condition(self, test: OneOf | Threshold | Group, nested: bool = False) -> str:
        if isinstance(test, Threshold):
            limit = self.word(test.comparison, limit=self.amount(test.fact, test.limit))
            return f"{self.label(test.fact)}: {limit}"
        if isinstance(test, OneOf):
            return self._one_of(test)
        if not test.parts:
            return self.word("always")
        if test.negated:
            inner = _bare(test.parts[0])
            if isinstance(inner, Group) and inner.needed == 1 and not inner.negated:
                parts = [self.condition(part, nested=True) for part in inner.parts]
                return f"<b>{self.word('none_of')}</b> ({self.word('comma').join(parts)})"
            if isinstance(inner, OneOf) and inner.values in ({KNOWN}, {UNKNOWN}):
                return self._one_of(OneOf(inner.fact, frozenset({KNOWN, UNKNOWN}) - inner.values))
            if isinstance(inner, OneOf) and self._is_plain_yes(inner):
                return self._one_of(OneOf(inner.fact, frozenset({"no", UNKNOWN})))
            if isinstance(inner, OneOf):
                values = self.word("other_than", values=self._values(inner))
                return f"{self.label(inner.fact)}: {values}"
            return f"<b>{self.word('not')}</b> ({self.condition(inner)})"
        if len(test.parts) == 1:
            return self.condition(test.parts[0], nested)
        parts = [self.condition(part, nested=True) for part in test.parts]
        if 1 < test.needed < len(parts):
            return f"<b>{self.word('two_of')}</b> ({self.word('comma').join(parts)})"
        joined = f" <b>{self.word('or' if test.needed == 1 else 'and')}</b> ".join(parts)
        return f"({joined})" if nested else joined

    def _one_of(self, test: OneOf) -> str:
        """The engine's own facts, such as `cpr: unknown`, have phrases of their own."""
        phrase = ".".join([test.fact, *sorted(test.values)])
        if phrase in _own_words():
            return self.word(phrase)
        label = self.label(test.fact)
        return label if self._is_plain_yes(test) else f"{label}: {self._values(test)}"

    def _is_plain_yes(self, test: OneOf) -> bool:
        """Such a fact's label is a statement, and so reads as the test."""
        rule = self.protocol.facts.get(test.fact)
        if rule is None or rule.type != "yes_no" or test.values != {"yes"}:
            return False
        return rule.values["yes"].en == self.protocol.messages.yes.en

    def _values(self, test: OneOf) -> str:
        rule = self.protocol.facts.get(test.fact)
        listed = [value for value in (rule.values if rule else ()) if value in test.values]
        listed += sorted(test.values.difference(listed))
        return " / ".join(self.value(test.fact, value) for value in listed)

    def _blank(self, match: re.Match[str]) -> str:
        if match[1] not in self.protocol.facts:
            return match[0]
        unit = self.protocol.facts[match[1]].unit
        return f"<u>[{self.label(match[1])}]</u>" + (f" {escape(self.plain(unit))}" if unit else "")


def _bare(test: OneOf | Threshold | Group) -> OneOf | Threshold | Group:
    while isinstance(test, Group) and len(test.parts) == 1 and not test.negated:
        test = test.parts[0]
    return test
