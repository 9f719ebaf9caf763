"""A tide gauge's record taken apart: level = mean level + tide + surge."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from wavetail.arrays import Floats
from wavetail.clock import in_years, span_text
from wavetail.errors import InputError, LimitError
from wavetail.extremes.model import Tail
from wavetail.progress import Progress, stage, unwatched
from wavetail.records.coverage import local_steps
from wavetail.records.record import Series
from wavetail.tides.astronomy import HOUR
from wavetail.tides.clock_errors import ClockError, find_clock_errors, set_right
from wavetail.tides.cycles import EPOCH_YEARS, Prediction, SkewSurges, skew_surges
from wavetail.tides.harmonics import Tide, fit_tide, hourly
from wavetail.tides.mean_level import MeanLevel, fit_mean_level, year_of
from wavetail.tides.planes import tidal_planes
from wavetail.tides.range_change import RangeChange, find_range_change

LONGEST_STEP_HOURS = 3
LONGEST_YEARS = 250

_ANOTHER_UNIT = 1.5


@dataclass(frozen=True, eq=False)
class Gauge:
    """`level` holds the readings at their true times, less the mean level of their day.

    `sparse_years` is the time left out because its readings were too far apart.
    """

    level: Series
    tide: Tide
    mean: MeanLevel
    clock_errors: list[ClockError]
    sparse_years: float
    range_change: RangeChange | None = None

    @cached_property
    def predicted(self) -> Floats:
        return self.tide.heights(self.level.time)

    @cached_property
    def epoch(self) -> Prediction:
        """The nodal cycle that ends with the base year."""
        return Prediction.over_years(self.tide, self.mean.base_year - EPOCH_YEARS + 1, self.mean.base_year)

    @cached_property
    def planes(self) -> dict[str, float]:
        return tidal_planes(self.tide, self.epoch, self.mean.level)

    @cached_property
    def surge(self) -> Series:
        """The level less the tide and the mean level."""
        return replace(self.level, values=self.level.values - self.predicted, name="surge", column="surge")

    @property
    def tide_level(self) -> Series:
        """The tide on the mean level. With the surge it adds up to the readings."""
        return replace(self.level, values=self.predicted + self.mean.at(self.level.time), name="tide", column="tide")

    def skew_surges(self, tail: Tail) -> SkewSurges:
        turns = Prediction.over_years(self.tide, *map(year_of, self.level.time[[0, -1]])).turns(tail)
        return skew_surges(self.level, self.predicted, turns, tail)


def analyse_gauge(
    series: Series,
    latitude: float | None = None,
    repair: bool = True,
    detrend: bool | None = None,
    progress: Progress = unwatched,
) -> Gauge:
    """With `repair`, clock errors and datum steps are looked for and taken out."""
    series.require_dates("A tidal analysis")
    series.require_variation()
    series, sparse_years = _dense_part(series)
    hours = hourly(series)
    tide = fit_tide(hours, latitude, stage(progress, 0, 2))

    errors = find_clock_errors(hours, tide) if repair else []
    if errors:
        # The first tide was fitted to both clocks at once, so the errors are measured again against a truer one.
        errors = find_clock_errors(hours, fit_tide(set_right(hours, errors), latitude))
        series = set_right(series, errors)
        hours = hourly(series)
        tide = fit_tide(hours, latitude, stage(progress, 1, 2))

    change = find_range_change(hours, tide) if repair else None
    if change and max(change.ratio, 1 / change.ratio) > _ANOTHER_UNIT:
        raise InputError(
            f"From about {change.time.astype('datetime64[D]')} the tide is {change.ratio:.3g} times as large as "
            "before, as when the unit changes. Correct the readings, or keep to one side with start or end.",
            "start",
        )
    mean = fit_mean_level(replace(hours, values=hours.values - tide.heights(hours.time)), repair, detrend)
    if mean.steps:
        tide = fit_tide(replace(hours, values=hours.values - mean.at(hours.time)), latitude)
        mean = fit_mean_level(replace(hours, values=hours.values - tide.heights(hours.time)), repair, detrend)
    level = replace(series, values=series.values - mean.at(series.time))
    return Gauge(level, tide, mean, errors, sparse_years, change)


def _dense_part(series: Series) -> tuple[Series, float]:
    """The readings that are close enough together to follow a tide, and the years that the others cover."""
    steps = local_steps(series.time)
    dense = steps <= 1.05 * LONGEST_STEP_HOURS * HOUR
    sparse_years = float(in_years(series.covered[~dense].sum()))
    if sparse_years > 0.5 * series.years_covered and series.years_covered - sparse_years < 0.5:
        raise InputError(
            f"The readings are {span_text(float(np.median(in_years(steps[~dense]))))} apart, too sparse to follow a "
            f"tide. That needs one at least every {LONGEST_STEP_HOURS} hours. For daily or yearly extremes use design.",
            "dataset",
        )
    if not dense.all():
        series = series.take(dense)
    if np.ptp(in_years(series.time[[0, -1]].view(np.int64))) > LONGEST_YEARS:
        raise LimitError(f"A tidal analysis spans at most {LONGEST_YEARS} years. Set start or end.", "start")
    return series, sparse_years
