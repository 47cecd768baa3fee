"""The demo's drill. Three people ring about one bus crash, and a supervisor works it to its end
through the console's own routes."""

import logging
from functools import cache
from importlib.resources import files
from typing import Any

import httpx
import yaml
from pydantic import BaseModel

from config.incidents import Hospital, IncidentSettings
from ivr.demo.stage import LockedOut, Stage
from ivr.incidents.incident import REPORTS
from ivr.processes.serving import RunningCentre
from triage.incidents.rules import rules

log = logging.getLogger(__name__)


class _Hospital(BaseModel):
    name: str
    beds: dict[str, int]


class Script(BaseModel, extra="forbid"):
    calls: list[dict[str, str]]
    intake: dict[str, str]
    contact: str
    hospitals: dict[str, _Hospital]
    bus: dict[str, str]
    findings: dict[str, dict[str, str]]

    @property
    def settings(self) -> IncidentSettings:
        return IncidentSettings(
            hospitals={n: Hospital(name=h.name) for n, h in self.hospitals.items()}
        )


class DrillFailed(Exception):
    pass


@cache
def script() -> Script:
    return Script(**yaml.safe_load((files("config") / "drill.yaml").read_text(encoding="utf-8")))


class Drill:
    def __init__(self, stage: Stage, centre: RunningCentre, pause: float) -> None:
        """`pause` is the time between steps, for whoever is watching."""
        self._stage, self._centre, self._pause = stage, centre, pause
        self._incident = ""

    def run(self) -> bool:
        """True if the three reports came out, and the last counts every casualty."""
        # It would log each request, with the secret link's key.
        logging.getLogger("httpx").setLevel(logging.WARNING)
        log.info("the drill begins: watch it at http://%s/incidents", self._centre.settings.http)
        try:
            for call in script().calls:
                self._stage.report(call["caller"], self._take_call)
            self._alert()
            self._run_bus()
            self._fill_register()
            totals = self._report()
        except (DrillFailed, httpx.TransportError) as error:
            log.error("the drill has stopped: %s", error)
            return False
        print(
            f"Incident {self._incident} is closed with {len(REPORTS)} reports: {totals} casualties"
        )
        return totals == int(script().intake["casualties"])

    def _ask(self, path: str, content: object = None) -> Any:
        address, key = f"http://{self._centre.settings.http}/api{path}", {"key": self._centre.key}
        method = "GET" if content is None else "POST"
        # There is no TLS here, and loading the certificates is slow.
        answer = httpx.request(
            method, address, params=key, json=content, trust_env=False, verify=False
        )
        if answer.status_code == httpx.codes.UNAUTHORIZED:
            raise LockedOut
        if not answer.is_success:
            raise DrillFailed(f"{path}: {answer.text}")
        return answer.json()

    def _log(self, kind: str, **fields: object) -> None:
        self._ask(f"/incidents/{self._incident}/events", {"kind": kind, **fields})
        self._stage.wait(self._pause)

    def _state(self) -> Any:
        return self._ask(f"/incidents/{self._incident}")

    def _take_call(self, view: dict[str, Any]) -> bool:
        """Does what the nurse's screen proposes, if it proposes anything."""
        scene, call = view["scene"], {"call": view["id"]}
        if scene["linked"]:
            self._incident = self._incident or scene["linked"]["id"]
        elif self._incident and self._incident in (one["id"] for one in scene["likely"]):
            self._ask(f"/incidents/{self._incident}/calls", call)
        elif not self._incident and scene["major"]:
            self._incident = self._ask("/incidents", call)["id"]
        else:
            return False
        return True

    def _alert(self) -> None:
        if not self._incident:
            raise DrillFailed("no call was heard as a major incident")
        self._log("surveyed", intake=script().intake)
        for name, agency in rules().course.agencies.items():
            self._log("told", agency=name)
            self._log("acknowledged", agency=name, name=script().contact)
            for item in agency.checklist[:1]:
                self._log("ticked", agency=name, item=item.en, done=True)
        for name, hospital in script().hospitals.items():
            self._ask(f"/capacities/{name}", hospital.beds)
        for name, expected in self._state()["spread"]["placed"].items():
            self._log("warned", hospital=name, expected=expected)
            self._log("prepared", hospital=name, contact=script().contact)

    def _run_bus(self) -> None:
        number = len(self._state()["rounds"]) + 1
        for step, rule in rules().bus.steps.items():
            values = {field: script().bus[field] for field in rule.needs}
            outcome = next(iter(rule.outcomes), "")
            self._log("bus_stepped", round=number, step=step, outcome=outcome, values=values)

    def _fill_register(self) -> None:
        placed = self._state()["spread"]["placed"]
        sent = [
            (name, grade) for name in placed for grade, n in placed[name].items() for _ in range(n)
        ]
        for tag, (hospital, grade) in enumerate(sent, 101):
            by_bus = (hospital, grade) == (script().bus["hospital"], "minor")
            values = {"tag": str(tag), "hospital": hospital, "field_triage": grade}
            values |= {"means": "bus" if by_bus else "ambulance"}
            values["hospital_triage"] = script().findings[grade]["hospital_triage"]
            self._ask(f"/incidents/{self._incident}/casualties", {"values": values})
            self._stage.wait(self._pause / 3)

    def _report(self) -> int:
        self._log("moved", move="first")
        for casualty in self._state()["casualties"]:
            values = casualty["values"]
            found = script().findings.get(values.get("field_triage"), {"status": "other"})
            entry = {"number": casualty["number"], "values": found, "seen": values}
            self._ask(f"/incidents/{self._incident}/casualties", entry)
        self._log("moved", move="follow_up")
        self._log("moved", move="closing")
        form = self._ask(f"/incidents/{self._incident}/reports/{len(REPORTS)}")
        return int(form["totals"][0]["counts"][-1])
