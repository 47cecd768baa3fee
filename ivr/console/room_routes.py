"""The nurse's screen, her headset and the wallboard."""

from fastapi import APIRouter, WebSocket
from fastapi.responses import Response

from config.settings import Settings
from ivr.centre import Centre
from ivr.console.access import allow
from ivr.console.feed import Feed
from ivr.console.responses import page
from ivr.dispatch.desk import Desk
from ivr.people.person import Person


def room_routes(centre: Centre, desk: Desk, settings: Settings) -> APIRouter:
    router = APIRouter()

    @router.get("/", dependencies=[allow("nurse", "supervisor")])
    async def live_page() -> Response:
        return page("live")

    @router.websocket("/ws")
    async def live(socket: WebSocket, person: Person = allow("nurse", "supervisor")) -> None:
        await Feed(centre, desk, socket).run()

    return router
