import re

import pytest
from fastapi import APIRouter, FastAPI
from fastapi.routing import iter_route_contexts
from websockets.exceptions import InvalidStatus

from ivr.console.access import allow, require_rules
from ivr.people.tokens import Tokens
from tests.ivr.console import incident_access, qa_access
from tests.rig.served import ServedConsole

STAFF = "nurse dispatcher supervisor qa admin"
SIGNED_IN = f"{STAFF} hospital"
ANYONE = f"{SIGNED_IN} token nobody"
SERVES = {
    "GET /healthz": ANYONE,
    "GET /static": ANYONE,
    "GET /sign-in": ANYONE,
    "POST /api/sign-in": ANYONE,
    "GET /api/centre": SIGNED_IN,
    "GET /account": SIGNED_IN,
    "POST /api/password": SIGNED_IN,
    "GET /": "nurse supervisor",
    "SOCKET /ws": "nurse supervisor",
    "SOCKET /ws/headset": "nurse supervisor",
    "GET /caller": "nurse supervisor",
    "SOCKET /ws/caller": "nurse supervisor",
    "GET /wallboard": STAFF,
    "SOCKET /ws/wallboard": STAFF,
    "GET /dispatch": "dispatcher supervisor",
    "SOCKET /ws/dispatch": "dispatcher supervisor",
    "GET /api/v1/openapi.json": "dispatcher supervisor token",
    "GET /api/v1/tickets": "dispatcher supervisor token",
    "GET /api/v1/tickets/{name}": "dispatcher supervisor token",
    "POST /api/v1/tickets/{name}/steps": "dispatcher supervisor token",
    "GET /api/v1/units": "dispatcher supervisor token",
    "POST /api/v1/units": "dispatcher supervisor token",
    "GET /calls": "nurse supervisor qa",
    "GET /api/calls": "nurse supervisor qa",
    "GET /api/calls/{call}": "nurse supervisor qa",
    "GET /api/calls/{call}/audio": "nurse supervisor qa",
    "GET /api/call-search": "nurse supervisor qa",
    "GET /api/calls/{call}/addresses": "nurse supervisor",
    "GET /api/tickets/{name}/address-clip": "dispatcher supervisor",
    "GET /metrics": "dispatcher supervisor admin token",
    "GET /admin": "admin",
    "GET /voice": "admin supervisor",
    "GET /api/voice": "admin supervisor",
    "GET /api/voice/{name}": "admin supervisor",
    "PUT /api/voice/{name}": "admin supervisor",
    "DELETE /api/voice/{name}": "admin supervisor",
    "GET /api/accounts": "admin",
    "POST /api/accounts": "admin",
    "PATCH /api/accounts/{name}": "admin",
    **qa_access.SERVES,
    **incident_access.SERVES,
    # Last, as it ends the sessions.
    "POST /api/sign-out": SIGNED_IN,
}
FIRST_PAGES = {
    "dispatcher": "/dispatch",
    "qa": "/calls",
    "admin": "/admin",
    "hospital": "/hospital",
}


@pytest.fixture
def console(bench, tmp_path):
    with ServedConsole(bench.centre, tmp_path) as served:
        yield served


def outcome(console, client, route):
    method, path = re.sub(r"\{.*?\}", "a", route).replace("/static", "/static/icon.svg").split()
    if method == "SOCKET":
        try:
            console.socket(client, path).close()
        except InvalidStatus as refusal:
            return refusal.response.status_code
        return "served"
    response = client.request(method, path, json=None if method == "GET" else {})
    assert response.status_code != 500, route
    if response.is_redirect:
        return response.headers["location"].partition("?")[0]
    return response.status_code if response.status_code in (401, 403) else "served"


def expected(who, route):
    if who in SERVES[route].split():
        return "served"
    if route == "GET /" and who in FIRST_PAGES:
        return FIRST_PAGES[who]
    if who != "nobody" or route.startswith("SOCKET"):
        return 403
    return 401 if " /api/" in route else "/sign-in"


def test_every_route_serves_its_roles_and_no_other(console):
    routes = {
        f"{method} {route.path}"
        for route in iter_route_contexts(console.app.routes)
        for method in route.methods or ["SOCKET" if route.endpoint else "GET"]
    }
    assert routes == SERVES.keys()
    clients = {role: console.signed_in(role, role) for role in STAFF.split()}
    clients |= {"hospital": console.signed_in("ward", "hospital:north")}
    token = Tokens(console.store.engine).add("cad")
    clients |= {"token": console.client(authorization=f"Bearer {token}")}
    clients |= {"nobody": console.client()}
    for route in SERVES:
        found = {who: outcome(console, client, route) for who, client in clients.items()}
        assert found == {who: expected(who, route) for who in clients}, route


def test_a_recording_is_heard_by_qa_and_not_by_an_admin(console, bench):
    bench.arrive()
    console.store.append([(bench.summaries["a"], entry) for entry in bench.logs["a"]])
    console.folder.recording("a").write_bytes(b"RIFF")
    assert console.signed_in("mina", "qa", "admin").get("/api/calls/a/audio").content == b"RIFF"
    assert console.signed_in("omid", "admin").get("/api/calls/a/audio").status_code == 403


def test_a_token_is_a_dispatcher_until_it_is_revoked(console):
    @console.app.get("/api/whose")
    async def whose(person=allow("dispatcher", token=True)):
        return person.name

    tokens = Tokens(console.store.engine)
    token = tokens.add("cad")
    client = console.client(authorization=f"Bearer {token}")
    assert client.get("/api/whose").json() == "token:cad"
    assert console.client(authorization=f"Bearer {token}0").get("/api/whose").status_code == 401
    tokens.revoke("cad")
    assert client.get("/api/whose").status_code == 401


@pytest.mark.parametrize("kind", ["get", "websocket"])
def test_a_route_that_names_no_roles_stops_the_start(kind):
    app, router = FastAPI(openapi_url=None), APIRouter()
    getattr(router, kind)("/forgotten")(lambda: None)
    app.include_router(router)
    with pytest.raises(TypeError, match="/forgotten names no roles"):
        require_rules(app)
