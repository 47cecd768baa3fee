"""How the console says no."""

import json
import logging

from fastapi import Request
from fastapi.exception_handlers import http_exception_handler
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, Response
from sqlalchemy.exc import OperationalError
from starlette.exceptions import HTTPException
from starlette.requests import HTTPConnection

from ivr.console.responses import page
from ivr.people.denied import Denied

log = logging.getLogger(__name__)

STATUSES = {
    "signed_out": 401,
    "wrong_password": 401,
    "no_accounts": 401,
    "wrong_role": 403,
    "foreign_page": 403,
    "no_such_account": 404,
    "name_taken": 409,
    "last_admin": 409,
    "too_large": 413,
    "throttled": 429,
    "busy": 429,
    "database_away": 503,
}


def wants_page(request: HTTPConnection) -> bool:
    return request.scope["method"] == "GET" and not request.scope["path"].startswith("/api/")


def denial(denied: Denied) -> Response:
    response = JSONResponse(
        {"detail": str(denied), "reason": denied.reason}, STATUSES.get(denied.reason, 422)
    )
    if denied.wait_seconds:
        response.headers["Retry-After"] = str(denied.wait_seconds)
    if response.status_code == 401:
        response.headers["WWW-Authenticate"] = "Bearer"
    return response


async def on_denied(_: HTTPConnection, denied: Denied) -> Response:
    return denial(denied)


async def on_not_found(request: Request, error: HTTPException) -> Response:
    if wants_page(request) and not request.scope["path"].startswith("/static/"):
        return page("not-found", 404)
    return await http_exception_handler(request, error)


async def on_database_fault(_: HTTPConnection, error: OperationalError) -> Response:
    log.warning("a request failed for want of the database: %s", error.orig)
    return denial(Denied("database_away"))


async def on_bad_request(_: HTTPConnection, error: RequestValidationError) -> Response:
    """FastAPI's own answer repeats the input, which may be a password, or not be valid text."""
    faults = [{part: fault[part] for part in ("loc", "msg", "type")} for fault in error.errors()]
    return Response(json.dumps({"detail": faults}), 422, media_type="application/json")
