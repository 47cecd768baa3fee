"""Whether conditions can hold together, given the values that each fact can come to have."""

from collections.abc import Collection, Mapping
from itertools import pairwise

from triage.assessment import Value
from triage.protocol.cards import FactRule
from triage.protocol.conditions import SKIPPED, UNSURE, Group, OneOf, Threshold

Test = OneOf | Threshold | Group
# Stands for every number or text that a fact accepts.
ANY = "*"
# The search is exponential at worst. Past this many tries, a condition is taken to be possible.
MAX_TRIES = 3000


def all_of(*parts: Test) -> Group:
    return Group(parts, len(parts))


def any_of(*parts: Test) -> Group:
    return Group(parts, 1)


def none_of(*parts: Test) -> Group:
    return Group(parts, 1, negated=True)


def every_value(rule: FactRule) -> set[str]:
    return {*(rule.values or [ANY]), UNSURE, SKIPPED}


class Possibility:
    """It errs toward "possible": facts are independent, but for those that are only derived."""

    def __init__(
        self, facts: Mapping[str, FactRule], given: Mapping[str, Collection[str]], deep: bool = True
    ) -> None:
        """Unless `deep`, a derived fact is followed one level only, which is many times quicker."""
        self._deep = deep
        self._facts = facts
        self._given = given
        self._tries = 0

    def allows(self, *conditions: Test) -> bool:
        self._tries = 0
        return self._search(_settle(self._expand(all_of(*conditions)), "", None))

    def _expand(self, test: Test) -> Test:
        """A test on an internal fact becomes one on the facts that it follows from."""
        if isinstance(test, Group):
            return Group(tuple(map(self._expand, test.parts)), test.needed, test.negated)
        rule = self._facts.get(test.fact)
        if rule is None or not rule.internal or rule.sum or rule.follow:
            return test
        whens = [self._expand(step.when) if self._deep else step.when for step in rule.derive]
        ways: list[Test] = [
            all_of(whens[number], none_of(*whens[:number]))
            for number, step in enumerate(rule.derive)
            if _holds(test, rule.accept(step.value))
        ]
        return any_of(*ways, none_of(*whens)) if _holds(test, None) else any_of(*ways)

    def _search(self, test: Test | bool) -> bool:
        if isinstance(test, bool):
            return test
        self._tries += 1
        if self._tries > MAX_TRIES:
            return True
        fact = next(test.tests()).fact
        tests = [leaf for leaf in test.tests() if leaf.fact == fact]
        # Values that no test tells apart need only one try.
        kinds = {tuple(_holds(t, v) for t in tests): v for v in self._values(fact, tests)}
        return any(self._search(_settle(test, fact, value)) for value in kinds.values())

    def _values(self, fact: str, tests: list[OneOf | Threshold]) -> list[Value | None]:
        rule, given = self._facts.get(fact), self._given.get(fact, ())
        values: list[Value | None] = [] if fact == "priority" else [None]
        if rule is None or rule.minimum is None or rule.maximum is None:
            return [*values, *given]
        values += [_number(value) for value in given if value != ANY]
        if ANY in given:
            limits = [test.limit for test in tests if isinstance(test, Threshold)]
            marks = sorted({rule.minimum, rule.maximum, *limits})
            between = [(low + high) / 2 for low, high in pairwise(marks)]
            near = [mark // 1 + step for mark in marks for step in (-1, 0, 1)]
            values += [rule.accept(number) for number in (*marks, *between, *near)]
        return values


def _number(value: str) -> Value:
    try:
        return float(value)
    except ValueError:
        return value


def _holds(test: OneOf | Threshold, value: Value | None) -> bool:
    return test.holds({} if value is None else {test.fact: value})


def _settle(test: Test, fact: str, value: Value | None) -> Test | bool:
    """What is left to decide once the fact has this value."""
    if not isinstance(test, Group):
        return _holds(test, value) if test.fact == fact else test
    if fact and fact not in test.facts:
        return test
    parts = [_settle(part, fact, value) for part in test.parts]
    needed = test.needed - sum(part is True for part in parts)
    left = tuple(part for part in parts if not isinstance(part, bool))
    if needed <= 0 or needed > len(left):
        return (needed <= 0) != test.negated
    return Group(left, needed, test.negated)
