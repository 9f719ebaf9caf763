"""The mean level of a gauge: its trend, and any steps in its datum."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtr, stdtrit

from wavetail.arrays import Floats, Integers, Times
from wavetail.clock import TIME_TYPE, in_years
from wavetail.records.record import Series
from wavetail.tides.astronomy import DAY
from wavetail.tides.harmonics import SHORTEST_TREND_YEARS

TRUSTED_TREND_YEARS = 10

_BIN = 10 * DAY
_MOST_STEPS = 6
# In standard errors. They are high because every date is tried, and the sea has slow swings of its own.
# Several steps and a slope can follow almost any swing, so only a lone step between long stretches has the lower.
_CLEAR, _CLEAR_IF_LONE = 5.0, 4.0
# In standard deviations of the ten-day means. A stormy winter holds the sea up for months.
_SMALLEST_STEP, _SMALLEST_BRIEF_STEP = 1.25, 4.0
_BINS_BESIDE = 12
_LONGEST_SPELL = np.timedelta64(120, "D")


@dataclass(frozen=True)
class DatumStep:
    """Readings from `time` on are higher by `size`."""

    time: np.datetime64
    size: float


@dataclass(frozen=True)
class MeanLevel:
    """`level` is the mean in `base_year`, the record's last, on the datum that holds at its end.

    `trend` is a change a year, NaN if the record is too short for one. A short record's slope is mostly weather, so it
    is `applied` only if the record is `long`, which is ten years, or the slope is beyond doubt.
    """

    base_year: int
    level: float
    level_error: float
    trend: float
    trend_error: float
    long: bool
    applied: bool
    steps: list[DatumStep]

    @property
    def slope(self) -> float:
        return self.trend if self.applied else 0.0

    def on_last_datum(self, time: Times) -> Floats:
        return self.level + self.slope * _years_after(self.base_year, time.view(np.int64))

    def at(self, time: Times) -> Floats:
        """The mean level as the gauge read it, at rising times."""
        level = self.on_last_datum(time)
        for step in self.steps:
            level[: np.searchsorted(time, step.time)] -= step.size
        return level


def fit_mean_level(residual: Series, find_steps: bool = True, detrend: bool | None = None) -> MeanLevel:
    """`residual` is the hourly level less the tide. Its means over ten days are fitted by a line with steps.

    `detrend` settles whether the trend is applied.
    """
    base_year = year_of(residual.time[-1] - np.timedelta64(1, "D"))  # A zone's few hours do not make a year.
    bins = _Bins.of(residual, base_year)
    starts = _steps(bins) if find_steps else []
    line, steps = _with_steps(residual, bins, starts)
    if weather := _of_weather(residual, steps):
        line, steps = _with_steps(residual, bins, [each for at, each in enumerate(starts) if at not in weather])

    trend, error = (float(line.coefficients[1]), float(line.errors[1])) if bins.sloping else (np.nan, np.nan)
    long = bool(np.ptp(bins.years) >= TRUSTED_TREND_YEARS - 0.1)
    applied = bins.sloping and (long or abs(trend) > _CLEAR * error if detrend is None else detrend)
    shape = MeanLevel(base_year, 0.0, float(line.errors[0]), trend, error, long, applied, steps)
    return replace(shape, level=float(np.average(residual.values - shape.at(residual.time), weights=residual.covered)))


def year_of(time: np.datetime64) -> int:
    return int(time.astype("datetime64[Y]").astype(int)) + 1970


def _years_after(year: int, ticks: Integers | Floats) -> Floats:
    """From the middle of the year."""
    return in_years(ticks - np.datetime64(year - 1970, "Y").astype(TIME_TYPE).astype(np.int64)) - 0.5


@dataclass(frozen=True, eq=False)
class _Bins:
    """Ten-day means. `weights` are the shares of each that were observed, and `counts` its readings."""

    years: Floats
    means: Floats
    weights: Floats
    counts: Integers

    @classmethod
    def of(cls, series: Series, base_year: int) -> "_Bins":
        ticks, covered = series.time.view(np.int64), np.maximum(series.covered, 1) / _BIN
        starts = np.flatnonzero(np.diff((ticks - ticks[0]) // _BIN, prepend=-1))
        weights = np.add.reduceat(covered, starts)
        years, means = (
            np.add.reduceat(covered * each, starts) / weights
            for each in (_years_after(base_year, ticks), series.values)
        )
        return cls(years, means, weights, np.diff(starts, append=ticks.size))

    @property
    def sloping(self) -> bool:
        return bool(np.ptp(self.years) >= SHORTEST_TREND_YEARS)


class _Line:
    """Weighted least squares for the level, the slope, the seasons, and a step at each of the bins `starts`."""

    def __init__(self, bins: _Bins, starts: list[int]) -> None:
        self.bins = bins
        columns: list[Floats] = [np.ones(bins.years.size)]
        if bins.sloping:
            columns.append(bins.years)
        if starts and bins.sloping:  # The tide's own annual wave was fitted with the steps still in, and took some up.
            columns += [wave(2 * np.pi * bins.years) for wave in (np.cos, np.sin)]
        self.step_columns = slice(len(columns), None)
        columns += [-(np.arange(bins.years.size) < start).astype(np.float64) for start in starts]
        design = np.column_stack(columns)
        self._weighted = design * bins.weights[:, None]
        self._inverse = np.linalg.pinv(self._weighted.T @ design)
        self.coefficients = self._inverse @ (self._weighted.T @ bins.means)
        self.residuals = bins.means - design @ self.coefficients

    @property
    def errors(self) -> Floats:
        """Standard errors that allow for persistence: the greater of those from two-month means and yearly ones."""
        return np.sqrt(np.diag(self._inverse) * max(self._long_run_variance(length) for length in (1 / 6, 1)))

    def best_new_step(self) -> int:
        """The bin at which one more step would explain the most."""
        before = np.cumsum(self._weighted, axis=0)[:-1]
        unexplained = before[:, 0] - np.einsum("ij,jk,ik->i", before, self._inverse, before)
        gain = np.cumsum(self.bins.weights * self.residuals)[:-1] ** 2 / np.maximum(unexplained, 0.25)
        return int(np.argmax(gain)) + 1

    def _long_run_variance(self, length: float) -> float:
        """From batches of `length` years, widened for their correlation and for how few they are (Student's t)."""
        batch = ((self.bins.years - self.bins.years[0]) // length).astype(int)
        starts = np.flatnonzero(np.diff(batch, prepend=-1))
        weights = np.add.reduceat(self.bins.weights, starts)
        scores = np.add.reduceat(self.bins.weights * self.residuals, starts) / np.sqrt(weights)
        fitted = 1 + self.bins.sloping + self.coefficients[self.step_columns].size
        if (freedom := scores.size - fitted) < 3 and length >= 1:
            return 0.0
        freedom, squares = max(freedom, 1), float(scores @ scores) or np.finfo(float).tiny
        correlation = float(np.clip(scores[1:] @ scores[:-1] / squares, 0, 0.7))
        few = float(stdtrit(freedom, ndtr(2)) / 2) ** 2
        return squares / freedom * (1 + correlation) / (1 - correlation) * few


def _steps(bins: _Bins) -> list[int]:
    """Several steps are put in, so that one cannot hide another. Then the weakest goes until all left are clear."""
    starts: list[int] = []
    for _ in range(min(_MOST_STEPS, 1 + bins.years.size // 18)):
        starts = sorted({*starts, _Line(bins, starts).best_new_step()})
    while starts:
        for index in range(len(starts)):
            starts[index] = _Line(bins, starts[:index] + starts[index + 1 :]).best_new_step()
        starts = sorted(set(starts))
        line = _Line(bins, starts)
        sizes = line.coefficients[line.step_columns]
        stretches = np.add.reduceat(bins.weights, [0, *starts]) * float(in_years(np.array(_BIN)))
        years = np.minimum(stretches[:-1], stretches[1:])
        spread = np.sqrt(np.average(line.residuals**2, weights=bins.weights))
        clear = _CLEAR_IF_LONE if len(starts) == 1 and years[0] >= 2 else _CLEAR
        smallest = spread * np.where(years >= 1, _SMALLEST_STEP, _SMALLEST_BRIEF_STEP)
        needed = np.maximum(clear * line.errors[line.step_columns], smallest)
        abrupt = [_is_abrupt(line, start, size) for start, size in zip(starts, sizes, strict=True)]
        if all(abrupt) and np.all(np.abs(sizes) >= needed):
            break
        del starts[int(np.argmin(np.abs(sizes) / needed / np.where(abrupt, 1, 2)))]
    return starts


def _with_steps(residual: Series, bins: _Bins, starts: list[int]) -> tuple[_Line, list[DatumStep]]:
    line, firsts = _Line(bins, starts), np.cumsum(bins.counts) - bins.counts
    sizes = line.coefficients[line.step_columns].tolist()
    return line, [_dated(residual, int(firsts[start]), size) for start, size in zip(starts, sizes, strict=True)]


def _of_weather(residual: Series, steps: list[DatumStep]) -> set[int]:
    """Which steps only bound a spell of weather: it soon ends, and no reading jumps as when a gauge is moved."""
    at = np.searchsorted(residual.time, np.array([each.time for each in steps], TIME_TYPE))
    sizes, time = np.array([each.size for each in steps]), residual.time[at]
    smooth = (residual.values[at] - residual.values[at - 1]) / sizes < 0.5
    at_an_end = np.minimum(time - residual.time[0], residual.time[-1] - time) < _LONGEST_SPELL
    undone = (np.diff(time) < _LONGEST_SPELL) & (np.abs(sizes[1:] + sizes[:-1]) < np.abs(np.diff(sizes)) / 2)
    pairs = np.flatnonzero(undone & smooth[1:] & smooth[:-1])
    return set(np.concatenate([np.flatnonzero(smooth & at_an_end), pairs, pairs + 1]).tolist())


def _is_abrupt(line: _Line, start: int, size: float) -> bool:
    """Whether most of a step shows within months of its date, as that of a quickening rise would not."""
    before, after = (
        np.average(line.residuals[side], weights=line.bins.weights[side])
        for side in (slice(max(start - _BINS_BESIDE, 0), start), slice(start, start + _BINS_BESIDE))
    )
    return bool((after - before) / size > -0.5)


def _dated(residual: Series, near: int, size: float) -> DatumStep:
    """The likeliest first reading of a step, within two months of the reading `near`, for an AR(1) surge."""
    reach = np.timedelta64(60, "D")
    first = np.searchsorted(residual.time, residual.time[near - 1] - reach)
    last = np.searchsorted(residual.time, residual.time[near] + reach)
    time, values = residual.time[first:last], residual.values[first:last]
    level = values - np.median(values - size * (time >= residual.time[near]))
    surge = level - size * (time >= residual.time[near])
    spacing = np.diff(time).astype(np.float64)
    memory = np.clip(surge[1:] @ surge[:-1] / (surge @ surge or 1.0), 0.01, 0.995) ** (spacing / np.median(spacing))
    news, variance = level[1:] - memory * level[:-1], 1 - memory**2

    def gain(shift: Floats | float) -> Floats:
        return (shift * news - shift**2 / 2) / variance

    later = gain(size * (1 - memory))
    return DatumStep(time[1 + np.argmax(gain(size) + later.sum() - np.cumsum(later))], size)
