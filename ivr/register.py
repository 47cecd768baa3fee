"""The calls that the room must keep in mind: today's, nuisances, and those to be rung back."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime, timedelta

from ivr.events import Linked
from ivr.numbers import can_be_dialled
from ivr.queue import gravity
from ivr.records.store import Summary

REPEAT_WITHIN = timedelta(hours=24)
NUISANCE_LASTS = timedelta(days=30)
# A caller who rings again this soon, and gets a decision, needs no call-back for the first call.
SAME_MATTER_WITHIN = timedelta(minutes=30)
MAX_LINKED = 5
TARGET_SECONDS = 15


class Register:
    """It is all in memory, so that a call that arrives never waits for the database."""

    def __init__(self, summaries: Iterable[Summary] = ()) -> None:
        self._calls: dict[str, Summary] = {}
        self._by_number: defaultdict[str, dict[str, Summary]] = defaultdict(dict)
        self._call_backs: dict[str, Summary] = {}
        for summary in summaries:
            self.note(summary)

    def note(self, summary: Summary) -> None:
        if before := self._calls.get(summary.id):
            self._unindex(before)
        self._calls[summary.id] = summary
        if can_be_dialled(summary.number):
            self._by_number[summary.number][summary.id] = summary
        if summary.call_back:
            self._call_backs[summary.id] = summary

    def forget_old(self, now: datetime) -> None:
        for summary in [s for s in self._calls.values() if not (s.call_back or _counts(s, now))]:
            self._unindex(self._calls.pop(summary.id))

    def call_backs(self) -> list[Summary]:
        """Callers whom a fault of ours cut off come first; then the gravest, then the oldest."""
        return sorted(
            self._call_backs.values(),
            key=lambda s: (s.end_reason != "lost", gravity(s.priority, s.cpr), s.started),
        )

    def attempts(self, call: Summary) -> int:
        return sum(other.follows == call.id for other in self._from(call.number))

    def link(self, number: str, now: datetime) -> Linked | None:
        earlier = [s for s in self._from(number) if not s.follows and _counts(s, now)]
        earlier.sort(key=lambda s: s.started, reverse=True)
        ids, nuisance = tuple(s.id for s in earlier[:MAX_LINKED]), any(s.nuisance for s in earlier)
        return Linked(earlier=ids, nuisance=nuisance) if earlier else None

    def superseded(self, number: str, started: datetime) -> list[str]:
        """The call-backs that a decided call from this number makes needless."""
        return [
            s.id
            for s in self._from(number)
            if s.call_back and timedelta() < started - s.started < SAME_MATTER_WITHIN
        ]

    def lately_sent(self, now: datetime) -> list[str]:
        calls = (s for s in self._calls.values() if s.priority in ("urgent", "dispatch"))
        return [s.id for s in calls if now - s.started < timedelta(seconds=(s.seconds or 0) + 120)]

    def summary(self, call: str) -> Summary | None:
        return self._calls.get(call)

    def answered_in_time(self, since: datetime) -> tuple[int, int]:
        """Of the incoming calls that were answered or have ended: those in time, and all."""
        waits = [
            s.answered_at
            for s in self._calls.values()
            if s.started >= since and not s.follows and (s.end_reason or s.answered_at is not None)
        ]
        return sum(wait is not None and wait <= TARGET_SECONDS for wait in waits), len(waits)

    def overflowed(self, since: datetime) -> int:
        return sum(s.end_reason == "overflow" and s.started >= since for s in self._calls.values())

    def _from(self, number: str) -> Iterable[Summary]:
        return self._by_number.get(number, {}).values()

    def _unindex(self, summary: Summary) -> None:
        self._call_backs.pop(summary.id, None)
        if (same := self._by_number.get(summary.number)) is not None:
            del same[summary.id]
            if not same:
                del self._by_number[summary.number]


def _counts(summary: Summary, now: datetime) -> bool:
    return now - summary.started < (NUISANCE_LASTS if summary.nuisance else REPEAT_WITHIN)
