"""A reviewer's view of a call's second hearing, and her request for one."""

from fastapi import APIRouter
from fastapi.responses import Response

from config.folders import DataFolder
from config.settings import Settings
from ivr.console.access import allow
from ivr.console.responses import as_json
from ivr.people.person import Person
from ivr.qa.accesses import log_access
from ivr.qa.dossier import open_to
from ivr.qa.messages import Declined
from ivr.qa.second_hearing import ask_for, second_hearing_of
from ivr.records.store import Store

REVIEWER = allow("qa", "supervisor")
EITHER = allow("qa", "supervisor", "nurse")


def add_second_hearing(router: APIRouter, store: Store, settings: Settings) -> None:
    def shown(call: str) -> Response:
        with store.engine.connect() as connection:
            hearing = second_hearing_of(connection, call)
        return as_json({"offered": bool(settings.second_model), "hearing": hearing})

    @router.get("/api/qa/calls/{call}/second-hearing")
    def second_hearing(call: str, person: Person = EITHER) -> Response:
        open_to(store, call, person)
        log_access(store.engine, person.name, "read", call)
        return shown(call)

    @router.post("/api/qa/calls/{call}/second-hearing")
    def ask(call: str, person: Person = REVIEWER) -> Response:
        summary, _ = open_to(store, call, person)
        if not settings.second_model:
            raise Declined("second_not_offered")
        if not (summary.end_reason and DataFolder(settings.data).recording(call).exists()):
            raise Declined("second_no_recording")
        ask_for(store, call, person.name)
        return shown(call)
