"""Routes that answer a Refused in both languages."""

from collections.abc import Callable, Coroutine
from typing import Any

from fastapi import Request, Response
from fastapi.responses import JSONResponse
from fastapi.routing import APIRoute

from ivr.incidents.entries import Overtaken
from triage.events import Refused
from triage.incidents.rules import rules


class RefusingRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handler(request: Request) -> Response:
            try:
                return await handle(request)
            except Refused as error:
                missing = [
                    rules().refusals[name] for name in ("no_such_incident", "no_such_report")
                ]
                status = 404 if error.text in missing else 409
                seen = {"seen": error.seen} if isinstance(error, Overtaken) else {}
                return JSONResponse({"refused": error.text.model_dump(), **seen}, status)

        return handler
