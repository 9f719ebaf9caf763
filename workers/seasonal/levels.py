"""Levels and recurrences over each part of the year that a result lists."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from schemas.analyses.seasonal_gev import (
    CyclePoint,
    DayLevels,
    LevelRecurrence,
    MonthLevels,
    MonthRecurrence,
    SeasonalGevRequest,
    SeasonLevels,
    YearLevels,
)
from schemas.seasons import month_and_day
from wavetail.arrays import Floats
from wavetail.extremes.model import Convention, FittedModel, ReturnLevel, period_of_rate, rate_of_period, sign_of
from wavetail.extremes.seasonal.model import SeasonalFit
from wavetail.extremes.seasonal.windows import Stretch, day_window, month_window, season_window

_CYCLE_POINTS = 73


@dataclass(frozen=True)
class Reader:
    """Reads a fit as the request asks. `tick` is called before each set of intervals."""

    fit: SeasonalFit
    request: SeasonalGevRequest
    tick: Callable[[], object]

    @property
    def convention(self) -> Convention:
        return self.request.convention or self.fit.default_convention

    @property
    def rates(self) -> Floats:
        return rate_of_period(self.request.return_periods, self.convention)

    @property
    def months(self) -> range:
        return range(0) if self.fit.sample.annual else range(1, 13)

    def levels(self, model: FittedModel) -> list[ReturnLevel]:
        """A model that lacks the interval asked for uses its own."""
        self.tick()
        asked = self.request
        interval = asked.interval if asked.interval in model.intervals else None
        return model.return_levels(
            asked.return_periods, self.convention, interval, asked.confidence, asked.resamples, asked.seed
        )

    def monthly(self) -> Iterator[MonthLevels]:
        for month in self.months:
            view = self.fit.over(month_window(month))
            yield MonthLevels(month=month, maxima=view.sample.month_counts[month], **_gev(view), **self._fields(view))

    def days(self) -> Iterator[DayLevels]:
        for text in self.request.days:
            month, day = month_and_day(text)
            yield DayLevels(day=text, **self._fields(self.fit.over(day_window(month, day or 1))))

    def seasons(self) -> Iterator[SeasonLevels]:
        for season in self.request.seasons:
            (first_month, first_day), (last_month, last_day) = month_and_day(season.start), month_and_day(season.end)
            view = self.fit.over(season_window(first_month, last_month, first_day or 1, last_day or 31))
            yield SeasonLevels(name=season.label, start=season.start, end=season.end, **self._fields(view))

    def years(self) -> Iterator[YearLevels]:
        if self.request.trend:
            ends = (int(date) for date in self.fit.sample.dates[[0, -1]])
            for year in sorted({*ends, self.fit.stated_year, *self.request.years}):
                yield YearLevels(year=year, **self._fields(replace(self.fit, year=year)))

    def recurrence(self) -> Iterator[LevelRecurrence]:
        levels = self.request.levels or [sign_of(self.fit.tail) * float(self.fit.sample.maxima.max())]
        views = [self.fit, *map(self.fit.for_month, self.months)]
        periods = np.array([period_of_rate(view.rate(levels), self.convention) for view in views])
        for level, (whole, *by_month) in zip(levels, periods.T.tolist(), strict=True):
            monthly = [MonthRecurrence(month=month, return_period=each) for month, each in enumerate(by_month, 1)]
            yield LevelRecurrence(level=level, return_period=whole, monthly=monthly)

    def cycle(self) -> Iterator[CyclePoint]:
        if self.months:
            for fraction in ((np.arange(_CYCLE_POINTS) + 0.5) / _CYCLE_POINTS).tolist():
                view = self.fit.over((Stretch(int(12 * fraction) + 1, fraction),))
                yield CyclePoint(fraction=fraction, levels=view.level(self.rates).tolist(), **_gev(view))

    def _fields(self, view: SeasonalFit) -> dict[str, Any]:
        levels = self.levels(view)
        missing = any(np.isnan(row.level) for row in levels)
        return {"return_levels": levels, "reason": view.reach() if missing else None}


def _gev(view: SeasonalFit) -> dict[str, float | None]:
    return dict(zip(("location", "scale", "shape"), (None,) * 3 if view.reason else view.gev, strict=True))
