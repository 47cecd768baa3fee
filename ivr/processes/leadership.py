"""The right to lead the centre, which is an advisory lock in PostgreSQL.

The server frees the lock when its holder has been silent for LEASE_SECONDS. The holder cannot know
when that happens, so it sets the kernel's alarm to kill it LEASE_SECONDS after the last question
that the server answered. Whoever gets the lock next waits for longer than that before it leads.
So two never lead at once, however the lock was lost.
"""

import logging
import signal
import threading
import time
from collections.abc import Callable, Sequence

import psycopg

from config.errors import SetupError
from ivr.links.shared_addresses import SharedAddress

log = logging.getLogger(__name__)

LOCK = 115_115
LEASE_SECONDS = 4
WAIT_SECONDS = LEASE_SECONDS + 0.5
ASK_SECONDS = 0.25
RENEW_SECONDS = 0.5
LEAST_VERSION = 140_000
_NAME = "emdad lock"
# A replica would give the same lock to a second centre.
_TAKE = f"SELECT NOT pg_is_in_recovery() AND pg_try_advisory_lock({LOCK})"
_HOLDER = f"""
    SELECT application_name FROM pg_locks JOIN pg_stat_activity USING (pid)
    WHERE locktype = 'advisory' AND (classid, objid) = (0, {LOCK}) AND granted
        AND datname = current_database()
"""


class Leadership:
    def __init__(
        self, database: str, host: str, likeness: str, addresses: Sequence[SharedAddress] = ()
    ) -> None:
        """Hosts whose `likeness` differs could not stand in for each other."""
        self._database, self._likeness, self._addresses = database, likeness, addresses
        self._name = f"{_NAME} {host} {likeness}"
        self._session: psycopg.Connection[tuple[object, ...]] | None = None
        self._said = ""
        self._closing = threading.Event()
        self._renewing = threading.Thread(target=self._keep, name="leadership", daemon=True)

    def wait(self, meanwhile: Callable[[], bool]) -> bool:
        """Until this process leads, or `meanwhile` returns false."""
        held_since: float | None = None
        while True:
            asked = time.monotonic()
            if not self._take():
                held_since = None
                self._look_at_holder()
            elif held_since is None:
                held_since = time.monotonic()
            elif asked - held_since > WAIT_SECONDS:
                signal.signal(signal.SIGALRM, signal.SIG_DFL)
                self._extend(asked)
                self._say("this host leads the centre")
                self._renewing.start()
                return True
            if not meanwhile():
                return False
            time.sleep(ASK_SECONDS)

    def close(self) -> None:
        """The last alarm stays set, so the process must end now."""
        self._closing.set()
        if self._renewing.is_alive():
            self._renewing.join()
            for address in self._addresses:
                address.let_go()
        if self._session:
            self._session.close()

    def _keep(self) -> None:
        """A new session that gets the lock within the lease is as good as the old one, since
        nobody else can have waited long enough."""
        while not self._closing.wait(RENEW_SECONDS):
            asked = time.monotonic()
            if self._take():
                self._extend(asked)

    def _extend(self, asked: float) -> None:
        left = asked + LEASE_SECONDS - time.monotonic()
        signal.setitimer(signal.ITIMER_REAL, max(left, 0.001))
        for address in self._addresses:
            try:
                address.hold(max(1, int(left)))
            except OSError as error:
                self._say(f"cannot take the address {address.host}: {error}", logging.ERROR)

    def _take(self) -> bool:
        try:
            self._session = self._session or self._connect()
            return self._session.execute(_TAKE).fetchone() == (True,)
        except psycopg.Error as error:
            why = str(error).partition("\n")[0]
            self._say(f"cannot ask the database for the lead: {why}", logging.ERROR)
            if self._session:
                self._session.close()
            self._session = None
            return False

    def _connect(self) -> psycopg.Connection[tuple[object, ...]]:
        session = psycopg.connect(
            self._database,
            autocommit=True,
            application_name=self._name,
            connect_timeout=2,
            tcp_user_timeout=1000 * LEASE_SECONDS,
            keepalives_idle=LEASE_SECONDS,
            keepalives_interval=1,
        )
        if session.info.server_version < LEAST_VERSION:
            raise SetupError("a standby needs PostgreSQL 14 or later")
        session.execute(f"SET idle_session_timeout = {1000 * LEASE_SECONDS}".encode())
        return session

    def _look_at_holder(self) -> None:
        try:
            found = self._session.execute(_HOLDER).fetchone() if self._session else None
        except psycopg.Error:
            return
        if not found or not str(found[0]).startswith(_NAME):
            return
        *_, host, likeness = str(found[0]).split()
        if likeness != self._likeness:
            raise SetupError(
                f"this host cannot stand by for {host}: copy its links.key, console.key and"
                " seal.key, and give both the same `sip` and `links`"
            )
        self._say(f"standing by; {host} leads the centre")

    def _say(self, news: str, level: int = logging.INFO) -> None:
        if news != self._said:
            self._said = news
            log.log(level, "%s", news)
