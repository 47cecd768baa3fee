"""The console in Chromium, and its routes, over real calls."""

import json
import re
import time

import pytest
from playwright.sync_api import expect
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from ivr.console.feed import MAX_COMMANDS_A_SECOND, MAX_MESSAGE_BYTES
from tests.rig.browser import chromium_page, press_when_offered
from tests.rig.centre import Centre
from tests.rig.waiting import eventually

expect.set_options(timeout=20_000)
MARKUP = "<img src=x onerror=alert(1)>"


@pytest.fixture
def page():
    with chromium_page() as page:
        yield page


@pytest.fixture(scope="module")
def centre(tmp_path_factory):
    with Centre(tmp_path_factory.mktemp("console")) as centre:
        yield centre
    assert "Traceback" not in centre.log.read_text()


def at_step(page, step):
    expect(page.locator("#ask")).to_have_attribute("data-step", step)
    expect(page.locator("[data-fresh]")).to_have_count(0)


def cpr_is(page, state):
    expect(page.locator("#cpr")).to_have_attribute("data-state", state)


def test_a_nurse_follows_an_arrest_reloads_and_listens_afterwards(start_centre, page):
    centre = start_centre(nurses=1)
    page.goto(centre.link)
    expect(page.locator("#starter")).to_be_visible()
    assert page.evaluate("getComputedStyle(document.body).direction") == "rtl"
    assert centre.key not in page.url
    caller, _, _ = centre.bridged_call()
    expect(page.locator("#ask")).to_be_visible()
    # Her first key shows that a person has answered the desk phone.
    press_when_offered(page, "Alt+M")
    expect(page.locator("[data-shortcut='F8 H']")).to_have_count(0)

    caller.say("بابام افتاده جواب نمیده")
    expect(page.locator("#transcript mark", has_text="جواب")).to_be_visible()
    expect(page.locator("#priority .badge")).to_contain_text("۱۰-۳۳")
    expect(page.locator("#reason")).not_to_be_empty()
    at_step(page, "breathing")
    caller.say("نفس نمیکشه")
    cpr_is(page, "proposed_start")
    page.keyboard.press("Alt+Delete")
    at_step(page, "breathing")
    cpr_is(page, "off")
    page.keyboard.press("2")
    cpr_is(page, "proposed_start")
    page.keyboard.press("Alt+G")
    eventually(lambda: len(caller.rtp.beats()) >= 4, "the count")

    before = page.locator("#transcript").inner_text(), page.locator("#fact-list").text_content()
    page.reload()
    cpr_is(page, "count")
    expect(page.locator("#transcript")).to_have_text(before[0], use_inner_text=True)
    expect(page.locator("#fact-list")).to_have_text(before[1])
    expect(page.locator("#elapsed")).to_have_text(re.compile("۰:[۰-۵][۱-۹]"))
    page.wait_for_selector("#beat.on")
    expect(page.locator("#cpr")).to_be_in_viewport(ratio=1)

    centre.process("centre").kill()
    expect(page.locator("[data-alarm=offline]")).to_be_visible()
    centre.until_healthy()
    expect(page.locator("[data-alarm]")).to_have_count(0)
    page.keyboard.press("Escape")
    page.keyboard.press("Alt+P")
    cpr_is(page, "paused")

    caller.hang_up()
    page.click("#wrap-up a")
    expect(page.locator("#call mark", has_text="جواب")).to_be_visible()
    page.locator("#call .transcript button").last.click()
    eventually(lambda: page.evaluate("document.querySelector('audio').played.length"), "playback")


def test_a_call_is_worked_by_key_alone_and_typed_text_stays_text(start_centre, page):
    centre = start_centre(nurses=1)
    number = "%3Cb%3E1"
    nurse = centre.nurse()
    centre.call(number)
    nurse.connect()
    page.goto(centre.link)
    page.click("#language")
    expect(page.locator("#who")).to_contain_text("<b>1")
    at_step(page, "complaint")
    page.keyboard.press("Escape")
    page.keyboard.press("Alt+S")
    at_step(page, "responsive")
    # The same key on a Persian layout.
    page.dispatch_event("body", "keydown", {"code": "Digit2", "key": "۲"})
    at_step(page, "breathing")
    page.keyboard.press("4")
    at_step(page, "breaths_in_ten")
    page.keyboard.type("99\n")
    expect(page.locator("#refusal")).to_contain_text("30")
    page.locator("#question input").fill("۱")
    page.keyboard.press("Enter")
    cpr_is(page, "proposed_start")
    page.keyboard.press("Alt+C")
    cpr_is(page, "steps")
    expect(page.locator("#address")).to_be_focused()
    page.keyboard.type(f"{MARKUP} Gandhi Park\n")
    expect(page.locator("[data-state=saved] #address")).to_have_value(f"{MARKUP} Gandhi Park")
    cpr_is(page, "steps")
    page.keyboard.press("Alt+V")
    expect(page.locator("#cpr")).to_contain_text("Child: one hand")
    page.keyboard.press("Alt+X")
    cpr_is(page, "proposed_start")
    page.keyboard.press("Alt+N")
    page.keyboard.type(f"{MARKUP}\n")
    expect(page.locator("#reason")).to_have_text(MARKUP)
    page.keyboard.press("Alt+Q")
    page.keyboard.press("Enter")
    assert centre.stored("<b>1")["priority"] == "no_dispatch"
    assert page.locator("img").count() == 0


def test_no_record_is_served_without_the_key(centre):
    caller = centre.call()
    # A call that ends before its first frame has no recording.
    eventually(lambda: caller.rtp.first_sound(0), "the greeting")
    caller.hang_up()
    call = f"/api/calls/{centre.stored()['id']}"
    for path, refused in [("/", 303), ("/api/calls", 401), (call, 401), (f"{call}/audio", 401)]:
        keys = [{}, {"key": "wrong"}, {"key": "کلید"}, {"key": centre.key}]
        assert [centre.get(path, params=key).status_code for key in keys] == [refused] * 3 + [200]
    assert centre.get("/healthz", params={}).status_code == 200
    assert centre.get("/api/calls/..%2Fconsole.key/audio").status_code == 404
    assert centre.key not in centre.log.read_text()


def test_the_socket_refuses_a_stranger_and_a_foreign_page(centre):
    address = f"ws://{centre.http}/ws"
    for uri, origin in [(address, None), (f"{address}?key={centre.key}", "http://127.0.0.1:1")]:
        with pytest.raises(InvalidStatus), connect(uri, origin=origin, proxy=None):
            pass


def test_bad_commands_are_refused_and_change_nothing(centre):
    caller, screen = centre.call("0921"), centre.screen("0921")
    bad = [
        {"kind": "heard", "speaker": "caller", "text": "نفس نمیکشه"},
        {"kind": "coached", "action": "start", "by": "attendant"},
        {"kind": "answered", "fact": "breathing", "value": "purple"},
        {"kind": "answered", "fact": "age", "value": float("nan")},
        {"kind": "decided", "priority": "no_dispatch"},
    ]
    for event in bad:
        screen.send(event)
    eventually(lambda: len(screen.refusals) == len(bad), "a refusal of each")
    view = screen.until(lambda view: view, "the view")
    assert (view["assessment"]["facts"], view["assessment"]["priority"]) == ([], "undecided")
    time.sleep(1)
    for _ in range(3 * MAX_COMMANDS_A_SECOND):
        screen.send(None)
    eventually(lambda: "Too many" in screen.refusals[-1], "the rate limit")
    with connect(f"ws://{centre.http}/ws?key={centre.key}", proxy=None) as socket:
        socket.send(json.dumps({"call": "x" * MAX_MESSAGE_BYTES}))
        with pytest.raises(ConnectionClosed, match="1009"):
            for _ in range(5):
                socket.recv(5)
    caller.hang_up()
