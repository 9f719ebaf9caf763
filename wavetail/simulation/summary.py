"""What a simulation keeps of its series. Summaries of successive years add up to the summary of them all."""

import operator
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import timedelta
from functools import reduce

import numpy as np
from numpy.typing import ArrayLike

from wavetail.arrays import Floats, Integers
from wavetail.extremes.model import Convention, ReturnLevel, Tail, rate_of_period, sign_of
from wavetail.simulation.climate import Persistence, persistence
from wavetail.simulation.mixture import Mixture
from wavetail.simulation.operability import Windows, downtime, weather_windows
from wavetail.simulation.sampling_error import binomial_quantile
from wavetail.simulation.scores import Grid, rank
from wavetail.simulation.series import CENTURY, Simulator, Stretch
from wavetail.simulation.tally import Tally

Window = tuple[float, timedelta]
"""An operating limit, and how long it must hold."""


@dataclass(frozen=True, eq=False)
class Summary:
    """`counts` is by month and cell of the simulator's table. `downtime` and `windows` are in the order asked."""

    annual_maxima: Floats
    counts: Integers
    downtime: list[Tally]
    windows: list[Windows]

    def __add__(self, later: "Summary") -> "Summary":
        return Summary(
            np.append(self.annual_maxima, later.annual_maxima),
            self.counts + later.counts,
            list(map(operator.add, self.downtime, later.downtime)),
            list(map(operator.add, self.windows, later.windows)),
        )


def simulate(
    model: Mixture,
    years: int,
    seed: int = 0,
    limits: Sequence[float] = (),
    windows: Sequence[Window] = (),
    first_century: int = 0,
    progress: Callable[[float], None] = lambda _: None,
) -> Summary:
    """Summarise `years` from the start of a century, counted from 0. For a lower tail the maxima are minima."""
    extreme, beyond = (np.maximum, np.greater) if model.tail == "upper" else (np.minimum, np.less)

    def summarise(stretch: Stretch) -> Summary:
        values, edges = stretch.values, stretch.edges
        stopped = {limit: beyond(values, limit) for limit in {*limits, *(limit for limit, _ in windows)}}
        return Summary(
            extreme.reduceat(values, edges[:-1:12]),
            stretch.counts,
            [downtime(stopped[limit], edges) for limit in limits],
            [weather_windows(stopped[limit], edges, -(-duration // model.step)) for limit, duration in windows],
        )

    def summaries() -> Iterator[Summary]:
        before = first_century * CENTURY
        for stretch in Simulator(model, seed).centuries(before + 1, before + years):
            progress((stretch.first_year - 1 - before) / years)
            yield summarise(stretch)

    return reduce(operator.add, summaries())


def simulated_persistence(model: Mixture, years: int, seed: int = 0) -> Persistence:
    """Measured as on a record, over the first century at most."""
    stretch = next(Simulator(model, seed).centuries(1, years))
    steps = np.arange(stretch.values.size)
    return persistence(rank(stretch.values), Grid(steps, steps), model.step, model.tail)


def quantiles(table: Floats, counts: Integers, probabilities: ArrayLike) -> Floats:
    """Of every simulated value, from their counts in the cells of the simulator's `table`."""
    levels = np.unique(table)
    totals = np.pad(np.cumsum(counts, axis=1), ((0, 0), (1, 0)))
    under = sum(np.interp(levels, row, total) for row, total in zip(table, totals, strict=True))
    return np.interp(np.asarray(probabilities) * counts.sum(), under, levels)


def monthly_means(table: Floats, counts: Integers) -> Floats:
    return np.average((table[:, 1:] + table[:, :-1]) / 2, axis=1, weights=counts)


def simulated_levels(
    maxima: Floats, tail: Tail, periods: Sequence[float], convention: Convention, confidence: float
) -> list[ReturnLevel]:
    """Quantiles of the annual maxima, with distribution-free limits. NaN where the years are too few."""
    sign, size = sign_of(tail), maxima.size
    ordered = np.concatenate(([np.nan], np.sort(sign * maxima), [np.nan]))
    under = np.exp(-rate_of_period(periods, convention))
    levels = np.interp(under * (size + 1), np.arange(1, size + 1), ordered[1:-1], left=np.nan, right=np.nan)
    tails = (1 - confidence) / 2, (1 + confidence) / 2
    low, high = np.array([[binomial_quantile(each, size, chance) for chance in under] for each in tails])
    lower, upper = np.where(np.isnan(levels), np.nan, [ordered[low], ordered[high + 1]])
    lower, upper = np.minimum(lower, levels), np.maximum(upper, levels)
    if tail == "lower":
        levels, lower, upper = -levels, -upper, -lower
    return [ReturnLevel(*map(float, row)) for row in zip(periods, levels, lower, upper, strict=True)]
