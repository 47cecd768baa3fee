"""A call that the centre has in memory, with what it knows beyond the call's log."""

from dataclasses import dataclass, field

from ivr.call import Call
from ivr.events import ReadOut
from ivr.records.store import Summary
from triage.assessment import Fact


@dataclass
class OpenCall:
    call: Call
    origin: float
    # When a screen last asked for it, which keeps an old call in memory.
    wanted: float = 0
    logged: int = 0
    # The place of its last event among those of all calls.
    journalled: int = 0
    reports: int = 0
    # Grows with whatever its own screen must show at once.
    changes: int = 0
    partial: dict[str, str] = field(default_factory=dict)
    # What the unfinished words would mean: shown, and never logged.
    foreseen: tuple[Fact, ...] = ()
    # Lines that the nurse asked for before they were rendered.
    awaited: ReadOut | None = None
    unreached_since: float | None = None
    # As the register has it.
    summary: Summary | None = None

    def summarise(self, model: str) -> Summary:
        call = self.call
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
