"""The live screen, the board and the wall, in Chromium."""

import io

import numpy as np
import soundfile
from playwright.sync_api import expect

from telephony.messages import Location
from tests.rig.browser import serious_findings
from tests.rig.waiting import eventually
from triage.events import Answered

NUMBER = "09121234567"
MARKUP = "<img src=x onerror=alert(1)>"


def facts(call):
    return {fact.id: (fact.value, fact.by) for fact in call.assessment.facts}


def test_keys_work_inside_a_box_and_each_can_be_undone(seat):
    call, page = seat.attend("a", NUMBER, "پدرم قلبش درد گرفته"), seat.page
    before, heard = call.assessment, facts(call)
    seat.open("/#a")
    seat.settle()
    seat.type("نواب")
    presses = [("Alt+S",), ("F2",), ("Escape", "1"), ("Alt+K",), ("Alt+E",), ("Alt+C",)]
    for keys in presses:
        logged = len(seat.bench.logs["a"])
        seat.settle()
        seat.press(*keys)
        eventually(lambda logged=logged: len(seat.bench.logs["a"]) > logged, f"the key {keys}")
        page.wait_for_function(
            "n => JSON.parse(sessionStorage.undo ?? '[]').length === n", arg=presses.index(keys) + 1
        )
    assert facts(call)["address"] == ("نواب", "nurse") and facts(call)["chest_pain"][1] == "nurse"
    seat.press("Alt+Q")
    expect(page.locator("dialog")).to_contain_text("احیا")
    seat.press("Escape", *["Alt+Z"] * len(presses))
    eventually(lambda: facts(call) == heard and call.assessment.next == before.next, "the undoing")
    now = call.assessment
    assert (now.card, now.priority, call.coaching.phase) == ("heart", "dispatch", "off")
    expect(page.locator("#call")).to_have_attribute("data-mode", "question")
    seat.press("Alt+Q")
    expect(page.locator("dialog")).not_to_contain_text("احیا")
    seat.press("Escape", "Alt+N", ".", "Enter")
    expect(page.locator("dialog[open] input:invalid")).to_have_count(1)
    seat.press("Escape", "Escape", "Shift+Slash")
    expect(page.locator("dialog")).to_contain_text("برگرداندن")


def test_an_arrest_gets_its_address_from_speech_the_carrier_or_an_earlier_call(seat):
    bench, console, page = seat.bench, seat.console, seat.page
    seat.attend("old", NUMBER, "پدرم قلبش درد گرفته")
    console.within(bench.centre.command, "old", Answered(fact="address", value="کوچه بهار ۴"))
    seat.end("old")
    console.store.append([(bench.summaries["old"], entry) for entry in bench.logs["old"]])
    eventually(lambda: (t := console.desk.stored.get("old")) and t.details.call_ended, "its ticket")
    bench.time += 7200
    place = Location(latitude=35.7, longitude=51.4, radius=80, civic={"RD": MARKUP, "HNO": "9"})
    seat.attend("a", NUMBER, "بابام جواب نمیده نفس نمیکشه", location=place)
    seat.open("/#a")
    seat.settle("[data-mode=arrest]")
    expect(page.locator("#carrier")).to_contain_text(f"{MARKUP}، پلاک ۹")
    seat.press("Enter")
    expect(page.locator("#cpr-address")).to_be_in_viewport(ratio=1)
    seat.press("Alt+O")
    expect(page.locator("dialog option").last).to_contain_text("کوچه بهار ۴")
    seat.press("Escape")
    seat.say("a", "خیابون آزادی پلاک صد و بیست و سه")
    expect(page.locator("#address")).to_have_value("خیابون آزادی پلاک ۱۲۳")
    seat.settle()
    assert serious_findings(page) == []
    details = page.request.get(f"{console.url}/api/v1/tickets/a").json()["details"]
    assert (details["address_heard"], details["address_confirmed"]) == (
        "خیابون آزادی پلاک 123",
        False,
    )
    assert (details["location"]["radius"], details["confirmed"]) == (80, True)
    seat.press("Enter")
    expect(page.locator("#cpr-address")).to_have_count(0)
    assert console.desk.get("a").details.address == "خیابون آزادی پلاک ۱۲۳"
    seat.end("a")
    expect(page.locator("#wrap-up")).to_contain_text("کاری نمانده")
    assert page.locator("img").count() == 0


def test_the_wall_and_the_board_show_who_has_no_ambulance(seat):
    page, desk = seat.page, seat.console.desk
    for number, call in enumerate("ab"):
        seat.arrive(call, f"0912000000{number}", "مادرم بیهوش شده خیابون نواب پلاک هفت")
    seat.open("/wallboard")
    expect(page.locator("#unacknowledged.alarming b")).to_have_text("۲")
    seat.open("/dispatch#a")
    expect(page.locator("#whole dd").first).to_contain_text("خیابون نواب پلاک ۷ شنیده‌شده")
    expect(page.locator("#status")).to_contain_text("بدون پرستار")
    seat.press("u", "Enter")
    expect(page.locator("#units [data-state=assigned]")).to_contain_text("۱۲")
    page.click("#tickets .alarm")
    seat.press("u")
    expect(page.locator("dialog option:checked")).to_contain_text("۱۴")
    seat.press("1", "2", "Enter")
    expect(page.locator("dialog[open] [type=checkbox]")).to_be_focused()
    seat.press("Enter")
    assert (desk.get("a").unit, desk.get("b").unit) == ("12", "")
    seat.press("Space", "Enter")
    expect(page.locator("#tickets .alarm")).to_contain_text("واحدش رفت")
    assert (desk.get("a").unit, desk.get("b").unit) == ("", "12")
    assert page.goto(f"{seat.console.url}/nowhere").status == 404
    expect(page.locator("main")).to_contain_text("چنین صفحه‌ای وجود ندارد")


def test_an_arrest_with_no_nurse_is_heard_on_the_board_and_keeps_its_ticket(seat):
    bench, console, page = seat.bench, seat.console, seat.page
    call = seat.arrive("a", NUMBER, "بابام جواب نمیده نفس نمیکشه")
    seat.until_asked_for_the_address("a")
    seat.say("a", "خیابون نواب پلاک هفت")
    sides = np.full((round(bench.now() * 8000), 2), [0.5, -0.25])
    soundfile.write(console.folder.recording("a"), sides, 8000)
    seat.open("/dispatch#a")
    expect(page.locator("#status")).to_contain_text("بدون پرستار")
    expect(page.locator("#whole dd").first).to_contain_text("خیابون نواب پلاک ۷")
    with page.expect_request("**/address-clip") as asked:
        seat.press("p")
    sound, rate = soundfile.read(io.BytesIO(page.request.get(asked.value.url).body()))
    start, end = call.address_clip
    assert (round(len(sound) / rate, 1), {*sound}) == (round(end - start, 1), {0.5})

    seat.end("a")
    seat.attend("b", NUMBER)
    seat.open("/#b")
    seat.settle("#continues")
    seat.type("نواب ۷ زنگ دوم")
    seat.press("Enter")
    expect(page.locator("#where")).to_have_attribute("data-state", "saved")
    assert [(t.id, t.details.address) for t in console.desk.board()] == [("a", "نواب ۷ زنگ دوم")]
