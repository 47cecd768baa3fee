"""What QA does in the background, in the clerk's process."""

import logging
import time
from collections.abc import Callable, Sequence
from datetime import UTC, datetime
from functools import partial

from sqlalchemy import ColumnElement, func, select, update
from sqlalchemy.orm import Mapped

from config.errors import SetupError
from config.folders import DataFolder
from config.settings import Settings
from ivr.qa.digests import Digest, digest_of, save
from ivr.qa.protocols import Protocols
from ivr.qa.retention import PAUSE_SECONDS, Retention
from ivr.qa.seals import Ledger
from ivr.records.faults import cause_of, is_away
from ivr.records.incidents import IncidentEventRow, IncidentRow, has_events_after
from ivr.records.qa import writing
from ivr.records.schema import CallRow, EventRow
from ivr.records.scribe import Scribe
from ivr.records.store import Store, one_more_due

log = logging.getLogger(__name__)

STEP_SECONDS = 1.0
CALLS_A_STEP = 20
MARKED_AT_ONCE = 1000
RETENTION_EVERY_SECONDS = 600
# Scrubbing rewrites the whole index of words, so a large one is scrubbed less often.
SCRUB_REST_FACTOR = 100
FAILED = -1


class Chores:
    def __init__(self, settings: Settings, store: Store, scribe: Scribe | None = None) -> None:
        self._settings, self._store, self._scribe = settings, store, scribe or Scribe(store)
        self._folder = DataFolder(settings.data)
        self._ledger = Ledger(store, self._folder, settings.encryption_key, self._scribe)
        self._protocols = Protocols(settings)
        self._retention_due = self._scrub_due = 0.0
        self._has_retried = False
        # An earlier clerk may have died between erasing and scrubbing.
        self._is_scrubbed = False
        self._failed_incidents: set[str] = set()
        self.audited = self.failed = 0

    def step(self) -> bool:
        """Does about a second's work. False if there was none."""
        deadline = time.monotonic() + STEP_SECONDS
        return self.catch_up(deadline) | self._erase(deadline)

    def catch_up(self, deadline: float = float("inf")) -> bool:
        """Seals and audits some of what has changed. False if there was nothing."""
        if not self._has_retried:
            self._scribe.run(_try_the_failed_again)
            self._has_retried = True
        chores = self._waiting()
        if chores:
            self._ledger.require_key()
        for chore in chores:
            chore()
            if time.monotonic() > deadline:
                break
        return bool(chores)

    def make_all_due(self) -> None:
        with self._store.engine.connect() as connection:
            names = connection.scalars(select(CallRow.id).where(CallRow.due == 0)).all()
        for start in range(0, len(names), MARKED_AT_ONCE):
            self._scribe.run(_make_due, names[start : start + MARKED_AT_ONCE])
            time.sleep(PAUSE_SECONDS)

    def _waiting(self) -> list[Callable[[], None]]:
        ended = select(CallRow.id, CallRow.due).where(CallRow.end_reason != "").limit(CALLS_A_STEP)
        behind = select(IncidentRow.id).where(has_events_after(IncidentRow.sealed))
        if any(self._folder.spool.glob("*.waiting")):
            # An event that came late, into the middle of a sealed log, would look like a forgery.
            ended = ended.where(_is_whole(EventRow.number, EventRow.call_id == CallRow.id))
            own = IncidentEventRow.incident == IncidentRow.id
            behind = behind.where(_is_whole(IncidentEventRow.number, own))
        with self._store.engine.connect() as connection:
            incidents = set(connection.scalars(behind)) - self._failed_incidents
            # A call of an earlier format is due once, so new calls, with many changes, go first.
            due = ended.where(CallRow.due > 0).order_by(CallRow.due.desc())
            # Adding zero keeps the planner from the index of `due`, where most calls have 0.
            unsealed = ended.where(CallRow.unsealed > 0, CallRow.due + 0 == 0)
            calls = connection.execute(due).all()
            calls = calls or connection.execute(unsealed.order_by(CallRow.unsealed.desc())).all()
        return [
            *(partial(self._do_call, name, changes) for name, changes in calls),
            *(partial(self._do_incident, name) for name in sorted(incidents)),
        ]

    def _do_call(self, name: str, changes: int) -> None:
        try:
            self._ledger.seal(name)
            if changes and (call := self._store.summary(name)):
                digest = digest_of(self._store, call, self._protocols.of_version(call.protocol))
                digest.audit["mac"] = self._ledger.audit_mac(digest.listing, digest.audit)
                self.audited += self._scribe.run(_save, digest, changes)
        except Exception as error:
            self._note_failure(f"seal and audit call {name}", error)
            self._scribe.run(_mark_failed, name)

    def _do_incident(self, name: str) -> None:
        try:
            self._ledger.seal_incident(name)
        except Exception as error:
            self._note_failure(f"seal incident {name}", error)
            self._failed_incidents.add(name)

    def _note_failure(self, what: str, error: Exception) -> None:
        """One record must not hold up the rest. It is tried again at the next start."""
        if is_away(error):
            raise error
        log.error(
            "cannot %s: %s", what, error if isinstance(error, SetupError) else cause_of(error)
        )
        self.failed += 1

    def _erase(self, deadline: float) -> bool:
        days = self._settings.retention_days
        if days is None or time.monotonic() < self._retention_due:
            return False
        retention = Retention(self._store, self._folder, days, datetime.now(UTC), self._scribe)
        expired = [partial(retention.make_anonymous, n) for n in retention.expired_incidents()]
        expired += [partial(retention.erase, name) for name in retention.expired(CALLS_A_STEP)]
        try:
            for erase in expired:
                self._is_scrubbed = False
                erase("emdad")
                time.sleep(PAUSE_SECONDS)
                if time.monotonic() > deadline:
                    break
            if not expired:
                self._scrub(retention)
        except OSError as error:
            log.error("retention cannot erase %s: %s", error.filename, error.strerror)
            expired = []
        if not expired:
            self._retention_due = time.monotonic() + RETENTION_EVERY_SECONDS
        return bool(expired)

    def _scrub(self, retention: Retention) -> None:
        began = time.monotonic()
        if not self._is_scrubbed and began >= self._scrub_due:
            self._is_scrubbed = retention.scrub()
            self._scrub_due = began + SCRUB_REST_FACTOR * (time.monotonic() - began)


def _is_whole(number: Mapped[int], own: ColumnElement[bool]) -> ColumnElement[bool]:
    return select(func.count() == func.max(number)).where(own).scalar_subquery()


def _change(store: Store, which: ColumnElement[bool], due: ColumnElement[int] | int) -> None:
    with writing(store.engine) as connection:
        connection.execute(update(CallRow).where(which).values(due=due))


def _try_the_failed_again(store: Store) -> None:
    _change(store, CallRow.due < 0, 1)


def _mark_failed(store: Store, name: str) -> None:
    _change(store, CallRow.id == name, FAILED)


def _make_due(store: Store, names: Sequence[str]) -> None:
    _change(store, CallRow.id.in_(names), one_more_due())


def _save(store: Store, digest: Digest, changes: int) -> bool:
    """False if the call has changed again, or been erased, so that the digest is out of date."""
    done = update(CallRow).filter_by(id=digest.call.id, due=changes).values(due=0)
    with writing(store.engine) as connection:
        if is_current := bool(connection.execute(done).rowcount):
            save(connection, digest)
    return is_current
