"""A record's conditional rates for many k, and the choices of k and tail marker that they support."""

from datetime import timedelta
from functools import cached_property
from typing import Literal

import numpy as np
from scipy.special import lambertw

from wavetail.arrays import Floats, Integers
from wavetail.clock import YEAR
from wavetail.errors import InputError
from wavetail.extremes.grid import regular_grid
from wavetail.extremes.model import Tail, sign_of
from wavetail.extremes.rates import Rates, conditional_rates, full_windows
from wavetail.extremes.tail_index import Estimator, TailIndex, TailSample
from wavetail.records.record import Series

MIN_EXCEEDANCES = 10
_LEVELS = 100
# Windows that span a storm for sea states, and a wave group or a gust for readings under a minute apart.
_SEA_STATE = timedelta(minutes=1)
_STORM_HOURS = (2, 4, 8, 12, 24, 48, 72, 96)
_READINGS = (1, 2, 4, 8, 16, 32, 64, 128, 256, 512)
# Curves have merged when their rates are within this share of each other.
_MERGED = 0.05
_HUMP_COUNTS, _HUMP_FALLS = (200, 800), (0.95, 0.7)
_MARKER_SHARE, _MARKER_MOST, _MARKER_FEWEST = 0.1, 10_000, 30
_TRIAL_MARKERS = 8


class Survey:
    """`curves` holds the rates for each k from the median up. `chosen` is that for `k`, or for the automatic k.

    Levels here are on the fitted scale: after any logarithm, and negated for a lower tail.
    """

    def __init__(
        self,
        series: Series,
        k: int | None = None,
        tail: Tail = "upper",
        log_transform: bool = False,
        others: bool = True,
    ) -> None:
        """Without `others`, a given k is the only one counted."""
        self.series, self.tail, self.log_transform = series, tail, log_transform
        self.grid = regular_grid(series, tail, log_transform)
        self.ordered = np.sort(self.grid.values)
        if k and not self._usable(k, 0.05):
            raise InputError(
                f"The record has too few stretches of {k} readings without a gap. Use a k of at most "
                f"{self._orders()[-1]}, or leave it out to have one chosen.",
                "k",
            )
        orders = sorted({*(self._orders() if others or not k else ()), k or 1})
        self.curves = conditional_rates(self.grid, self._levels(), orders)
        self.chosen = self.curves[orders.index(k)] if k else self.merging()

    @property
    def of_storms(self) -> bool:
        """Whether the readings are sea states, or the like, that come in storms."""
        return self.chosen.k > 1 and self.grid.step >= _SEA_STATE

    def merging(self) -> Rates:
        """The curve of the smallest k that meets that of the largest in the tail."""
        return next(curve for curve in self.curves if self.surplus(curve) <= _MERGED)

    def surplus(self, curve: Rates) -> float:
        """ln of a curve's rate over that of the largest k, across the tail, beyond what chance explains.

        A long window also hides separate storms that happen to fall close together. For storms that come at random,
        r to a reading, its rate is r exp(-r k).
        """
        last = self.curves[-1]
        tail = _falling(last)
        tail = tail[(last.total[tail] > 0) & (last.total[tail] <= _HUMP_FALLS[1] * last.total.max())]
        if not tail.size:
            return 0.0
        storms = -lambertw(-np.minimum(last.k * last.rates[tail], 0.367)).real / last.k
        hidden = (last.k - curve.k) * storms
        noise = 2 * np.sqrt(hidden / last.total[tail])
        excess = np.log(curve.rates[tail] / last.rates[tail]) - hidden - noise
        return float(np.average(excess, weights=last.total[tail]))

    def automatic_marker(self, fixed_c: bool = False) -> float:
        """The lowest level that is past the hump in the rates, and at which at most a tenth of the readings count.

        A fixed c can afford a fifth. For sea states that come in storms the hump is that of the largest k, which is
        where storms part from everyday weather.
        """
        most = min(_MARKER_SHARE * (2 if fixed_c else 1) * self.ordered.size, _MARKER_MOST)
        marker = _falls_to(self.chosen, max(min(_past_hump(self.chosen), most), _MARKER_FEWEST))
        if self.of_storms:
            stormy = _falls_to(self.curves[-1], _past_hump(self.curves[-1]))
            marker = max(marker, min(stormy, _falls_to(self.chosen, 2 * _MARKER_FEWEST)))
        return marker

    def trial_markers(self) -> list[float]:
        """Levels at which the number of exceedances falls by equal factors."""
        falling = _falling(self.chosen)
        counts = np.minimum.accumulate(self.chosen.total[falling])
        wanted = np.geomspace(max(counts[0], 1), 2 * MIN_EXCEEDANCES, _TRIAL_MARKERS)
        at = np.unique(np.minimum(np.searchsorted(-counts, -wanted), falling.size - 1))
        return self.chosen.levels[falling[at]].tolist()

    def checked_marker(self, marker: float) -> float:
        """A marker in the variable's unit, on the fitted scale."""
        with np.errstate(all="ignore"):
            fitted = sign_of(self.tail) * float(np.log(marker) if self.log_transform else marker)
        if not self.ordered[0] < fitted < self.ordered[-1]:
            raise InputError(f"The tail marker {marker:g} is outside the readings. {self._advice()}", "tail_marker")
        return fitted

    def rates_above(self, marker: float, count: int) -> Rates:
        """The chosen k's rates at `count` even levels, from `marker` up to where the lower band reaches zero."""
        clear = self.chosen.levels[(self.chosen.band()[0] > 0) & (self.chosen.levels > marker)]
        top = clear[-1] if clear.size else self.ordered[-1]
        (rates,) = conditional_rates(self.grid, np.linspace(marker, top, count), [self.chosen.k])
        if rates.total[0] < MIN_EXCEEDANCES or not clear.size:
            raise InputError(
                f"The tail holds {rates.total[0]:.0f} exceedances with k = {rates.k}. A fit needs at least "
                f"{MIN_EXCEEDANCES}, of differing heights and not all in one year. {self._advice()}",
                "tail_marker",
            )
        return rates

    @cached_property
    def tail_sample(self) -> TailSample:
        return TailSample(self.grid)

    def tail_index(self, method: Estimator | Literal["auto"], order_statistics: int | None = None) -> TailIndex:
        """`extrapolated` reads c at the 10-year probability, or at the sample's own end if that is rarer."""
        probability = min(self.grid.step / (10 * YEAR), 1 / self.ordered.size)
        return self.tail_sample.estimate(method, order_statistics, probability)

    def hill_if_possible(self) -> TailIndex | None:
        try:
            return self.tail_index("hill")
        except InputError:
            return None

    def _advice(self) -> str:
        falling = _falling(self.chosen)
        usable = falling[self.chosen.total[falling] >= 2 * MIN_EXCEEDANCES]
        if usable.size < 2:
            return "No tail marker leaves enough: use a longer record or a smaller k, and check for a saturated sensor."
        ends = sign_of(self.tail) * self.chosen.levels[usable[[0, -1]]]
        low, high = np.sort(np.exp(ends) if self.log_transform else ends)
        return f"Use a tail_marker between {low:.4g} and {high:.4g}, or leave it out to have one chosen."

    def _levels(self) -> Floats:
        """Even in level and even in log rank, so that neither a wild reading nor a short tail leaves a hole."""
        ranks = np.geomspace(1, self.ordered.size / 2, _LEVELS).astype(np.int64)
        return np.union1d(self.ordered[-ranks], np.linspace(self.ordered[-ranks[-1]], self.ordered[-1], _LEVELS))

    def _orders(self) -> list[int]:
        orders = set(_READINGS)
        if self.grid.step >= _SEA_STATE:
            orders = {1, 2, 3, 4, *(round(timedelta(hours=hours) / self.grid.step) for hours in _STORM_HOURS)} - {0}
        return [k for k in sorted(orders) if k == 1 or (self._usable(k, 0.6) and 50 * k <= self.ordered.size)]

    def _usable(self, k: int, share: float) -> bool:
        return bool(full_windows(self.grid, k).sum() >= share * self.ordered.size)


def _falling(curve: Rates) -> Integers:
    """The indices from the highest rate on. Under it the record is seldom calm for k - 1 readings."""
    return np.arange(np.argmax(curve.total), curve.levels.size)


def _falls_to(curve: Rates, count: float) -> float:
    falling = _falling(curve)
    return float(curve.levels[falling[np.argmax(curve.total[falling] <= count)]])


def _past_hump(curve: Rates) -> float:
    """A count a little under the highest. The more exceedances there are, the further under it can afford to be."""
    hump = max(float(curve.total.max()), 1)
    return hump * float(np.interp(np.log(hump), np.log(_HUMP_COUNTS), _HUMP_FALLS))
