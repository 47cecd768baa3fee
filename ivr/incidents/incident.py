"""One incident's state, which is nothing but its log applied in order."""

from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from typing import NamedTuple

from ivr.incidents.jalali import read_time
from ivr.incidents.register import Casualty, standing
from ivr.incidents.rounds import Round, take_step
from ivr.records import incident_events as events
from ivr.records.incident_events import Logged
from triage.incidents.bus import CALLED_OFF
from triage.incidents.course import Course
from triage.incidents.lexicon import MAX_CASUALTIES
from triage.incidents.rules import refused, rules

REPORTS = ("first", "follow_up", "closing")
MAX_EVENTS = 100_000


@dataclass(frozen=True)
class Stamp:
    at: datetime
    by: str
    text: str = ""


@dataclass
class Contact:
    """What has passed between the centre and an agency."""

    told: Stamp
    acknowledged: Stamp | None = None
    done: dict[str, Stamp] = field(default_factory=dict)


@dataclass
class Ward:
    """One hospital's part in the incident."""

    warned: Stamp | None = None
    expected: dict[str, int] = field(default_factory=dict)
    by_bus: int = 0
    prepared: Stamp | None = None
    admitted: datetime | None = None
    first_entry: datetime | None = None


@dataclass(frozen=True)
class Help:
    of: str
    asked: Stamp
    answered: Stamp | None = None


class Report(NamedTuple):
    """The incident as it stood when a report was made."""

    move: str
    stamp: Stamp
    state: str
    intake: dict[str, str]
    casualties: tuple[Casualty, ...]
    help: tuple[Help, ...]


class Incident:
    def __init__(self, name: str, opening: Logged) -> None:
        self.name = name
        self.opened = Stamp(opening.at, opening.by)
        self.log: list[Logged] = []
        self.course = Course()
        self.ended: Stamp | None = None
        self.declared = False
        self.intake: dict[str, str] = {}
        # The numbers of its calls, by call.
        self.calls: dict[str, str] = {}
        self.rung_back: dict[str, Stamp] = {}
        self.agencies: dict[str, Contact] = {}
        self.wards: dict[str, Ward] = {}
        self.rounds: list[Round] = []
        self.casualties: list[Casualty] = []
        self.help: list[Help] = []
        self.reports: list[Report] = []
        self.apply(opening)

    @property
    def is_busy(self) -> bool:
        return not self.ended or any(one.progress.due for one in self.rounds)

    def casualty(self, number: int) -> Casualty:
        if not 0 < number <= len(self.casualties):
            raise refused("no_such_casualty")
        return self.casualties[number - 1]

    def as_it_stands(self, move: str, stamp: Stamp) -> Report:
        state, intake = self.course.state, dict(self.intake)
        return Report(move, stamp, state, intake, tuple(self.casualties), tuple(self.help))

    def apply(self, logged: Logged) -> None:
        """Raises Refused, with nothing changed, if the event cannot happen now."""
        _, at, by, event = logged
        if len(self.log) >= MAX_EVENTS and not isinstance(event, events.Moved):
            raise refused("incident_full", limit=MAX_EVENTS)
        if self.ended and not self._outlasts_the_end(event):
            raise refused("incident_over", state=rules().course.states[self.course.state])
        match event:
            case events.Opened():
                self.intake, self.declared = dict(event.intake), event.declared
            case events.Surveyed():
                self.intake |= event.intake
            case events.CallLinked():
                self.calls[event.call] = event.number
            case events.CallUnlinked() | events.RungBack() if event.call not in self.calls:
                raise refused("not_linked")
            case events.CallUnlinked():
                del self.calls[event.call]
            case events.RungBack():
                self.rung_back[event.call] = Stamp(at, by)
            case events.Told():
                self.agencies.setdefault(event.agency, Contact(Stamp(at, by)))
            case events.Acknowledged() | events.Ticked() if event.agency not in self.agencies:
                raise refused("not_told")
            case events.Acknowledged():
                self.agencies[event.agency].acknowledged = Stamp(at, by, event.name)
            case events.Ticked(done=True):
                self.agencies[event.agency].done.setdefault(event.item, Stamp(at, by))
            case events.Ticked():
                self.agencies[event.agency].done.pop(event.item, None)
            case events.Warned():
                expected = {str(grade): count for grade, count in event.expected.items()}
                self._warn(event.hospital, Stamp(at, by)).expected = expected
            case events.Prepared():
                self._ward(event.hospital).prepared = Stamp(at, by, event.contact)
            case events.Admitted():
                self._admit(event.hospital, at - timedelta(minutes=event.minutes_ago))
            case events.BusStepped():
                self._step(event, by, at)
            case events.Entered():
                self._enter(event, by, at)
            case events.Struck():
                struck = replace(self.casualty(event.number), struck=event.struck, updated=at)
                self.casualties[event.number - 1] = struck
            case events.HelpAsked():
                self.help.append(Help(event.of, Stamp(at, by, event.what)))
            case events.HelpAnswered() if event.number > len(self.help):
                raise refused("no_such_item", name=event.number)
            case events.HelpAnswered():
                answered = replace(
                    self.help[event.number - 1], answered=Stamp(at, by, event.answer)
                )
                self.help[event.number - 1] = answered
            case events.Moved():
                self._move(event, Stamp(at, by, event.note))
        self.log.append(logged)

    def _outlasts_the_end(self, event: events.IncidentEvent) -> bool:
        """Patients are followed up, a bus finishes its round, and agencies finish their lists."""
        if isinstance(event, events.BusStepped):
            return event.round <= len(self.rounds)
        if isinstance(event, events.Entered | events.Struck | events.Admitted | events.Prepared):
            return self.course.state != "stood_down"
        return isinstance(event, events.Ticked | events.HelpAnswered | events.Moved)

    def _ward(self, hospital: str) -> Ward:
        return self.wards.setdefault(hospital, Ward())

    def _warn(self, hospital: str, stamp: Stamp) -> Ward:
        ward = self._ward(hospital)
        ward.warned, ward.prepared = stamp, None
        return ward

    def _admit(self, hospital: str, at: datetime) -> None:
        ward = self._ward(hospital)
        ward.admitted = min(at, ward.admitted or at)

    def _step(self, event: events.BusStepped, by: str, at: datetime) -> None:
        taken, milestones = take_step(self.rounds, event, by, at), rules().bus.milestones
        if event.outcome == CALLED_OFF:
            return
        hospital, when = taken.value("hospital"), taken.steps[event.step].at
        if event.step == milestones.left_scene:
            self._warn(hospital, Stamp(when, by)).by_bus += int(taken.value("patients"))
        elif event.step == milestones.at_hospital:
            self._admit(hospital, when)

    def _enter(self, event: events.Entered, by: str, at: datetime) -> None:
        if event.number == len(self.casualties) + 1:
            if event.number > MAX_CASUALTIES:
                raise refused("incident_full", limit=MAX_CASUALTIES)
            self.casualties.append(Casualty(event.number, at))
        casualty = self.casualty(event.number).after(event, by, at)
        self.casualties[event.number - 1] = casualty
        if not casualty.hospital:
            return
        ward, arrived = self._ward(casualty.hospital), event.values.get("arrived")
        if arrived and isinstance(when := read_time(arrived, at), datetime):
            self._admit(casualty.hospital, min(when, at))
        # Only a hospital gives this triage, so the centre enters it on the hospital's word.
        if event.own or event.values.get("hospital_triage"):
            self._admit(casualty.hospital, at)
            ward.first_entry = ward.first_entry or at

    def _move(self, event: events.Moved, stamp: Stamp) -> None:
        if event.move not in rules().course.moves:
            raise refused("no_such_item", name=event.move)
        if event.move in self.course.moves and event.move not in REPORTS and not event.note:
            raise refused("needs_text")
        counted = standing(self.casualties)
        is_complete = bool(counted) and all("status" in casualty.values for casualty in counted)
        self.course.move(event.move, event.stable or is_complete, has_nobody=not counted)
        if not self.course.moves:
            self.ended = stamp
        if event.move != "stand_down":
            self.reports.append(self.as_it_stands(event.move, stamp))
