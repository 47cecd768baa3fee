"""The nurse's screen, her headset, the wallboard, and test calls from a browser."""

import asyncio
import secrets
from contextlib import suppress

from fastapi import APIRouter, HTTPException, WebSocket, WebSocketDisconnect
from fastapi.responses import Response

from config.settings import Settings
from ivr.centre.centre import Centre
from ivr.console.access import allow
from ivr.console.feed import HEARTBEAT_SECONDS, Feed
from ivr.console.responses import page
from ivr.console.room_views import dispatch_figures, wall_view
from ivr.console.talk import Talk
from ivr.dispatch.desk import Desk
from ivr.people.person import ROLES, Person
from telephony.identity import new_call_name
from telephony.messages import HEADSET, Drop, WalkIn
from triage.events import Refused

BROWSER_CALLER = "browser"
AT_A_STATION = allow("nurse", "supervisor")


def room_routes(centre: Centre, desk: Desk, settings: Settings) -> APIRouter:
    router = APIRouter()

    @router.get("/", dependencies=[AT_A_STATION])
    async def live_page() -> Response:
        return page("live")

    @router.websocket("/ws")
    async def live(socket: WebSocket, person: Person = AT_A_STATION) -> None:
        await Feed(centre, desk, settings, person, socket).run()

    @router.websocket("/ws/headset")
    async def headset(socket: WebSocket, person: Person = AT_A_STATION) -> None:
        await Talk(centre.headsets, HEADSET + person.name, socket).run()

    @router.get("/wallboard", dependencies=[allow(*ROLES)])
    async def wallboard_page() -> Response:
        return page("wallboard")

    @router.websocket("/ws/wallboard", dependencies=[allow(*ROLES)])
    async def wallboard(socket: WebSocket) -> None:
        await socket.accept()
        with suppress(WebSocketDisconnect, RuntimeError):
            while True:
                await socket.send_json(wall_view(centre) | dispatch_figures(desk))
                # The wall sends nothing, so whatever comes ends it.
                with suppress(TimeoutError):
                    await asyncio.wait_for(socket.receive(), HEARTBEAT_SECONDS)
                    return

    @router.get("/caller", dependencies=[AT_A_STATION])
    async def caller_page() -> Response:
        if not settings.browser_calls:
            raise HTTPException(404, "the setting browser_calls is off")
        return page("caller")

    @router.websocket("/ws/caller", dependencies=[AT_A_STATION])
    async def caller(socket: WebSocket) -> None:
        if not (settings.browser_calls and centre.taking_calls):
            return await socket.close(1008)
        # No account's name has a space.
        name, phone = new_call_name(), f"{HEADSET}caller {secrets.token_hex(4)}"
        try:
            centre.order(name, WalkIn(caller=BROWSER_CALLER, phone=phone))
        except Refused:
            return await socket.close(1013)
        try:
            return await Talk(centre.headsets, phone, socket).run()
        finally:
            with suppress(Refused):
                centre.order(name, Drop(phone=phone))
            centre.headsets.places.pop(phone, None)

    return router
