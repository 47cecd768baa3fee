"""Estimates with their 95% confidence intervals."""

import math
from collections.abc import Callable, Sequence
from statistics import NormalDist
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

TAIL = 0.025
RESAMPLINGS = 2000
Numbers = NDArray[np.float64]


class Estimate(NamedTuple):
    value: float
    low: float | None
    high: float | None


def share(count: float, total: float) -> Estimate:
    """Wilson's score interval, which stays wide when none or all of a few succeed."""
    z = NormalDist().inv_cdf(1 - TAIL)
    middle = (count + z * z / 2) / (total + z * z)
    half = z * math.sqrt(count * (total - count) / total + z * z / 4) / (total + z * z)
    return Estimate(count / total, max(0, middle - half), min(1, middle + half))


def rate(count: float, span: float) -> Estimate:
    """The exact interval of a Poisson count."""
    low = _mean_at_which(round(count) - 1, 1 - TAIL) if count else 0
    return Estimate(count / span, low / span, _mean_at_which(round(count), TAIL) / span)


def _mean_at_which(count: int, chance: float) -> float:
    """The Poisson mean that gives at most `count` events with this chance."""
    low, high = 0.0, 2.0 * count + 20
    for _ in range(50):
        mean = (low + high) / 2
        logs = (n * math.log(mean) - mean - math.lgamma(n + 1) for n in range(count + 1))
        low, high = (mean, high) if sum(map(math.exp, logs)) > chance else (low, mean)
    return mean


def resampled(
    rows: Sequence[Sequence[float]] | Sequence[float], statistic: Callable[[Numbers], float]
) -> Estimate:
    """A seeded percentile bootstrap over the rows. One row gives no interval."""
    table, chance = np.array(rows, np.float64), np.random.default_rng(0)
    if len(table) < 2:
        return Estimate(float(statistic(table)), None, None)
    draws = [statistic(chance.choice(table, len(table))) for _ in range(RESAMPLINGS)]
    low, high = np.quantile(draws, [TAIL, 1 - TAIL])
    return Estimate(float(statistic(table)), float(low), float(high))
