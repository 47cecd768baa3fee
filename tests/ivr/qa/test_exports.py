import csv
import io
import zipfile

import openpyxl
import pytest
import soundfile

from ivr.commands import qa as commands
from ivr.qa import exports
from ivr.qa.accesses import accesses
from ivr.qa.exports import Export, Job, write_export
from ivr.qa.masking import HIDDEN, Mask
from ivr.qa.notes import Commented, Corrected, Outcome
from ivr.qa.sheets import write_csv, write_xlsx
from ivr.qa.talk import Spoken
from speech.manifest import read_manifest
from tests.ivr.qa.conftest import CHEST_PAIN

FORMULAS = ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1", '=HYPERLINK("http://x")', "{=1}"]
NAMED = (*CHEST_PAIN, "باشه", "فامیلیتون چیه", "گلچین", "خانم گلچین نسترن رو نوشتم")
PRIVATE = ("نسترن", "گلچین", "1234567", "123 4567", "sara")


def exported(office, **wanted):
    out = io.BytesIO()
    write_export(Job(settings=office.settings, cards={}, **wanted), office.store, out)
    return out.getvalue()


def rows_of(data):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"), newline="")))


def test_a_cell_that_begins_with_an_equals_sign_stays_text(tmp_path):
    book, text = io.BytesIO(), io.BytesIO()
    write_xlsx(book, ["a"], [[*FORMULAS, -1.5]], True, tmp_path)
    sheet = openpyxl.load_workbook(book).active
    assert [(c.value, c.data_type) for c in sheet[2]] == [
        *((f, "s") for f in FORMULAS),
        (-1.5, "n"),
    ]
    assert sheet.sheet_view.rightToLeft
    write_csv(text, ["a"], [[*FORMULAS[:-1], "x;=1", -1.5]])
    *guarded, parted, number = rows_of(text.getvalue())[1]
    assert all(cell.startswith("'") for cell in guarded)
    assert (parted, number) == ("x;'=1", "-1.5")


def test_calls_and_measures_open_in_persian_excel(office, monkeypatch):
    monkeypatch.setattr(exports, "BATCH", 1)
    office.take("a", NAMED, number="09121234567")
    office.take("b", nurse="=1+1")
    data = exported(office, what="calls")
    heading, second, first = rows_of(data)
    assert data.startswith(b"\xef\xbb\xbf")
    assert not any(name.startswith("qa_") for name in heading)
    assert first[:6] == ["a", "1404/10/11", "2026-01-01", "03:30:00", "0912 123 4567", "sara"]
    assert second[5] == "'=1+1"
    masked = exported(office, what="calls", mask=True).decode()
    assert "قفسه سینه" in masked
    assert [word for word in PRIVATE if word in masked] == []
    book = exported(office, what="measures", format="xlsx", by="nurse", language="en")
    table = list(openpyxl.load_workbook(io.BytesIO(book)).active.values)
    assert [row[:2] for row in table] == [
        ("Nurse", "Calls"),
        ("=1+1", 1),
        ("sara", 1),
        ("Total", 2),
    ]
    assert not any(name.startswith("qa_") for name in table[0])


@pytest.mark.parametrize(
    ("said", "masked"),
    [
        ("پدرم افتاده تو خیابون آزادی پلاک دو", "پدرم افتاده تو #"),
        ("بن بست یاس", "#"),
        ("اسمم رضا کریمیه", "اسمم #"),
        ("سلام من رضا کریمی هستم", "سلام من # هستم"),
        ("بزنید به صفر نهصد و دوازده سیصد بیست لطفا", "بزنید به # لطفا"),
        ("زنگ بزن ۰۹۱۲۱۲۳۴۵۶۷", "زنگ بزن #"),
        ("شصت سالشه فشارش دوازده روی هشته", "شصت سالشه فشارش دوازده روی هشته"),
    ],
)
def test_masking_needs_no_question(said, masked):
    assert Mask([], [Spoken(1, "caller", 0, 1, said, [])])(said) == masked.replace("#", HIDDEN)


@pytest.mark.parametrize("mask", [False, True])
def test_corrected_calls_are_what_the_manifest_reads(desk, tmp_path, mask):
    for name in ("a", "uncorrected"):
        desk.take(name, sound=True)
    heard = [entry for entry in desk.store.entries("a") if entry.event.kind == "heard"]
    desk.note("a", Corrected(utterance=heard[1].number, text="پدرم قلبش درد گرفته"))
    desk.note("a", Outcome(need="arrest"))
    zipfile.ZipFile(io.BytesIO(exported(desk, what="corpus", format="zip", mask=mask))).extractall(
        tmp_path
    )
    *rows, whole = read_manifest(tmp_path / "manifest.csv")
    by_text = {row.text: row for row in rows}
    corrected = by_text["پدرم قلبش درد گرفته"]
    assert (corrected.channel, by_text[CHEST_PAIN[-1]].channel) == (1, 2)
    assert corrected.start < heard[1].event.at < heard[1].event.until < corrected.end
    assert (whole.arrest, whole.channel, whole.text) == (True, 1, None)
    assert {row.path for row in rows} == {tmp_path / "recordings" / "a.wav"}
    sound, rate = soundfile.read(whole.path)
    address = heard[7].event
    assert (address.text in by_text) != mask
    assert sound[round(address.at * rate) : round(address.until * rate)].any() != mask
    assert sound[round(corrected.start * rate) : round(corrected.end * rate)].any()


def test_an_export_streams_from_its_own_process_and_is_logged(desk, console, tmp_path, monkeypatch):
    desk.take("a", NAMED, number="09121234567")
    desk.note("a", Commented(at=1, text="نسترن را دوباره نپرسید"))
    mina = console.signed_in("mina", "qa")
    response = mina.get("/api/qa/export?what=calls&format=xlsx&text=نسترن")
    assert response.headers["transfer-encoding"] == "chunked"
    assert openpyxl.load_workbook(io.BytesIO(response.content)).active["A2"].value == "a"
    report = mina.get("/api/qa/calls/a/report?mask=true").text
    assert "دوباره نپرسید" in report
    assert [word for word in PRIVATE if word in report] == []
    monkeypatch.setattr("os.nice", lambda _: 0)
    commands.export("calls", tmp_path / "calls.csv", data=str(desk.folder.root))
    assert rows_of((tmp_path / "calls.csv").read_bytes())[1][0] == "a"
    with pytest.raises(FileExistsError):
        commands.export("calls", tmp_path / "calls.csv", data=str(desk.folder.root))
    logged = [(row["action"], row["detail"]) for row in accesses(desk.store.engine, "", None, 9)]
    assert logged == [
        ("export", "calls.csv"),
        ("report", "mask=True"),
        ("export", "calls.xlsx text=…"),
    ]


def test_a_search_text_cannot_pass_for_a_field_of_the_access_log():
    assert Export(what="calls", nurse="a mask=True").described == "calls.csv nurse=a mask%3DTrue"
    assert (
        Export(what="calls", text="نسترن", number="0912").described == "calls.csv text=… number=…"
    )
