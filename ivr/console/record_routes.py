"""The stored calls."""

import logging
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, HTTPException, Query, Request
from fastapi.responses import Response
from sqlalchemy.exc import OperationalError

from config.errors import SetupError
from config.folders import DataFolder
from config.recording_file import open_recording
from ivr.console import responses
from ivr.console.access import allow
from ivr.console.responses import as_json
from ivr.console.sound_response import sound_response
from ivr.people.person import Person
from ivr.qa.accesses import log_access
from ivr.records.store import Store, Summary

log = logging.getLogger(__name__)

PAGE_SIZE = 50
READER = allow("nurse", "supervisor", "qa")


def record_routes(store: Store, folder: DataFolder, key: Path | None = None) -> APIRouter:
    """`key` is the setting encryption_key."""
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
    def one_call(call: str, person: Person = READER) -> Response:
        summary = stored(call)
        try:
            log_access(store.engine, person.name, "read", call)
        except OperationalError:
            # A nurse who rings back needs the caller's words, even while nothing can be written.
            log.warning("not in the access log: %s read call %s", person.name, call)
        recorded = folder.recording(summary.id).is_file()
        return as_json(
            {"call": summary, "transcript": store.transcript(call), "recorded": recorded}
        )

    @router.get("/api/calls/{call}/audio")
    def audio(call: str, request: Request, person: Person = READER) -> Response:
        path = folder.recording(stored(call).id)
        if not path.is_file():
            raise HTTPException(404, "this call has no recording")
        log_access(store.engine, person.name, "listen", call)
        try:
            return sound_response(open_recording(path, key), request.headers.get("range", ""))
        except (SetupError, OSError) as error:
            log.error("cannot serve a recording: %s", error)
            raise HTTPException(503, "the recording cannot be opened; the log says why") from error

    return router
