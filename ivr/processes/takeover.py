"""How a centre that has a standby starts: it waits for the lead, and then clears the way."""

import asyncio
import hashlib
import json
import logging
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from sqlalchemy import text

from config.folders import DataFolder
from config.settings import Settings
from ivr.links import hosts
from ivr.processes.child import Child
from ivr.processes.leadership import Leadership
from ivr.processes.roster import Roster
from ivr.processes.spool import Spool
from ivr.processes.standby import SESSION_NAME, check_standby, mark_leading
from ivr.records.files import write_whole
from ivr.records.store import Store, open_store

log = logging.getLogger(__name__)

COPY_SECONDS = 1
_END_SESSIONS = text("""
    SELECT pg_terminate_backend(pid, 2000) FROM pg_stat_activity
    WHERE datname = current_database() AND usename = current_user
        AND starts_with(application_name, :name) AND application_name <> :own
""")


@contextmanager
def turn_to_lead(child: Child) -> Iterator[bool]:
    """False if the process was told to stop first. With no standby, it leads at once."""
    settings = child.settings
    if not settings.standby_host:
        yield True
        return
    host, addresses = str(settings.standby_host), check_standby(settings)

    def meanwhile() -> bool:
        child.report()
        return not (child.stopping or child.orphaned)

    with closing(Leadership(str(settings.database), host, _likeness(settings), addresses)) as lead:
        with _copying_seats(settings):
            leads = lead.wait(meanwhile)
        if not leads:
            yield False
            return
        _clear_the_way(settings)
        with mark_leading(settings):
            yield True


def _likeness(settings: Settings) -> str:
    folder = DataFolder(settings.data)
    keys = (
        key.read_bytes().strip() for key in (folder.links_key, folder.console_key, folder.seal_key)
    )
    return hashlib.sha256(
        b" ".join((*keys, f"{settings.sip} {settings.links}".encode()))
    ).hexdigest()[:12]


@contextmanager
def _copying_seats(settings: Settings) -> Iterator[None]:
    """Who sits at which station is in no table, and a takeover must send nobody away."""
    folder, over = DataFolder(settings.data), threading.Event()
    tls = hosts.context(folder.links_key)

    def copy() -> None:
        last = b""
        while settings.links and not over.wait(COPY_SECONDS):
            with suppress(OSError, ValueError):
                seats = asyncio.run(hosts.fetch(settings.links, tls, hosts.Errand(kind="seats")))
                if seats != last and isinstance(json.loads(seats), dict) and not over.is_set():
                    write_whole(folder.seats, seats.decode())
                    last = seats

    threading.Thread(target=copy, name="seats", daemon=True).start()
    try:
        yield
    finally:
        over.set()


def _clear_the_way(settings: Settings) -> None:
    folder = DataFolder(settings.data)
    Roster(folder.run).clear()
    with closing(open_store(settings)) as store:
        # A dead host's open transaction would hold its rows for hours.
        with store.engine.begin() as connection:
            own = f"{SESSION_NAME}{settings.standby_host}"
            connection.execute(_END_SESSIONS, {"name": SESSION_NAME, "own": own})
        drop_overtaken(folder.spool / "events.waiting", store)
        spool = Spool(folder.spool)
        for call in {message.call for message in spool.read()}:
            if (stored := store.summary(call)) and stored.end_reason not in (None, "lost"):
                spool.drop(call)


def drop_overtaken(waiting: Path, store: Store) -> None:
    """Events that this host could not store when it last led do not belong in a log that another
    has since gone on with."""
    calls: dict[str, dict[int, str]] = {}
    with suppress(FileNotFoundError):
        for line in waiting.read_bytes().splitlines():
            with suppress(ValueError):
                summary, number, *_ = json.loads(line)
                calls.setdefault(summary["id"], {})[number] = line.decode()
    overtaken = [
        call
        for call, lines in calls.items()
        if any(entry.number >= min(lines) for entry in store.entries(call))
    ]
    for call in overtaken:
        log.warning(
            "call %s went on elsewhere; %d late events are dropped", call, len(calls.pop(call))
        )
    if overtaken:
        write_whole(waiting, "\n".join(line for lines in calls.values() for line in lines.values()))
