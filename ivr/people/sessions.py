"""Who is signed in."""

from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from functools import partial

from sqlalchemy import Engine, delete, select, update
from sqlalchemy.exc import OperationalError
from sqlalchemy.orm import Session

from ivr.people.denied import Denied
from ivr.people.digests import digest_of, new_secret
from ivr.people.passwords import password_fits
from ivr.people.person import Person
from ivr.records.people import AccountRow, SessionRow

# Counted from the last use, not from signing in, so that a session never ends during a call.
IDLE_LIMIT = timedelta(hours=13)
NOTE_USE_EVERY = timedelta(minutes=30)
_UTC_NOW = partial(datetime.now, UTC)


class Sessions:
    def __init__(self, engine: Engine, now: Callable[[], datetime] = _UTC_NOW) -> None:
        self._engine = engine
        self._now = now

    def check(self, name: str, password: str) -> str:
        """Gives the hash that the password fits."""
        with Session(self._engine) as db:
            stored = _password_hash(db, name)
        if not password_fits(password, stored) or stored is None:
            raise Denied("wrong_password")
        return stored

    def begin(self, name: str, password: str) -> str:
        """Gives the new session's secret."""
        checked, secret, now = self.check(name, password), new_secret(), self._now()
        with Session(self._engine) as db, db.begin():
            db.execute(delete(SessionRow).where(SessionRow.used < now - IDLE_LIMIT))
            # The account may have changed while its password was being checked.
            if _password_hash(db, name) != checked:
                raise Denied("wrong_password")
            db.add(SessionRow(digest=digest_of(secret), account=name, used=now))
        return secret

    def person(self, secret: str) -> Person | None:
        now, this = self._now(), SessionRow.digest == digest_of(secret)
        query = (
            select(AccountRow, SessionRow.used < now - NOTE_USE_EVERY)
            .join(SessionRow)
            .where(this, SessionRow.used >= now - IDLE_LIMIT, ~AccountRow.disabled)
        )
        with Session(self._engine) as db:
            found = db.execute(query).first()
        if found is None:
            return None
        account, due = found
        if due:
            # A full disk still reads.
            with suppress(OperationalError), self._engine.begin() as connection:
                connection.execute(update(SessionRow).where(this).values(used=now))
        return Person(account.name, account.full_name, frozenset(account.roles))

    def end(self, secret: str) -> None:
        with self._engine.begin() as connection:
            connection.execute(delete(SessionRow).where(SessionRow.digest == digest_of(secret)))


def _password_hash(db: Session, name: str) -> str | None:
    account = db.get(AccountRow, name)
    return account.password_hash if account and not account.disabled else None
