"""A ledger on a clock that is stepped by hand, and the people who write in it."""

import asyncio
from datetime import UTC, datetime, timedelta

from config.incidents import IncidentSettings
from ivr.incidents.entries import Clerk
from ivr.incidents.importing import import_sheet
from ivr.incidents.leads import open_incident
from ivr.incidents.ledger import Ledger
from ivr.incidents.orders import carry_out
from ivr.incidents.sheets import read_sheet
from ivr.people.person import Person
from ivr.records.incident_events import INCIDENT_EVENT
from ivr.records.store import Store
from triage.incidents.rules import rules

HOSPITALS = {"north": {"name": "بیمارستان شمال"}, "south": {"name": "بیمارستان جنوب"}}
CHIEF, DESK, NORTH, SOUTH = (
    Person(role.partition(":")[2] or role, "", frozenset({role}))
    for role in ("supervisor", "dispatcher", "hospital:north", "hospital:south")
)
FILLED = dict.fromkeys(rules().bus.fields, "x") | {"patients": "۷", "hospital": "north"}


class Post:
    """It begins at 14:00 in Tehran on 1405/09/27."""

    def __init__(self, database):
        self.time = datetime(2026, 12, 18, 10, 30, tzinfo=UTC)
        self.store = Store(database)
        self.ledger = None

    def start(self, **settings):
        if self.ledger:
            self.ledger.close()
        settings = IncidentSettings(hospitals=HOSPITALS, **settings)
        self.ledger = Ledger(self.store.engine, settings, lambda: self.time)

    def close(self):
        self.ledger.close()
        self.store.close()

    def wait(self, **length):
        self.time += timedelta(**length)

    def open(self, **intake):
        self.name = open_incident(self.ledger, CHIEF, intake, None).name

    @property
    def incident(self):
        return asyncio.run(self.ledger.recall(self.name))

    def log(self, kind, by=CHIEF, **fields):
        carry_out(
            self.ledger, self.incident, INCIDENT_EVENT.validate_python({"kind": kind, **fields}), by
        )

    def step(self, *steps, round=1, outcome=None, **more):
        for step in steps:
            rule = rules().bus.steps[step]
            values = {field: FILLED[field] for field in (*rule.needs, "reason")}
            chosen = outcome or next(iter(rule.outcomes), "")
            fields = {"round": round, "step": step, "outcome": chosen, "values": values} | more
            self.log("bus_stepped", **fields)

    def clerk(self, person=DESK):
        return Clerk(self.ledger, self.incident, person)

    def bring(self, data, person=NORTH):
        sheet = read_sheet(data if isinstance(data, bytes) else data.encode())
        return asyncio.run(import_sheet(self.clerk(person), sheet))

    def rows(self):
        return [dict(casualty.values) for casualty in self.incident.casualties]
