"""Which roles a route serves."""

from dataclasses import dataclass
from typing import Any

from fastapi import Depends, FastAPI, WebSocketException
from fastapi.responses import RedirectResponse, Response
from fastapi.routing import iter_route_contexts
from starlette.requests import HTTPConnection
from starlette.status import WS_1008_POLICY_VIOLATION

from ivr.console.denials import denial, wants_page
from ivr.console.gate import is_open, visitor_of
from ivr.console.responses import page
from ivr.people.denied import Denied
from ivr.people.person import Person, Role

# Where `/` leads those whom it does not serve.
FIRST_PAGES: dict[Role, str] = {"dispatcher": "/dispatch", "qa": "/calls", "admin": "/admin"}
HOSPITAL_PAGE = "/hospital"
# What anybody needs to be signed in at all. A hospital gets no other route unless it is named.
OWN_ACCOUNT = {"/api/centre", "/account", "/api/password", "/api/sign-out"}


class WrongRole(Exception):
    pass


@dataclass(frozen=True)
class Rule:
    roles: frozenset[Role]
    token: bool
    hospital: bool

    async def __call__(self, request: HTTPConnection) -> Person:
        person, credential = visitor_of(request)
        if person.roles & self.roles and (self.token or credential.kind != "token"):
            return person
        if person.hospital and (self.hospital or request.scope["path"] in OWN_ACCOUNT):
            return person
        if request.scope["type"] == "websocket":
            raise WebSocketException(WS_1008_POLICY_VIOLATION)
        raise WrongRole


def allow(*roles: Role, token: bool = False, hospital: bool = False) -> Any:
    """A dependency, for a route or a socket, that gives the Person. `token` admits API tokens,
    and `hospital` the accounts of hospitals."""
    return Depends(Rule(frozenset(roles), token, hospital))


async def turn_away(request: HTTPConnection, _: Exception) -> Response:
    """The answer to WrongRole."""
    person, credential = visitor_of(request)
    if credential.kind == "token" or not wants_page(request):
        return denial(Denied("wrong_role"))
    if request.scope["path"] == "/":
        first = (path for role, path in FIRST_PAGES.items() if role in person.roles)
        return RedirectResponse(next(first, HOSPITAL_PAGE), 303)
    return page("wrong-role", 403)


def require_rules(app: FastAPI) -> None:
    """A route that names no roles would serve all who sign in, so the centre does not start."""
    for route in iter_route_contexts(app.routes):
        needs = route.dependant.dependencies if hasattr(route, "dependant") else []
        if not (is_open(route.path or "") or any(isinstance(need.call, Rule) for need in needs)):
            raise TypeError(f"the route {route.path} names no roles: give it allow(...)")
