"""Signing in and out, and changing one's own password."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from fastapi import APIRouter, Request
from fastapi.responses import Response
from pydantic import BaseModel, Field
from sqlalchemy import Engine

from ivr.console.access import allow
from ivr.console.cookies import Cookies
from ivr.console.gate import visitor_of
from ivr.console.responses import page
from ivr.people.accounts import Accounts
from ivr.people.credentials import Credential, Roll
from ivr.people.denied import Denied
from ivr.people.names import MAX_TYPED, typed_name
from ivr.people.person import ROLES, Person
from ivr.people.sessions import Sessions
from ivr.people.throttle import Throttle

log = logging.getLogger(__name__)


class SignIn(BaseModel, extra="forbid", str_max_length=MAX_TYPED):
    name: str
    password: str = Field(repr=False)


class NewPassword(BaseModel, extra="forbid", str_max_length=MAX_TYPED):
    current: str = Field(repr=False)
    password: str = Field(repr=False)


def sign_in_routes(engine: Engine, roll: Roll, cookies: Cookies) -> APIRouter:
    """The routes that hash a password are not async, so they run beside the event loop."""
    router = APIRouter()
    accounts, sessions, throttle = Accounts(engine), Sessions(engine), Throttle()

    @contextmanager
    def attempt(name: str, request: Request) -> Iterator[str]:
        address = request.client.host if request.client else ""
        with throttle.attempt(name, address):
            try:
                yield address
            except Denied as denied:
                # Not the name: people type their passwords there by mistake.
                log.warning("a password from %s was refused: %s", address, denied.reason)
                raise

    def with_cookie(request: Request, secret: str) -> Response:
        cookie = cookies.header(request, Credential("session", secret))
        return Response(status_code=204, headers={"Set-Cookie": cookie})

    @router.get("/sign-in")
    async def sign_in_page() -> Response:
        return page("sign-in")

    @router.post("/api/sign-in")
    def sign_in(typed: SignIn, request: Request) -> Response:
        if not accounts.exist():
            raise Denied("no_accounts")
        name = typed_name(typed.name)
        with attempt(name, request) as address:
            secret = sessions.begin(name, typed.password)
        # On a shared desk, the sockets of whoever sat here before must close.
        for earlier in cookies.read(request):
            sessions.end(earlier.secret)
        log.info("%s signed in from %s", name, address)
        return with_cookie(request, secret)

    @router.post("/api/sign-out")
    async def sign_out(request: Request, person: Person = allow(*ROLES)) -> Response:
        credential = visitor_of(request).credential
        if credential.kind != "session":
            raise Denied("no_such_account")
        await roll.sign_out(credential)
        log.info("%s signed out", person.name)
        return with_cookie(request, "")

    @router.get("/account", dependencies=[allow(*ROLES)])
    async def account_page() -> Response:
        return page("account")

    @router.post("/api/password", status_code=204)
    def change_password(
        typed: NewPassword, request: Request, person: Person = allow(*ROLES)
    ) -> None:
        with attempt(person.name, request):
            sessions.check(person.name, typed.current)
        session = visitor_of(request).credential.secret
        accounts.change(person.name, password=typed.password, keep_session=session)
        log.info("%s set a new password", person.name)

    return router
