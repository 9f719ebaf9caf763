"""Steps and trends in a record's general level, judged against how much its years differ anyway.

Monthly means are regressed on the calendar month, weighted by the time observed, which allows for seasons and gaps.
Persistence is allowed for by the variance that the residuals have in the long run. A step, a trend, both, or a
stretch that stands apart is found if it explains more than its critical value.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit

from wavetail.arrays import Floats, Integers
from wavetail.clock import YEAR
from wavetail.examination.months import Months, monthly_means
from wavetail.examination.peaks import SeparatePeaks
from wavetail.records.record import Series

# One-sided chances of a false alarm for one trial. A step is tried at every month, and a stretch at every pair.
_TREND_CHANCE, _STEP_CHANCE, _STRETCH_CHANCE = 5e-3, 3e-4, 2e-6
# A sound buoy's early and late years can differ by 6%, and its yearly means by 4% from one another.
_LEAST_RATIO, _USUAL_YEARLY_SD = np.log(1.08), 0.03
# A trend puts today only half of its total from the mean. Calm weather alone may drift, so the storms must share it.
_LEAST_DRIFT = np.log(1.12)
# For a level with no natural zero, in standard deviations of the yearly extremes.
_LEAST_SHIFT = 0.25
_MOST_EDGES = 60


@dataclass(frozen=True)
class Step:
    """From `time` on, the readings are `size` higher, or `ratio` times as large, than the others.

    `ratio` is None for a quantity with no natural zero. With `until`, they go back to the earlier level then.
    """

    time: np.datetime64
    size: float
    ratio: float | None
    until: np.datetime64 | None = None


@dataclass(frozen=True)
class Trend:
    """The mean rises by `slope` a year, in the record's unit, and by `total` over the record."""

    slope: float
    total: float
    relative: float | None
    """The slope as a share of the mean, for a quantity with a natural zero."""


@dataclass(frozen=True, eq=False)
class _Explanation:
    """Months `start` to `stop` stand `shift` apart, on a `slope` a year. Either may be 0."""

    residuals: Floats
    penalty: float
    slope: float = 0.0
    shift: float = 0.0
    start: int = 0
    stop: int = 0


def find_changes(series: Series, peaks: SeparatePeaks, tidal: bool) -> tuple[Step | None, Trend | None]:
    """Only a change that is both significant and large enough to matter to a design."""
    months = monthly_means(series, tidal)
    if months is None:
        return None, None
    best = _best_explanation(months)
    least = _LEAST_RATIO if months.logarithmic else _LEAST_SHIFT * _yearly_spread(peaks)
    step = trend = None
    if abs(best.shift) > least:
        time, until = (_moment(series, months, best, edge) for edge in (best.start, best.stop))
        assert time is not None
        if months.logarithmic:
            others = np.exp(np.delete(months.means, np.s_[best.start : best.stop])).mean()
            step = Step(time, float(others * np.expm1(best.shift)), float(np.exp(best.shift)), until)
        else:
            step = Step(time, best.shift, None, until)
    drift = abs(best.slope) * peaks.years
    if drift > least and (not months.logarithmic or min(drift, _storm_drift(series, months, best)) > _LEAST_DRIFT):
        slope = best.slope * (float(np.exp(months.means).mean()) if months.logarithmic else 1)
        trend = Trend(slope, slope * peaks.years, best.slope if months.logarithmic else None)
    return step, trend


def _best_explanation(months: Months) -> _Explanation:
    count, weights = months.means.size, months.weights
    anomalies, years = months.anomalies(months.means), months.anomalies(months.years)
    freedom = max(np.unique(months.years.astype(int)).size - 2, months.freedom / 4)
    for_trend, for_step, for_stretch = stdtrit(freedom, [_TREND_CHANCE, _STEP_CHANCE, _STRETCH_CHANCE]) ** 2

    def explain(penalty: float, sloping: bool, stretch: tuple[int, int] = (0, 0)) -> _Explanation:
        start, stop = stretch
        inside = (np.arange(count) >= start) & (np.arange(count) < stop)
        terms = np.column_stack([years * sloping, months.anomalies(inside.astype(float))])
        slope, shift = np.linalg.lstsq(terms * np.sqrt(weights)[:, None], anomalies * np.sqrt(weights))[0].tolist()
        if stop:  # A few months are far from normal, and the more so in the stormy season.
            penalty *= 1 + 3 / min(inside.sum(), count - inside.sum())
        return _Explanation(anomalies - terms @ [slope, shift], penalty, slope * sloping, shift, start, stop)

    starts, end = np.arange(2, count - 1), np.array([count])
    level, sloped = explain(0, False), explain(for_trend, True)
    found = [
        level,
        sloped,
        explain(for_step, False, months.most_apart(anomalies, starts, end)),
        explain(for_trend + for_step, True, months.most_apart(sloped.residuals, starts, end, beside=years)),
        explain(for_stretch, False, _best_stretch(months, anomalies, starts)),
    ]
    # The noise is judged with the strongest explanation taken out, or a step would pass for persistence.
    squares = np.array([weights @ each.residuals**2 for each in found])
    penalties = np.array([each.penalty for each in found])
    noises = np.array([_long_run_variance(months, each.residuals) for each in found])
    chosen = 0
    for index in np.argsort(penalties)[1:]:
        if (squares[chosen] - squares[index]) / noises[index] > penalties[index] - penalties[chosen]:
            chosen = index
    return found[chosen]


def _best_stretch(months: Months, anomalies: Floats, edges: Integers) -> tuple[int, int]:
    """Searched on a coarse grid and then end by end, which keeps the time linear."""
    coarse = edges[:: 1 + edges.size // _MOST_EDGES]
    start, stop = months.most_apart(anomalies, coarse, coarse)
    start, stop = months.most_apart(anomalies, edges, np.array([stop]))
    return months.most_apart(anomalies, np.array([start]), edges)


def _long_run_variance(months: Months, residuals: Floats) -> float:
    """n times the variance of a mean of n whole months: from the months or from the years, whichever is more."""

    def persistent(scaled: Floats, freedom: float) -> float:
        squares = scaled @ scaled
        correlation = np.clip(scaled[1:] @ scaled[:-1] / squares, 0, 0.8) if squares else 0
        return float(squares / max(freedom, 1) * (1 + correlation) / (1 - correlation))

    first = np.flatnonzero(np.diff(months.years.astype(int), prepend=-1))
    totals, weights = (np.add.reduceat(each, first) for each in (months.weights * residuals, months.weights))
    return max(
        persistent(np.sqrt(months.weights) * residuals, months.freedom - 2),
        persistent(totals / np.sqrt(weights), first.size - 2),
        _USUAL_YEARLY_SD**2 * float(np.median(weights)) if months.logarithmic else 0,
        1e-20 * float(np.mean(months.means**2)) + 1e-300,
    )


def _storm_drift(series: Series, months: Months, best: _Explanation) -> float:
    """How far the logarithms of the monthly maxima move over the record, in the direction of the slope."""
    maxima = np.log(np.maximum.reduceat(series.values, months.first[:-1]))
    maxima[best.start : best.stop] -= best.shift
    years = months.anomalies(months.years)
    slope = (months.weights * years) @ maxima / (months.weights @ years**2)
    return float(np.sign(best.slope) * slope * months.years[-1])


def _yearly_spread(peaks: SeparatePeaks) -> float:
    """The standard deviation of the yearly extremes, from successive years so that a change does not add to it."""
    year = (peaks.time - peaks.time[0]) // np.timedelta64(YEAR)
    extremes = np.maximum.reduceat(peaks.heights, np.flatnonzero(np.diff(year, prepend=-1)))
    return float(np.median(np.abs(np.diff(extremes))) / 0.954) if extremes.size > 1 else 0.0


def _moment(series: Series, months: Months, best: _Explanation, edge: int) -> np.datetime64 | None:
    """The first reading on the new level, sought in the months on either side of an edge."""
    if edge == months.means.size:
        return None
    first, middle, last = months.first[edge - 1 : edge + 2]
    shift = best.shift if edge == best.start else -best.shift
    halfway = (months.means - best.residuals)[edge - 1 : edge + 1] + np.array([shift, -shift]) / 2
    halfway = np.repeat(np.exp(halfway) if months.logarithmic else halfway, [middle - first, last - middle])
    on_new_side = np.cumsum(np.sign(shift) * (series.values[first:last] - halfway))
    return series.time[min(first + int(np.argmin(np.append(0, on_new_side))), len(series) - 1)]
