import pytest

from ivr.call.events import Coached, Hearing
from ivr.qa import search as searching
from ivr.qa import words
from ivr.qa.days import read_day
from ivr.qa.measures import measures
from ivr.qa.messages import Declined
from ivr.qa.notes import Judged, Outcome, Signed
from ivr.qa.search import search, worklist
from triage.events import Decided

DAY = 86_400
ARREST = ("اورژانس بفرمایید", "بابام جواب نمیده نفس نمیکشه")
BACK_PAIN = ("اورژانس بفرمایید", "کمرم درد میکنه")
SPELLINGS = {
    "a": ["نمی‌کشه", "نمی کشه", "نميكشه", "نَمیکشه", "سر درد", "خیابان", "60", "۶۰", "صرفه", "تب"],
    "b": ["خونریزی", "خون ريزي", "اسپرین", "آسپرین خون", '"خون" * (', "خون' -- \\ & !"],
    "a b": ["اورژانس", "اورژ"],
    "": ["میکشه", "خون سردرد", "تبر", "*", "6"],
}


def test_words_are_found_in_any_spelling(office, monkeypatch):
    office.take("a", ["اورژانس", "نفس نمی‌کشه سردرد و سرفه داشت تبش بالاست شصت ساله تو خیابون"])
    office.take("b", ["اورژانس", "خون ریزی داره آسپرین خورده"])
    # With a window of one, PostgreSQL goes on to its index.
    for window in (words.WINDOW, 1):
        monkeypatch.setattr(words, "WINDOW", window)
        for calls, spellings in SPELLINGS.items():
            found = {text: office.found(text=text) for text in spellings}
            assert found == dict.fromkeys(spellings, calls.split())
    [call] = office.ask(search, text="اسپرین")["calls"]
    assert call["match"]["text"] == "خون ریزی داره آسپرین خورده"


def test_each_filter_and_the_pages(office, monkeypatch):
    # The bench starts at 03:30 in Tehran, on 1404/10/11.
    office.take("a", number="+98 912 123 4567")
    office.bench.time += 21 * 3600
    office.take("b", ARREST, "urgent", "lida")
    office.note("a", Signed(score=90))
    for calls, wanted in [
        ("a", {"until": "1404/10/11"}),
        ("b", {"since": "۱۴۰۴/۱۰/۱۲", "text": "اورژانس"}),
        ("b", {"since": "2026-01-02", "until": "2026-01-02"}),
        ("a", {"nurse": "sara", "card": "heart", "priority": "dispatch", "cpr": "no"}),
        ("b", {"cpr": "yes"}),
        ("a", {"number": "۰۹۱۲۱۲۳۴۵۶۷"}),
        ("a", {"number": "34567"}),
        ("b", {"finding": "advice"}),
        ("b", {"finding": "any"}),
        ("", {"finding": "%"}),
        ("a", {"state": "signed"}),
        ("b", {"state": "new"}),
    ]:
        assert office.found(**wanted) == calls.split(), wanted
    monkeypatch.setattr(searching, "PAGE", 1)
    for text in ("", "اورژانس"):
        first = office.ask(search, text=text)
        second = office.ask(search, first["next"], text=text)
        assert [page["calls"][0]["call_id"] for page in (first, second)] == ["b", "a"]
        assert second["next"] is None


@pytest.mark.parametrize("written", ["1404/12/30", "12/01/2026", "1404", "2026-13-01", "دیروز"])
def test_a_date_that_is_none_is_refused(written):
    with pytest.raises(Declined, match="year/month/day"):
        read_day(written)


def test_the_worklist_puts_the_gravest_first_and_then_a_sample(office):
    bench = office.bench
    office.take("refused", decision="no_dispatch")
    office.take("missed", ARREST, "urgent", then=lambda: setattr(bench, "time", bench.time + 60))
    office.take("lowered", ["اورژانس", "مادرم تنگی نفس داره"], "dispatch")
    office.take("first", BACK_PAIN, "no_dispatch", number="09121110000")
    office.take("again", number="09121110000")
    for number in range(3):
        office.take(f"lida-{number}", BACK_PAIN, nurse="lida")
    listed = office.ask(worklist)
    assert [(call["call_id"], call["concern"]) for call in listed["calls"]] == [
        ("refused", "no_dispatch"),
        ("missed", "arrest"),
        ("lowered", "alert"),
        ("first", "graver"),
    ]
    assert [call["nurse"] for call in listed["sample"]] == ["lida", "lida", "sara"]
    for call in (listed["calls"][0], listed["sample"][0]):
        for rule in call["broken"]:
            office.note(call["call_id"], Judged(rule=rule, upheld=True))
        office.note(call["call_id"], Signed(score=50))
    after = office.ask(worklist)
    assert (after["calls"], after["sample"]) == (listed["calls"][1:], listed["sample"][1:])


def test_the_measures_add_up_and_follow_each_change(office):
    bench = office.bench

    def coach():
        for action in ("count", "resume"):
            bench.centre.command("cpr", Coached(action=action))
            bench.playing("to_ten", "loop", "cpr")
            bench.time += 2
            bench.centre.command("cpr", Coached(action="pause"))
            bench.time += 8

    office.take("cpr", ARREST, "urgent", wait=100, then=coach)
    office.take("refused", decision="no_dispatch", nurse="lida")
    bench.time += DAY
    office.take("good")
    office.take("abandoned", [], None, None)
    office.note("refused", Outcome(need="urgent"))
    office.note("good", Outcome(need="no_dispatch"))
    total = office.total()
    expected = {"calls": 4, "answer_share": 50, "arrest_share": 0, "compression_share": 100}
    expected |= {"pauses": 1, "pause_mean": 8, "urgent": 1, "no_dispatch": 1, "undecided": 1}
    expected |= {"alerts_accepted": 3, "alerts_dismissed": 1, "under_triage": 50, "over_triage": 50}
    assert {name: total[name] for name in expected} == expected
    assert 100 < total["arrest_mean"] < total["compression_mean"] < 105
    for by, groups in {
        "day": {"1404/10/11": 2, "1404/10/12": 2},
        "week": {"1404/10/06": 4},
        "month": {"1404/10/01": 4},
        "nurse": {"": 1, "lida": 1, "sara": 2},
        "card": {"": 1, "cardiac_arrest": 1, "heart": 2},
    }.items():
        assert {g["name"]: g["calls"] for g in office.ask(measures, by)["groups"]} == groups
    assert office.total(nurse="sara", card="heart")["compliance"] == 100
    before = office.total(nurse="lida")["compliance"]
    office.note("refused", Judged(rule="disposition", upheld=False))
    assert before < office.total(nurse="lida")["compliance"] < 100

    office.chores.make_all_due()
    office.work()
    assert office.total()["calls"] == 4


def test_an_event_after_the_end_is_audited_too(desk):
    desk.take("a", decision="no_dispatch")
    desk.bench.centre.command("a", Decided(priority="dispatch"))
    desk.file("a")
    assert (desk.found(finding="any"), desk.found(priority="dispatch")) == ([], ["a"])
    assert (desk.total()["no_dispatch"], desk.total()["dispatch"]) == (0, 1)


def test_a_call_with_recognition_off_is_not_failed(desk):
    off = Hearing(at=0, on=False)
    desk.take("deaf", BACK_PAIN, then=lambda: desk.bench.centre.command("deaf", off))
    desk.take("heard", BACK_PAIN, nurse="lida")
    assert desk.found(finding="breathing") == desk.found(finding="any") == ["heard"]
    assert desk.total(nurse="sara")["unknown"] > desk.total(nurse="lida")["unknown"] == 0
