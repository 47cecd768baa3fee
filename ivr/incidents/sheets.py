"""Finding the table of casualties in a file, however it was saved."""

import io
import tempfile
import zipfile
from contextlib import suppress
from functools import cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from config.errors import SetupError
from config.tables import MAX_ROWS_ABOVE_HEADING, Rows, readings
from ivr.incidents.cells import spellings
from ivr.incidents.typed_text import folded, tidy
from triage.assessment import Text
from triage.incidents.rules import refused, rules

MAX_ROWS = 1000
MAX_UNPACKED_BYTES = 2_000_000
MAX_HEADING = 80
OLD_EXCEL = b"\xd0\xcf\x11\xe0"
# The column in which Emdad's own workbook marks a row that is struck out.
REMOVED = "removed"


class Row(NamedTuple):
    number: int
    cells: dict[str, str]
    # It has more cells than there are headings, so its columns cannot be trusted.
    overflows: bool


class Sheet(NamedTuple):
    rows: list[Row]
    # The headings that name no column of the register.
    ignored: list[str]


@cache
def _columns() -> dict[str, str]:
    """The workbook's own further columns are known, and have no name."""
    register = rules().casualties
    terms = {**register.columns, **register.parts}
    own = {
        folded(wording): name if name == REMOVED else ""
        for name in ("number", "city", REMOVED, "updated_how", "updated")
        for wording in (register.form[name].fa, register.form[name].en)
    }
    return own | {spelt: name for name, term in terms.items() for spelt in spellings(name, term)}


def read_sheet(data: bytes) -> Sheet:
    """Raises Refused if the file as a whole cannot be read."""
    with suppress(zipfile.BadZipFile), zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise refused("file_too_large", limit=MAX_ROWS)
    with tempfile.TemporaryDirectory(prefix="emdad-import-") as folder:
        path = Path(folder, "file.xls" if data.startswith(OLD_EXCEL) else "file")
        path.write_bytes(data)
        try:
            headed = [found for rows in readings(path) if (found := _headed(rows))]
            if headed:
                return _under(*max(headed, key=lambda found: sum(map(bool, _names(found[0])))))
        except SetupError as error:
            why = str(error).replace(str(path), "the file")
            raise refused("bad_file", why=Text(fa=why, en=why)) from None
    raise refused("no_headings")


def _names(headings: list[str]) -> list[str | None]:
    return [_columns().get(folded(h)) if len(h) <= MAX_HEADING else None for h in headings]


def _headed(rows: Rows) -> tuple[list[str], Rows] | None:
    """Above the headings, a line such as "Name: …" may have one cell that could pass for one."""
    # Split at the wrong separator, a good file can seem to have a stray quote.
    with suppress(SetupError):
        for _, cells in islice(rows, MAX_ROWS_ABOVE_HEADING):
            names = _names(cells)
            is_label = sum(map(bool, names)) == 1 and any(c.strip().endswith(":") for c in cells)
            if ("name" in names or "tag" in names) and not is_label:
                return cells, rows
    return None


def _under(headings: list[str], rows: Rows) -> Sheet:
    names, found = _names(headings), []
    if twice := next((name for name in names if name and names.count(name) > 1), None):
        raise refused("column_twice", name=headings[names.index(twice)])
    for number, raw in rows:
        cells = {name: tidy(cell) for name, cell in zip(names, raw, strict=False) if name}
        if any(cells.values()) and _names(raw[: len(names)]) != names:
            found.append(Row(number, cells, any(map(tidy, raw[len(names) :]))))
        if len(found) > MAX_ROWS:
            raise refused("file_too_large", limit=MAX_ROWS)
    strange = (tidy(h)[:MAX_HEADING] for h, n in zip(headings, names, strict=True) if n is None)
    return Sheet(found, list(filter(None, strange)))
