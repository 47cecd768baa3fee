"""The console's routes."""

from pathlib import Path
from typing import Annotated

from fastapi import FastAPI, HTTPException, Query, WebSocket
from fastapi.responses import FileResponse, JSONResponse, Response
from fastapi.staticfiles import StaticFiles
from pydantic_core import to_json

from config.folders import DataFolder
from ivr.centre import Centre
from ivr.console.feed import Feed
from ivr.console.gate import Gate
from ivr.console.key import console_key
from ivr.records.store import Store, Summary

STATIC = Path(__file__).with_name("static")
PAGE_SIZE = 50


def _json(content: object) -> Response:
    return Response(to_json(content), media_type="application/json")


def create_app(centre: Centre, store: Store, folder: DataFolder, starter: bool) -> FastAPI:
    app = FastAPI(openapi_url=None)
    app.add_middleware(Gate, key=console_key(folder.console_key))
    app.mount("/static", StaticFiles(directory=STATIC))

    def stored(call: str) -> Summary:
        if summary := store.summary(call):
            return summary
        raise HTTPException(404, "no such call")

    @app.get("/healthz")
    async def health() -> Response:
        state = {"line": centre.taking_calls, "recogniser": centre.recognising}
        return JSONResponse(state, 200 if centre.taking_calls else 503)

    @app.get("/")
    async def live_page() -> Response:
        return FileResponse(STATIC / "live.html")

    @app.get("/calls")
    async def records_page() -> Response:
        return FileResponse(STATIC / "records.html")

    @app.get("/api/centre")
    async def about() -> Response:
        cards = {name: card.title for name, card in centre.protocol.cards.items()}
        return _json({"starter": starter, "cards": cards})

    @app.get("/api/calls")
    def calls(page: Annotated[int, Query(ge=0, le=10**6)] = 0, call_back: bool = False) -> Response:
        found = store.page(page * PAGE_SIZE, PAGE_SIZE + 1, call_back)
        return _json({"calls": found[:PAGE_SIZE], "more": len(found) > PAGE_SIZE})

    @app.get("/api/calls/{call}")
    def one_call(call: str) -> Response:
        summary = stored(call)
        recorded = folder.recording(summary.id).is_file()
        return _json({"call": summary, "transcript": store.transcript(call), "recorded": recorded})

    @app.get("/api/calls/{call}/audio")
    def audio(call: str) -> Response:
        path = folder.recording(stored(call).id)
        if not path.is_file():
            raise HTTPException(404, "this call has no recording")
        return FileResponse(path, media_type="audio/wav")

    @app.websocket("/ws")
    async def live(socket: WebSocket) -> None:
        await Feed(centre, socket).run()

    return app
