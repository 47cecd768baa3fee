"""Writing rows as CSV or XLSX for Persian Excel. Text stays text, whatever it begins with."""

import csv
import io
import re
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import IO

import xlsxwriter

Cell = str | float | None

# Excel's own limits.
MAX_ROWS, MAX_CHARACTERS = 1_048_576, 32_000
_FORMULA = re.compile(r"[\s\u200b-\u200f\ufeff]*[-=+@\uff1d\uff0b\uff0d\uff20]|[\t\r\n]")
# Where Windows parts lists by semicolons, Excel may begin a new cell at one, even within quotes.
_INNER_FORMULA = re.compile(r"(?<=[;\t\n\r])(?=\s*[-=+@])")


def write_csv(out: IO[bytes], heading: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
    # Without the byte-order mark, Excel reads the file in code page 1256.
    text = io.TextIOWrapper(out, "utf-8-sig", errors="replace", newline="")
    writer = csv.writer(text)
    writer.writerow(heading)
    writer.writerows(
        [_inert(cell) if isinstance(cell, str) else cell for cell in row] for row in rows
    )
    text.flush()
    text.detach()


def _inert(text: str) -> str:
    text = _INNER_FORMULA.sub("'", text[:MAX_CHARACTERS])
    return f"'{text}" if _FORMULA.match(text) else text


def write_xlsx(
    out: IO[bytes],
    heading: Sequence[str],
    rows: Iterable[Sequence[Cell]],
    right_to_left: bool,
    scratch: Path,
) -> None:
    """The rows wait on disk, in `scratch`, and never in memory."""
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        book = xlsxwriter.Workbook(
            out, {"constant_memory": True, "tmpdir": folder, "use_zip64": True}
        )
        bold = book.add_format({"bold": True, "text_wrap": True, "valign": "top"})

        def new_sheet() -> xlsxwriter.worksheet.Worksheet:
            sheet = book.add_worksheet()
            if right_to_left:
                sheet.right_to_left()
            sheet.freeze_panes(1, 0)
            sheet.set_column(0, len(heading) - 1, 16)
            sheet.write_row(0, 0, heading, bold)
            return sheet

        sheet, line = new_sheet(), 0
        for row in rows:
            if (line := line + 1) == MAX_ROWS:
                sheet, line = new_sheet(), 1
            for place, cell in enumerate(row):
                if isinstance(cell, str):
                    sheet.write_string(line, place, cell[:MAX_CHARACTERS])
                elif cell is not None:
                    sheet.write_number(line, place, cell)
        book.close()
