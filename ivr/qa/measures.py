"""The centre's measures, summed from the daily tallies."""

from collections import defaultdict
from datetime import date
from typing import Any, Literal

from pydantic_core import from_json
from sqlalchemy import Connection, String, cast, select

from ivr.qa.days import first_day, jalali
from ivr.qa.search import Filter
from ivr.qa.tallies import ALL, BINS, TARGETS, Counts, add_into
from ivr.records.qa import TallyRow
from triage.assessment import GRAVITY

Grouping = Literal["day", "week", "month", "nurse", "card"]
ANSWER_SHARE = 0.9


def figures(counts: Counts) -> dict[str, float | None]:
    """A share is in percent. It is None, as a mean is, where there is nothing to divide by."""

    def get(name: str) -> float:
        return counts.get(name, 0)

    def ratio(part: float, whole: float, scale: int = 1) -> float | None:
        return round(scale * part / whole, 1) if whole else None

    found: dict[str, float | None] = {"calls": get("calls")}
    for name, target in TARGETS.items():
        found[f"{name}_count"] = get(f"{name}_count")
        found[f"{name}_mean"] = ratio(get(f"{name}_seconds"), get(f"{name}_count"))
        # A caller who was never answered, and an arrest with no compression, were not in time.
        whole = {"answer": "offered", "compression": "arrest_count"}.get(name, f"{name}_count")
        if target:
            found[f"{name}_share"] = ratio(get(f"{name}_in_time"), get(whole), 100)
    found |= {"pauses": get("pauses"), "pause_mean": ratio(get("paused_seconds"), get("pauses"))}
    found |= {priority: get(priority) for priority in sorted(GRAVITY, reverse=True)}
    return found | {
        "compliance": ratio(get("kept"), get("kept") + get("broken"), 100),
        "unknown": get("unknown"),
        "alerts_accepted": get("alerts_accepted"),
        "alerts_dismissed": get("alerts_dismissed"),
        "outcomes": get("outcomes"),
        "under_triage": ratio(get("under_triage"), get("outcomes"), 100),
        "over_triage": ratio(get("over_triage"), get("outcomes"), 100),
        "signed": get("signed"),
        "score_mean": ratio(get("score"), get("signed")),
        "simulated": get("simulated"),
    }


def measures(connection: Connection, wanted: Filter, by: Grouping) -> dict[str, Any]:
    """Of the filter, only the days, the nurse and the card count."""
    since, until = wanted.days()
    days = (since or date.min).toordinal(), (until or date.max).toordinal()
    cells = select(TallyRow.day, TallyRow.nurse, TallyRow.card, cast(TallyRow.counts, String))
    cells = cells.where(TallyRow.day.between(*days))
    for name in ("nurse", "card"):
        column, chosen = getattr(TallyRow, name), getattr(wanted, name)
        cells = cells.where(
            column != ALL if by == name and not chosen else column == (chosen or ALL)
        )
    groups: defaultdict[str, Counts] = defaultdict(dict)
    for day, nurse, card, counts in connection.execute(cells):
        if by in ("nurse", "card"):
            group = nurse if by == "nurse" else card
        else:
            group = jalali(first_day(by, date.fromordinal(day)))
        add_into(groups[group], from_json(counts))
    total: Counts = {}
    for summed in groups.values():
        add_into(total, summed)
    rules: defaultdict[str, Counts] = defaultdict(dict)
    for kind, *parts in (name.split(".") for name in total):
        if kind == "rule":
            rules[parts[0]][parts[1]] = total[".".join([kind, *parts])]
    return {
        "total": figures(total),
        "groups": [{"name": n} | figures(c) for n, c in sorted(groups.items()) if c.get("calls")],
        "rules": rules,
        "bins": {
            name: {
                "ends": ends,
                "counts": [total.get(f"bin.{name}.{n}", 0) for n in range(len(ends) + 1)],
            }
            for name, ends in BINS.items()
        },
        "targets": TARGETS | {"answer_share": 100 * ANSWER_SHARE},
    }
