"""Which calls a recogniser gives up when it cannot keep pace with them all."""

from collections.abc import Collection, Mapping

REVIEW_SECONDS = 0.5
# In seconds by which the recogniser lags the lines.
BEHIND, ABREAST = 0.5, 0.15
# A backlog that shrinks by this much between reviews is being caught up on.
CATCHING_UP = 0.1
REVIEWS_TO_SHED, REVIEWS_TO_RESUME = 2, 4
LEAST_GROWTH = 1 / 8


class Shedder:
    def __init__(self) -> None:
        self.shed: set[str] = set()
        self._room: int | None = None
        self._lag = 0.0
        self._behind = self._abreast = 0

    @property
    def is_full(self) -> bool:
        return self._room is not None

    def review(
        self, lag: float, calls: Collection[str], ranks: Mapping[str, int], idle: float = 0
    ) -> None:
        """`calls` are oldest first. The highest rank goes first, and within it the oldest call,
        whose complaint has been told. `idle` is the share of the time that went on waiting."""
        is_losing = lag > BEHIND and lag > self._lag - CATCHING_UP
        self._lag = lag
        self._behind = self._behind + 1 if is_losing else 0
        self._abreast = self._abreast + 1 if lag < ABREAST else 0
        if self._behind >= REVIEWS_TO_SHED:
            self._room = max(1, min(len(calls), self._room or len(calls)) * 3 // 4)
        elif self._room and self._abreast >= REVIEWS_TO_RESUME:
            more = max(1, int(self._room * max(LEAST_GROWTH, idle)))
            self._room, self._abreast = self._room + more, 0
            if self._room >= len(calls):
                self._room = None
        # Among equals, one that is heard stays heard, so that no phrase is cut for nothing.
        newest_first = list(calls)[::-1]
        order = sorted(newest_first, key=lambda call: (ranks.get(call, 0), call in self.shed))
        self.shed = set(order[self._room :]) if self._room else set()
