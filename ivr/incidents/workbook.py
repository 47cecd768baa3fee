"""The report form as an XLSX workbook. Its sheet of casualties can be imported again."""

import io
from typing import Any, Literal

from ivr.incidents.report import Cell, Form
from triage.assessment import Text
from triage.incidents.rules import rules

MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
Language = Literal["fa", "en"]


def workbook_of(form: Form, language: Language) -> bytes:
    import xlsxwriter

    data = io.BytesIO()
    book = xlsxwriter.Workbook(data, {"in_memory": True})
    heading = book.add_format({"bold": True, "bg_color": "#E4EFFB", "border": 1, "text_wrap": True})
    plain = book.add_format({"border": 1})
    struck = book.add_format({"border": 1, "font_strikeout": True})

    def worded(cell: Cell) -> str | int:
        return str(getattr(cell, language)) if isinstance(cell, Text) else cell

    def new_sheet(name: Text) -> Any:
        sheet = book.add_worksheet(worded(name))
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        sheet.set_column(0, len(form.headings), 18)
        if language == "fa":
            sheet.right_to_left()
        return sheet

    def put(sheet: Any, row: int, cells: list[Cell], style: Any, first: int = 0) -> None:
        for column, value in enumerate(map(worded, cells), first):
            # Typed as a string, what begins with "=" is no formula.
            write = sheet.write_number if isinstance(value, int) else sheet.write_string
            write(row, column, value, style)

    summary = new_sheet(form.title)
    put(summary, 0, [form.title, form.stage], heading)
    for row, (label, value) in enumerate(form.facts, 2):
        put(summary, row, [label], heading)
        put(summary, row, [value], None, first=1)
    for number, total in enumerate(form.totals):
        row = len(form.facts) + 3 + 3 * number
        put(summary, row, [total.title, *total.labels], heading)
        put(summary, row + 1, [*total.counts], plain, first=1)
    listed = new_sheet(rules().casualties.form["casualties"])
    listed.freeze_panes(1, 0)
    listed.repeat_rows(0)
    put(listed, 0, [*form.headings], heading)
    for row, (cells, is_struck) in enumerate(zip(form.rows, form.struck, strict=True), 1):
        put(listed, row, cells, struck if is_struck else plain)
    book.close()
    return data.getvalue()
