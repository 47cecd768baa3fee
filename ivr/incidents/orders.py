"""What a person may add to an incident's log, given who they are and the centre's settings."""

from config.incidents import IncidentSettings
from ivr.incidents.cells import read_count, read_hospital, read_intake
from ivr.incidents.entries import casualty_for
from ivr.incidents.incident import REPORTS, Incident
from ivr.incidents.ledger import Ledger
from ivr.people.person import Person
from ivr.records import incident_events as events
from triage.assessment import Text
from triage.incidents.bus import CALLED_OFF
from triage.incidents.rules import ChainLink, refused, rules

Order = events.CentreEvent | events.HospitalEvent


def chain_of(settings: IncidentSettings) -> dict[str, ChainLink]:
    return {
        name: ChainLink(
            name=Text(fa=own.name, en=own.name),
            phone=own.phone,
            told_by=own.told_by,
            checklist=tuple(Text(fa=item, en=item) for item in own.checklist),
        )
        for name, own in settings.agencies.items()
    } or rules().course.agencies


def carry_out(ledger: Ledger, incident: Incident, order: Order, person: Person) -> None:
    """Raises Refused with nothing changed."""
    settings = ledger.settings
    match order:
        case events.Surveyed():
            intake = read_intake(order.intake, incident.opened.at, ledger.now())
            order = events.Surveyed(intake=intake)
        case events.Told() | events.Acknowledged() | events.Ticked():
            _check_chain(chain_of(settings), incident, order)
        case events.Warned() | events.Prepared() | events.Admitted():
            if person.hospital not in ("", order.hospital):
                raise refused("other_hospital")
            if order.hospital not in settings.hospitals:
                raise refused("no_such_hospital", name=order.hospital)
        case events.Struck():
            casualty_for(person, incident, order.number)
        case events.BusStepped():
            order = _bus_step(settings, incident, order)
        case events.Moved() if order.move not in REPORTS and "supervisor" not in person.roles:
            raise refused("supervisor_only")
    ledger.record(incident, order, person.name)


def _check_chain(
    chain: dict[str, ChainLink],
    incident: Incident,
    order: events.Told | events.Acknowledged | events.Ticked,
) -> None:
    agency = chain.get(order.agency)
    if agency is None:
        raise refused("no_such_item", name=order.agency)
    if agency.told_by and agency.told_by not in incident.agencies:
        raise refused("chain_order", name=chain[agency.told_by].name)
    if isinstance(order, events.Ticked) and all(item.en != order.item for item in agency.checklist):
        raise refused("no_such_item", name=order.item)


def _bus_step(
    settings: IncidentSettings, incident: Incident, order: events.BusStepped
) -> events.BusStepped:
    bus, outcome = rules().bus, order.outcome
    step, values = bus.steps.get(order.step), {n: v for n, v in order.values.items() if v}
    if step is None:
        raise refused("no_such_item", name=order.step)
    if unknown := values.keys() - {*step.needs, "reason"}:
        raise refused("no_such_item", name=min(unknown))
    if "patients" in values:
        values["patients"] = read_count(values["patients"], bus.fields["patients"])
    if "hospital" in values and settings.hospitals:
        values["hospital"] = read_hospital(values["hospital"], settings.hospitals)
    if outcome != CALLED_OFF:
        if order.step == bus.milestones.judged and order.round <= len(incident.rounds):
            outcome = incident.rounds[order.round - 1].verdict(settings)
        elif len(step.outcomes) == 1:
            [outcome] = step.outcomes
    return order.model_copy(update={"outcome": outcome, "values": values})
