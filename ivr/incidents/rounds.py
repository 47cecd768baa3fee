"""An ambulance bus's round, and the quarterly indicator over all of them."""

from collections import Counter
from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import NamedTuple

from config.incidents import IncidentSettings
from ivr.incidents.jalali import quarter_of
from ivr.records.incident_events import BusStepped
from triage.incidents.bus import CALLED_OFF, Progress
from triage.incidents.rules import refused, rules

MAX_ROUNDS = 50


class Taken(NamedTuple):
    at: datetime
    by: str
    outcome: str
    values: dict[str, str]


class Round:
    def __init__(self) -> None:
        self.progress = Progress()
        self.steps: dict[int, Taken] = {}
        self.called_off: Taken | None = None

    def value(self, field: str) -> str:
        return next((s.values[field] for s in self.steps.values() if field in s.values), "")

    def take(self, event: BusStepped, by: str, logged: datetime) -> None:
        """Raises Refused with nothing changed."""
        self.progress.check_turn(event.step)
        at = logged - timedelta(minutes=event.minutes_ago)
        if event.minutes_ago and any(at < step.at for step in self.steps.values()):
            raise refused("before_last_step")
        self.progress.take(event.step, event.outcome, event.values)
        taken = Taken(at, by, event.outcome, dict(event.values))
        if event.outcome == CALLED_OFF:
            self.called_off = taken
        else:
            self.steps[event.step] = taken

    @property
    def requested(self) -> datetime | None:
        step = self.steps.get(rules().bus.milestones.requested)
        return step.at if step and step.outcome == "needed" else None

    def due_at_scene(self, settings: IncidentSettings) -> datetime | None:
        ordered = self.steps.get(rules().bus.milestones.ordered)
        start = self.requested if settings.on_time_from == "request" else ordered and ordered.at
        return start + timedelta(minutes=settings.on_time_minutes) if start else None

    def was_on_time(self, settings: IncidentSettings) -> bool:
        arrived, due = self.steps.get(rules().bus.milestones.arrived), self.due_at_scene(settings)
        return bool(arrived and due and arrived.at <= due)

    def verdict(self, settings: IncidentSettings) -> str:
        if self.was_on_time(settings):
            return "on_time"
        return "late" if settings.late_bus == "ends" else "late_carries_on"


def take_step(rounds: list[Round], event: BusStepped, by: str, at: datetime) -> Round:
    """The first step of the next round begins it."""
    if event.round > len(rounds) + 1:
        raise refused("no_such_round")
    if event.round > MAX_ROUNDS:
        raise refused("incident_full", limit=MAX_ROUNDS)
    is_new = event.round > len(rounds)
    taken = Round() if is_new else rounds[event.round - 1]
    taken.take(event, by, at)
    if is_new:
        rounds.append(taken)
    return taken


def indicator(
    rounds: Iterable[Round], settings: IncidentSettings, now: datetime
) -> list[dict[str, float | None]]:
    """Every quarter from the first request to now. A round counts in the quarter of its request."""
    requests: Counter[tuple[int, int]] = Counter()
    on_time: Counter[tuple[int, int]] = Counter()
    for one in rounds:
        if one.requested:
            requests[quarter_of(one.requested)] += 1
            on_time[quarter_of(one.requested)] += one.was_on_time(settings)
    first, last = min([quarter_of(now), *requests]), max([quarter_of(now), *requests])
    every = ((year, quarter) for year in range(first[0], last[0] + 1) for quarter in range(1, 5))
    return [
        {
            "year": key[0],
            "quarter": key[1],
            "requests": requests[key],
            "on_time": on_time[key],
            "percent": round(100 * on_time[key] / requests[key], 1) if requests[key] else None,
        }
        for key in every
        if first <= key <= last
    ]
