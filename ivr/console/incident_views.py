"""What screens are told about incidents."""

from ivr.call.state import Call
from ivr.dispatch.desk import Desk
from ivr.incidents.clocks import deadlines
from ivr.incidents.entries import namesakes
from ivr.incidents.hospitals import free_beds, suggested_spread, waiting
from ivr.incidents.incident import Incident, Ward
from ivr.incidents.jalali import day_of
from ivr.incidents.leads import Lead, likely_incidents
from ivr.incidents.ledger import Ledger, heading_of
from ivr.incidents.orders import chain_of
from ivr.incidents.register import Casualty, standing, totals
from ivr.incidents.rounds import Round
from triage.incidents.appraisal import appraise
from triage.incidents.rules import rules

View = dict[str, object]
LOG_SHOWN = 200
MAX_LEADS = 30


def rules_view(ledger: Ledger, only: str) -> View:
    """The words that pages need. A hospital is told of no other."""
    settings, known = ledger.settings, rules()
    return {
        "kinds": known.scene.kinds,
        "circumstances": known.scene.circumstances,
        "jobs": {name: {"title": job.title, "asks": job.asks} for name, job in known.jobs.items()},
        "bus": known.bus,
        "course": known.course.model_dump(exclude={"agencies"}),
        "chain": {} if only else chain_of(settings),
        "register": known.casualties,
        "hospitals": {n: h for n, h in settings.hospitals.items() if only in ("", n)},
        "services": settings.services,
        "threshold": settings.threshold,
    }


def summary(ledger: Ledger, incident: Incident) -> View:
    due = deadlines(incident, ledger.settings)
    return heading_of(incident)._asdict() | {
        "estimate": incident.intake.get("casualties", ""),
        "registered": len(standing(incident.casualties)),
        "calls": len(incident.calls),
        "overdue": sum(deadline.is_overdue(ledger.now()) for deadline in due),
    }


def standing_of(ledger: Ledger, lead: Lead) -> View:
    """Where a call stands: in an incident, or with some that it may belong to."""
    if incident := ledger.of_call(lead.call):
        return {"linked": _known(ledger, incident), "likely": []}
    return {"linked": None, "likely": [_known(ledger, i) for i in likely_incidents(ledger, lead)]}


def _known(ledger: Ledger, incident: Incident) -> View:
    return summary(ledger, incident) | {
        "intake": incident.intake,
        "told": list(incident.agencies),
        "bus": [one.progress.state for one in incident.rounds],
    }


def scene_view(desk: Desk, call: Call) -> View:
    """For the nurse's screen."""
    ledger, lead = desk.incidents, desk.lead(call)
    scene = appraise(call.scene.values, ledger.settings)
    return standing_of(ledger, lead) | {
        "kind": scene.kind,
        "casualties": scene.casualties,
        "major": scene.major,
        "jobs": scene.jobs,
        "values": call.scene.values,
        "words": call.scene.words,
        "place": lead.place,
        "notify": lead.details.notify,
        "referrals": lead.details.referrals,
        "open": [summary(ledger, one) for one in ledger.in_hand() if not one.ended],
    }


def leads_view(desk: Desk) -> list[View]:
    """The tickets that call for an incident, or seem to belong to one."""
    ledger, found = desk.incidents, []
    for ticket in desk.board():
        details = ticket.details
        if not ledger.of_call(ticket.id):
            likely = likely_incidents(ledger, Lead(ticket.id, details, details.address))
            if likely or details.major:
                told = details.model_dump(include={"number", "address", "event", "casualties"})
                ids = [incident.name for incident in likely]
                found.append(told | {"call": ticket.id, "major": details.major, "likely": ids})
    return found[:MAX_LEADS]


def _casualty(casualty: Casualty) -> View:
    return {"number": casualty.number, "values": casualty.values, "struck": casualty.struck}


def round_view(ledger: Ledger, one: Round) -> View:
    return {
        "state": one.progress.state,
        "due": one.progress.due,
        "steps": {number: step._asdict() for number, step in one.steps.items()},
        "called_off": one.called_off and one.called_off._asdict(),
        "due_at_scene": one.due_at_scene(ledger.settings),
        "verdict": one.verdict(ledger.settings),
    }


def capacities_view(ledger: Ledger, only: str = "") -> View:
    free, today = free_beds(ledger), day_of(ledger.now())
    return {
        name: {
            "at": said.at,
            "beds": said.beds,
            "free": free[name],
            "old": day_of(said.at) != today,
        }
        for name, said in ledger.capacities.items()
        if name in free and only in ("", name)
    }


def incident_view(desk: Desk, incident: Incident) -> View:
    ledger = desk.incidents
    tickets = {call: desk.get(call) for call in incident.calls}
    return heading_of(incident)._asdict() | {
        "opened_by": incident.opened.by,
        "declared": incident.declared,
        "ended": incident.ended,
        "moves": incident.course.moves,
        "intake": incident.intake,
        "deadlines": deadlines(incident, ledger.settings),
        "calls": [
            {
                "id": call,
                "number": (ticket.details.number if ticket else "") or incident.calls[call],
                "unit": ticket.unit if ticket else "",
                "rung_back": incident.rung_back.get(call),
            }
            for call, ticket in tickets.items()
        ],
        "agencies": incident.agencies,
        "wards": incident.wards,
        "waiting": waiting(incident),
        "spread": suggested_spread(ledger, incident)._asdict(),
        "rounds": [round_view(ledger, one) for one in incident.rounds],
        "casualties": [_casualty(casualty) for casualty in incident.casualties],
        "namesakes": sorted(namesakes(incident.casualties)),
        "totals": totals(incident.casualties),
        "help": incident.help,
        "reports": [
            {"move": r.move, "stamp": r.stamp, "total": len(standing(r.casualties))}
            for r in incident.reports
        ],
        "log": [logged._asdict() for logged in incident.log[-LOG_SHOWN:]],
    }


def hospital_view(ledger: Ledger, incident: Incident, hospital: str) -> View:
    """Its own patients, warning and clock, and nothing of another hospital's."""
    own = [casualty for casualty in incident.casualties if casualty.hospital == hospital]
    heading = heading_of(incident)._asdict()
    return {name: heading[name] for name in ("id", "opened", "state", "busy", "event", "place")} | {
        "ward": incident.wards.get(hospital, Ward()),
        "deadlines": [d for d in deadlines(incident, ledger.settings) if d.hospital == hospital],
        "casualties": [_casualty(casualty) for casualty in own],
        "totals": totals(own),
    }
