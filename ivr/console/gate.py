"""Lets in only a browser that has opened the secret link."""

import hashlib
import secrets
from urllib.parse import urlsplit

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from starlette.websockets import WebSocketClose

OPEN_PATHS = {"/healthz"}
COOKIE_SECONDS = 30 * 24 * 3600
HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; frame-ancestors 'none'",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Gate:
    def __init__(self, app: ASGIApp, key: str) -> None:
        self._app = app
        self._key = key
        # Cookies do not tell ports apart, so two centres on one host need two names.
        self._cookie = f"emdad_{hashlib.sha256(key.encode()).hexdigest()[:8]}"

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        request = HTTPConnection(scope)
        by_link = self._is_key(request.query_params.get("key"))
        admitted = by_link or self._is_key(request.cookies.get(self._cookie))

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(HEADERS)
                if by_link:
                    secure = "; Secure" if scope["scheme"] == "https" else ""
                    headers["Set-Cookie"] = (
                        f"{self._cookie}={self._key}; Max-Age={COOKIE_SECONDS}; Path=/; HttpOnly;"
                        f" SameSite=Lax{secure}"
                    )
            await send(message)

        app = self._app
        if scope["type"] == "websocket":
            if not (admitted and _same_origin(request)):
                app = WebSocketClose(1008)
        elif not admitted and scope["path"] not in OPEN_PATHS:
            app = PlainTextResponse("Open the secret link that Emdad printed as it started.\n", 403)
        await app(scope, receive, send_guarded)

    def _is_key(self, offered: str | None) -> bool:
        return secrets.compare_digest((offered or "").encode(), self._key.encode())


def _same_origin(request: HTTPConnection) -> bool:
    """A browser sends the cookie along from any page on this host; other clients send no Origin."""
    origin = request.headers.get("origin")
    return origin is None or urlsplit(origin).netloc == request.headers.get("host")
