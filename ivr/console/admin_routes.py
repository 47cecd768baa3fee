"""The admin's page of accounts."""

import logging

from fastapi import APIRouter, Request
from fastapi.responses import Response
from pydantic import BaseModel, Field

from ivr.console.access import allow
from ivr.console.gate import visitor_of
from ivr.console.responses import as_json, page
from ivr.people.accounts import Accounts
from ivr.people.denied import Denied
from ivr.people.names import MAX_TYPED, typed_name
from ivr.people.person import GUEST

log = logging.getLogger(__name__)


class NewAccount(BaseModel, extra="forbid", str_max_length=MAX_TYPED):
    name: str
    full_name: str = ""
    roles: list[str]
    password: str = Field(repr=False)


class Change(BaseModel, extra="forbid", str_max_length=MAX_TYPED):
    full_name: str | None = None
    roles: list[str] | None = None
    disabled: bool | None = None
    password: str | None = Field(default=None, repr=False)


def admin_routes(accounts: Accounts) -> APIRouter:
    router = APIRouter(dependencies=[allow("admin")])

    @router.get("/admin")
    async def admin_page() -> Response:
        return page("admin")

    @router.get("/api/accounts")
    def list_accounts() -> Response:
        return as_json({"accounts": accounts.all()})

    @router.post("/api/accounts", status_code=201)
    def add_account(new: NewAccount, request: Request) -> dict[str, str]:
        admin = visitor_of(request).person
        # This account ends the secret link, and with it the guest's way back to this page.
        if admin == GUEST and "admin" not in new.roles:
            raise Denied("first_is_admin")
        name = accounts.add(new.name, new.full_name, new.roles, new.password)
        log.info("%s made the account %s: %r", admin.name, name, new)
        return {"name": name}

    @router.patch("/api/accounts/{name}", status_code=204)
    def change_account(name: str, change: Change, request: Request) -> None:
        admin, credential = visitor_of(request)
        accounts.change(name, **change.model_dump(), keep_session=credential.secret)
        reset = ", and its password" if change.password else ""
        log.info("%s changed the account %s%s: %r", admin.name, typed_name(name), reset, change)

    return router
