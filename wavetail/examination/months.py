"""A record as monthly means, and least squares on them that allows for the seasons."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from wavetail.arrays import Floats, Integers
from wavetail.clock import MICROSECOND, TIME_TYPE, YEAR
from wavetail.records.coverage import maxima_a_year
from wavetail.records.record import Series
from wavetail.records.variables import QUANTITIES, plausible_range

_FEWEST_DEGREES = 10


@dataclass(frozen=True, eq=False)
class Months:
    """The months that hold readings. `first` indexes each one's first reading, and then the record's end."""

    first: Integers
    years: Floats
    """Since the first month."""
    season: Integers
    means: Floats
    weights: Floats
    logarithmic: bool
    """Whether `means` are logarithms, as for a quantity with a natural zero, which changes in proportion."""

    @property
    def freedom(self) -> int:
        return self.means.size - np.unique(self.season).size

    @cached_property
    def _season_weights(self) -> Floats:
        """The weight of each calendar month before each month, and in all."""
        each = np.zeros((self.means.size + 1, 12))
        each[np.arange(1, self.means.size + 1), self.season] = self.weights
        return np.cumsum(each, axis=0)

    def anomalies(self, values: Floats) -> Floats:
        """Less the mean of the same calendar month."""
        totals = np.bincount(self.season, self.weights * values, 12)
        return values - totals[self.season] / self._season_weights[-1, self.season]

    def most_apart(
        self, anomalies: Floats, starts: Integers, stops: Integers, beside: Floats | None = None
    ) -> tuple[int, int]:
        """The start and stop of the stretch whose own mean explains most, given the seasons and a term `beside`."""

        def within(values: Floats) -> Floats:
            before = np.append(0, np.cumsum(self.weights * values))
            return before[stops] - before[starts, None]

        whole = self._season_weights[-1]
        inside = self._season_weights[stops] - self._season_weights[starts, None]
        information = (inside * (whole - inside)) @ (1 / np.where(whole > 0, whole, 1))
        if beside is not None:
            information -= within(beside) ** 2 / (self.weights @ beside**2)
        usable = (stops - starts[:, None] >= 2) & (information > 1e-9)
        explained = np.where(usable, within(anomalies) ** 2 / np.where(usable, information, 1), -1)
        row, column = np.unravel_index(np.argmax(explained), explained.shape)
        return int(starts[row]), int(stops[column])


def monthly_means(series: Series, tidal: bool) -> Months | None:
    """None if too few months recur to tell a change from the seasons."""
    start, end = series.time[[0, -1]].astype("datetime64[M]")
    calendar = np.arange(start, end + 2)
    edges = np.searchsorted(series.time, calendar.astype(TIME_TYPE))
    held = np.flatnonzero(np.diff(edges))
    first, counts = edges[held], np.diff(edges)[held]
    means = np.add.reduceat(series.values, first) / counts
    if series.lists_events:
        weights = counts.astype(float)
    else:
        weights = np.clip(np.add.reduceat(series.covered, first) / (YEAR / 12 / MICROSECOND), 1e-6, 1)
    annual = maxima_a_year(series.time) == 1
    season = np.zeros_like(held) if annual else calendar[held].astype(np.int64) % 12
    logarithmic = bool(means.min() > 0) and not tidal and _has_natural_zero(series)
    means = np.log(means) if logarithmic else means
    months = Months(np.append(first, len(series)), held / 12, season, means, weights, logarithmic)
    return months if months.freedom >= _FEWEST_DEGREES else None


def _has_natural_zero(series: Series) -> bool:
    if series.name in QUANTITIES:
        return plausible_range(series.name, series.unit)[0] == 0
    return bool(0 <= series.values.min() < 0.5 * series.values.mean())
