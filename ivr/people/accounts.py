"""Making and changing accounts."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from sqlalchemy import Engine, delete, select, update
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from config.incidents import ID_PATTERN
from ivr.people.denied import Denied
from ivr.people.digests import digest_of
from ivr.people.names import new_full_name, new_name, typed_name
from ivr.people.passwords import hash_password
from ivr.people.person import HOSPITAL, ROLES
from ivr.records.people import AccountRow, SessionRow


@dataclass(frozen=True)
class Account:
    name: str
    full_name: str
    roles: list[str]
    disabled: bool


class Accounts:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine

    def exist(self) -> bool:
        with Session(self._engine) as db:
            return db.scalar(select(AccountRow.name).limit(1)) is not None

    def all(self) -> list[Account]:
        with Session(self._engine) as db:
            rows = db.scalars(select(AccountRow).order_by(AccountRow.name))
            return [Account(row.name, row.full_name, row.roles, row.disabled) for row in rows]

    def add(self, name: str, full_name: str, roles: Collection[str], password: str) -> str:
        """Gives the name as it is stored."""
        name = new_name(name)
        row = AccountRow(
            name=name,
            full_name=new_full_name(full_name),
            roles=known_roles(roles),
            password_hash=hash_password(password),
            disabled=False,
        )
        try:
            with Session(self._engine) as db, db.begin():
                db.add(row)
        except IntegrityError:
            raise Denied("name_taken") from None
        return name

    def change(
        self,
        name: str,
        *,
        full_name: str | None = None,
        roles: Collection[str] | None = None,
        disabled: bool | None = None,
        password: str | None = None,
        keep_session: str = "",
    ) -> None:
        """All or nothing. Disabling ends every session; a new password, all but `keep_session`."""
        password_hash = None if password is None else hash_password(password)
        with self._locked(name) as (db, row):
            was_admin = _is_admin(row)
            if full_name is not None:
                row.full_name = new_full_name(full_name)
            if roles is not None:
                row.roles = known_roles(roles)
            if disabled is not None:
                row.disabled = disabled
            if password_hash:
                row.password_hash = password_hash
            if was_admin and not any(map(_is_admin, db.scalars(select(AccountRow)))):
                raise Denied("last_admin")
            if disabled or password_hash:
                others = SessionRow.digest != ("" if disabled else digest_of(keep_session))
                db.execute(delete(SessionRow).where(SessionRow.account == row.name, others))

    @contextmanager
    def _locked(self, name: str) -> Iterator[tuple[Session, AccountRow]]:
        with Session(self._engine) as db, db.begin():
            # Writing first makes changes take turns, or two admins could each disable the other.
            db.execute(update(AccountRow).values(disabled=AccountRow.disabled))
            row = db.get(AccountRow, typed_name(name))
            if row is None:
                raise Denied("no_such_account")
            yield db, row


def known_roles(roles: Collection[str]) -> list[str]:
    if own := [role for role in roles if role.startswith(HOSPITAL)]:
        if len(set(roles)) > 1 or not re.fullmatch(ID_PATTERN, own[0].removeprefix(HOSPITAL)):
            raise Denied("bad_hospital")
        return own[:1]
    if not roles or not set(roles) <= set(ROLES):
        raise Denied("bad_roles")
    return [role for role in ROLES if role in roles]


def _is_admin(row: AccountRow) -> bool:
    return "admin" in row.roles and not row.disabled
