"""The log of who read, heard, searched for, exported or erased what."""

import re
from datetime import UTC, datetime, timedelta
from typing import Any, Literal

from sqlalchemy import Connection, Engine, insert, select, update

from ivr.records.qa import AccessRow, writing
from ivr.records.store import Store, in_utc

Action = Literal["read", "listen", "search", "export", "report", "erase"]
# A player fetches one recording in many pieces, and a page asks for its call again and again.
ONE_LISTEN = timedelta(seconds=60)
_REPEATED = ("read", "listen", "search")
# The log outlives the calls, so it says that these fields were used, and not what was typed.
SEARCH_TERMS, UNSAID = ("text", "number"), "\N{HORIZONTAL ELLIPSIS}"
_TERM = re.compile(rf"(?<= )({'|'.join(SEARCH_TERMS)})=.*?(?= \w+=|\Z)", re.DOTALL)


def log_access(engine: Engine, who: str, action: Action, call: str = "", detail: str = "") -> None:
    """It comes before the access, so what cannot be logged is not served."""
    lately = select(AccessRow.number).filter_by(call_id=call, who=who, action=action, detail=detail)
    newest = select(AccessRow.number).filter_by(call_id=call).order_by(AccessRow.number.desc())
    lately = lately.where(
        AccessRow.number.in_(newest.limit(100)), AccessRow.at > datetime.now(UTC) - ONE_LISTEN
    )
    with writing(engine) as connection:
        if action not in _REPEATED or not connection.scalar(lately.limit(1)):
            add_access(connection, who, action, call, detail)


def forget_search_terms(store: Store) -> None:
    """Earlier releases logged the terms of an export."""
    exports = select(AccessRow.number, AccessRow.detail).filter_by(call_id="", action="export")
    with store.engine.connect() as connection:
        rows = connection.execute(exports).all()
    for number, detail in rows:
        if (without := _TERM.sub(rf"\1={UNSAID}", detail)) != detail:
            with writing(store.engine) as connection:
                row = update(AccessRow).filter_by(number=number)
                connection.execute(row.values(detail=without))


def add_access(connection: Connection, who: str, action: Action, call: str, detail: str) -> None:
    row = {"who": who, "action": action, "call_id": call, "detail": detail}
    connection.execute(insert(AccessRow), row | {"at": datetime.now(UTC)})


def accesses(engine: Engine, call: str, before: int | None, limit: int) -> list[dict[str, Any]]:
    """Newest first."""
    query = select(AccessRow).order_by(AccessRow.number.desc()).limit(limit)
    query = query.where(AccessRow.call_id == call) if call else query
    query = query.where(AccessRow.number < before) if before else query
    with engine.connect() as connection:
        return [row._asdict() | {"at": in_utc(row.at)} for row in connection.execute(query)]
