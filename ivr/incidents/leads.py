"""From a call to an incident: opening one, and telling which one a further call is about."""

from collections.abc import Mapping
from datetime import timedelta
from typing import NamedTuple

from ivr.call.details import details_of, place_words
from ivr.call.numbers import can_be_dialled
from ivr.call.state import Call
from ivr.call.ticket import Details
from ivr.incidents.cells import read_intake
from ivr.incidents.incident import Incident
from ivr.incidents.ledger import Ledger
from ivr.people.person import Person
from ivr.records.incident_events import CallLinked, Opened, Surveyed
from triage.incidents.rules import refused

MAX_OFFERED = 3
EMDAD = "emdad"


class Lead(NamedTuple):
    """A call, with its address as it was saved or, failing that, heard."""

    call: str
    details: Details
    place: str


def open_incident(
    ledger: Ledger, person: Person, typed: Mapping[str, str], lead: Lead | None
) -> Incident:
    """What is typed outranks what the call told."""
    intake = {"kind": "other_event"}
    if lead:
        _require_unlinked(ledger, lead.call)
        told = {"kind": lead.details.event, "casualties": lead.details.casualties}
        intake |= {name: str(value) for name, value in told.items() if value is not None}
        intake["place"] = _one_line(lead.place)
    intake |= read_intake(typed, ledger.now(), ledger.now())
    threshold, count = ledger.settings.threshold, intake.get("casualties")
    is_proposed = lead is not None and lead.details.major and not typed.get("casualties")
    is_major = is_proposed or int(count or 0) >= threshold
    if not (is_major or "supervisor" in person.roles):
        raise refused("below_threshold", threshold=threshold)
    incident = ledger.open(Opened(intake=intake, declared=not is_major), person.name)
    if lead:
        link(ledger, incident, lead, person.name)
    return incident


def link(ledger: Ledger, incident: Incident, lead: Lead, by: str) -> None:
    _require_unlinked(ledger, lead.call)
    ledger.record(incident, CallLinked(call=lead.call, number=lead.details.number), by)


def follow(ledger: Ledger, call: Call) -> None:
    """A call that an incident placed belongs to it, and an incident with no place takes one."""
    incident = ledger.of_call(call.name)
    # Only its first event finds a call-back with nobody rung.
    if call.follows and not (incident or call.staff.rings or call.ended):
        earlier = ledger.of_call(call.follows)
        if earlier and not earlier.ended:
            ledger.record(earlier, CallLinked(call=call.name, number=call.number), EMDAD)
    elif incident and not (incident.ended or incident.intake.get("place")):
        place = _one_line(details_of(call).address)
        if place:
            ledger.record(incident, Surveyed(intake={"place": place}), call.nurse or EMDAD)


def likely_incidents(ledger: Ledger, lead: Lead) -> list[Incident]:
    """The open incidents that a call may be about, the likeliest first. A person links it."""
    since = ledger.now() - timedelta(minutes=ledger.settings.link_minutes)
    recent = [one for one in ledger.in_hand() if not one.ended and one.opened.at >= since]
    scored = [(score, one) for one in recent if (score := _likeness(one, lead))]
    return [one for _, one in sorted(scored, key=lambda pair: -pair[0])][:MAX_OFFERED]


def _likeness(incident: Incident, lead: Lead) -> int:
    details = lead.details
    if can_be_dialled(details.number) and details.number in incident.calls.values():
        return 100
    here, there = place_words(lead.place), place_words(incident.intake.get("place", ""))
    shared = here & there
    names = sum(not word.isdecimal() for word in shared)
    if details.event == incident.intake.get("kind"):
        # Crashes are many, so a known place that differs rules a small one out.
        return 10 + names if names or details.major or not (here and there) else 0
    if details.major and not details.event:
        return 1 + names
    return names if names and len(shared) >= (1 if details.event else 2) else 0


def _require_unlinked(ledger: Ledger, call: str) -> None:
    if incident := ledger.of_call(call):
        raise refused("already_linked", name=incident.name)


def _one_line(text: str) -> str:
    return " ".join("".join(max(character, " ") for character in text).split())
