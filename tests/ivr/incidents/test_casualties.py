"""The register: typing, importing, two people at once, and what a hospital may see."""

import io
import json
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

import openpyxl
import pytest

from ivr.incidents.entries import namesakes
from ivr.incidents.register import totals
from ivr.incidents.report import form_of, report_of
from ivr.incidents.workbook import workbook_of
from tests.ivr.incidents.incident_rig import DESK, HOSPITALS, NORTH, SOUTH
from tests.rig.served import ServedConsole
from triage.events import Refused

PLAIN = """\
کارت تریاژ,نام,سن,تریاژ صحنه,تریاژ بیمارستان,وضعیت,زمان ورود
101,بیمار یکم,34,قرمز,1,اتاق عمل,1405/09/27 13:40
102,,نامشخص,زرد,نامشخص,,1405/09/27 13:45
,بیمار کوچک,7,سبز,,ترخیص,
"""
ROWS = [
    {"tag": "101", "name": "بیمار یکم", "age": "34", "field_triage": "severe"}
    | {"hospital_triage": "1", "status": "surgery", "arrived": "1405/09/27 13:40"},
    {"tag": "102", "age": "unknown", "field_triage": "moderate", "hospital_triage": "unknown"}
    | {"arrived": "1405/09/27 13:45"},
    {"name": "بیمار کوچک", "age": "7", "field_triage": "minor", "status": "discharged"},
]


def workbook():
    book = openpyxl.Workbook()
    book.active.append(["فهرست مصدومان"])
    for line in PLAIN.splitlines():
        cells = [int(cell) if cell.isdecimal() else cell or None for cell in line.split(",")]
        if str(cells[-1]).startswith("1405"):
            cells[-1] = datetime.fromisoformat(f"2026-12-18 {cells[-1][-5:]}")
        book.active.append(cells)
    book.save(data := io.BytesIO())
    return data.getvalue()


SAVED = {
    "plain": PLAIN,
    "Persian digits": PLAIN.translate(str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹")),
    "code page 1256": PLAIN.replace("ی", "ي").replace("\n", "\r\n").encode("cp1256"),
    "semicolons, a title and empty rows": "فهرست;;\n\n"
    + PLAIN.replace(",", ";").replace("\n", "\n;;;;;;\n"),
    "UTF-16 with tabs": PLAIN.replace(",", "\t").encode("utf-16"),
    "the day first": PLAIN.replace("1405/09/27", "27-9-1405"),
    "the month's name": PLAIN.replace("1405/09/27", "۲۷ آذر ۱۴۰۵"),
    "the time alone": PLAIN.replace("1405/09/27 13:40", "1:40 PM").replace("1405/09/27 ", ""),
    "a column for the hour": PLAIN.replace("زمان ورود", "تاریخ,ساعت").replace("27 ", "27,"),
    "a count of days": PLAIN.replace("1405/09/27 13:40", "46374.5694444444"),
    "a workbook": workbook(),
}


@pytest.mark.parametrize("form", SAVED)
def test_a_file_gives_the_same_however_it_was_saved_and_nobody_twice(post, form):
    first = post.bring(SAVED[form])
    assert (first.added, first.faults) == (3, {})
    assert post.bring(PLAIN).unchanged == 3
    assert post.rows() == [row | {"hospital": "north"} for row in ROWS]


def test_each_bad_row_is_named_and_the_good_ones_go_in(post):
    bad = {
        "103,,200,بنفش,,,": "Age.*Field triage: 'بنفش'",
        ",,20,سبز,,,": "name or a triage tag",
        "101,بیمار یکم,,,,,": "same casualty as row 2",
        "101,کس دیگر,,,,,": "under another name",
        "104,,,,6,,": "Hospital triage",
        "105,,,,,,1405/12/30 10:00": "not a time",
        "106,,,,,,01/02/2026 10:00": "not a time",
        "107,,,,,,1405/09/28 10:00": "in the future",
        "109,a,b,1,سبز,,,,x": "more cells",
        "1.01E+12,,,,,,": "cannot be read",
        "108,ب?مار,,,,,": "cannot be read",
    }
    result = post.bring(PLAIN + "\n".join(bad))
    assert (result.added, [*result.faults]) == (3, [*range(5, 5 + len(bad))])
    for texts, why in zip(result.faults.values(), bad.values(), strict=True):
        assert all(part in " ".join(text.en for text in texts) for part in why.split(".*"))


@pytest.mark.parametrize(
    ("data", "why"),
    [
        (b"name,Patient\n", "Two columns"),
        (b"", "no row of headings"),
        (b"\xd0\xcf\x11\xe0\0", "old format"),
        (b"\x89PNG\0\0", "binary"),
        (b"tag\n" + b"1\n" * 1001, "at most 1000 rows"),
        (workbook()[:2000], "cannot be read"),
    ],
    ids=range(6),
)
def test_a_file_that_cannot_be_read_says_why(post, data, why):
    with pytest.raises(Refused, match=why):
        post.bring(data)


def test_a_column_that_is_not_understood_is_named(post):
    result = post.bring("نام:,بیمارستان شمال\nردیف,نام,نام خانوادگی,رنگ\n1,بیمار,یکم,قرمز")
    assert (result.ignored, post.rows()[0]["name"]) == (["رنگ"], "بیمار یکم")


def test_an_old_file_undoes_no_later_work_and_a_new_one_updates(post):
    post.bring(PLAIN)
    post.clerk().change(1, {"status": "ward"}, {"status": "surgery"})
    post.log("struck", NORTH, number=3, struck=True)
    result = post.bring(PLAIN.replace("زرد,نامشخص", "زرد,3"))
    assert (result.added, result.updated, [*result.faults]) == (0, 1, [4])
    assert (post.rows()[0]["status"], post.rows()[1]["hospital_triage"]) == ("ward", "3")


def test_a_patient_is_one_row_from_the_scene_through_a_transfer(post):
    post.clerk().add({"tag": "0101", "means": "bus"})
    assert post.bring(PLAIN).added == 2
    with pytest.raises(Refused, match="another hospital"):
        post.clerk(SOUTH).add({"tag": "101"})
    post.clerk(NORTH).change(1, {"transfer": "requested"}, {})
    post.clerk().change(1, {"hospital": "جنوب"}, {"hospital": "north"})
    assert [*post.bring(PLAIN).faults] == [2]
    assert len(post.rows()) == 3
    assert post.rows()[0].keys().isdisjoint({"transfer", "status"})
    assert (post.rows()[0]["hospital"], post.rows()[0]["means"]) == ("south", "bus")
    post.clerk(SOUTH).add({"name": "بيمار  كوچك"})
    assert namesakes(post.incident.casualties) == {3, 4}
    with pytest.raises(Refused, match="number 4 already"):
        post.clerk(SOUTH).add({"name": "بیمار کوچک"})


def test_totals_keep_unknown_and_unfilled_apart_and_the_workbook_imports_back(post):
    post.bring(PLAIN + "9,=1+1,,,,,\n10,gone,,,,,")
    post.log("struck", number=5, struck=True)
    counts = totals(post.incident.casualties)
    assert [*counts["hospital_triage"].values()] == [1, 0, 0, 0, 0, 1, 2]
    assert {sum(column.values()) for column in counts.values()} == {4}
    form = form_of(post.incident, report_of(post.incident, 0, "x", post.time), post.ledger.settings)
    rows = post.rows()[:4]
    for language in ("fa", "en"):
        data = workbook_of(form, language)
        summary, listed = openpyxl.load_workbook(io.BytesIO(data)).worksheets
        assert (1, 0, 0, 0, 0, 1, 2, 4) in [row[1:9] for row in summary.values]
        assert (listed["C5"].value, listed["C5"].data_type) == ("=1+1", "s")
        post.open()
        assert post.bring(data, DESK).faults == {}
        assert post.rows() == rows


@pytest.fixture
def console(bench, tmp_path, monkeypatch):
    monkeypatch.setenv("EMDAD_INCIDENTS", json.dumps({"hospitals": HOSPITALS}))
    with ServedConsole(bench.centre, tmp_path) as served:
        yield served


def test_two_people_editing_at_once_lose_nothing(console):
    one, two = console.signed_in("one", "supervisor"), console.signed_in("two", "hospital:north")
    incident = f"/api/incidents/{one.post('/api/incidents', json={}).json()['id']}"

    def enter(client, number=None, seen=(), **values):
        entry = {"number": number, "values": values, "seen": dict(seen)}
        return client.post(f"{incident}/casualties", json=entry)

    def work(client, column, value):
        for tag in range(1, 9):
            enter(client, tag=str(tag), hospital="north")
            enter(client, tag, **{column: value}).raise_for_status()

    with ThreadPoolExecutor() as pool:
        list(pool.map(work, (one, two), ("field_triage", "status"), ("minor", "ward")))
    rows = [row["values"] for row in one.get(incident).json()["casualties"]]
    both = {"hospital": "north", "field_triage": "minor", "status": "ward"}
    assert rows == [both | {"tag": str(tag)} for tag in range(1, 9)]
    late = enter(one, 1, status="dead")
    assert "two changed 'Present status' to 'Ward'" in late.json()["refused"]["en"]
    assert enter(one, 1, late.json()["seen"], status="dead").is_success


def test_a_hospital_reaches_only_its_own_patients(console):
    chief, south = console.signed_in("one", "supervisor"), console.signed_in("s", "hospital:south")
    name = chief.post("/api/incidents", json={"intake": {"cause": "secret"}}).json()["id"]
    incident, own = f"/api/incidents/{name}", f"/api/hospital/{name}/events"
    chief.post(f"{incident}/import?hospital=north", content="name\nsecret").raise_for_status()
    chief.post(f"{incident}/events", json={"kind": "moved", "move": "first"}).raise_for_status()
    assert south.post(f"{incident}/import", content="name\nown").json()["added"] == 1
    for path in ("/api/hospital", f"{incident}/reports/0"):
        assert "own" in (text := south.get(path).text)
        assert not any(word in text for word in ("secret", "north", "شمال"))
    assert south.get(f"{incident}/reports/1").status_code == 404
    beds = {"severe": 1, "moderate": 1, "minor": 1}
    for path, body, status in (
        (f"{incident}/casualties", {"number": 1, "values": {"status": "dead"}}, 409),
        (f"{incident}/casualties", {"number": 2, "values": {"hospital": "north"}}, 409),
        (f"{incident}/casualties", {"values": {"name": "a\0"}}, 422),
        (own, {"kind": "struck", "number": 1, "struck": True}, 409),
        (own, {"kind": "admitted", "hospital": "north"}, 409),
        (own, {"kind": "moved", "move": "closing"}, 422),
        ("/api/capacities/north", beds, 409),
        ("/api/capacities/south", beds, 200),
    ):
        assert south.post(path, json=body).status_code == status, body
    admin = console.signed_in("root", "admin")
    refusal = admin.patch("/api/accounts/s", json={"roles": ["hospital:south", "qa"]})
    assert refusal.json()["reason"] == "bad_hospital"
