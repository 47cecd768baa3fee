"""The demo's people. They speak over SIP, and the nurse reads and keys the console like any other:
all that the centre knows of a scene, it has recognised."""

import json
import logging
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
from importlib.resources import files
from pathlib import Path
from typing import Any, NamedTuple, Self

from websockets.exceptions import InvalidStatus, WebSocketException
from websockets.sync.client import ClientConnection, connect

from config.settings import Address
from ivr.processes.serving import RunningCentre
from speech.audiofile import read_speech, to_samples
from speech.synthesis import Utterance, render
from telephony.softphone import Handset, Softphones
from triage.checks.scripts import load_script

log = logging.getLogger(__name__)

CALLER_NUMBER = "09000000115"
CALLER_VOICE, NURSE_VOICE = "fa+m3", "fa+f2"
SECONDS_BETWEEN_TURNS = 1.5
SECONDS_OF_COUNT = 10
SECONDS_TO_HEAR = 4
TAKES = ((CALLER_VOICE, 165), (CALLER_VOICE, 140), ("fa+m1", 150))
# How long the scripted caller waits for a newcomer: to answer, to ask, and to finish the call.
SECONDS_TO_ANSWER, SECONDS_TO_ASK, SECONDS_TO_FINISH = 40, 8, 120


class Scene(NamedTuple):
    script: str
    with_nurse: bool


SCENES = (
    Scene("arrest", with_nurse=True),
    Scene("breathing", with_nurse=True),
    Scene("arrest", with_nurse=False),
    Scene("faint", with_nurse=True),
)


class Interrupted(Exception):
    """A signal has asked the centre to stop."""


class LockedOut(Exception):
    """An account has been made, so the secret link no longer opens the console."""


class Stage:
    def __init__(self, centre: RunningCentre, phones: Address) -> None:
        self._centre = centre
        self._phones = Softphones(phones, CALLER_NUMBER)
        self._console: ClientConnection | None = None
        self._state: dict[str, Any] = {}
        self._call = ""
        self._stack = ExitStack()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._stack.close()
        self._phones.close()

    def wait(self, seconds: float, until: Callable[[], object] = lambda: False) -> bool:
        deadline = time.monotonic() + seconds
        while not until():
            if time.monotonic() > deadline:
                return False
            if not self._centre.tend():
                raise Interrupted
            self._phones.poll()
            self._read_console()
        return True

    def has_audience(self) -> bool:
        return bool(self._state.get("screens", 0) > 1)

    def newcomer_is_seated(self) -> bool:
        return self._newcomer_state() not in (None, "away")

    def newcomer_is_ready(self) -> bool:
        return self._newcomer_state() == "ready" and self.is_quiet()

    def is_quiet(self) -> bool:
        return all(call["state"] == "ended" for call in self._state.get("board", ()))

    def caller_is_on_line(self) -> bool:
        return self._phones.caller.connected

    def play_to_newcomer(self, scene: Scene) -> None:
        """The caller alone, who speaks each time that the newcomer has spoken or keyed."""
        caller, self._call = self._phones.caller, ""
        lines = self._lines(scene._replace(with_nurse=False))
        log.info("calling you: %s", scene.script)
        if not self.caller_is_on_line():
            self._phones.dial(self._centre.settings.sip)
        if self.wait(SECONDS_TO_ANSWER, until=lambda: self._view().get("with_nurse")):
            for _, path in lines:
                self._await_newcomer()
                caller.say(to_samples(0.5 * read_speech(path)))
                self.wait(60, until=lambda: not (caller.speaking and caller.connected))
                self.wait(SECONDS_BETWEEN_TURNS)
            self.wait(SECONDS_TO_FINISH, until=lambda: not caller.connected)
        caller.hang_up()

    def play(self, scene: Scene) -> str | None:
        """Plays one call. Returns its id if the count was reached."""
        lines = self._lines(scene)
        phones = self._phones
        log.info(
            "calling: %s, %s", scene.script, "with a nurse" if scene.with_nurse else "no nurse free"
        )
        self._call, phones.nurse_ready = "", scene.with_nurse
        phones.dial(self._centre.settings.sip)
        answerer = phones.nurse if scene.with_nurse else phones.caller
        counted = False
        if self.wait(15, until=lambda: answerer.connected and self._view()):
            self.wait(1 if scene.with_nurse else 4)
            for handset, path in lines:
                handset.say(to_samples(0.5 * read_speech(path)))
                self.wait(60, until=lambda: not (phones.caller.speaking or phones.nurse.speaking))
                self.wait(SECONDS_BETWEEN_TURNS)
            counted = self._coach(scene)
        phones.nurse_ready = False
        phones.caller.hang_up()
        self.wait(5, until=lambda: self._view().get("ended"))
        return self._call if counted else None

    def report(self, words: str, act: Callable[[dict[str, Any]], bool]) -> None:
        """A caller says one thing, again if need be, until the nurse can `act` on her screen."""
        phones, settings = self._phones, self._centre.settings
        takes = [Utterance(words, voice, rate) for voice, rate in TAKES]
        paths = render(takes, settings.cache)
        self._call, phones.nurse_ready = "", True
        phones.dial(settings.sip)
        if self.wait(15, until=lambda: phones.caller.connected and self._view()):
            self.wait(5, until=lambda: self._view().get("with_nurse"))
            self.wait(1)
            for path in paths:
                phones.caller.say(to_samples(0.5 * read_speech(path)))
                self.wait(60, until=lambda: not phones.caller.speaking)
                if self.wait(SECONDS_TO_HEAR, until=lambda: self._view() and act(self._view())):
                    break
            self._send({"kind": "decided", "priority": "urgent"})
            self.wait(SECONDS_BETWEEN_TURNS)
        phones.nurse_ready = False
        phones.caller.hang_up()
        self.wait(5, until=lambda: self._view().get("ended"))

    def _newcomer_state(self) -> str | None:
        station = self._state.get("room", {}).get("station")
        return str(station["state"]) if station else None

    def _await_newcomer(self) -> None:
        def progress() -> object:
            view = self._view()
            return view and (view["transcript_from"] + len(view["transcript"]), view["assessment"])

        before = progress()
        self.wait(
            SECONDS_TO_ASK, until=lambda: progress() != before or not self.caller_is_on_line()
        )

    def _lines(self, scene: Scene) -> list[tuple[Handset, Path]]:
        spoken = []
        for turn in load_script(Path(str(files("config"))) / "calls" / f"{scene.script}.yaml"):
            if turn.nurse and scene.with_nurse:
                spoken.append((self._phones.nurse, Utterance(turn.nurse, NURSE_VOICE, 165)))
            if turn.caller:
                spoken.append((self._phones.caller, Utterance(turn.caller, CALLER_VOICE, 165)))
        paths = render([utterance for _, utterance in spoken], self._centre.settings.cache)
        return [(handset, path) for (handset, _), path in zip(spoken, paths, strict=True)]

    def _coach(self, scene: Scene) -> bool:
        if not self.wait(4, until=lambda: self._view().get("assessment", {}).get("cpr")):
            return False
        if scene.with_nurse:
            self._send({"kind": "coached", "action": "start"})
        if not self.wait(60, until=lambda: self._view().get("cpr", {}).get("phase") == "count"):
            return False
        self.wait(SECONDS_OF_COUNT)
        return True

    def _view(self) -> dict[str, Any]:
        view = self._state.get("call")
        return view if view and view["id"] == self._call else {}

    def _send(self, event: dict[str, object] | None) -> None:
        if self._console:
            with suppress(WebSocketException):
                self._console.send(json.dumps({"call": self._call, "event": event}))

    def _read_console(self) -> None:
        try:
            if self._console is None:
                address = f"ws://{self._centre.settings.http}/ws?key={self._centre.key}"
                opening = connect(address, proxy=None, open_timeout=1)
                self._console = self._stack.enter_context(opening)
                self._send(None)
            while True:
                self._state |= json.loads(self._console.recv(timeout=0))
        except TimeoutError:
            pass
        except InvalidStatus:
            raise LockedOut from None
        except (OSError, WebSocketException):
            self._console = None
        for call in () if self._call else self._state.get("board", ()):
            if call["caller"] == CALLER_NUMBER and call["state"] != "ended":
                self._call = call["id"]
                self._send(None)
