"""The casualty register, and the totals that follow from it."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime

from ivr.incidents.cells import UNKNOWN
from ivr.incidents.typed_text import folded
from ivr.records.incident_events import Entered
from triage.incidents.rules import rules

UNFILLED = "unfilled"


@dataclass(frozen=True)
class Casualty:
    number: int
    updated: datetime
    how: str = "typed"
    # A column that is unfilled is left out.
    values: Mapping[str, str] = field(default_factory=dict)
    authors: Mapping[str, str] = field(default_factory=dict)
    # Each cell as a file last gave it, so that an old file does not undo later work.
    imported: Mapping[str, str] = field(default_factory=dict)
    # When it came to its hospital, and the hospitals that had it before.
    placed: datetime | None = None
    earlier: frozenset[str] = frozenset()
    struck: bool = False
    # The name and the tag, fit to compare.
    name: str = ""
    tag: str = ""

    @property
    def hospital(self) -> str:
        return self.values.get("hospital", "")

    def after(self, event: Entered, by: str, at: datetime) -> "Casualty":
        imported = {**self.imported, **(event.values if event.how == "imported" else {})}
        news = {name: v for name, v in event.values.items() if self.values.get(name, "") != v}
        if not news:
            return replace(self, imported=imported)
        values = {name: value for name, value in {**self.values, **news}.items() if value}
        is_moved = "hospital" in news
        return replace(
            self,
            updated=at,
            how=event.how,
            values=values,
            authors={**self.authors, **dict.fromkeys(news, by)},
            imported=imported,
            placed=at if is_moved else self.placed,
            earlier=self.earlier | {self.hospital} if is_moved and self.hospital else self.earlier,
            name=folded(values.get("name", "")),
            tag=folded(values.get("tag", "")),
        )


def standing(casualties: Iterable[Casualty]) -> list[Casualty]:
    return [casualty for casualty in casualties if not casualty.struck]


def totals(casualties: Iterable[Casualty]) -> dict[str, dict[str, int]]:
    """For each totalled column, how many have each value. Every column adds up to the same."""
    counted, found = standing(casualties), {}
    for name, column in rules().casualties.columns.items():
        if column.totalled:
            counts = Counter(casualty.values.get(name, UNFILLED) for casualty in counted)
            found[name] = {value: counts[value] for value in (*column.options, UNKNOWN, UNFILLED)}
    return found
