"""What every request passes first: it must be from a known person, and from the console's pages."""

import asyncio
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import urlencode

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.responses import RedirectResponse
from starlette.status import WS_1008_POLICY_VIOLATION
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from starlette.websockets import WebSocketClose, WebSocketDisconnect

from ivr.console.cookies import Cookies
from ivr.console.denials import denial, wants_page
from ivr.people.credentials import Credential, Roll
from ivr.people.denied import Denied
from ivr.people.person import Person

OPEN_PATHS = {"/healthz", "/sign-in", "/api/sign-in", "/static"}
MAX_BODY_BYTES = 65_536
# A minute of sound, for the recording of a prompt.
SOUND_PATH, MAX_SOUND_BYTES = "/api/voice/", 2_000_000
RECHECK_SECONDS = 2.0
HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Visitor(NamedTuple):
    person: Person
    credential: Credential


def is_open(path: str) -> bool:
    return path in OPEN_PATHS or path.startswith("/static/")


def visitor_of(request: HTTPConnection) -> Visitor:
    """Every request has one, but those to an open path."""
    visitor: Visitor = request.scope["visitor"]
    return visitor


class Gate:
    def __init__(self, app: ASGIApp, roll: Roll, cookies: Cookies) -> None:
        self._app = app
        self._roll = roll
        self._cookies = cookies

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http":
            await self._request(HTTPConnection(scope), receive, send)
        elif scope["type"] == "websocket":
            await self._socket(HTTPConnection(scope), receive, send)
        else:
            await self._app(scope, receive, send)

    async def _admit(self, request: HTTPConnection) -> Visitor:
        scheme, _, token = request.headers.get("authorization", "").partition(" ")
        offered = self._cookies.read(request)
        if scheme.lower() == "bearer":
            offered = [Credential("token", token.strip())]
        elif key := request.query_params.get("key"):
            offered.append(Credential("link", key))
        for credential in offered:
            if person := await self._roll.person(credential):
                request.scope["visitor"] = Visitor(person, credential)
                return visitor_of(request)
        raise Denied("signed_out")

    async def _request(self, request: HTTPConnection, receive: Receive, send: Send) -> None:
        scope, app, headers = request.scope, self._app, dict(HEADERS)
        changes = scope["method"] not in ("GET", "HEAD")
        try:
            if changes:
                _require_own_page(request)
            if not is_open(scope["path"]):
                _, credential = await self._admit(request)
                if credential == ("link", request.query_params.get("key")):
                    headers["Set-Cookie"] = self._cookies.header(request, credential)
            if changes:
                most = MAX_SOUND_BYTES if scope["path"].startswith(SOUND_PATH) else MAX_BODY_BYTES
                receive = await _with_bounded_body(receive, most)
        except Denied as denied:
            app = denial(denied)
            if denied.reason == "signed_out" and wants_page(request):
                back = "" if scope["path"] == "/" else "?" + urlencode({"next": scope["path"]})
                app = RedirectResponse(f"/sign-in{back}", 303)

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(headers)
            await send(message)

        await app(scope, receive, send_guarded)

    async def _socket(self, request: HTTPConnection, receive: Receive, send: Send) -> None:
        refuse = WebSocketClose(WS_1008_POLICY_VIOLATION)
        try:
            _require_own_page(request)
            if is_open(request.scope["path"]):
                raise Denied("wrong_role")
            visitor = await self._admit(request)
        except Denied:
            await refuse(request.scope, receive, send)
            return
        revoked = False

        async def watch() -> None:
            nonlocal revoked
            await self._until_changed(visitor)
            revoked = True
            # The socket may have just closed by itself.
            with suppress(OSError, RuntimeError):
                await refuse(request.scope, receive, send)

        async def receive_guarded() -> Message:
            if not revoked:
                message = await receive()
                if not revoked:
                    return message
            return {"type": "websocket.disconnect", "code": WS_1008_POLICY_VIOLATION}

        async def send_guarded(message: Message) -> None:
            if revoked:
                raise WebSocketDisconnect(WS_1008_POLICY_VIOLATION)
            await send(message)

        watching = asyncio.create_task(watch())
        try:
            with suppress(WebSocketDisconnect):
                await self._app(request.scope, receive_guarded, send_guarded)
        finally:
            watching.cancel()

    async def _until_changed(self, visitor: Visitor) -> None:
        while True:
            await asyncio.sleep(RECHECK_SECONDS)
            with suppress(Denied):
                person = await self._roll.person(visitor.credential)
                if person is None or person.roles != visitor.person.roles:
                    return


def _require_own_page(request: HTTPConnection) -> None:
    """A browser sends the cookie along from any page on this host, and says which page it was.
    Other clients send neither header, and hold no cookie that a page could borrow."""
    origin = request.headers.get("origin")
    if request.headers.get("sec-fetch-site", "none") not in ("same-origin", "none") or (
        origin is not None and origin.partition("://")[2] != request.headers.get("host")
    ):
        raise Denied("foreign_page")


async def _with_bounded_body(receive: Receive, most: int) -> Receive:
    """Reads the body ahead, because a declared length may be absent or untrue."""
    body, more = b"", True
    while more and (message := await receive())["type"] == "http.request":
        body, more = body + message.get("body", b""), message.get("more_body", False)
        if len(body) > most:
            raise Denied("too_large")
    unread = [message if more else {"type": "http.request", "body": body}]

    async def replay() -> Message:
        return unread.pop() if unread else await receive()

    return replay
