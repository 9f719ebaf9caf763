"""The months in which the modelled surges come, so that each meets the tides and the mean level of its own season."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.ndimage import convolve1d
from scipy.special import softmax

from wavetail.arrays import Floats
from wavetail.clock import month_of
from wavetail.extremes.design.model import DesignFit
from wavetail.tides.cycles import SkewSurges

_NEIGHBOURS = np.array([1.0, 2.0, 3.0, 2.0, 1.0])
_WITHOUT_SECOND = np.array([1, 1, 1, 0, 1, 1])


def seasonal_populations(surge: DesignFit, skew: SkewSurges, surges: Floats) -> Iterator[tuple[Floats, Floats]]:
    """For each population: its shares, as months by `surges`, and its storms a year beyond them, as surges by draws.

    `surges` rise from the threshold. The first population's rarer surges keep ever more to the stormy months: where the
    whole year's rate has fallen by exp(-s), a month's has fallen by exp(-s x (the usual spread / its own spread)^k).
    That is so for a Weibull tail of exponent k, and k is the one that bends as the fitted tail does at its threshold.
    """
    seasons = np.ones((2, 12)) if surge.seasons is None else surge.seasons
    first = replace(surge, tails=surge.tails * _WITHOUT_SECOND).upper_rates(surges)
    usual = np.maximum(np.median(first, axis=1), 1e-6)
    rarity, spreads = np.log(usual[0] / usual), _monthly_spreads(skew)
    _, scale, shape = np.median(surge.tails[:, :3], axis=0)
    exponent = np.clip(1 - shape * (surges[0] - np.median(skew.surges)) / scale, 1, 2)
    falls = np.outer((np.average(spreads, weights=seasons[0]) / spreads) ** exponent, rarity)
    yield softmax(np.log(seasons[0])[:, None] - falls, axis=0), first
    if seasons[1].any():
        yield np.outer(seasons[1] / seasons[1].sum(), np.ones(surges.size)), surge.upper_rates(surges) - first


def _monthly_spreads(skew: SkewSurges) -> Floats:
    """The mean excess over the median, in each month and its neighbours. A gap takes the year's."""
    months, excess = month_of(skew.time) - 1, np.maximum(skew.surges - np.median(skew.surges), 0)
    sums, counts = (
        convolve1d(np.bincount(months, each, minlength=12), _NEIGHBOURS, mode="wrap")
        for each in (excess, np.ones(excess.size))
    )
    return np.asarray((sums + excess.mean()) / (counts + 1), np.float64)
