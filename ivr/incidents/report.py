"""The report form, as words and numbers that the page and the workbook both lay out."""

from collections import Counter
from dataclasses import dataclass
from datetime import datetime

from config.incidents import IncidentSettings
from ivr.incidents.cells import UNKNOWN
from ivr.incidents.incident import Incident, Report, Stamp
from ivr.incidents.jalali import written
from ivr.incidents.register import UNFILLED, Casualty, standing, totals
from triage.assessment import Text
from triage.incidents.rules import bare, refused, rules

Cell = Text | str | int


@dataclass(frozen=True)
class Total:
    id: str
    title: Text
    labels: list[Cell]
    counts: list[int]


@dataclass(frozen=True)
class Form:
    title: Text
    stage: Text
    facts: list[tuple[Text, Cell]]
    totals: list[Total]
    headings: list[Text]
    rows: list[list[Cell]]
    struck: list[bool]


def report_of(incident: Incident, number: int, by: str, now: datetime) -> Report:
    """Reports count from 1. Number 0 is the incident as it stands."""
    if number > len(incident.reports):
        raise refused("no_such_report")
    return incident.reports[number - 1] if number else incident.as_it_stands("", Stamp(now, by))


def form_of(incident: Incident, report: Report, settings: IncidentSettings, only: str = "") -> Form:
    """With `only`, it holds that hospital's patients, and nothing that the centre has noted."""
    register, course, words = rules().casualties, rules().course, rules().casualties.form
    casualties = [casualty for casualty in report.casualties if only in ("", casualty.hospital)]
    facts: list[tuple[Text, Cell]] = [
        (words["incident"], incident.name),
        (words["made"], written(report.stamp.at)),
        (words["author"], report.stamp.by),
    ]
    if not only:
        facts += _centre_facts(incident, report)
    tables = []
    for name, counts in totals(casualties).items():
        labels: list[Cell] = [_worded(name, value, settings) for value in counts]
        tables.append(_total(name, labels, list(counts.values())))
    places = Counter(casualty.hospital or UNFILLED for casualty in standing(casualties))
    order = sorted(places, key=lambda name: (name == UNFILLED, name))
    labels = [_worded("hospital", name, settings) for name in order]
    tables.append(_total("hospital", labels, [places[name] for name in order]))
    after = ("city", "removed", "updated_how", "updated")
    return Form(
        title=words["title"],
        stage=bare(course.moves[report.move]) if report.move else words["current"],
        facts=facts,
        totals=tables,
        headings=[
            words["number"],
            *map(bare, register.columns.values()),
            *(words[n] for n in after),
        ],
        rows=[_row(casualty, settings) for casualty in casualties],
        struck=[casualty.struck for casualty in casualties],
    )


def _total(name: str, labels: list[Cell], counts: list[int]) -> Total:
    register = rules().casualties
    title = bare(register.columns[name])
    return Total(name, title, [*labels, register.form["total"]], [*counts, sum(counts)])


def _centre_facts(incident: Incident, report: Report) -> list[tuple[Text, Cell]]:
    words, course = rules().casualties.form, rules().course
    facts: list[tuple[Text, Cell]] = [
        (words["state"], course.states[report.state]),
        (words["opened"], written(incident.opened.at)),
        (words["opened_by"], incident.opened.by),
    ]
    for name, question in course.intake.items():
        if value := report.intake.get(name):
            kind = rules().scene.kinds.get(value) if question.type == "kind" else None
            answer = int(value) if question.type == "count" else value
            facts.append((question.label, bare(kind) if kind else answer))
    for asked in report.help:
        answer = f" ({asked.answered.text})" if asked.answered else ""
        facts.append((words["help"], f"{asked.of}: {asked.asked.text}{answer}"))
    if report.stamp.text:
        facts.append((words["note"], report.stamp.text))
    return facts


def _worded(column: str, value: str, settings: IncidentSettings) -> Cell:
    register = rules().casualties
    rule = register.columns[column]
    terms = rule.options | {UNKNOWN: register.unknown, UNFILLED: register.unfilled}
    if rule.type == "hospital" and value in settings.hospitals:
        return settings.hospitals[value].name
    if rule.type != "text" and value in terms:
        return bare(terms[value])
    return int(value) if rule.type == "age" and value else value


def _row(casualty: Casualty, settings: IncidentSettings) -> list[Cell]:
    register, hospital = rules().casualties, settings.hospitals.get(casualty.hospital)
    cells = {
        name: _worded(name, casualty.values.get(name, ""), settings) for name in register.columns
    }
    if not (casualty.name or casualty.tag):
        cells["name"] = bare(register.unknown)
    return [
        casualty.number,
        *cells.values(),
        hospital.city if hospital else "",
        register.form["removed"] if casualty.struck else "",
        register.form[casualty.how],
        written(casualty.updated),
    ]
