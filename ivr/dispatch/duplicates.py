"""Which tickets are likely about one incident. They are pointed out, never merged."""

from collections.abc import Iterable
from datetime import timedelta

from ivr.call.details import place_words
from ivr.call.numbers import can_be_dialled
from ivr.call.ticket import Details, Ticket

WITHIN = timedelta(minutes=30)
# Of the shorter address's words, this share must be in the other.
ALIKE = 0.75
MAX_SHOWN = 5


def duplicates_of(ticket: Ticket, others: Iterable[Ticket]) -> tuple[str, ...]:
    details = ticket.details
    found = (
        other.id
        for other in others
        if other.id == details.follows
        or (
            other.id != ticket.id
            and abs(other.opened - ticket.opened) < WITHIN
            and _are_alike(details, other.details)
        )
    )
    return tuple(sorted(found)[-MAX_SHOWN:])


def _are_alike(one: Details, other: Details) -> bool:
    if one.number == other.number and can_be_dialled(one.number):
        return True
    fewer, more = sorted((place_words(one.address), place_words(other.address)), key=len)
    shared = fewer & more
    # One street name alone covers half a city, unless the complaint is the same as well.
    enough = 1 if one.card and one.card == other.card else 2
    names = sum(not word.isdecimal() for word in shared)
    return names > 0 and len(shared) >= max(enough, ALIKE * len(fewer))
