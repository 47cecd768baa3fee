"""What is due, and when. Each follows from the times in the log, so a restart stops none."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal

from config.incidents import IncidentSettings
from ivr.incidents.incident import Incident


@dataclass(frozen=True)
class Deadline:
    what: Literal["first_report", "first_entry"]
    hospital: str | None
    due: datetime
    met: datetime | None

    def is_overdue(self, now: datetime) -> bool:
        return self.met is None and now > self.due


def deadlines(incident: Incident, settings: IncidentSettings) -> list[Deadline]:
    """Those that an ended incident never met are dropped."""
    found = [
        Deadline(
            "first_entry",
            hospital,
            ward.admitted + timedelta(minutes=settings.first_entry_minutes),
            ward.first_entry,
        )
        for hospital, ward in incident.wards.items()
        if ward.admitted
    ]
    start: datetime | None = incident.opened.at
    if settings.first_report_from == "admission":
        start = min((w.admitted for w in incident.wards.values() if w.admitted), default=None)
    if start:
        met = next((report.stamp.at for report in incident.reports if report.move == "first"), None)
        due = start + timedelta(minutes=settings.first_report_minutes)
        found.insert(0, Deadline("first_report", None, due, met))
    return [deadline for deadline in found if deadline.met or not incident.ended]
