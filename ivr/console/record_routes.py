"""The stored calls."""

from typing import Annotated

from fastapi import APIRouter, HTTPException, Query
from fastapi.responses import FileResponse, Response

from config.folders import DataFolder
from ivr.console import responses
from ivr.console.access import allow
from ivr.console.responses import as_json
from ivr.people.person import Person
from ivr.qa.accesses import log_access
from ivr.records.store import Store, Summary

PAGE_SIZE = 50
READER = allow("nurse", "supervisor", "qa")


def record_routes(store: Store, folder: DataFolder) -> APIRouter:
    router = APIRouter(dependencies=[READER])

    def stored(call: str) -> Summary:
        if summary := store.summary(call):
            return summary
        raise HTTPException(404, "no such call")

    @router.get("/calls")
    async def records_page() -> Response:
        return responses.page("records")

    @router.get("/api/calls")
    def calls(page: Annotated[int, Query(ge=0, le=10**6)] = 0, call_back: bool = False) -> Response:
        found = store.page(page * PAGE_SIZE, PAGE_SIZE + 1, call_back)
        return as_json({"calls": found[:PAGE_SIZE], "more": len(found) > PAGE_SIZE})

    @router.get("/api/calls/{call}")
    def one_call(call: str) -> Response:
        summary = stored(call)
        recorded = folder.recording(summary.id).is_file()
        return as_json(
            {"call": summary, "transcript": store.transcript(call), "recorded": recorded}
        )

    @router.get("/api/calls/{call}/audio")
    def audio(call: str, person: Person = READER) -> Response:
        path = folder.recording(stored(call).id)
        if not path.is_file():
            raise HTTPException(404, "this call has no recording")
        log_access(store.engine, person.name, "listen", call)
        return FileResponse(path, media_type="audio/wav")

    return router
