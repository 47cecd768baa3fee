"""A shift in Chromium over real SIP: two nurses with accounts, and five callers."""

import time

import soundfile
from playwright.sync_api import expect

from config.audio import RATE
from tests.rig.browser import chromium_page, persian, press_when_offered, serious_findings
from tests.rig.centre import emdad
from tests.rig.sound import tone
from tests.rig.waiting import eventually, free_port

expect.set_options(timeout=30_000)
PASSWORD = "a long night shift"
MARKUP = "<img src=x onerror=alert(1)>"
PASSED_ON, MINOR, ABANDONED, PATIENT, ARREST = (f"0912000000{n}" for n in range(1, 6))


def sign_in(page, centre, name):
    page.goto(f"http://{centre.http}/")
    page.fill("#name", name)
    page.fill("#password", PASSWORD)
    page.keyboard.press("Enter")


class Nurse:
    def __init__(self, browser, centre, name):
        options = ["--role", "nurse", "--full-name", f"{name} {MARKUP}", "--data", centre.data]
        assert emdad("user", "add", name, *options, feed=PASSWORD).returncode == 0
        self.page = page = browser.new_page(viewport={"width": 1366, "height": 768})
        sign_in(page, centre, name)
        self.is_now("none")
        self.press("F8", "S", "Enter")
        self.is_now("ready")

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def command(self, key):
        press_when_offered(self.page, key)

    def is_now(self, state):
        expect(self.page.locator("#station")).to_have_attribute("data-state", state)

    def sees(self, selector, text):
        expect(self.page.locator(selector)).to_contain_text(text)

    def answers(self, number):
        self.is_now("ringing")
        self.sees("#who", persian(number))
        self.command("Alt+F")
        self.is_now("in_call")

    def sends_nobody(self):
        self.command("Alt+N")
        self.page.keyboard.type("advice given\n")
        self.sees("#reason", "advice given")
        self.command("Alt+Q")
        self.press("Enter")
        self.is_now("wrap_up")
        self.command("F8 R")


def test_a_shift_with_an_arrest_a_transfer_and_a_call_back(start_centre, tmp_path):
    # Chromium's own test microphone beeps, and the count drops under a nurse's sound.
    soundfile.write(quiet := tmp_path / "quiet.wav", tone(440, 1, level=0), RATE)
    gateway = free_port()
    centre = start_centre(outbound=f"sip:127.0.0.1:{gateway}", wrap_up_seconds=120, ring_seconds=60)
    with chromium_page(quiet) as page:
        one = Nurse(page.context.browser, centre, "one")
        two = Nurse(page.context.browser, centre, "two")

        passed_on = centre.phone()
        passed_on.dial(f'"{MARKUP}" <sip:{PASSED_ON}@127.0.0.1>')
        one.answers(PASSED_ON)
        passed_on.say("مادرم بیهوش شده")
        one.sees("#transcript", "بیهوش")
        centre.call(MINOR)
        two.answers(MINOR)

        centre.call("+98" + ABANDONED[1:]).hang_up()
        one.sees("#call-backs", persian(ABANDONED))
        centre.call(PATIENT)
        arrest = centre.call(ARREST)
        arrest.say("بیهوش شده و نفس نمیکشه")
        expect(two.page.locator("#board .waiting").first).to_contain_text(persian(ARREST))

        emdad("user", "add", "desk", "--role", "dispatcher", "--data", centre.data, feed=PASSWORD)
        sign_in(page, centre, "desk")
        expect(page.locator("#tickets .alarm")).to_have_count(2)
        page.keyboard.press("f")
        expect(page.locator("#whole")).to_contain_text(persian(ARREST))
        page.keyboard.press("u")
        page.keyboard.type("1204\n")

        two.sends_nobody()
        two.answers(ARREST)
        two.sees("#ticket-status", "۱۲۰۴")
        two.sees("#transcript", "نفس")
        # On a slow machine the attendant has reached the count already, and the key has no button.
        two.press("Alt+G")
        eventually(lambda: len(arrest.rtp.beats()) >= 2, "the count")
        assert serious_findings(two.page) == []
        two.command("F8 L")
        two.press("Enter")
        two.answers(PATIENT)
        left = time.time()
        two.sends_nobody()
        two.is_now("ready")

        one.command("F8 T")
        expect(one.page.locator("dialog option")).to_have_text(f"two {MARKUP}")
        one.press("Enter")
        two.answers(PASSED_ON)
        two.sees("[data-fact=responsive]", "بیهوش")
        one.is_now("wrap_up")
        one.command("Alt+E")
        one.sees("#refusal", "پرستار دیگری")

        abandoned = centre.phone()
        abandoned.stand_by(gateway)
        one.command("F8 B")
        abandoned.connect()
        expect(one.page.locator("#call-state")).to_have_attribute("data-state", "nurse")
        expect(one.page.locator("#call-backs")).to_be_empty()
        abandoned.say("حالش خوبه")
        one.sees("#transcript", "خوبه")

        page.goto(f"http://{centre.http}/wallboard")
        expect(page.locator("#in-cpr b")).to_have_text("۱")
        expect(page.locator("#stations [data-state=in_call]")).to_have_count(2)
        page.emulate_media(color_scheme="dark")
        assert serious_findings(page) == []
        assert [p.locator("img").count() for p in (page, one.page, two.page)] == [0, 0, 0]

        assert len(arrest.rtp.beats(left)) >= 4
        assert arrest.rtp.beat_intervals() == {0.5}
        passed_on.hang_up()
    assert centre.stored(PASSED_ON)["nurse"] == "two"
