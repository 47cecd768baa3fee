"""Whose a credential is. While the database is away, those who were at work stay known."""

import asyncio
import logging
import secrets
import time
from collections.abc import Callable
from typing import Literal, NamedTuple

from sqlalchemy import Engine
from sqlalchemy.exc import SQLAlchemyError

from ivr.people.accounts import Accounts
from ivr.people.denied import Denied
from ivr.people.person import GUEST, Person
from ivr.people.sessions import Sessions
from ivr.people.tokens import Tokens

log = logging.getLogger(__name__)

AT_WORK_SECONDS = 300
# How long the database is waited for, with an earlier answer to fall back on and without.
SHORT_WAIT_SECONDS, LONG_WAIT_SECONDS = 1, 15


class Credential(NamedTuple):
    kind: Literal["session", "token", "link"]
    secret: str


class Roll:
    def __init__(
        self, engine: Engine, link_key: str, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self._accounts = Accounts(engine)
        self._sessions = Sessions(engine)
        self._tokens = Tokens(engine)
        self._link_key = link_key
        self._clock = clock
        self._at_work: dict[Credential, tuple[Person, float]] = {}
        # Sessions whose owners signed out while the database could not be told.
        self._ended: set[Credential] = set()

    async def person(self, credential: Credential) -> Person | None:
        since = self._clock() - AT_WORK_SECONDS
        self._at_work = {known: seen for known, seen in self._at_work.items() if seen[1] > since}
        person, _ = self._at_work.get(credential, (None, 0))
        try:
            async with asyncio.timeout(SHORT_WAIT_SECONDS if person else LONG_WAIT_SECONDS):
                person = await asyncio.to_thread(self._look_up, credential)
        except (SQLAlchemyError, TimeoutError):
            if person is None and credential not in self._ended:
                raise Denied("database_away") from None
        if person is None or credential in self._ended:
            self._at_work.pop(credential, None)
            return None
        self._at_work[credential] = person, self._clock()
        return person

    async def sign_out(self, credential: Credential) -> None:
        self._ended.add(credential)
        try:
            await asyncio.to_thread(self._sessions.end, credential.secret)
        except SQLAlchemyError as error:
            log.warning("a sign-out was not stored, and holds only until a restart: %s", error)
        else:
            self._at_work.pop(credential, None)
            self._ended.discard(credential)

    def _look_up(self, credential: Credential) -> Person | None:
        match credential.kind:
            case "session":
                return self._sessions.person(credential.secret)
            case "token":
                return self._tokens.person(credential.secret)
            case "link":
                fits = secrets.compare_digest(credential.secret.encode(), self._link_key.encode())
                return GUEST if fits and not self._accounts.exist() else None
