"""What QA does in the background, in the clerk's process."""

import logging
import time
from datetime import UTC, datetime

from sqlalchemy import select, update
from sqlalchemy.exc import OperationalError

from config.folders import DataFolder
from config.settings import Settings
from ivr.qa.digests import digest_of, save
from ivr.qa.protocols import Protocols
from ivr.qa.retention import PAUSE_SECONDS, Retention
from ivr.qa.seals import Ledger
from ivr.records.qa import writing
from ivr.records.schema import CallRow
from ivr.records.store import Store, one_more_due

log = logging.getLogger(__name__)

STEP_SECONDS = 1.0
CALLS_A_STEP = 20
MARKED_AT_ONCE = 1000
RETENTION_EVERY_SECONDS = 600
FAILED = -1


class Chores:
    def __init__(self, settings: Settings, store: Store) -> None:
        self._settings, self._store = settings, store
        self._folder = DataFolder(settings.data)
        self._ledger = Ledger(store, self._folder)
        self._protocols = Protocols(settings)
        self._retention_due = 0.0
        self._has_retried = False
        self.audited = self.failed = 0

    def step(self) -> bool:
        """Does about a second's work. False if there was none."""
        deadline = time.monotonic() + STEP_SECONDS
        return self.catch_up(deadline) | self._erase(deadline)

    def catch_up(self, deadline: float = float("inf")) -> bool:
        """Seals and audits some of the ended calls that have changed. False if there were none."""
        if not self._has_retried:
            with writing(self._store.engine) as connection:
                connection.execute(update(CallRow).where(CallRow.due < 0).values(due=1))
            self._has_retried = True
        # A call of an earlier format is due once, so new calls, with their many changes, go first.
        query = select(CallRow.id, CallRow.due).order_by(CallRow.due.desc()).limit(CALLS_A_STEP)
        with self._store.engine.connect() as connection:
            due = connection.execute(query.where(CallRow.due > 0, CallRow.end_reason != "")).all()
        for name, changes in due:
            try:
                self._ledger.seal(name)
                self._audit(name, changes)
            except OperationalError:
                raise
            except Exception as error:
                # One call must not hold up the rest. It is tried again at the next start.
                log.error("cannot seal and audit call %s: %s", name, type(error).__name__)
                self.failed += 1
                with writing(self._store.engine) as connection:
                    connection.execute(update(CallRow).filter_by(id=name).values(due=FAILED))
            if time.monotonic() > deadline:
                break
        return bool(due)

    def make_all_due(self) -> None:
        with self._store.engine.connect() as connection:
            names = connection.scalars(select(CallRow.id).where(CallRow.due == 0)).all()
        for start in range(0, len(names), MARKED_AT_ONCE):
            some = CallRow.id.in_(names[start : start + MARKED_AT_ONCE])
            with writing(self._store.engine) as connection:
                connection.execute(update(CallRow).where(some).values(due=one_more_due()))
            time.sleep(PAUSE_SECONDS)

    def _audit(self, name: str, changes: int) -> None:
        if (call := self._store.summary(name)) is None:
            return
        digest = digest_of(self._store, call, self._protocols.of_version(call.protocol))
        with writing(self._store.engine) as connection:
            # If it has changed again, or been erased, this digest is already out of date.
            done = update(CallRow).filter_by(id=name, due=changes).values(due=0)
            if connection.execute(done).rowcount:
                save(connection, digest)
                self.audited += 1

    def _erase(self, deadline: float) -> bool:
        days = self._settings.retention_days
        if days is None or time.monotonic() < self._retention_due:
            return False
        retention = Retention(self._store, self._folder, days, datetime.now(UTC))
        expired = retention.expired(CALLS_A_STEP)
        try:
            for name in expired:
                retention.erase(name, "emdad")
                time.sleep(PAUSE_SECONDS)
                if time.monotonic() > deadline:
                    break
        except OSError as error:
            log.error("retention cannot erase %s: %s", error.filename, error.strerror)
            expired = []
        if not expired:
            self._retention_due = time.monotonic() + RETENTION_EVERY_SECONDS
        return bool(expired)
