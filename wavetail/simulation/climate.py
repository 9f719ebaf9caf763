"""The same few statistics of a record and of a simulated series, by which one is checked against the other."""

from dataclasses import dataclass
from datetime import timedelta

import numpy as np

from wavetail.arrays import Floats
from wavetail.clock import month_of
from wavetail.errors import InputError
from wavetail.extremes.blocks import block_maxima
from wavetail.extremes.model import Tail, sign_of
from wavetail.records.record import Series
from wavetail.simulation.scores import Grid, Ranking, correlogram, untie

PROBABILITIES = np.array([0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99, 0.999])
STORM_SHARES = np.array([0.1, 0.05, 0.01])
"""A storm is a spell among this share of the most severe readings."""
CHECKED_LAG = timedelta(hours=72)


@dataclass(frozen=True, eq=False)
class Persistence:
    """The autocorrelation of normal scores from 0 steps on, and storm durations in steps for `STORM_SHARES`."""

    autocorrelation: Floats
    mean_durations: Floats
    long_durations: Floats
    """90th percentiles."""


@dataclass(frozen=True, eq=False)
class Climate:
    """What a record showed. `quantiles` are at `PROBABILITIES`; a month that was not observed has a NaN mean."""

    quantiles: Floats
    resolution: float
    monthly_means: Floats
    annual_maxima: Floats
    persistence: Persistence


def observed_climate(series: Series, ranking: Ranking, grid: Grid, step: timedelta, tail: Tail) -> Climate:
    means = np.full(12, np.nan)
    if series.dated:
        months, covered = month_of(series.time) - 1, series.covered.astype(np.float64)
        totals = np.bincount(months, covered, 12)
        np.divide(np.bincount(months, covered * series.values, 12), totals, out=means, where=totals > 0)
    try:
        maxima = block_maxima(series, tail=tail).values
    except InputError:
        maxima = np.empty(0)
    quantiles = series.quantiles(PROBABILITIES)
    return Climate(quantiles, ranking.resolution, means, maxima, persistence(ranking, grid, step, tail))


def persistence(ranking: Ranking, grid: Grid, step: timedelta, tail: Tail) -> Persistence:
    lags = -(-CHECKED_LAG // step)
    scores = grid.fill(ranking.scores[ranking.index], lags)
    severity = sign_of(tail) * scores
    durations = np.array([_durations(severity, level) for level in np.nanquantile(severity, 1 - STORM_SHARES)])
    return Persistence(untie(correlogram(scores, lags).correlation, ranking), *durations.T.copy())


def _durations(values: Floats, level: float) -> tuple[float, float]:
    """The mean and the 90th percentile of the length of a spell above `level`, where NaN is a gap.

    Gaps cut long spells more often than short ones, so both come from the chance that a spell ends at each
    age, among those still in view (Kaplan-Meier).
    """
    above, below = values > level, values <= level
    edges = np.flatnonzero(np.diff(above, prepend=False, append=False))
    starts, ends = edges[::2], edges[1::2]
    ended = np.append(below, False)[ends]
    if not ended.any():
        return np.nan, np.nan
    watched = ends - starts - ~ended
    whole = np.append(False, below)[starts]
    at_risk = np.cumsum(np.bincount(watched[whole], minlength=watched.max() + 1)[::-1])[::-1]
    endings = np.bincount(watched[whole & ended], minlength=at_risk.size)
    over = np.flatnonzero(np.cumprod(1 - endings / np.maximum(at_risk, 1)) <= 0.1)
    return watched.sum() / np.count_nonzero(ended), over[0] if over.size else np.nan
