"""The priority of a call. Evidence can only raise it; the nurse can set it to anything."""

from collections.abc import Mapping

from transitions import Machine

from triage.assessment import GRAVITY, Priority, Text

# The indications that hold, gravest first, by card, level and number.
Indications = Mapping[tuple[str, Priority, int], Text]


def _has_reason(reason: str) -> bool:
    return bool(reason)


_MACHINE = Machine(
    model=None,
    states=list(GRAVITY),
    initial="undecided",
    auto_transitions=False,
)
_MACHINE.add_transition("raise_dispatch", ["undecided", "no_dispatch"], "dispatch")
_MACHINE.add_transition("raise_urgent", ["undecided", "no_dispatch", "dispatch"], "urgent")
_MACHINE.add_transition("decide_urgent", "*", "urgent")
_MACHINE.add_transition("decide_dispatch", ["undecided", "no_dispatch", "dispatch"], "dispatch")
_MACHINE.add_transition("decide_dispatch", "urgent", "dispatch", conditions=_has_reason)
_MACHINE.add_transition("decide_no_dispatch", "*", "no_dispatch", conditions=_has_reason)


class Ticket:
    def __init__(self) -> None:
        self.state: Priority = "undecided"
        self.reason: Text | None = None
        self.unsupported = False
        self._by_nurse = False
        self._holding: Indications = {}
        # What the nurse had before her when she decided cannot overrule her.
        self._weighed: set[tuple[str, Priority, int]] = set()

    @property
    def indication(self) -> Text | None:
        """The gravest of the cards' own. The second reader's, under no card, is not absolute."""
        return next((text for (card, _, _), text in self._holding.items() if card), None)

    def weigh(self, indications: Indications) -> None:
        self._holding = indications
        self._weighed.intersection_update(indications)
        for key in indications:
            if key not in self._weighed and self._fire(f"raise_{key[1]}"):
                self._by_nurse = False
        grounds = [text for key, text in indications.items() if key[1] == self.state]
        if grounds and not self._by_nurse:
            self.reason = grounds[0]
        self.unsupported = self.state != "undecided" and not self._by_nurse and not grounds

    def decide(self, priority: Priority, reason: str, unexplained: Text) -> bool:
        """False, with nothing changed, if the decision needs a reason and has none."""
        if not self._fire(f"decide_{priority}", reason):
            return False
        grounds = (text for key, text in self._holding.items() if key[1] == priority)
        self.reason = Text(fa=reason, en=reason) if reason else next(grounds, unexplained)
        self._by_nurse = True
        self._weighed = set(self._holding)
        return True

    def _fire(self, trigger: str, *arguments: str) -> bool:
        event = _MACHINE.events[trigger]
        return self.state in event.transitions and bool(event.trigger(self, *arguments))
