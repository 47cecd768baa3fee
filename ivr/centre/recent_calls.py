"""The calls that the room must keep in mind: today's, nuisances, and those to be rung back."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from pathlib import Path

from pydantic import TypeAdapter

from ivr.call.events import Linked
from ivr.call.numbers import can_be_dialled
from ivr.call.queue import REPEAT_WITHIN, TARGET_SECONDS, gravity
from ivr.records.scratch import Scratch
from ivr.records.store import Summary

NUISANCE_LASTS = timedelta(days=30)
# A caller who rings again this soon, and gets a decision, needs no call-back for the first call.
SAME_MATTER_WITHIN = timedelta(minutes=30)
MAX_LINKED = 5

_SUMMARY = TypeAdapter(Summary)
# `place` is on the call-back list, and `in_time` is for a call that was answered or has ended.
_SCHEMA = """
CREATE TABLE calls (
    id TEXT PRIMARY KEY, started REAL, counts_until REAL, number TEXT, follows TEXT,
    nuisance INTEGER, place INTEGER, sent_until REAL, in_time INTEGER, overflow INTEGER,
    summary BLOB
);
CREATE INDEX by_number ON calls (number, started) WHERE number IS NOT NULL;
CREATE INDEX nuisances ON calls (number, counts_until) WHERE nuisance;
CREATE INDEX attempts ON calls (follows) WHERE follows IS NOT NULL;
CREATE INDEX listed ON calls (place, started) WHERE place IS NOT NULL;
CREATE INDEX unlisted ON calls (counts_until) WHERE place IS NULL;
CREATE INDEX by_time ON calls (started, in_time, overflow);
"""


class Register:
    """It has an index of its own, so that a call that arrives never waits for the database. With a
    `folder` that lies on the disk, and a day's calls take no memory."""

    def __init__(self, summaries: Iterable[Summary] = (), folder: Path | None = None) -> None:
        self._index = Scratch(_SCHEMA, folder)
        self.call_back_count = 0
        # What every screen asks at every change, until the call-back list changes.
        self._heads: dict[int, list[Summary]] = {}
        self._attempts: dict[str, int] = {}
        for summary in summaries:
            self.note(summary)

    def note(self, summary: Summary) -> None:
        listed = "SELECT 1 FROM calls WHERE id = ? AND place IS NOT NULL"
        was_listed = bool(self._index.read(listed, summary.id))
        self._index.write("REPLACE INTO calls VALUES (?,?,?,?,?,?,?,?,?,?,?)", *_row(summary))
        self.call_back_count += summary.call_back - was_listed
        if was_listed or summary.call_back or summary.follows:
            self._heads.clear()
            self._attempts.clear()

    def forget_old(self, now: datetime) -> None:
        old = "DELETE FROM calls WHERE place IS NULL AND counts_until <= ?"
        self._index.write(old, now.timestamp())
        self._index.return_to_disk()
        self._attempts.clear()

    def call_backs(self, most: int = -1) -> list[Summary]:
        """Callers whom a fault of ours cut off come first; then the gravest, then the oldest."""
        if most not in self._heads:
            self._heads[most] = self._find(
                "place IS NOT NULL ORDER BY place, started LIMIT ?", most
            )
        return list(self._heads[most])

    def attempts(self, call: Summary) -> int:
        if call.id not in self._attempts:
            count = (
                "SELECT count(*) FROM calls INDEXED BY attempts WHERE follows = ? AND number = ?"
            )
            [(self._attempts[call.id],)] = self._index.read(count, call.id, call.number)
        return self._attempts[call.id]

    def link(self, number: str, now: datetime) -> Linked | None:
        same = "SELECT id FROM calls WHERE number = ? AND follows IS NULL AND counts_until > ?"
        asked = number, now.timestamp()
        earlier = self._index.read(f"{same} ORDER BY started DESC LIMIT ?", *asked, MAX_LINKED)
        if not earlier:
            return None
        nuisance = bool(self._index.read(f"{same} AND nuisance LIMIT 1", *asked))
        return Linked(earlier=tuple(name for (name,) in earlier), nuisance=nuisance)

    def superseded(self, number: str, started: datetime) -> list[str]:
        """The call-backs that a decided call from this number makes needless."""
        span = (started - SAME_MATTER_WITHIN).timestamp(), started.timestamp()
        same = self._find("number = ? AND started > ? AND started < ?", number, *span)
        return [summary.id for summary in same if summary.call_back]

    def lately_sent(self, now: datetime) -> list[str]:
        return [summary.id for summary in self._find("sent_until > ?", now.timestamp())]

    def summary(self, call: str) -> Summary | None:
        found = self._find("id = ?", call)
        return found[0] if found else None

    def answered_in_time(self, since: datetime) -> tuple[int, int]:
        """Of the incoming calls that were answered or have ended: those in time, and all."""
        tally = "SELECT total(in_time), count(in_time) FROM calls WHERE started >= ?"
        [(in_time, offered)] = self._index.read(tally, since.timestamp())
        return int(in_time), offered

    def overflowed(self, since: datetime) -> int:
        tally = "SELECT total(overflow) FROM calls WHERE started >= ?"
        return int(self._index.read(tally, since.timestamp())[0][0])

    def _find(self, where: str, *values: object) -> list[Summary]:
        rows = self._index.read(f"SELECT summary FROM calls WHERE {where}", *values)
        return [_SUMMARY.validate_json(summary) for (summary,) in rows]


def _row(call: Summary) -> tuple[object, ...]:
    started, wait = call.started.timestamp(), call.answered_at
    place = gravity(call.priority, call.cpr) + 10 * (call.end_reason != "lost")
    is_offered = not call.follows and (call.end_reason or wait is not None)
    return (
        call.id,
        started,
        started + (NUISANCE_LASTS if call.nuisance else REPEAT_WITHIN).total_seconds(),
        call.number if can_be_dialled(call.number) else None,
        call.follows,
        call.nuisance,
        place if call.call_back else None,
        started + (call.seconds or 0) + 120 if call.priority in ("urgent", "dispatch") else None,
        (wait is not None and wait <= TARGET_SECONDS) if is_offered else None,
        call.end_reason == "overflow",
        _SUMMARY.dump_json(call),
    )
