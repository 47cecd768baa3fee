"""Manifests, as spreadsheets save them."""

import csv
import io

import openpyxl
import pytest

from config import tables
from config.errors import SetupError
from speech.manifest import Recording, read_manifest

HEADING = ["path", "text", "speaker", "arrest", "channel", "start", "end"]
ROWS = [["calls/یک.wav", "کمک, نفس نمیکشه", "a", "yes", 2, 0.5, 12], ["b.wav", "", "", "no"]]


def table(rows, separator=",", end="\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=end).writerows(rows)
    return text.getvalue()


def workbook(rows):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["notes"])
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(data)
    return data.getvalue()


PLAIN = table([HEADING, *ROWS])
PERSIAN = ["فايل", "متن", "گوینده", "ایست‌قلبی", "كانال", "شروع", "پایان"]
SAVED = {
    "plain": PLAIN.encode(),
    "Excel's UTF-8": table([HEADING, *ROWS], end="\r\n").encode("utf-8-sig"),
    "Excel's Unicode text": table([HEADING, *ROWS], "\t", "\r\n").encode("utf-16"),
    "code page 1256": PLAIN.replace("ی", "ي").encode("cp1256"),
    "semicolons": ("sep=;\n" + table([HEADING, *ROWS], ";").replace("0.5", "0,5")).encode(),
    "old Mac": table([HEADING, *ROWS], end="\r").encode(),
    "title and gaps": table([["Calls; 1404"], [], HEADING, [""] * 9, *ROWS, []]).encode(),
    "loose headings": PLAIN.replace("path,text", " File Name ,Transcript").encode(),
    "Persian": table(
        [
            PERSIAN,
            ["calls\\یک.wav", ROWS[0][1], "a", "بله", "۲", "۰٫۵", "۱۲"],
            ["b.wav", "", "", "۰"],
        ]
    ).encode(),
    "line break": PLAIN.replace(", نفس", ",\nنفس").encode(),
    "XLSX": workbook([["Calls"], HEADING, [*ROWS[0][:3], True, 2.0, 0.5, 12], ROWS[1]]),
}


def read(folder, content, name="list"):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return list(read_manifest(folder / name))


@pytest.mark.parametrize("form", SAVED)
def test_each_way_of_saving_gives_the_same_recordings(tmp_path, form):
    (tmp_path / "calls").mkdir()
    (tmp_path / "calls/یک.wav").touch()
    assert read(tmp_path, SAVED[form]) == [
        Recording(tmp_path / "calls/یک.wav", "کمک, نفس نمیکشه", "a", True, 2, 0.5, 12),
        Recording(tmp_path / "b.wav", arrest=False),
    ]


@pytest.mark.parametrize(
    ("row", "why"),
    [
        (",text", "no path"),
        ("a,,,maybe", "arrest is 'maybe'"),
        ("a,,,,0", "channel '0'"),
        ("a,,,,,nan", "start 'nan'"),
        ('a,,,,,"1,200"', "two ways"),
        ("a,,,,,5,5", "end is not after start"),
    ],
)
def test_a_bad_row_is_named_and_the_next_is_read(tmp_path, row, why):
    bad, good = read(tmp_path, f"{','.join(HEADING)}\n{row}\nb.wav\n")
    assert "row 2" in str(bad) and why in str(bad)
    assert good == Recording(tmp_path / "b.wav")


@pytest.mark.parametrize(
    ("content", "why"),
    [
        ("", "column named path"),
        ("path,file\n", "two columns give the path"),
        ("path,text\na,one, two\n", "row 2: more cells"),
        ('path\ttext\na\t"one\nb\ttwo\n', "row 2: a quote is not closed"),
        ('path,text\na,"one\nb,"two\n', "row 2: a quote is not closed"),
        (PLAIN.encode().replace(b",a,", b",\xe9,"), "line 2: a damaged character"),
        (SAVED["XLSX"].replace(b"workbook.xml", b"workbook.bad"), "as XLSX"),
        ("path\n" + "a\n" * 6, "more than 5 rows"),
    ],
    ids=range(8),
)
def test_a_table_that_could_be_misread_is_refused(tmp_path, monkeypatch, content, why):
    monkeypatch.setattr(tables, "MAX_ROWS", 5)
    with pytest.raises(SetupError, match=why):
        read(tmp_path, content)


def test_a_missing_file_and_the_old_excel_format_are_named(tmp_path):
    with pytest.raises(SetupError, match="No such file"):
        list(read_manifest(tmp_path / "none.xlsx"))
    with pytest.raises(SetupError, match="save it as XLSX or CSV"):
        read(tmp_path, b"\xd0\xcf\x11\xe0", "list.xls")
