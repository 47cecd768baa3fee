"""The console, put together from its routes."""

from fastapi import FastAPI
from fastapi.responses import JSONResponse, Response
from fastapi.staticfiles import StaticFiles

from config.folders import DataFolder
from config.settings import Settings
from ivr.centre import Centre
from ivr.console.dispatch_routes import dispatch_routes
from ivr.console.gate import Gate
from ivr.console.key import console_key
from ivr.console.record_routes import record_routes
from ivr.console.responses import STATIC, as_json
from ivr.console.room_routes import room_routes
from ivr.dispatch.desk import Desk
from ivr.records.store import Store
from speech.models import is_starter


def create_app(centre: Centre, store: Store, desk: Desk, settings: Settings) -> FastAPI:
    folder, starter = DataFolder(settings.data), is_starter(settings.model)
    app = FastAPI(openapi_url=None)
    app.add_middleware(Gate, key=console_key(folder.console_key))
    app.mount("/static", StaticFiles(directory=STATIC))
    app.include_router(room_routes(centre, desk, settings))
    app.include_router(record_routes(store, folder))
    app.include_router(dispatch_routes(desk))

    @app.get("/healthz")
    async def health() -> Response:
        state = {"line": centre.taking_calls, "recogniser": centre.recognising}
        return JSONResponse(state, 200 if centre.taking_calls else 503)

    @app.get("/api/centre")
    async def about() -> Response:
        cards = {name: card.title for name, card in centre.protocol.cards.items()}
        return as_json({"starter": starter, "cards": cards})

    return app
