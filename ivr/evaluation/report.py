"""An evaluation's results, as a person reads them."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from typing import Any

from ivr.evaluation.measures import TIME, Figure

# Each measure's title, the form of its numbers, and what they rest on.
_ROWS = {
    "word_error_rate": ("word errors", ".1%", "{of:,.0f} words"),
    "letter_error_rate": ("letter errors", ".1%", "{of:,.0f} letters"),
    "keyword_recall": ("keyword recall", ".1%", "{count:,.0f}/{of:,.0f}"),
    "false_alerts_per_hour": ("false alerts an hour", ".2f", "{count:,.0f} in {of:.3g} h"),
    "arrest_sensitivity": ("arrest sensitivity", ".1%", "{count:,.0f}/{of:,.0f}"),
    "arrest_specificity": ("arrest specificity", ".1%", "{count:,.0f}/{of:,.0f}"),
    TIME: ("seconds to recognition", ".1f", "median of {count:,.0f}"),
}
MAX_QUOTED_CHARACTERS = 300
Result = Mapping[str, Any]


def report(results: Sequence[Result]) -> Iterator[str]:
    first, last = results[0], results[-1]
    yield (
        f"Recordings: {first['recordings']:,} ({first['seconds'] / 60:.1f} min)."
        f" Skipped: {len(first['skipped']):,}. Brackets hold 95% confidence intervals."
    )
    yield ""
    columns = [["", *(title for title, _, _ in _ROWS.values())]]
    for result in results:
        columns.append([result["model"], *(cell(name, result[name]) for name in _ROWS)])
    if "difference" in last:
        changes = (cell(name, last["difference"][name], "+") for name in _ROWS)
        columns.append(["second less first", *changes])
    widths = [max(map(len, column)) for column in columns]
    for row in zip(*columns, strict=True):
        yield "   ".join(map(str.ljust, row, widths)).rstrip()
    if any(first[name] is None for name in _ROWS):
        yield "\nA dash: no recording has the text, the keywords or the arrest label that it needs."
    for result in results:
        if result["worst"]:
            yield f"\nWorst cases of {result['model']}:"
        yield from chain.from_iterable(map(_case, result["worst"]))


def cell(name: str, figure: Figure | None, sign: str = "") -> str:
    if figure is None:
        return "-"
    _, form, basis = _ROWS[name]
    text = f"{figure['value']:{sign}{form}}"
    if figure["low"] is not None:
        text += f" [{figure['low']:{sign}{form}}, {figure['high']:{sign}{form}}]"
    return f"{text} {basis.format(**figure)}" if "count" in figure else text


def _case(case: Result) -> Iterator[str]:
    faults = ["arrest missed"] if case["missed_arrest"] else []
    faults += [f"false alert at {at:g} s" for at in case["false_alerts_at"]]
    if case["lost_keywords"]:
        faults.append(f"lost {', '.join(case['lost_keywords'])}")
    if case["word_errors"]:
        faults.append(f"{case['word_errors']} errors in {case['words']} words")
    part = f" from {case['start']:g} s" if case["start"] else ""
    yield f"  {_printable(case['file'])}{part}: {'; '.join(faults)}"
    for kind in ("said", "heard"):
        if (text := case[kind]) is not None:
            more = "..." if len(text) > MAX_QUOTED_CHARACTERS else ""
            yield f"    {kind:5} {_printable(text[:MAX_QUOTED_CHARACTERS])}{more}"


def _printable(text: str) -> str:
    """A manifest's text gives the terminal no orders."""
    return "".join(" " if sign < " " or "\x7f" <= sign <= "\x9f" else sign for sign in text)
