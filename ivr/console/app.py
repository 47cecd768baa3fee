"""The console, put together from its routes."""

from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, Response
from fastapi.staticfiles import StaticFiles
from sqlalchemy.exc import OperationalError

from config.folders import DataFolder
from config.settings import Settings
from ivr.centre.centre import Centre
from ivr.console.access import WrongRole, allow, require_rules, turn_away
from ivr.console.admin_routes import admin_routes
from ivr.console.cookies import Cookies
from ivr.console.denials import on_bad_request, on_database_fault, on_denied, on_not_found
from ivr.console.dispatch_routes import dispatch_routes
from ivr.console.gate import Gate
from ivr.console.incident_routes import incident_routes
from ivr.console.key import console_key
from ivr.console.lookup_routes import lookup_routes
from ivr.console.metrics import metric_routes
from ivr.console.qa_routes import qa_routes
from ivr.console.record_routes import record_routes
from ivr.console.responses import STATIC, as_json
from ivr.console.room_routes import room_routes
from ivr.console.sign_in_routes import sign_in_routes
from ivr.console.voice_routes import voice_routes
from ivr.dispatch.desk import Desk
from ivr.people.accounts import Accounts
from ivr.people.credentials import Roll
from ivr.people.denied import Denied
from ivr.people.person import GUEST, ROLES, Person
from ivr.qa.reader import Reader
from ivr.records.store import Store
from speech.models import is_starter


def create_app(centre: Centre, store: Store, desk: Desk, settings: Settings) -> FastAPI:
    folder, starter = DataFolder(settings.data), is_starter(settings.model, settings.cache)
    key = console_key(folder.console_key)
    roll, cookies = Roll(store.engine, key), Cookies(key)
    reader = Reader(settings, lambda: centre.protocol.version)
    centre.backlog = store.backlog
    app = FastAPI(
        openapi_url=None,
        exception_handlers={
            404: on_not_found,
            WrongRole: turn_away,
            Denied: on_denied,
            OperationalError: on_database_fault,
            RequestValidationError: on_bad_request,
        },
    )
    app.add_middleware(Gate, roll=roll, cookies=cookies)
    app.mount("/static", StaticFiles(directory=STATIC))
    app.include_router(sign_in_routes(store.engine, roll, cookies))
    app.include_router(admin_routes(Accounts(store.engine)))
    app.include_router(room_routes(centre, desk, settings))
    app.include_router(record_routes(store, folder, settings.encryption_key))
    app.include_router(lookup_routes(centre, store, desk, settings))
    app.include_router(dispatch_routes(desk))
    app.include_router(metric_routes(centre, settings.data))
    app.include_router(qa_routes(centre, store, desk, settings, reader))
    app.include_router(voice_routes(centre, settings))
    app.include_router(incident_routes(centre, store, desk, settings))

    @app.get("/healthz")
    async def health() -> Response:
        state = {"line": centre.taking_calls, "recogniser": centre.recognising}
        state["records"] = store.backlog.storing
        return JSONResponse(state, 200 if centre.taking_calls else 503)

    @app.get("/api/centre")
    async def about(person: Person = allow(*ROLES)) -> Response:
        # Every page asks this, so a reviewer's first search finds the reader ready.
        if "qa" in person.roles and person != GUEST:
            reader.wake()
        cards = {name: card.title for name, card in centre.protocol.cards.items()}
        me = person._asdict() | {"roles": [role for role in ROLES if role in person.roles]}
        return as_json(
            {"starter": starter, "cards": cards, "me": me, "browser_calls": settings.browser_calls}
        )

    require_rules(app)
    return app
