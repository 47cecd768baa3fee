"""Work on a call's facts that is done again only when a fact that it read has changed."""

from collections.abc import Callable, Mapping
from typing import Generic, TypeVar

from triage.assessment import Value
from triage.protocol.conditions import Values

T = TypeVar("T")


class Memo(Generic[T]):
    """One result for each name, such as a card's. `reads` gives the facts that it depends on."""

    def __init__(
        self, reads: Mapping[str, frozenset[str]], work: Callable[[str, Values], T]
    ) -> None:
        self._reads, self._work = reads, work
        self._values: dict[str, Value] = {}
        self._results: dict[str, T] = {}

    def update(self, values: Values) -> None:
        changed = {fact for fact, _ in self._values.items() ^ values.items()}
        if changed:
            self._values = dict(values)
            self._results = {
                name: result
                for name, result in self._results.items()
                if changed.isdisjoint(self._reads[name])
            }

    def __getitem__(self, name: str) -> T:
        if name not in self._results:
            self._results[name] = self._work(name, self._values)
        return self._results[name]
