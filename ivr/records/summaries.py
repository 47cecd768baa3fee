"""What a call's log adds up to, as it is stored beside the log for lists."""

from ivr.call.state import Call
from ivr.records.store import Summary


def summary_of(call: Call, model: str) -> Summary:
    return Summary(
        id=call.name,
        caller=call.arrived.caller,
        started=call.arrived.started,
        seconds=call.ended.at if call.ended else None,
        end_reason=call.ended.reason if call.ended else None,
        card=call.assessment.card,
        priority=call.assessment.priority,
        cpr=call.reached_cpr,
        call_back=call.needs_call_back,
        protocol=call.protocol.version,
        model=model,
        number=call.number,
        nurse=call.nurse,
        answered_at=call.staff.answered_at,
        nuisance=call.nuisance,
        follows=call.follows,
    )
