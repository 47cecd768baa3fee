"""Walks the console through every page and state, in Chromium, on a centre with no processes.

    python -m benchmarks.console_pages              axe-core, in both languages and both themes
    python -m benchmarks.console_pages FOLDER [en]  a screenshot of each state instead

It fails on a serious finding, and on a page that does not fit 1366 by 768.
"""

import sys
import tempfile
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any

from playwright.sync_api import Page

from config.prompts import load_prompts
from config.settings import Settings
from ivr.call.ticket import Step
from ivr.call.voice import Voice
from telephony.messages import Location
from tests.ivr import conftest as centre_rig
from tests.ivr.qa import conftest as qa_rig
from tests.rig.browser import chromium_page, serious_findings
from tests.rig.seat import Seat
from tests.rig.served import PASSWORD, ServedConsole
from triage.protocol.loading import load_protocol

UNITS = {"1204": "پایگاه آزادی", "1207": "پایگاه ونک", "1311": "پایگاه نواب", "1315": "پایگاه جی"}
PLACE = Location(latitude=35.6997, longitude=51.338, radius=120)
FITS = """() => [document.documentElement, document.getElementById('work')]
  .every((part) => !part || part.scrollHeight <= part.clientHeight + 1)"""
OTHER_PAGES = {
    "records": ("/calls#old", ".transcript li"),
    "worklist": ("/qa?since=2025-12-25", "#list h2"),
    "search": ("/qa?search", "#list h2"),
    "measures": ("/qa/measures?since=2026-01-01", "#board .figure"),
    "log": ("/qa/log", "#list :is(table, p)"),
    "report": ("/report#old", "#sheet h2"),
    "own-reviews": ("/my-reviews", "#list :is(table, p)"),
    "bus-indicator": ("/bus-indicator", "#paper table"),
    "test-call": ("/caller", "#phone button"),
    "admin": ("/admin", "#rows"),
    "account": ("/account", "#current"),
    "not-found": ("/nowhere", "#header h1"),
    "sign-in": ("/sign-in", "#name"),
}


def live_states(seat: Seat) -> Iterator[str]:
    bench, within = seat.bench, seat.console.within
    bench.time += 3600
    seat.open()
    seat.sit_at_headset()
    seat.settle("#station[data-state=ready]")
    yield "waiting"
    seat.arrive("heart", "09121234567", location=PLACE)
    within(bench.wait, 0.2)
    seat.settle("[data-mode=ring]")
    yield "ringing"
    seat.press("Enter")
    seat.connect_headset("heart")
    seat.say("heart", "اورژانس بفرمایید", speaker="nurse")
    seat.say("heart", "پدرم قفسه سینه‌اش درد گرفته عرق سرد کرده", "پنجاه و هشت سالشه")
    seat.say("heart", "خیابون آزادی کوچه نسترن پلاک بیست و سه")
    seat.settle("#where[data-state=heard]")
    yield "questions"
    seat.press("F8")
    yield "more"
    seat.press("Escape", "Escape", "Shift+Slash")
    yield "keys"
    seat.press("Escape")
    seat.end("heart")
    seat.settle("[data-mode=wrap]")
    yield "wrap-up"
    seat.press("Enter")
    seat.settle("#station[data-state=ready]")
    seat.arrive("arrest", "09351112233")
    within(bench.wait, 0.2)
    seat.settle("[data-mode=ring]")
    seat.press("Enter")
    seat.connect_headset("arrest")
    seat.say("arrest", "بابام افتاده جواب نمیده", "نفس نمیکشه")
    seat.settle("[data-mode=arrest]")
    yield "arrest"
    seat.press("Alt+G")
    seat.settle("[data-mode=cpr]")
    bar = bench.centre.voice.prompts.rhythms["hands_only"][0]
    within(bench.playing, bar, "loop", "arrest")
    bench.time += 47
    seat.say("arrest", "دارم فشار میدم")
    seat.settle("#transcript li:nth-child(3)")
    yield "cpr"
    seat.attend("wire", "", "داداشم رو برق گرفته هنوز به سیم چسبیده جواب نمیده")
    seat.page.click("[data-call=wire]")
    seat.settle("#danger[data-known]")
    yield "danger"
    seat.end("arrest")
    seat.settle("#station[data-state=wrap_up]")


def desk_states(seat: Seat) -> Iterator[str]:
    console, page = seat.console, seat.page
    seat.arrive("alone", "09197654321", "مادرم بیهوش شده نفس نمیکشه", location=PLACE)
    seat.until_asked_for_the_address("alone")
    seat.say("alone", "خیابون نواب کوچه بهار پلاک هفت")
    console.within(console.desk.advance, "heart", Step(stage="assigned", unit="1204"), "guest")
    seat.open("/dispatch#alone")
    seat.settle("#status")
    yield "board"
    seat.press("u")
    yield "assign"
    seat.press("Escape", "m", "Enter")
    page.wait_for_selector("#whole a[href^='/incidents']")
    seat.open("/wallboard")
    seat.settle(".figure")
    yield "wallboard"
    seat.open("/incidents")
    seat.settle("#state")
    yield "incidents"
    incident = console.desk.incidents.in_hand()[0].name
    seat.open("/review#old")
    seat.settle(".finding")
    yield "review"
    seat.open("/practice")
    page.select_option("#caller", "chest_pain")
    page.click("#start")
    seat.settle("#ask")
    seat.press("F9")
    seat.settle("#transcript li")
    yield "practice"
    seat.press("Alt+Q", "Enter")
    seat.settle("#audit .finding")
    yield "practice-audit"
    for name, (path, selector) in OTHER_PAGES.items():
        seat.open(path)
        page.wait_for_selector(selector, state="attached")
        yield name
    console.accounts.add("ward", "", ["hospital:one"], PASSWORD)
    page.request.post(f"{console.url}/api/sign-in", data={"name": "ward", "password": PASSWORD})
    for name, path in {"hospital": f"/hospital#{incident}", "wrong-role": "/admin"}.items():
        page.goto(console.url + path)
        page.wait_for_selector("#header h1")
        yield name


def walk(language: str) -> Iterator[tuple[Page, str]]:
    rig: Any = (centre_rig, qa_rig)
    bench = rig[0].Bench(load_protocol(), Voice(load_prompts(), Settings().cache))
    with tempfile.TemporaryDirectory() as folder:
        office = rig[1].Office(bench, Settings(data=Path(folder)))
        talk = ("الو بفرمایید", *qa_rig.CHEST_PAIN[1:], "چشم", "تا ده دقیقه دیگه می‌رسن")
        office.take("old", talk, sound=True, number="09121234567")
        served = partial(ServedConsole, bench.centre, Path(folder), units=UNITS)
        with closing(office.store), served() as console, chromium_page() as page:
            page.add_init_script(f"localStorage.setItem('language', '{language}')")
            seat = Seat(bench, console, page)
            for states in (live_states, desk_states):
                yield from ((page, state) for state in states(seat))


def check() -> bool:
    faults, checked = 0, 0
    for language in ("fa", "en"):
        for page, state in walk(language):
            for theme in ("light", "dark"):
                page.evaluate("theme => { document.documentElement.dataset.theme = theme }", theme)
                found = [*serious_findings(page), *([] if page.evaluate(FITS) else ["scrolls"])]
                faults, checked = faults + len(found), checked + 1
                if found:
                    print(f"{state}, {language}, {theme}: {found}")
    print(f"{faults} faults in {checked // 4} pages and states, each in 2 languages and 2 themes")
    return faults == 0


def photograph(folder: Path, language: str = "fa") -> None:
    for page, state in walk(language):
        page.screenshot(path=folder / f"{state}.png")
        if state in ("questions", "cpr", "board"):
            page.emulate_media(color_scheme="dark")
            page.screenshot(path=folder / f"{state}-night.png")
            page.emulate_media(color_scheme="light")


if __name__ == "__main__":
    if sys.argv[1:]:
        photograph(Path(sys.argv[1]), *sys.argv[2:])
    else:
        sys.exit(not check())
