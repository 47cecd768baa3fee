"""Reading a table with a heading, however a spreadsheet saved it."""

import csv
import io
import zipfile
from collections.abc import Iterator, Mapping
from functools import partial
from itertools import islice
from pathlib import Path

from config.errors import SetupError
from config.textfile import read_text
from config.workbooks import MAX_ROWS, Worksheet, read_workbook

# A title and notes may stand above the heading.
MAX_ROWS_ABOVE_HEADING = 20
_INVISIBLE = " \t\n\u00a0\ufeff\u200b\u200e\u200f\u202a\u202b\u202c"
# Code page 1256 and Arabic keyboards have their own yeh and kaf.
_HEADING_SIGNS = str.maketrans("\u064a\u0643\u200c", "\u06cc\u06a9 ")
Rows = Iterator[tuple[int, list[str]]]


def read_table(
    path: Path, columns: Mapping[str, str], required: str
) -> Iterator[tuple[int, dict[str, str]]]:
    """Each row that is not empty, with its number. `columns` maps headings to the names wanted."""
    wanted = {_plain(heading): name for heading, name in columns.items()}
    for rows in readings(path):
        try:
            for _, cells in islice(rows, MAX_ROWS_ABOVE_HEADING):
                names = [wanted.get(_plain(cell)) for cell in cells]
                if required in names:
                    return _under(path, names, rows)
        except SetupError:
            # Split at the wrong separator, a good file can seem to have a stray quote.
            continue
    raise SetupError(f"{path}: no row of headings with a column named {required}")


def _plain(heading: str) -> str:
    spaced = heading.strip(_INVISIBLE).lower().translate(_HEADING_SIGNS)
    return " ".join(spaced.split())


def _under(path: Path, names: list[str | None], rows: Rows) -> Iterator[tuple[int, dict[str, str]]]:
    if twice := next((name for name in names if name and names.count(name) > 1), None):
        raise SetupError(f"{path}: two columns give the {twice}")
    body = list(islice(rows, MAX_ROWS + 1))
    if len(body) > MAX_ROWS:
        raise SetupError(f"{path} has more than {MAX_ROWS:,} rows")
    for number, raw in body:
        cells = [cell.strip(_INVISIBLE) for cell in raw]
        if any(cells[len(names) :]):
            raise SetupError(f"{path}, row {number}: more cells than headings; quote the text")
        if any(cells):
            yield number, {name: cell for name, cell in zip(names, cells, strict=False) if name}


def readings(path: Path) -> Iterator[Rows]:
    """The sheets of a workbook, or a text file as each separator would split it."""
    if zipfile.is_zipfile(path):
        yield from map(_rows, read_workbook(path))
        return
    if path.suffix.lower() == ".xls":
        raise SetupError(f"{path} is in Excel's old format; save it as XLSX or CSV")
    text = read_text(path, code_page="cp1256")
    lines = io.StringIO(text).readlines()
    yield from (_split(path, lines, separator) for separator in "\t,;|")


def _split(path: Path, lines: list[str], separator: str) -> Rows:
    read = partial(csv.reader, delimiter=separator, skipinitialspace=True)
    reader, start = read(lines), 1
    try:
        for cells in reader:
            # A quote that is never closed would swallow the rows after it.
            if reader.line_num > start:
                list(read(lines[start - 1 : reader.line_num], strict=True))
            yield start, cells
            start = reader.line_num + 1
    except csv.Error as error:
        why = "a quote is not closed, or a cell is too long"
        raise SetupError(f"{path}, row {start}: {why} ({error})") from error


def _rows(sheet: Worksheet) -> Rows:
    width = max(map(max, sheet.cells.values()), default=0) + 1
    for number, cells in sheet.cells.items():
        yield number, [cells.get(column, "") for column in range(width)]
