"""Taking the people and the places out of an old incident. Its counts and its times stay."""

import json
from typing import Any

from sqlalchemy import select, update

from config.folders import DataFolder
from ivr.qa.accesses import add_access
from ivr.qa.sealed import INCIDENT, incident_in
from ivr.qa.seals import Ledger, incident_covers
from ivr.records.incidents import IncidentEventRow, IncidentRow
from ivr.records.qa import writing
from ivr.records.store import Store
from triage.incidents.rules import rules

# It stands where a text may not be empty.
ERASED = "\N{EM DASH}"
_FREE_TEXT = ("what", "answer", "note")
_KEPT_OF_A_BUS = ("patients", "hospital")


def anonymous(event: dict[str, Any]) -> dict[str, Any]:
    event = event | {name: ERASED for name in _FREE_TEXT if event.get(name)}
    match event["kind"]:
        case "opened" | "surveyed":
            kept = {n for n, question in rules().course.intake.items() if question.type != "text"}
            return event | {"intake": {n: v for n, v in event["intake"].items() if n in kept}}
        case "entered":
            kept = {n for n, column in rules().casualties.columns.items() if column.type != "text"}
            return event | {"values": {n: v for n, v in event["values"].items() if n in kept}}
        case "bus_stepped":
            values = event["values"].items()
            return event | {"values": {n: v if n in _KEPT_OF_A_BUS else ERASED for n, v in values}}
        case "call_linked":
            return event | {"number": ""}
    return event


def make_anonymous(store: Store, folder: DataFolder, name: str, by: str, why: str) -> bool:
    """False if the incident has changed meanwhile. A new seal takes the place of its old ones."""
    ledger = Ledger(store, folder)
    with store.engine.connect() as connection:
        stored = incident_in(connection, name)
    assert stored.incident
    events = [row | {"data": anonymous(row["data"])} for row in stored.events]
    after = stored._replace(incident=stored.incident | {"place": ""}, events=events)
    covers = incident_covers(after) | {"more": json.dumps({"anonymous": True})}
    own, last = IncidentEventRow.incident == name, events[-1]["number"]
    with writing(store.engine) as connection:
        if connection.scalar(
            select(IncidentEventRow.number).where(own).offset(len(events)).limit(1)
        ):
            return False
        for old, new in zip(stored.events, events, strict=True):
            if old != new:
                row = update(IncidentEventRow).where(own).filter_by(number=new["number"])
                connection.execute(row.values(data=new["data"]))
        done = {"place": "", "sealed": last, "anonymous": last}
        connection.execute(update(IncidentRow).filter_by(id=name).values(done))
        add_access(connection, by, "erase", "", f"incident={name} {why}")
        head = ledger.append(connection, INCIDENT + name, covers)
    ledger.note_head(head)
    return True
