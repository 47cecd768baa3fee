"""The console's WebSocket, read and keyed as the page does it."""

import json
import threading
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
from typing import Any

from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from tests.rig.waiting import eventually

View = dict[str, Any]


class Screen:
    def __init__(self, address: str, caller: str) -> None:
        self.state: View = {"board": [], "call": None}
        self.transcript: list[View] = []
        self.partials: list[View] = []
        self.refusals: list[str] = []
        self._stack = ExitStack()
        self._socket = self._stack.enter_context(connect(address, proxy=None))
        threading.Thread(target=self._read, daemon=True).start()
        self.call: str = eventually(
            lambda: next((c["id"] for c in self.state["board"] if c["caller"] == caller), None),
            f"a call from {caller!r}",
        )
        self.send(None)
        self.until(lambda view: view, "the call's view")

    def send(self, event: View | None) -> float:
        sent = time.time()
        self._socket.send(json.dumps({"call": self.call, "event": event}))
        return sent

    def move(self, action: str, **more: object) -> None:
        self._socket.send(json.dumps({"call": self.call, "move": {"action": action, **more}}))

    def cpr(self, action: str, **more: object) -> float:
        return self.send({"kind": "coached", "action": action, **more})

    def until(self, holds: Callable[[View], object], what: str, seconds: float = 30) -> View:
        def found() -> View | None:
            view: View | None = self.state["call"]
            return view if view and holds(view) else None

        try:
            return eventually(found, what, seconds)
        except AssertionError as error:
            raise AssertionError(f"{error}: {self.transcript} {self.state['call']}") from None

    def until_phase(self, phase: str, seconds: float = 30) -> View:
        return self.until(lambda view: view["cpr"]["phase"] == phase, f"CPR {phase}", seconds)

    def until_prompt(self, name: str) -> View:
        return self.until(lambda view: (view["playing"] or {}).get("name") == name, name)

    def until_fact(self, fact: str, value: object) -> View:
        return self.until(
            lambda view: any(
                (f["id"], f["value"]) == (fact, value) for f in view["assessment"]["facts"]
            ),
            f"{fact} to be {value}",
        )

    def close(self) -> None:
        self._stack.close()

    def _read(self) -> None:
        with suppress(ConnectionClosed):
            for text in self._socket:
                message = json.loads(text)
                if "refused" in message:
                    self.refusals.append(message["refused"]["en"])
                    continue
                if view := message["call"]:
                    self.transcript[view["transcript_from"] :] = view["transcript"]
                    self.partials.append(view["partial"])
                self.state = message
