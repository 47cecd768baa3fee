"""The order in which callers wait."""

from collections.abc import Iterable
from datetime import timedelta

from ivr.call.state import Call

# A nurse should answer within this time.
TARGET_SECONDS = 15
# A second call from one number counts as a repeat within this time.
REPEAT_WITHIN = timedelta(hours=24)
_GRAVITY = {"urgent": 1, "dispatch": 2}


def gravity(priority: str, arrest: bool) -> int:
    """The lower, the sooner."""
    return 0 if arrest else _GRAVITY.get(priority, 3)


def waiting(calls: Iterable[Call]) -> list[Call]:
    """Callers who need a nurse, in their order: arrests, then by priority, then by arrival."""

    def place(call: Call) -> tuple[int, float]:
        arrest = call.coaching.running or call.assessment.cpr is not None
        return gravity(call.assessment.priority, arrest), call.arrived.started.timestamp()

    unattended = (call for call in calls if not (call.ended or call.with_nurse))
    return sorted(
        (call for call in unattended if call.reached and not call.staff.parked), key=place
    )


def need_to_be_heard(call: Call) -> int:
    """Under overload, the highest loses recognition first. A nurse can key what she hears."""
    return 2 if call.assessment.priority in ("dispatch", "no_dispatch") else int(call.with_nurse)
