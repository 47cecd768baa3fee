"""A call that the centre has in memory, with what it knows beyond the call's log."""

from dataclasses import dataclass, field

from ivr.call.events import ReadOut
from ivr.call.state import Call
from ivr.records.store import Summary
from ivr.records.summaries import summary_of
from triage.assessment import Fact
from triage.events import Heard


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
    # The caller's words so far, and the last that were read, with what they would mean.
    unfinished: Heard | None = None
    _read: tuple[Heard | None, tuple[Fact, ...]] = None, ()
    # Lines that the nurse asked for before they were rendered.
    awaited: ReadOut | None = None
    unreached_since: float | None = None
    # As the register has it.
    summary: Summary | None = None

    @property
    def foreseen(self) -> tuple[Fact, ...]:
        """It is shown and never logged, so it is worked out only for a screen that asks."""
        if self._read[0] is not self.unfinished:
            facts = self.call.foresee(self.unfinished) if self.unfinished else ()
            self._read = self.unfinished, facts
        return self._read[1]

    def summarise(self, model: str) -> Summary:
        return summary_of(self.call, model)
