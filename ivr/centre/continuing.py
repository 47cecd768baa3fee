"""A call-back, or the same caller ringing again soon, goes on from the earlier call."""

from collections.abc import Iterable
from datetime import timedelta

from ivr.call.events import Continued
from ivr.call.numbers import can_be_dialled
from ivr.call.state import Call

# These tell of the earlier call itself, and not of its patient.
_OF_THAT_CALL = frozenset(
    {"with_patient", "caller_away", "told_second_hand", "resists_cpr", "rescuer_tired"}
)


def rung_again(call: Call, others: Iterable[Call], within: timedelta) -> Call | None:
    """The number's last call, if it ended so lately and was about somebody."""
    if not can_be_dialled(call.number):
        return None
    same = (other for other in others if other is not call and other.number == call.number)
    last = max(same, key=lambda other: other.arrived.started, default=None)
    if last is None or last.ended is None or last.nuisance or not last.assessment.facts:
        return None
    ended = last.arrived.started + timedelta(seconds=last.ended.at)
    return last if within and call.arrived.started - ended <= within else None


def carried_from(earlier: Call) -> Continued:
    facts = {f.id: f.value for f in earlier.assessment.facts if f.id not in _OF_THAT_CALL}
    if earlier.address:
        facts["address"] = earlier.address
    return Continued(earlier=earlier.name, facts=facts)
