"""The machine of steps. Its states are the protocol's questions; its triggers, their sections."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import partial

from transitions import EventData, Machine

from triage.protocol.cards import Card, Opening, Question

ROUTING = "routing"
DONE = "done"


@dataclass
class Position:
    """One call's place in the machine, which all calls share."""

    is_open: Callable[[Question], bool]
    state: str = ROUTING


class Flow:
    def __init__(self, opening: Opening, cards: Mapping[str, Card]) -> None:
        sections = {
            "first": opening.first,
            "questions": opening.questions,
            "closing": opening.closing,
        }
        for card in cards.values():
            sections[f"{card.id}.first"] = card.first
            sections[f"{card.id}.questions"] = card.questions
        self.steps: dict[str, Question] = {}
        self._machine = Machine(
            model=None,
            states=[ROUTING, DONE],
            initial=ROUTING,
            auto_transitions=False,
            send_event=True,
        )
        for section, questions in sections.items():
            for number, question in enumerate(questions):
                state = f"{section}.{number}"
                self.steps[state] = question
                self._machine.add_state(state)
                self._machine.add_transition(
                    section, ROUTING, state, conditions=partial(_is_open, question)
                )
        self._machine.add_transition("finish", ROUTING, DONE)
        self._machine.add_transition("reconsider", "*", ROUTING)

    def advance(self, position: Position, cards: Iterable[str]) -> None:
        """Moves to the first open step, given the raised cards with the gravest first."""
        raised = list(cards)
        events = self._machine.events
        events["reconsider"].trigger(position)
        for section in (
            "first",
            *(f"{card}.first" for card in raised),
            "questions",
            *(f"{card}.questions" for card in raised),
            "closing",
            "finish",
        ):
            if section in events and events[section].trigger(position):
                return

    def return_to(self, position: Position, state: str) -> None:
        self._machine.set_state(state, position)


def _is_open(question: Question, event: EventData) -> bool:
    position = event.model
    return isinstance(position, Position) and position.is_open(question)
