"""Which waiting caller rings which nurse's phone."""

from collections.abc import Iterable, Sequence

from ivr.call import Call

# A phone rests after a call, and after a ring that it refused or missed.
REST_SECONDS = 3.0
_GRAVITY = {"urgent": 1, "dispatch": 2}


def waiting(calls: Iterable[Call]) -> list[Call]:
    """Callers with no nurse, in their order: arrests, then by priority, then by arrival."""

    def place(call: Call) -> tuple[int, float]:
        arrest = call.coaching.running or call.assessment.cpr is not None
        gravity = 0 if arrest else _GRAVITY.get(call.assessment.priority, 3)
        return gravity, call.arrived.started.timestamp()

    return sorted((call for call in calls if not (call.ended or call.with_nurse)), key=place)


class Stations:
    def __init__(self, phones: Sequence[str]) -> None:
        self._busy_at = dict.fromkeys(phones, -REST_SECONDS)
        # Rings ordered and not yet reported by the line: call -> phone, time.
        self._ordered: dict[str, tuple[str, float]] = {}

    def assign(self, calls: Sequence[Call], legs: int, now: float) -> list[tuple[Call, str]]:
        """The rings to order now, the longest-idle phone for the first in line."""
        self._ordered = {n: o for n, o in self._ordered.items() if now - o[1] < REST_SECONDS}
        taken = {name: phone for name, (phone, _) in self._ordered.items()}
        taken |= {call.name: call.phone for call in calls if call.phone}
        for call in calls:
            if call.phone or call.ended:
                self._ordered.pop(call.name, None)
        for phone in self._busy_at.keys() & taken.values():
            self._busy_at[phone] = now
        free = [phone for phone, at in self._busy_at.items() if now - at >= REST_SECONDS]
        free.sort(key=self._busy_at.__getitem__)
        queue = waiting(calls)
        free = free[: max(0, legs - len(taken))]
        # The phones that are free or ringing belong to the first in line, whoever they rang for.
        served = len(free) + sum(call.name in taken for call in queue)
        if not self._ordered:
            free += [call.phone for call in queue[served:] if call.phone]
        callers = [call for call in queue[:served] if call.name not in taken]
        rings = list(zip(callers, free, strict=False))
        self._ordered |= {call.name: (phone, now) for call, phone in rings}
        return rings
