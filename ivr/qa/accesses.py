"""The log of who heard, exported or erased what."""

from datetime import UTC, datetime, timedelta
from typing import Any, Literal

from sqlalchemy import Connection, Engine, insert, select

from ivr.records.qa import AccessRow, writing
from ivr.records.store import in_utc

Action = Literal["listen", "export", "report", "erase"]
# A player fetches one recording in many pieces.
ONE_LISTEN = timedelta(seconds=60)


def log_access(engine: Engine, who: str, action: Action, call: str = "", detail: str = "") -> None:
    """It comes before the access, so what cannot be logged is not served."""
    with writing(engine) as connection:
        lately = select(AccessRow.number).filter_by(call_id=call, who=who, action="listen")
        lately = lately.where(AccessRow.at > datetime.now(UTC) - ONE_LISTEN)
        if action != "listen" or not connection.scalar(lately.limit(1)):
            add_access(connection, who, action, call, detail)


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
