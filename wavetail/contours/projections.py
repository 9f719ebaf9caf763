"""Return levels of many series at once, from their independent peaks."""

from dataclasses import dataclass

import numpy as np

from wavetail.arrays import Floats, Times
from wavetail.errors import InputError

_DAYS_APART = 2
_PEAKS_A_YEAR, _FEWEST_PEAKS, _LEAST_PEAKS = 5, 25, 10
_SHAPE_PRIOR, _PRIOR_SD = -0.05, 0.1
_DAYS_AT_ONCE = 256


@dataclass(frozen=True, eq=False)
class ProjectedTails:
    """A GPD for the `count` highest peaks of each projection, which pass `threshold` `rate` times a year.

    `shared` is the share of its highest peaks that came in the highest storms of the first projection.
    """

    threshold: Floats
    scale: Floats
    shape: Floats
    rate: float
    count: int
    shared: Floats

    @classmethod
    def fit(cls, time: Times, columns: Floats, weights: Floats, years: float) -> "ProjectedTails":
        """The projections are `columns` (times by variables) times `weights` (variables by projections).

        The shape is that of the L-moments, drawn towards a prior by the number of peaks.
        """
        daily = _daily_maxima(time, columns.astype(np.float32), weights.astype(np.float32))
        peaks = np.where(_stands_out(daily), daily, -np.inf).T
        count = min(max(_FEWEST_PEAKS, round(_PEAKS_A_YEAR * years)), int(np.isfinite(peaks[0]).sum()) - 1)
        if count < _LEAST_PEAKS:
            raise InputError(
                f"The pairs hold {count + 1} separate storms, and a contour needs more than {_LEAST_PEAKS}.",
                "variables",
            )
        days = np.argpartition(-peaks, count, axis=1)[:, : count + 1]
        days = np.take_along_axis(days, np.argsort(np.take_along_axis(peaks, days, 1), axis=1), 1)
        top = np.take_along_axis(peaks, days, 1).astype(np.float64)
        top = np.maximum(top, np.where(np.isfinite(top), top, np.inf).min(axis=1, keepdims=True))
        excess = top[:, 1:] - top[:, :1]
        mean, spread = excess.mean(axis=1), excess @ np.linspace(-1, 1, count) / count
        own = np.clip(2 - mean / np.maximum(spread, 1e-12), -1, 0.5)
        shape = _SHAPE_PRIOR + (own - _SHAPE_PRIOR) * count / (count + _PRIOR_SD**-2)
        stormy = np.zeros(len(daily) + 2, bool)
        stormy[days[0, count // 2 :, None] + np.arange(3)] = True
        shared = stormy[days[:, -max(5, count // 5) :] + 1].mean(axis=1)
        return cls(top[:, 0], mean * (1 - shape), np.where(shape == 0, 1e-9, shape), count / years, count, shared)

    def levels(self, rate: float, first: float) -> Floats:
        """Those passed `rate` times a year, given that a better model puts the first projection's at `first`.

        So far as the same storms made it, each excess is stretched as the first's is. So far as others did, it allows
        for its own uncertainty: to second order, the level passed at this rate on average over the errors of the fit
        is higher by their variance over twice the GPD's scale at that level.
        """
        reach = np.log(self.rate / rate)
        excess = self.scale * np.expm1(self.shape * reach) / self.shape
        # The scale follows from the mean excess, so a higher shape comes with a lower scale.
        variance = excess**2 * (1 / self.count + max(reach / 2 - 1, 0) ** 2 / (self.count + _PRIOR_SD**-2))
        allowance = variance / (2 * np.maximum(self.scale * np.exp(self.shape * reach), 1e-12)) * (reach > 0)
        stretch = np.clip((first - self.threshold[0]) / excess[0], 0.2, 5) if self.rate > 2 * rate and excess[0] else 1
        allowance = (1 - self.shared) * np.minimum(allowance, np.abs(excess) / 2)
        return np.append(first, (self.threshold + excess * stretch**self.shared + allowance)[1:])


def _daily_maxima(time: Times, columns: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Days by projections. A gap takes at most a few rows, which hold -inf."""
    day = time.astype("datetime64[D]").astype(np.int64)
    starts = np.flatnonzero(np.diff(day, prepend=day[0] - 1))
    rows = np.cumsum(np.minimum(np.diff(day[starts], prepend=day[0]), _DAYS_APART + 1))
    daily = np.full((rows[-1] + 1, weights.shape[1]), -np.inf, np.float32)
    lengths = np.diff(starts, append=day.size)
    for first in range(0, starts.size, _DAYS_AT_ONCE):
        days = slice(first, first + _DAYS_AT_ONCE)
        # Short days repeat their last reading, so that one product and one maximum serve the whole block.
        readings = starts[days] + np.minimum(np.arange(lengths[days].max())[:, None], lengths[days] - 1)
        daily[rows[days]] = (columns[readings] @ weights).max(axis=0)
    return daily


def _stands_out(daily: np.ndarray) -> np.ndarray:
    """Whether each day is the highest within two days either side. Of equals, the first is."""
    highest = np.ones(daily.shape, bool)
    for lag in range(1, _DAYS_APART + 1):
        highest[lag:] &= daily[lag:] > daily[:-lag]
        highest[:-lag] &= daily[:-lag] >= daily[lag:]
    return highest
