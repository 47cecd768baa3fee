"""Bringing a spreadsheet of casualties into the register."""

import asyncio
import io
import tempfile
import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from config.errors import SetupError
from config.tables import read_table
from ivr.incidents.cells import spellings
from ivr.incidents.entries import Clerk
from ivr.incidents.spelling import folded
from triage.assessment import Text
from triage.events import Refused
from triage.incidents.rules import refused, rules

MAX_ROWS = 1000
MAX_UNPACKED_BYTES = 2_000_000
OLD_EXCEL = b"\xd0\xcf\x11\xe0"
# The column in which Emdad's own workbook marks a row that is struck out.
REMOVED = "removed"
Row = tuple[int, dict[str, str]]


@dataclass
class Imported:
    added: int = 0
    updated: int = 0
    unchanged: int = 0
    # What is wrong with each row that was left out, by the row's number.
    faults: dict[int, list[Text]] = field(default_factory=dict)


class _Headings(Mapping[str, str]):
    def __init__(self) -> None:
        register = rules().casualties
        terms = {**register.columns, **register.parts}
        self._names = {spelt: name for name, t in terms.items() for spelt in spellings(name, t)}
        removed = register.form[REMOVED]
        self._names |= {folded(removed.fa): REMOVED, folded(removed.en): REMOVED}

    def __getitem__(self, heading: str) -> str:
        return self._names[folded(heading[:200])]

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


def read_rows(data: bytes) -> list[Row]:
    """Raises Refused if the file as a whole cannot be read."""
    try:
        if zipfile.is_zipfile(io.BytesIO(data)):
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
                    raise refused("file_too_large", limit=MAX_ROWS)
    except zipfile.BadZipFile as error:
        raise refused("bad_file", why=str(error)) from None
    with tempfile.TemporaryDirectory(prefix="emdad-import-") as folder:
        path = Path(folder, "file.xls" if data.startswith(OLD_EXCEL) else "file")
        path.write_bytes(data)
        for required in ("name", "tag"):
            try:
                rows = list(read_table(path, _Headings(), required))
            except SetupError as error:
                why = str(error).replace(str(path), "the file")
                if "no row of headings" in why:
                    continue
                raise refused("bad_file", why=Text(fa=why, en=why)) from None
            if len(rows) > MAX_ROWS:
                raise refused("file_too_large", limit=MAX_ROWS)
            return rows
    raise refused("no_headings")


async def import_rows(clerk: Clerk, rows: list[Row]) -> Imported:
    """Good rows go in, whatever the others are. The mended file can then be imported again."""
    result, headings = Imported(), _Headings()
    first_rows: dict[int, int] = {}
    for number, cells in rows:
        # Live calls share this loop.
        await asyncio.sleep(0)
        repeats_heading = all(headings.get(cell) == name for name, cell in cells.items())
        if repeats_heading or cells.pop(REMOVED, "") or not any(cells.values()):
            continue
        values, faults = _read(clerk, cells)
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
