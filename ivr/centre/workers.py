"""The line workers that the centre can reach, and which of them has each call."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from ivr.call.state import Call
from ivr.links.messages import Assigned, LineHello, Ordered


@dataclass
class Worker:
    hello: LineHello
    send: Callable[[Ordered], None]
    # False while it drains.
    is_open: bool = True
    assign: Callable[[Assigned], None] = lambda _: None


class Workers:
    def __init__(self) -> None:
        self.by_name: dict[str, Worker] = {}
        self.recognisers: set[str] = set()
        # None for a centre that has no proxy.
        self.front_is_up: bool | None = None

    @property
    def lines(self) -> int:
        return sum(worker.hello.lines for worker in self.by_name.values())

    @property
    def answering(self) -> bool:
        return self.front_is_up is not False and any(w.is_open for w in self.by_name.values())

    @property
    def recognising(self) -> bool:
        return bool(self.recognisers)

    def is_heard(self, name: str) -> bool:
        return name in self.by_name and bool(self.recognisers)

    def nurse_legs(self) -> dict[str, int]:
        return {name: worker.hello.nurse_legs for name, worker in self.by_name.items()}

    def roomiest(self, calls: Iterable[Call], having: Callable[[str], bool]) -> str | None:
        """Of the open workers that pass `having`, the one with the most free lines, if any has."""
        free = {name: w.hello.lines for name, w in self.by_name.items() if w.is_open}
        for call in calls:
            if not call.ended and call.arrived.worker in free:
                free[call.arrived.worker] -= 1
        able = (name for name, lines in free.items() if lines > 0 and having(name))
        return max(able, key=free.__getitem__, default=None)
