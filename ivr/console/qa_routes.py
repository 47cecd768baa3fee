"""Quality assurance: finding and reviewing calls, the measures, exports and practice."""

import asyncio
from collections.abc import Callable, Coroutine
from functools import partial
from typing import Annotated, Any

from fastapi import APIRouter, Body, Path, Query, Request
from fastapi.responses import JSONResponse, Response
from fastapi.routing import APIRoute
from pydantic import BaseModel

from config.settings import Settings
from ivr.centre.centre import Centre
from ivr.console.access import allow
from ivr.console.downloads import MAX_AT_ONCE, Download, declined
from ivr.console.responses import as_json, page
from ivr.console.second_hearing_routes import add_second_hearing
from ivr.dispatch.desk import Desk
from ivr.people.person import Person
from ivr.qa.accesses import log_access
from ivr.qa.dossier import open_to
from ivr.qa.exports import Export, Job
from ivr.qa.messages import Declined
from ivr.qa.notes import Replied, ReviewerNote
from ivr.qa.practice import Move, history
from ivr.qa.reader import Reader
from ivr.qa.reports import Grouped, Key, Paged, Reports
from ivr.qa.reviews import add_note
from ivr.qa.search import Filter, Typed
from ivr.records.store import Store
from triage.audit.callers import load_cast
from triage.events import Refused

REVIEWER = allow("qa", "supervisor")
NURSE = allow("nurse")
EITHER = allow("qa", "supervisor", "nurse")
OVERSEER = allow("qa", "supervisor", "admin")

Name = Annotated[str, Path(pattern=r"^[0-9a-f]{1,16}$")]


class Chosen(BaseModel, extra="forbid"):
    caller: Typed = ""


class Json(Response):
    media_type = "application/json"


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


def qa_routes(
    centre: Centre, store: Store, desk: Desk, settings: Settings, reader: Reader | None = None
) -> APIRouter:
    reader = reader or Reader(settings, lambda: centre.protocol.version)
    router = APIRouter(route_class=_Declining)
    pages = {
        "/qa": ("qa/find", REVIEWER),
        "/qa/measures": ("qa/measures", REVIEWER),
        "/qa/log": ("qa/log", OVERSEER),
        "/review": ("qa/review", EITHER),
        "/report": ("qa/report", EITHER),
        "/my-reviews": ("qa/own", NURSE),
        "/practice": ("qa/practice", EITHER),
    }
    for path, (name, roles) in pages.items():
        router.add_api_route(path, _page(name, reader), dependencies=[roles])
    _add_lists(router, store, reader)
    _add_exports(router, centre, store, settings)
    _add_reviews(router, store, reader)
    add_second_hearing(router, store, settings)
    _add_practice(router, store, reader)
    return router


def _page(name: str, reader: Reader) -> Callable[[], Coroutine[Any, Any, Response]]:
    async def serve() -> Response:
        reader.wake()
        return page(name)

    return serve


def _add_lists(router: APIRouter, store: Store, reader: Reader) -> None:
    @router.get("/api/qa/rules", dependencies=[EITHER])
    async def rules() -> Response:
        return Json(await reader.ask(Reports.rules))

    @router.get("/api/qa/nurses", dependencies=[REVIEWER])
    async def known_nurses() -> Response:
        return Json(await reader.ask(Reports.nurses))

    @router.get("/api/qa/search")
    async def found(wanted: Annotated[Paged, Query()], person: Person = REVIEWER) -> Response:
        log_it = partial(log_access, store.engine, person.name, "search", "", wanted.without_terms)
        # Only a search by words is shown lines of the transcripts.
        return Json(await reader.ask_after(log_it if wanted.text else None, Reports.search, wanted))

    @router.get("/api/qa/worklist", dependencies=[REVIEWER])
    async def to_review(wanted: Annotated[Filter, Query()]) -> Response:
        return Json(await reader.ask(Reports.worklist, wanted))

    @router.get("/api/qa/own")
    async def own(before: Annotated[Key, Query()] = None, person: Person = NURSE) -> Response:
        wanted = Paged(nurse=person.name, state="reviewed", before=before)
        return Json(await reader.ask(Reports.search, wanted))

    @router.get("/api/qa/measures", dependencies=[REVIEWER])
    async def measured(wanted: Annotated[Grouped, Query()]) -> Response:
        return Json(await reader.ask(Reports.measures, wanted))

    @router.get("/api/qa/accesses", dependencies=[OVERSEER])
    async def log(
        call: Annotated[Typed, Query()] = "", before: Annotated[Key, Query()] = None
    ) -> Response:
        return Json(await reader.ask(Reports.accesses, call, before))


def _add_exports(router: APIRouter, centre: Centre, store: Store, settings: Settings) -> None:
    places = asyncio.Semaphore(MAX_AT_ONCE)

    @router.get("/api/qa/export")
    async def export(wanted: Annotated[Export, Query()], person: Person = REVIEWER) -> Response:
        wanted.check()
        cards = {name: card.title for name, card in centre.protocol.cards.items()}
        log_it = partial(log_access, store.engine, person.name, "export", detail=wanted.described)
        return Download(Job(**dict(wanted), settings=settings, cards=cards), places, log_it)


def _add_reviews(router: APIRouter, store: Store, reader: Reader) -> None:
    """Notes and accesses are written in the centre: at the lowest priority, a writer may be kept
    from the CPU while it holds SQLite's lock."""

    @router.get("/api/qa/calls/{call}")
    async def one_call(call: str, person: Person = EITHER) -> Response:
        def log_it() -> None:
            open_to(store, call, person)
            log_access(store.engine, person.name, "read", call)

        return Json(await reader.ask_after(log_it, Reports.dossier, call, person))

    @router.get("/api/qa/calls/{call}/waveform")
    async def peaks(call: str, person: Person = EITHER) -> Response:
        return Json(await reader.ask(Reports.waveform, call, person))

    @router.get("/api/qa/calls/{call}/report")
    async def report(call: str, mask: bool = False, person: Person = EITHER) -> Response:
        def log_it() -> None:
            open_to(store, call, person)
            log_access(store.engine, person.name, "report", call, "mask=True" * mask)

        return Json(await reader.ask_after(log_it, Reports.dossier, call, person, mask))

    @router.post("/api/qa/calls/{call}/notes")
    async def note(
        call: str,
        note: Annotated[ReviewerNote, Body(discriminator="kind")],
        person: Person = REVIEWER,
    ) -> Response:
        add = partial(add_note, store, call, note, person.name)
        return Json(await reader.ask_after(add, Reports.dossier, call, person))

    @router.post("/api/qa/calls/{call}/reply")
    async def reply(call: str, note: Replied, person: Person = NURSE) -> Response:
        add = partial(add_note, store, call, note, person.name)
        return Json(await reader.ask_after(add, Reports.dossier, call, person))


def _add_practice(router: APIRouter, store: Store, reader: Reader) -> None:
    @router.get("/api/practice")
    def offered(person: Person = EITHER) -> Response:
        callers = {caller.id: caller.title for caller in load_cast().callers}
        return as_json({"callers": callers, "history": history(store.engine, person.name)})

    @router.post("/api/practice")
    async def start(chosen: Chosen, person: Person = EITHER) -> Response:
        return Json(await reader.ask(Reports.start_practice, person.name, chosen.caller))

    @router.get("/api/practice/{name}")
    async def look(name: Name, person: Person = EITHER) -> Response:
        return Json(await reader.ask(Reports.practise, person.name, name))

    @router.post("/api/practice/{name}")
    async def move(name: Name, move: Annotated[Move, Body()], person: Person = EITHER) -> Response:
        return Json(await reader.ask(Reports.practise, person.name, name, move))
