"""Which recogniser hears each call. Any may hear any: a name is SLOT@HOST."""

from collections import Counter

from ivr.centre.shedding import BEHIND
from ivr.links.messages import Load


def are_neighbours(one: str, other: str) -> bool:
    return one.partition("@")[2] == other.partition("@")[2]


class Recognisers:
    def __init__(self, up: set[str]) -> None:
        self.up = up
        self.of_call: dict[str, str] = {}
        # The last word from each, and when it came.
        self.loads: dict[str, Load] = {}
        self._spoke: dict[str, float] = {}
        # Those that have been given a shed call since their last word.
        self._tried: set[str] = set()

    def note(self, name: str, load: Load, now: float) -> None:
        self.loads[name], self._spoke[name] = load, now
        self._tried.discard(name)

    def hears(self, call: str) -> bool:
        """One that has yet to be placed will be heard from its start."""
        name = self.of_call.get(call)
        if name is None:
            return True
        return name in self.up and not (name in self.loads and call in self.loads[name].shed)

    def silence(self, call: str, now: float) -> float:
        """For how long the call's recogniser has said nothing, if it is gone."""
        name = self.of_call.get(call)
        return 0 if name is None or name in self.up else now - self._spoke.get(name, now)

    def place(self, call: str, near: str) -> str | None:
        """A call that is heard stays, since a move cuts a phrase. `near` is by its worker."""
        own = self.of_call.get(call)
        if not self.up or (own is not None and self.hears(call)):
            return own
        calls = Counter(self.of_call.values())
        best = min(
            self.up,
            key=lambda name: (
                self._is_strained(name),
                calls[name],
                not are_neighbours(name, near),
                name,
            ),
        )
        if own in self.up:
            # Hosts differ in speed, so one with more calls may have room: it is tried by degrees.
            if self._is_strained(best) or (best in self._tried and calls[best] >= calls[own]):
                return own
            self._tried.add(best)
        self.of_call[call] = best
        return best

    def _is_strained(self, name: str) -> bool:
        load = self.loads.get(name)
        return load is not None and (load.is_full or bool(load.shed) or load.lag > BEHIND)
