"""The beds that hospitals have left, and where the patients still at the scene could go."""

from collections import Counter

from ivr.incidents.incident import Incident
from ivr.incidents.ledger import Ledger
from ivr.incidents.register import Casualty, standing
from triage.incidents.spread import GRADES, Spread, spread

# Until somebody has triaged them, casualties are planned for as of this grade.
UNGRADED = "moderate"
GONE = ("discharged", "self_discharged", "transferred", "dead")


def _grade(casualty: Casualty) -> str:
    triage = casualty.values.get("field_triage", "")
    return "severe" if triage == "arrest" else triage if triage in GRADES else UNGRADED


def free_beds(ledger: Ledger) -> dict[str, dict[str, int]]:
    """What each hospital last said, less the patients that any incident has sent it since."""
    said = {n: c for n, c in ledger.capacities.items() if n in ledger.settings.hospitals}
    taken = Counter(
        (casualty.hospital, _grade(casualty))
        for incident in ledger.in_hand()
        for casualty in standing(incident.casualties)
        if casualty.hospital in said
        and casualty.placed
        and casualty.placed >= said[casualty.hospital].at
        and casualty.values.get("status") not in GONE
    )
    return {
        name: {grade: max(0, capacity.beds[grade] - taken[name, grade]) for grade in GRADES}
        for name, capacity in said.items()
    }


def waiting(incident: Incident) -> dict[str, int]:
    """By grade: the scene's estimate or the register, whichever is more, less those in hospital."""
    counted = standing(incident.casualties)
    living = [c for c in counted if c.hospital or c.values.get("status") != "dead"]
    estimate = {
        name: int(incident.intake.get(name) or 0) for name in (*GRADES, "casualties", "dead")
    }
    listed = Counter(map(_grade, living))
    placed = Counter(_grade(casualty) for casualty in living if casualty.hospital)
    graded = sum(estimate[grade] for grade in GRADES)
    total = max(
        estimate["casualties"] - max(estimate["dead"], len(counted) - len(living)),
        graded,
        len(living),
    )
    left = {grade: listed[grade] - placed[grade] for grade in GRADES}
    unlisted = total - len(living)
    for grade in GRADES:
        more = min(unlisted, max(0, estimate[grade] - listed[grade]))
        left[grade], unlisted = left[grade] + more, unlisted - more
    left[UNGRADED] += unlisted
    return left


def suggested_spread(ledger: Ledger, incident: Incident) -> Spread:
    return spread(waiting(incident), free_beds(ledger))
