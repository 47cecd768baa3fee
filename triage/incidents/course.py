"""The machine of a mass-casualty incident, from its opening to its end."""

from functools import cache

from transitions import Machine

from triage.incidents.rules import refused, rules


@cache
def machine() -> Machine:
    course = rules().course
    states = list(course.states)
    built = Machine(model=None, states=states, initial=states[0], auto_transitions=False)
    for name, move in course.moves.items():
        built.add_transition(name, list(move.source), move.to, conditions=move.guard)
    return built


class Course:
    """One incident's place in the machine. The guards are attributes, set for each move."""

    def __init__(self) -> None:
        self.state = str(machine().initial)
        self.is_settled = self.has_nobody = False

    @property
    def moves(self) -> list[str]:
        return machine().get_triggers(self.state)

    def move(self, name: str, is_settled: bool, has_nobody: bool) -> None:
        """Raises Refused, with the state unchanged, for a move that cannot be made now."""
        course = rules().course
        if name not in self.moves:
            raise refused(
                "move_out_of_order", move=course.moves[name], state=course.states[self.state]
            )
        self.is_settled, self.has_nobody = is_settled, has_nobody
        if not machine().events[name].trigger(self):
            raise refused(f"not_{course.moves[name].guard}")
