"""The storms that the design model is fitted to. All values here are those of an upper tail."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta

import numpy as np

from wavetail.arrays import Floats, Integers, Times
from wavetail.clock import MICROSECOND, in_years, month_of, span_text
from wavetail.errors import InputError
from wavetail.extremes.blocks import group_argmax
from wavetail.records.coverage import maxima_a_year
from wavetail.records.record import Series

STORMS_A_YEAR, FEWEST_STORMS, MOST_STORMS = 12, 25, 500
LEAST_YEARS, LEAST_STORMS, LEAST_MAXIMA = 0.75, 12, 8
_MOST_LISTED_A_YEAR = 200
_DAYS = np.array([31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])


@dataclass(frozen=True)
class History:
    """Every storm beyond `above` in `years` outside the record. Each is a range, whose ends may be equal."""

    years: float
    above: float
    storms: Sequence[tuple[float, float]] = ()


@dataclass(frozen=True, eq=False)
class StormSample:
    """`peaks` are those over the threshold, in time order. `lesser` indexes every peak of the record, however low.

    `month_years` is how many times each calendar month was observed, or None if the times tell nothing of the season.
    A peak is known to within `resolution`, and one at the `ceiling` only to have reached it.
    """

    time: Times
    peaks: Floats
    threshold: float
    years: float
    month_years: Floats | None
    lesser: Integers
    annual: bool = False
    resolution: float = 0.0
    ceiling: float = np.inf

    @property
    def months(self) -> Integers:
        """From 0."""
        return month_of(self.time) - 1


def local_peaks(time: Times, values: Floats, separation: timedelta) -> Integers:
    """The readings that are the highest within `separation` either side, and of equal ones the first."""
    ticks, reach = time.view(np.int64), separation // MICROSECOND
    if not reach or not values.size:
        return np.arange(values.size)
    stretch = (ticks - ticks[0]) // reach
    at = group_argmax(values, np.flatnonzero(np.diff(stretch, prepend=-1)))
    first, last = np.searchsorted(ticks, ticks[at] - reach), np.searchsorted(ticks, ticks[at] + reach, "right")
    highest = np.maximum.reduceat(np.append(values, -np.inf), np.column_stack([first, at, last]).ravel())
    return at[((first == at) | (values[at] > highest[::3])) & (values[at] >= highest[1::3])]


def is_undated_list(series: Series, years_observed: float | None) -> bool:
    """Whether each value is a storm's peak, in an order that may mean nothing."""
    return years_observed is not None and not series.dated and len(series) <= _MOST_LISTED_A_YEAR * years_observed


def storm_sample(
    series: Series,
    separation: timedelta,
    threshold: float | None = None,
    years_observed: float | None = None,
    ceiling: float = np.inf,
) -> StormSample:
    """The largest twelve storms for each year observed. A list of annual maxima is taken whole."""
    series.require_variation()
    years, blocks = years_observed or series.years_observed, maxima_a_year(series.time)
    if blocks == 1 and (years_observed is None or abs(years - len(series)) < 1):
        return _annual_sample(series, threshold, ceiling)
    if years < LEAST_YEARS:
        raise InputError(
            f"The record covers {span_text(years)}, and a design value needs at least nine months, with the stormy "
            "season among them. For a list of storms give years_observed. For a short, fast record use acer.",
            "variable",
        )
    listed = is_undated_list(series, years_observed)
    continuous = not (years_observed or blocks or series.lists_events)
    if continuous and threshold is not None and threshold < series.median:
        raise InputError(
            "Over half of the readings pass this threshold, so it does not pick out storms. Leave it out, or give one "
            "that is passed some 3 to 30 times a year.",
            "threshold",
        )
    every = local_peaks(series.time, series.values, timedelta() if listed else separation)
    values = series.values[every]
    chosen = (
        _threshold(values, (2 if blocks == 12 else STORMS_A_YEAR) * years, ceiling) if threshold is None else threshold
    )
    over = every[values > chosen]
    _require_storms(series.values[over], ceiling, "variable" if threshold is None else "threshold")
    month_years = None
    if series.dated and not (blocks == 1 or listed):
        month_years = np.full(12, years) if years_observed or series.lists_events or blocks else _month_years(series)
    peaks = series.values[over]
    resolution = _resolution(peaks, chosen)
    if resolution:  # A rounded peak stands for all that rounds to it.
        chosen = float(peaks.min()) - resolution / 2
    return StormSample(series.time[over], peaks, chosen, years, month_years, every, False, resolution, ceiling)


def _month_years(series: Series) -> Floats:
    observed = np.bincount(month_of(series.time) - 1, weights=series.covered, minlength=12)
    return in_years(observed.astype(np.float64)) * _DAYS.sum() / _DAYS


def _threshold(values: Floats, wanted: float, ceiling: float) -> float:
    """Midway between two values, so that none sits on it. At most the upper half of a list is taken as its tail."""
    falling = np.sort(values)[::-1]
    count = max(min(round(wanted), values.size // 2, MOST_STORMS), FEWEST_STORMS)
    count = min(max(count, 2 * int(np.count_nonzero(values >= ceiling))), values.size)
    lowest = falling[count - 1]
    below = falling[falling < lowest]
    if below.size:
        return float(lowest + below[0]) / 2
    return float(lowest - (falling.mean() - lowest) / count) if count > 1 else float(lowest)


def _resolution(peaks: Floats, threshold: float) -> float:
    """The step that the peaks are rounded to, if it is coarse beside their spread."""
    distinct = np.unique(peaks)
    step = float(np.diff(distinct).min())
    return step if distinct.size < peaks.size / 2 and step > 0.15 * (peaks.mean() - threshold) else 0.0


def _require_storms(peaks: Floats, ceiling: float, field: str) -> None:
    free = peaks[peaks < ceiling]
    if peaks.size > 10 * MOST_STORMS:
        raise InputError(f"This leaves {peaks.size:,} storms, and the limit is {10 * MOST_STORMS:,}.", field)
    if peaks.size >= LEAST_STORMS and free.size < peaks.size / 5:
        raise InputError(
            f"{peaks.size - free.size} of the {peaks.size} storms reach the bound {abs(ceiling):g}, so that bound is "
            "the level for every period, and there is no tail to fit.",
            field,
        )
    if free.size < LEAST_STORMS:
        raise InputError(
            f"The record gives {free.size} separate storms, and a design value needs at least {LEAST_STORMS}. Use a "
            "longer record or a lower threshold. For a list of storms with no dates give years_observed.",
            field,
        )
    if np.unique(free).size < 3:
        raise InputError(
            f"The {free.size} largest storms have only {np.unique(free).size} different heights, so the record is "
            "capped or too coarsely rounded to show a tail. If a physical limit caps it, give that as maximum.",
            field,
        )


def _annual_sample(series: Series, threshold: float | None, ceiling: float) -> StormSample:
    values = series.values
    if threshold is not None:
        raise InputError("Annual maxima are all used, so they take no threshold. Leave it out.", "threshold")
    if np.unique(values[values < ceiling]).size < 3 or values.size < LEAST_MAXIMA:
        raise InputError(
            f"The record gives {values.size} annual maxima, and a design value needs at least {LEAST_MAXIMA} that "
            "vary. Use the readings that they came from.",
            "variable",
        )
    below = float(values.min() - 0.1 * values.std())
    return StormSample(series.time, values, below, values.size, None, np.arange(values.size), True, 0.0, ceiling)
