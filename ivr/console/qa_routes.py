"""Quality assurance: finding and reviewing calls, the measures, exports and practice."""

import asyncio
from collections.abc import Callable, Coroutine
from functools import partial
from typing import Annotated, Any

from fastapi import APIRouter, Body, Path, Query, Request
from fastapi.responses import JSONResponse, Response
from fastapi.routing import APIRoute
from pydantic import BaseModel, Field

from config.errors import SetupError
from config.folders import DataFolder
from config.settings import Settings
from ivr.centre import Centre
from ivr.console.access import allow
from ivr.console.downloads import MAX_AT_ONCE, Download, declined
from ivr.console.responses import as_json, page
from ivr.dispatch.desk import Desk
from ivr.people.person import Person
from ivr.qa.accesses import accesses, log_access
from ivr.qa.dossier import dossier, open_to, waveform
from ivr.qa.exports import Export, Job
from ivr.qa.measures import Grouping, measures
from ivr.qa.messages import Declined
from ivr.qa.notes import Replied, ReviewerNote
from ivr.qa.practice import Move, Practice
from ivr.qa.reviews import add_note
from ivr.qa.search import PAGE, Filter, Typed, nurses, search, worklist
from ivr.records.store import Store
from triage.audit.callers import load_cast
from triage.audit.rules import load_rulebook
from triage.events import Refused

REVIEWER = allow("qa", "supervisor")
NURSE = allow("nurse")
EITHER = allow("qa", "supervisor", "nurse")
OVERSEER = allow("qa", "supervisor", "admin")

Key = Annotated[int | None, Field(ge=0, lt=2**62)]
Name = Annotated[str, Path(pattern=r"^[0-9a-f]{1,16}$")]


class Paged(Filter):
    before: Key = None


class Grouped(Filter):
    by: Grouping = "day"


class Chosen(BaseModel, extra="forbid"):
    caller: Typed = ""


class _Declining(APIRoute):
    """Says why in a form that a page can put in its own language."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handler = super().get_route_handler()

        async def answer(request: Request) -> Response:
            try:
                return await handler(request)
            except Declined as error:
                return declined(error)
            except Refused as error:
                return JSONResponse({"detail": str(error), "refused": error.text.model_dump()}, 409)

        return answer


def qa_routes(centre: Centre, store: Store, desk: Desk, settings: Settings) -> APIRouter:
    router = APIRouter(route_class=_Declining)
    pages = {
        "/qa": ("qa-find", REVIEWER),
        "/qa/measures": ("qa-measures", REVIEWER),
        "/qa/log": ("qa-log", OVERSEER),
        "/review": ("qa-review", EITHER),
        "/report": ("qa-report", EITHER),
        "/my-reviews": ("qa-own", NURSE),
        "/practice": ("qa-practice", EITHER),
    }
    for path, (name, roles) in pages.items():
        router.add_api_route(path, _page(name), dependencies=[roles])
    _add_lists(router, centre, store, settings)
    _add_reviews(router, centre, store, DataFolder(settings.data))
    _add_practice(router, Practice(store.engine, lambda: centre.protocol, centre.voice))
    return router


def _page(name: str) -> Callable[[], Response]:
    return lambda: page(name)


def _add_lists(router: APIRouter, centre: Centre, store: Store, settings: Settings) -> None:
    places = asyncio.Semaphore(MAX_AT_ONCE)

    @router.get("/api/qa/rules", dependencies=[EITHER])
    def rules() -> Response:
        return as_json({rule.id: rule.title for rule in load_rulebook().rules})

    @router.get("/api/qa/nurses", dependencies=[REVIEWER])
    def known_nurses() -> Response:
        with store.engine.connect() as connection:
            return as_json(nurses(connection))

    @router.get("/api/qa/search", dependencies=[REVIEWER])
    def found(wanted: Annotated[Paged, Query()]) -> Response:
        with store.engine.connect() as connection:
            return as_json(search(connection, wanted, wanted.before))

    @router.get("/api/qa/worklist", dependencies=[REVIEWER])
    def to_review(wanted: Annotated[Filter, Query()]) -> Response:
        with store.engine.connect() as connection:
            return as_json(worklist(connection, wanted))

    @router.get("/api/qa/own")
    def own(before: Annotated[Key, Query()] = None, person: Person = NURSE) -> Response:
        with store.engine.connect() as connection:
            return as_json(search(connection, Filter(nurse=person.name, state="reviewed"), before))

    @router.get("/api/qa/measures", dependencies=[REVIEWER])
    def measured(wanted: Annotated[Grouped, Query()]) -> Response:
        with store.engine.connect() as connection:
            return as_json(measures(connection, wanted, wanted.by))

    @router.get("/api/qa/export")
    async def export(wanted: Annotated[Export, Query()], person: Person = REVIEWER) -> Response:
        wanted.check()
        cards = {name: card.title for name, card in centre.protocol.cards.items()}
        log_it = partial(log_access, store.engine, person.name, "export", detail=wanted.described)
        return Download(Job(**dict(wanted), settings=settings, cards=cards), places, log_it)

    @router.get("/api/qa/accesses", dependencies=[OVERSEER])
    def log(
        call: Annotated[Typed, Query()] = "", before: Annotated[Key, Query()] = None
    ) -> Response:
        rows = accesses(store.engine, call, before, PAGE + 1)
        return as_json(
            {"rows": rows[:PAGE], "next": rows[PAGE - 1]["number"] if rows[PAGE:] else None}
        )


def _add_reviews(router: APIRouter, centre: Centre, store: Store, folder: DataFolder) -> None:
    def view(call: str, person: Person) -> Response:
        return as_json(dossier(store, *open_to(store, call, person), centre.protocol))

    @router.get("/api/qa/calls/{call}")
    def one_call(call: str, person: Person = EITHER) -> Response:
        return view(call, person)

    @router.get("/api/qa/calls/{call}/waveform")
    def peaks(call: str, person: Person = EITHER) -> Response:
        summary, _ = open_to(store, call, person)
        try:
            return as_json(waveform(folder.recording(summary.id)))
        except SetupError:
            return as_json(None)

    @router.get("/api/qa/calls/{call}/report")
    def report(call: str, mask: bool = False, person: Person = EITHER) -> Response:
        summary, review = open_to(store, call, person)
        log_access(store.engine, person.name, "report", call, "mask=True" * mask)
        return as_json(dossier(store, summary, review, centre.protocol, mask))

    @router.post("/api/qa/calls/{call}/notes")
    def note(
        call: str,
        note: Annotated[ReviewerNote, Body(discriminator="kind")],
        person: Person = REVIEWER,
    ) -> Response:
        add_note(store, call, note, person.name)
        return view(call, person)

    @router.post("/api/qa/calls/{call}/reply")
    def reply(call: str, note: Replied, person: Person = NURSE) -> Response:
        add_note(store, call, note, person.name)
        return view(call, person)


def _add_practice(router: APIRouter, practice: Practice) -> None:
    @router.get("/api/practice")
    def offered(person: Person = EITHER) -> Response:
        callers = {caller.id: caller.title for caller in load_cast().callers}
        return as_json({"callers": callers, "history": practice.history(person.name)})

    @router.post("/api/practice")
    def start(chosen: Chosen, person: Person = EITHER) -> Response:
        return as_json(practice.start(person.name, chosen.caller))

    @router.get("/api/practice/{name}")
    def look(name: Name, person: Person = EITHER) -> Response:
        return as_json(practice.play(person.name, name))

    @router.post("/api/practice/{name}")
    def move(name: Name, move: Annotated[Move, Body()], person: Person = EITHER) -> Response:
        return as_json(practice.play(person.name, name, move))
