"""Spreading patients over hospitals, so that none is swamped."""

from collections.abc import Mapping
from typing import NamedTuple

# Gravest first.
GRADES = ("severe", "moderate", "minor")
Beds = Mapping[str, int]


class Spread(NamedTuple):
    placed: dict[str, dict[str, int]]
    unplaced: dict[str, int]


def spread(waiting: Beds, free: Mapping[str, Beds]) -> Spread:
    """Each grade is shared in proportion to the free beds of that grade, and never past them."""
    placed = {hospital: dict.fromkeys(GRADES, 0) for hospital in free}
    unplaced = {}
    for grade in GRADES:
        beds = {hospital: max(0, free[hospital][grade]) for hospital in free}
        room = sum(beds.values())
        taken = min(waiting[grade], room)
        unplaced[grade] = waiting[grade] - taken
        shares = {hospital: divmod(taken * n, room or 1) for hospital, n in beds.items()}
        left = taken - sum(whole for whole, _ in shares.values())
        for rank, hospital in enumerate(sorted(shares, key=lambda name: -shares[name][1])):
            placed[hospital][grade] = shares[hospital][0] + (rank < left)
    return Spread(placed, unplaced)
