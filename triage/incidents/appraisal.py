"""What a scene calls for: a major incident, the fire service, or neither."""

from collections.abc import Iterable, Mapping
from typing import Literal

from pydantic import Field

from config.errors import SetupError
from config.incidents import FireRow, IncidentSettings
from triage.assessment import Agency, Frozen, Text, Value
from triage.incidents.rules import rules


class Response(Frozen):
    """A row of the fire service's table."""

    row: str
    priority: int
    alert: Literal["bell", "notice"]
    sends: Literal["team", "unit"]
    source: Literal["nearest", "rescue", "firefighting"] | None
    also: tuple[str, ...] = Field(description="Others whom the centre's settings say to tell.")


class FireJob(Frozen):
    id: str
    title: Text
    response: Response | None = Field(description="Null when the table sends nobody.")
    withheld: Text | None


class Appraisal(Frozen):
    kind: str | None = None
    casualties: int | None = None
    major: bool = False
    # The gravest first.
    jobs: tuple[FireJob, ...] = ()

    def notify(self, by_cards: Iterable[Agency]) -> tuple[Agency, ...]:
        agencies = set(by_cards)
        burns = self.kind is not None and rules().scene.kinds[self.kind].needs_fire_service
        if burns or any(job.response for job in self.jobs):
            agencies.add("fire")
        if self.major:
            agencies.add("operations")
        return tuple(sorted(agencies))


def appraise(values: Mapping[str, Value], settings: IncidentSettings) -> Appraisal:
    holding = {fact for fact, value in values.items() if value == "yes"}
    count = values.get("casualties")
    casualties = int(count) if isinstance(count, float) else None
    jobs = [fire_job(name, values, settings) for name in rules().jobs if name in holding]
    is_many = "many" in holding or (casualties or 0) >= settings.threshold
    # Before anybody has counted, a full bus down a ravine is enough.
    exposed = values.get("exposed")
    is_full = exposed >= 2 * settings.threshold if isinstance(exposed, float) else False
    is_feared = "grave" in holding and casualties is None and (is_full or "crowded" in holding)
    return Appraisal(
        kind=next((kind for kind in rules().scene.kinds if kind in holding), None),
        casualties=casualties,
        major=is_many or (is_feared and "nobody_hurt" not in holding),
        jobs=tuple(
            sorted(jobs, key=lambda j: (not j.response, j.response and j.response.priority))
        ),
    )


def fire_job(name: str, values: Mapping[str, Value], settings: IncidentSettings) -> FireJob:
    job = rules().jobs[name]
    doubts = {
        "ring_needs_special_case": "yes" if settings.ring_needs_special_case else "no",
        "locked_door_needs": settings.locked_door_needs,
    }
    for row_name, row in job.rows.items():
        if row.when.holds({**values, **doubts}):
            own = settings.fire_rows.get(row_name, FireRow())
            response = Response(
                row=row_name,
                priority=own.priority or row.priority,
                alert=own.alert or row.alert,
                sends=row.sends,
                source=row.source,
                also=own.also,
            )
            return FireJob(id=name, title=job.title, response=response, withheld=None)
    return FireJob(id=name, title=job.title, response=None, withheld=job.withheld)


def check_fire_rows(settings: IncidentSettings) -> None:
    rows = [row for job in rules().jobs.values() for row in job.rows]
    if unknown := settings.fire_rows.keys() - rows:
        raise SetupError(
            f"bad setting: incidents.fire_rows has no row {min(unknown)!r};"
            f" there are {', '.join(rows)}"
        )
