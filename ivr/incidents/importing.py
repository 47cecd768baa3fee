"""Bringing a spreadsheet of casualties into the register."""

import asyncio
from collections.abc import Mapping
from dataclasses import dataclass, field

from ivr.incidents.entries import Clerk
from ivr.incidents.sheets import REMOVED, Sheet
from ivr.incidents.typed_text import folded
from triage.assessment import Text
from triage.events import Refused
from triage.incidents.rules import refused, rules


@dataclass
class Imported:
    ignored: list[str]
    added: int = 0
    updated: int = 0
    unchanged: int = 0
    # What is wrong with each row that was left out, by the row's number.
    faults: dict[int, list[Text]] = field(default_factory=dict)


async def import_sheet(clerk: Clerk, sheet: Sheet, hospital: str = "") -> Imported:
    """Good rows go in, whatever the others are. `hospital` is for the rows that name none."""
    result = Imported(sheet.ignored)
    first_rows: dict[int, int] = {}
    for number, cells, overflows in sheet.rows:
        # Live calls share this loop.
        await asyncio.sleep(0)
        if cells.pop(REMOVED, ""):
            continue
        values, faults = _read(clerk, cells | {"hospital": cells.get("hospital") or hospital})
        if overflows:
            faults = [rules().refusals["more_cells"]]
        try:
            if not faults:
                first_rows[_enter(clerk, clerk.placed(values), first_rows, result)] = number
        except Refused as error:
            faults.append(error.text)
        if faults:
            result.faults[number] = faults
    return result


def _read(clerk: Clerk, cells: dict[str, str]) -> tuple[dict[str, str], list[Text]]:
    for name, part in rules().casualties.parts.items():
        if piece := cells.pop(name, ""):
            # A spreadsheet gives a date as that day's midnight.
            cells[part.of] = f"{cells.get(part.of, '').removesuffix(' 00:00:00')} {piece}"
    values, faults = {}, []
    for name, cell in cells.items():
        try:
            values[name] = clerk.read(name, cell)
        except Refused as error:
            faults.append(error.text)
    return values, faults


def _enter(
    clerk: Clerk, values: dict[str, str], first_rows: Mapping[int, int], result: Imported
) -> int:
    known = clerk.find(values)
    if known is None:
        number = clerk.write(None, values, "imported")
        result.added += 1
        return number
    if known.number in first_rows:
        raise refused("repeats_row", row=first_rows[known.number])
    if known.struck:
        raise refused("struck_out", number=known.number)
    is_moved = values.get("hospital", known.hospital) != known.hospital
    news = {name: v for name, v in values.items() if is_moved or known.imported.get(name) != v}
    if folded(news.get("name", "")) in known.name:
        news.pop("name", None)
    if news:
        clerk.write(known, news, "imported")
    if any(known.values.get(name) != value for name, value in news.items()):
        result.updated += 1
    else:
        result.unchanged += 1
    return known.number
