"""The `when` of a rule: a test on the facts of a call."""

import operator
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

from pydantic import PlainValidator

from triage.assessment import Value

Values = Mapping[str, Value]

UNSURE = "unsure"
SKIPPED = "skipped"
KNOWN = "known"
UNKNOWN = "unknown"

_COMPARISONS = {
    "over": operator.gt,
    "at_least": operator.ge,
    "under": operator.lt,
    "at_most": operator.le,
}


@dataclass(frozen=True, slots=True)
class OneOf:
    """The fact has one of these values. A fact that is unsure or skipped is not `known`."""

    fact: str
    values: frozenset[str]

    def holds(self, values: Values) -> bool:
        value = values.get(self.fact)
        if value is None:
            return UNKNOWN in self.values
        unknown = value in (UNSURE, SKIPPED)
        return value in self.values or (UNKNOWN if unknown else KNOWN) in self.values

    def tests(self) -> Iterator["OneOf | Threshold"]:
        yield self


@dataclass(frozen=True, slots=True)
class Threshold:
    fact: str
    comparison: str
    limit: float

    def holds(self, values: Values) -> bool:
        value = values.get(self.fact)
        return isinstance(value, float) and bool(_COMPARISONS[self.comparison](value, self.limit))

    def tests(self) -> Iterator["OneOf | Threshold"]:
        yield self


@dataclass(frozen=True)
class Group:
    """At least `needed` of the parts hold; or, when negated, fewer do."""

    parts: tuple["OneOf | Threshold | Group", ...]
    needed: int
    negated: bool = False

    @cached_property
    def facts(self) -> frozenset[str]:
        return frozenset().union(
            *(part.facts if isinstance(part, Group) else (part.fact,) for part in self.parts)
        )

    @cached_property
    def _unmentioned(self) -> bool:
        """Most conditions test only facts that a call never mentions, so this is their answer."""
        return self._count({})

    def holds(self, values: Values) -> bool:
        return self._unmentioned if values.keys().isdisjoint(self.facts) else self._count(values)

    def _count(self, values: Values) -> bool:
        missing, spare = self.needed, len(self.parts) - self.needed
        for part in self.parts:
            if missing == 0 or spare < 0:
                break
            if part.holds(values):
                missing -= 1
            else:
                spare -= 1
        return (missing == 0) != self.negated

    def tests(self) -> Iterator[OneOf | Threshold]:
        for part in self.parts:
            yield from part.tests()


ALWAYS = Group((), 0)
NEVER = Group((), 1)


def parse_condition(data: object) -> Group:
    """A mapping holds when all of its keys do; a list holds when any of its items does."""
    if isinstance(data, list) and data:
        return Group(tuple(_bare(parse_condition(item)) for item in data), 1)
    if not isinstance(data, dict) or not data:
        raise ValueError("a condition is a mapping of facts to values, or a list of such")
    parts = tuple(_parse_test(key, value) for key, value in data.items())
    return Group(parts, len(parts))


def _bare(group: Group) -> OneOf | Threshold | Group:
    return group.parts[0] if len(group.parts) == 1 else group


def _parse_test(key: str, data: object) -> OneOf | Threshold | Group:
    if key == "not":
        return Group((parse_condition(data),), 1, negated=True)
    if key in ("any", "all", "two_of"):
        if not isinstance(data, list) or len(data) < 2:
            raise ValueError(f"{key} takes a list of two or more conditions")
        needed = {"any": 1, "two_of": 2, "all": len(data)}[key]
        return Group(tuple(map(parse_condition, data)), needed)
    if isinstance(data, dict) and data and data.keys() <= _COMPARISONS.keys():
        limits = tuple(Threshold(key, name, float(str(limit))) for name, limit in data.items())
        return Group(limits, len(limits))
    values = data if isinstance(data, list) else [data]
    if not values or not all(isinstance(value, str) for value in values):
        raise ValueError(f"{key} takes a value, a list of values, or {', '.join(_COMPARISONS)}")
    return OneOf(key, frozenset(map(str, values)))


Condition = Annotated[Group, PlainValidator(parse_condition)]
