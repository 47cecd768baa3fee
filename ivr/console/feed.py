"""One browser's WebSocket: the centre's state out, the nurse's commands in."""

import asyncio
import time
from collections import deque
from contextlib import suppress
from functools import lru_cache

from pydantic import BaseModel, Field, ValidationError
from pydantic_core import to_json
from starlette.websockets import WebSocket, WebSocketDisconnect

from config.settings import Settings
from ivr.call.keying import MAX_EVENTS, Keyed, Seen, require_nurses_own
from ivr.call.refusals import refusal
from ivr.centre.centre import Centre
from ivr.centre.referral import Referring
from ivr.centre.room import Move, Room
from ivr.centre.stations import Station
from ivr.console.incident_views import scene_view
from ivr.console.room_views import board, health, room_view
from ivr.console.views import call_view
from ivr.dispatch.desk import Desk
from ivr.people.person import Person
from triage.events import Refused

MAX_MESSAGE_BYTES = 16_384
MAX_COMMANDS_A_SECOND = 30
# The page takes a longer silence for a lost connection.
HEARTBEAT_SECONDS = 1.0
# News of other calls waits this long for each open screen, so that a full room costs no more than
# a few screens do. News of her own call and station never waits.
PACE_SECONDS = 0.02


class Request(BaseModel, extra="forbid"):
    """Watches a call and, with an event, a move or a referral, acts.

    With `seen`, it is refused unless the call still stands as her screen showed it. One that has
    a `number` gets a receipt. The `events` of one key are applied in order, up to a refusal.
    """

    call: str
    event: Keyed | None = None
    events: list[Keyed] = Field(default=[], max_length=MAX_EVENTS)
    seen: Seen | None = None
    number: int | None = None
    move: Move | None = None
    refer: Referring | None = None


@lru_cache(1)
def _board(centre: Centre, _changes: int) -> list[dict[str, object]]:
    """It is the same on every screen."""
    return board(centre)


class Feed:
    """It sends the state as it is when the browser can take it, so a slow one queues nothing."""

    def __init__(
        self, centre: Centre, desk: Desk, settings: Settings, person: Person, socket: WebSocket
    ) -> None:
        self._room = Room(centre, settings)
        self._settings = settings
        self._person = person
        self._desk = desk
        self._centre = centre
        self._socket = socket
        self._stale, self._pressing = asyncio.Event(), asyncio.Event()
        self._station: Station | None = None
        self._own_sent: object = None
        self._room_sent: object = None
        self._changes_seen = 0
        self._watching = ""
        self._utterances_sent = 0
        self._recent: deque[float] = deque(maxlen=MAX_COMMANDS_A_SECOND)

    async def run(self) -> None:
        await self._socket.accept()
        self._centre.watchers.add(self._nudge)
        self._desk.incidents.watchers.add(self._incident_changed)
        sender = asyncio.create_task(self._send_states())
        try:
            while (message := await self._socket.receive())["type"] == "websocket.receive":
                await self._take(message.get("text") or "")
        finally:
            self._centre.watchers.discard(self._nudge)
            self._desk.incidents.watchers.discard(self._incident_changed)
            sender.cancel()

    def _own_state(self) -> object:
        held, station = self._centre.calls.get(self._watching), self._station
        return held and held.changes, station and (station.call, station.state)

    def _nudge(self) -> None:
        if self._own_state() != self._own_sent:
            self._press()
        elif self._centre.changes != self._changes_seen:
            self._stale.set()

    def _incident_changed(self) -> None:
        self._room_sent = None
        self._stale.set()

    def _press(self) -> None:
        self._stale.set()
        self._pressing.set()

    async def _take(self, text: str) -> None:
        receipt: dict[str, object] = {}
        try:
            request = self._read(text)
            receipt = {} if request.number is None else {"number": request.number}
            self._carry_out(request)
        except Refused as error:
            receipt["refused"] = error.text
        if receipt:
            await self._send(receipt)

    def _read(self, text: str) -> Request:
        now = time.monotonic()
        if len(self._recent) == MAX_COMMANDS_A_SECOND and now - self._recent[0] < 1:
            raise refusal("too_fast")
        self._recent.append(now)
        try:
            return Request.model_validate_json(text)
        except ValidationError:
            raise refusal("bad_command") from None

    def _carry_out(self, request: Request) -> None:
        events = [request.event] if request.event else request.events
        require_nurses_own(events)
        if request.seen:
            self._check_screen(request.call, request.seen)
        if request.move:
            self._room.move(self._person, request.call, request.move)
        elif request.refer:
            self._room.refer(self._person, request.call, request.refer)
        elif not events:
            self._watching, self._utterances_sent = request.call, 0
        for event in events:
            self._room.command(self._person, request.call, event)
        self._press()

    def _check_screen(self, name: str, seen: Seen) -> None:
        if name != self._watching:
            raise refusal("other_call")
        if held := self._centre.look_up(name):
            seen.check(held.call)

    async def _send_states(self) -> None:
        centre, sent_at = self._centre, 0.0
        while True:
            self._station = centre.stations.of(self._person.name)
            if self._station:
                self._station.screen_seen = centre.clock.monotonic()
            room = {
                "board": _board(centre, centre.changes),
                "health": health(centre),
                "screens": len(centre.watchers),
                "room": room_view(centre, self._settings, self._person),
            }
            is_news = self._pressing.is_set() or room != self._room_sent
            self._changes_seen = centre.changes
            self._stale.clear()
            self._pressing.clear()
            # Most events of other calls change nothing that she sees.
            if is_news or time.monotonic() - sent_at >= HEARTBEAT_SECONDS:
                self._own_sent, self._room_sent = self._own_state(), room
                await self._send(room | {"call": self._call_view()})
                sent_at = time.monotonic()
            with suppress(TimeoutError):
                async with asyncio.timeout(sent_at + HEARTBEAT_SECONDS - time.monotonic()):
                    with suppress(TimeoutError):
                        async with asyncio.timeout(PACE_SECONDS * len(centre.watchers)):
                            await self._pressing.wait()
                    await self._stale.wait()

    def _call_view(self) -> dict[str, object] | None:
        if (held := self._centre.look_up(self._watching)) is None:
            return None
        view = call_view(self._centre, held, self._utterances_sent)
        self._utterances_sent = len(held.call.transcript)
        return view | {
            "ticket": self._desk.view(held.call),
            "scene": scene_view(self._desk, held.call),
            "may_act": self._room.may_act(self._person, held.call),
        }

    async def _send(self, message: dict[str, object]) -> None:
        # Starlette raises RuntimeError for a socket that has just closed.
        with suppress(WebSocketDisconnect, RuntimeError):
            await self._socket.send_text(to_json(message).decode())
