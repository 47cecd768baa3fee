"""The card search, the screen's tools and spoken guidance, in Chromium over a real call."""

import time
from datetime import datetime

import pytest
from playwright.sync_api import expect

from tests.rig.browser import chromium_page
from tests.rig.centre import Centre
from tests.rig.waiting import eventually

expect.set_options(timeout=20_000)
# 00:20 in Tehran.
NOW = datetime.fromisoformat("2026-03-01T20:50:00Z")


@pytest.fixture(scope="module")
def room(tmp_path_factory):
    with Centre(tmp_path_factory.mktemp("tools"), nurses=1) as centre, chromium_page() as page:
        yield centre, page


@pytest.fixture
def call(room, request):
    """A bridged call about an awake patient who breathes normally."""
    centre, page = room
    caller, nurse, screen = centre.bridged_call(request.node.name[-20:])
    page.goto("about:blank")
    page.clock.set_system_time(NOW)
    page.goto(f"{centre.link}#{screen.call}")
    answer(screen, responsive="yes", breathing="normal")
    yield page, screen, caller
    caller.hang_up()
    nurse.await_hang_up()


def answer(screen, **facts):
    for fact, value in facts.items():
        screen.send({"kind": "answered", "fact": fact, "value": value})
        screen.until_fact(fact, value)


def skip_to(page, screen, wanted):
    while not wanted(step := screen.until(lambda view: view, "the view")["assessment"]["next"]):
        screen.send({"kind": "skipped", "step": step["id"]})
        screen.until(lambda view, step=step: view["assessment"]["next"] != step, "the next step")
        time.sleep(0.05)
    expect(page.locator("#ask")).to_have_attribute("data-step", step["id"])
    expect(page.locator("[data-fresh]")).to_have_count(0)


def test_a_card_is_found_by_search_and_a_burn_measured_on_the_body(call):
    page, screen, _ = call
    expect(page.locator("[data-fact=breathing]")).to_be_visible()
    page.keyboard.press("Escape")
    page.keyboard.press("Alt+L")
    page.keyboard.type("سوختگي\n")  # with the Arabic letter
    screen.until(lambda view: view["assessment"]["card"] == "burn", "the burn card")
    skip_to(page, screen, lambda step: step["tool"] == "burn_diagram")
    page.keyboard.press("Alt+A")
    parts = page.locator(".body button")
    for part in parts.all():
        part.click()
    expect(page.locator("output")).to_contain_text("۱۰۰")
    for part in page.locator(".body button:not(.right_arm)").all():
        part.click()
    page.locator("dialog input").fill("۷")
    page.keyboard.press("Enter")
    expect(page.locator("#question input")).to_be_focused()
    page.keyboard.press("Enter")
    screen.until_fact("burn_area", 16)


def test_a_clock_time_before_midnight_gives_code_sama(call):
    page, screen, _ = call
    screen.send({"kind": "card_chosen", "card": "stroke"})
    answer(screen, face_droop="yes")
    skip_to(page, screen, lambda step: step["tool"] == "last_well")
    page.keyboard.press("Alt+A")
    page.keyboard.type("۲۳:۳۰\n")
    expect(page.locator("#question input")).to_have_value("۵۰")
    page.keyboard.press("Enter")
    view = screen.until_fact("last_well_minutes", 50)
    assert "sama" in [notice["id"] for notice in view["assessment"]["notices"]]


def test_the_contraction_timer_gives_minutes_between_pains(call):
    page, screen, _ = call
    answer(screen, pregnant="yes", labour_pains="yes")
    skip_to(page, screen, lambda step: step["tool"] == "contraction_timer")
    page.keyboard.press("Alt+A")
    page.clock.set_system_time(page.evaluate("Date.now()") / 1000 + 150)
    page.keyboard.press("Alt+A")
    page.keyboard.press("Enter")
    screen.until_fact("contraction_minutes", 2.5)


def test_a_guided_step_is_spoken_only_at_her_key(call):
    page, screen, caller = call
    answer(screen, bleeding="yes", heavy_bleeding="yes")
    quiet = time.time()
    skip_to(page, screen, lambda step: step["fact"] is None)
    assert caller.rtp.first_sound(quiet) is None
    page.keyboard.press("Alt+A")
    eventually(lambda: caller.rtp.first_sound(quiet), "the step to be spoken")
    expect(page.locator("#saying span")).to_have_text(page.locator("#ask").inner_text())
    page.keyboard.press("Alt+M")
    time.sleep(0.7)
    hushed = time.time()
    time.sleep(0.7)
    assert caller.rtp.first_sound(hushed) is None
