"""A nurse's seat in Chromium, at a centre with no processes."""

from typing import Any

from playwright.sync_api import Page, expect

from ivr.call.state import Call
from telephony.messages import HEADSET, Arrived, Location, PickUp
from tests.rig.served import ServedConsole
from tests.rig.waiting import eventually

# The standard Persian layout: each letter, and the Latin letter on its key.
_PERSIAN = dict(zip("ضصثقفغعهخحشسیبلاتنمظطزرذدپ", "qwertyuiopasdfghjklzxcvbnm", strict=True))
GUESTS_HEADSET = HEADSET + "guest"


class Seat:
    def __init__(self, bench: Any, console: ServedConsole, page: Page) -> None:
        self.bench, self.console, self.page = bench, console, page
        self._keyboard = page.context.new_cdp_session(page)

    def open(self, path: str = "/") -> None:
        path, mark, call = path.partition("#")
        key = f"{'&' if '?' in path else '?'}key={self.console.key}"
        self.page.goto(f"{self.console.url}{path}{key}{mark}{call}")

    def arrive(self, name: str, number: str, *said: str, location: Location | None = None) -> Call:
        """A call that waits with the attendant."""
        bench = self.bench
        arrived = Arrived(
            caller=number, started=bench.wall_time(), worker=bench.worker, location=location
        )
        self.console.within(bench.report, arrived, name)
        self.say(name, *said)
        call: Call = bench.centre.calls[name].call
        return call

    def attend(self, name: str, number: str, *said: str, **more: Any) -> Call:
        """A call with a nurse on a desk phone."""
        call = self.arrive(name, number, **more)
        self.console.within(self.bench.nurse, "joined", name, f"sip:{name}@h")
        self.say(name, *said)
        return call

    def say(self, name: str, *said: str, speaker: str = "caller") -> None:
        for text in said:
            self.console.within(self.bench.say, text, name, speaker)

    def until_asked_for_the_address(self, name: str) -> None:
        """Lets the attendant start CPR, and the line reach the count, until it has asked."""
        bench, call = self.bench, self.bench.centre.calls[name].call
        bar = bench.centre.voice.prompts.rhythms[call.coaching.variant.rhythm][0]
        for _ in range(120):
            if call.coaching.phase == "steps":
                self.console.within(bench.playing, bar, "loop", name)
            self.console.within(bench.wait, 0.5)
            playing = call.playing
            if playing and "address" in playing.name and bench.now(name) > playing.until:
                return
        raise AssertionError("the attendant did not ask for the address")

    def end(self, name: str) -> None:
        self.console.within(self.bench.end, call=name)

    def sit_at_headset(self) -> None:
        expect(self.page.locator("#station")).to_have_attribute("data-state", "none")
        self.press("F8", "S", "Enter")
        self.page.wait_for_function(
            "() => document.querySelector('#station [data-shortcut=\\'F8 R\\']')"
        )
        eventually(lambda: GUESTS_HEADSET in self.bench.centre.headsets.earpieces, "the headset")
        self.console.within(self.bench.wait, 0.1)

    def connect_headset(self, name: str) -> None:
        """What the line does once she has answered."""
        orders = self.bench.orders
        eventually(lambda: any(o.call == name and o.command.kind == _PICK_UP for o in orders), "it")
        self.console.within(self.bench.nurse, "joined", name, GUESTS_HEADSET)

    def settle(self, selector: str = "#call[data-mode]:not([data-mode=''])") -> None:
        """Waits for the selector, and until the screen takes keys again."""
        self.page.wait_for_function(
            "s => document.querySelector(s) && !document.querySelector('[data-fresh]')",
            arg=selector,
            polling=40,
        )

    def press(self, *keys: str) -> None:
        for key in keys:
            self.page.keyboard.press(key)

    def type(self, text: str) -> None:
        """As on a Persian layout. Playwright's own typing presses no key for such letters."""
        for letter in text:
            code = f"Digit{int(letter)}" if letter.isdecimal() else "Space"
            if letter in _PERSIAN or (letter.isascii() and letter.isalpha()):
                code = f"Key{_PERSIAN.get(letter, letter).upper()}"
            elif letter.isalpha():
                code = "Semicolon"
            stroke = {"type": "keyDown", "key": letter, "code": code, "text": letter}
            self._keyboard.send("Input.dispatchKeyEvent", stroke)


_PICK_UP = PickUp(phone="").kind
