"""The machine of an ambulance bus's round. A state is the step that is due, or an ending."""

from collections.abc import Mapping
from functools import cache

from transitions import Machine

from triage.incidents.rules import refused, rules

CALLED_OFF = "called_off"


def _trigger(step: int, outcome: str) -> str:
    return f"step_{step}_{outcome}"


@cache
def machine() -> Machine:
    bus = rules().bus
    states = [*map(str, bus.steps), *bus.endings]
    built = Machine(model=None, states=states, initial=states[0], auto_transitions=False)
    for number, step in bus.steps.items():
        leads_to = {name: outcome.to for name, outcome in step.outcomes.items()}
        for outcome, state in (leads_to or {"": str(number + 1)}).items():
            built.add_transition(_trigger(number, outcome), str(number), state)
    for number in bus.call_off_before:
        built.add_transition(_trigger(number, CALLED_OFF), str(number), CALLED_OFF)
    return built


class Progress:
    """One round's place in the machine, which all rounds share."""

    def __init__(self) -> None:
        self.state = str(machine().initial)

    @property
    def due(self) -> int | None:
        return int(self.state) if self.state.isdecimal() else None

    def check_turn(self, step: int) -> None:
        bus, due = rules().bus, self.due
        if due is None:
            raise refused("round_over", ending=bus.endings[self.state])
        if step != due:
            why = "step_done" if step < due else "step_out_of_order"
            raise refused(why, step=step, due=due, title=bus.steps[due])

    def take(self, step: int, outcome: str, values: Mapping[str, str]) -> None:
        """Raises Refused, with nothing changed, for a step out of order or not filled in."""
        self.check_turn(step)
        event = machine().events.get(_trigger(step, outcome))
        if event is None:
            raise refused("cannot_call_off" if outcome == CALLED_OFF else "needs_outcome")
        rule = rules().bus.steps[step]
        needs = (*rule.needs, *(rule.outcomes[outcome].needs if outcome in rule.outcomes else ()))
        for field in ("reason",) if outcome == CALLED_OFF else needs:
            if not values.get(field):
                raise refused("needs", field=rules().bus.fields[field])
        event.trigger(self)
