"""Levels and recurrences over each part of the year that a result lists."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from wavetail.arrays import Floats
from wavetail.extremes.model import Convention, FittedModel, ReturnLevel, period_of_rate, rate_of_period, sign_of
from wavetail.extremes.seasonal.model import SeasonalFit
from wavetail.extremes.seasonal.windows import Stretch, day_window, month_window, season_window
from wavetail.methods.fit import levels_of
from wavetail.methods.seasonal.options import SeasonalGevOptions
from wavetail.notation import month_and_day, season_label

_CYCLE_POINTS = 73


@dataclass(frozen=True)
class Calendar:
    """A fit over each part of the year that the options name. `tick` is called before each set of intervals."""

    fit: SeasonalFit
    options: SeasonalGevOptions
    tick: Callable[[], object]

    @property
    def convention(self) -> Convention:
        return self.options.convention or self.fit.default_convention

    @property
    def rates(self) -> Floats:
        return rate_of_period(self.options.return_periods, self.convention)

    @property
    def months(self) -> range:
        return range(0) if self.fit.sample.annual else range(1, 13)

    def levels(self, model: FittedModel) -> list[ReturnLevel]:
        self.tick()
        return levels_of(model, self.options.but(convention=self.convention))

    def monthly(self) -> Iterator[dict[str, Any]]:
        for month in self.months:
            view = self.fit.over(month_window(month))
            yield dict(month=month, maxima=view.sample.month_counts[month], **_gev(view), **self._fields(view))

    def days(self) -> Iterator[dict[str, Any]]:
        for text in self.options.days:
            month, day = month_and_day(text)
            yield dict(day=text, **self._fields(self.fit.over(day_window(month, day or 1))))

    def seasons(self) -> Iterator[dict[str, Any]]:
        for season in self.options.seasons:
            (first_month, first_day), (last_month, last_day) = month_and_day(season.start), month_and_day(season.end)
            view = self.fit.over(season_window(first_month, last_month, first_day or 1, last_day or 31))
            yield dict(
                name=season.name or season_label(season.start, season.end),
                start=season.start,
                end=season.end,
                **self._fields(view),
            )

    def years(self) -> Iterator[dict[str, Any]]:
        if self.options.trend:
            ends = (int(date) for date in self.fit.sample.dates[[0, -1]])
            for year in sorted({*ends, self.fit.stated_year, *self.options.years}):
                yield dict(year=year, **self._fields(replace(self.fit, year=year)))

    def recurrence(self) -> Iterator[dict[str, Any]]:
        levels = self.options.levels or [sign_of(self.fit.tail) * float(self.fit.sample.maxima.max())]
        views = [self.fit, *map(self.fit.for_month, self.months)]
        periods = np.array([period_of_rate(view.rate(levels), self.convention) for view in views])
        for level, (whole, *by_month) in zip(levels, periods.T.tolist(), strict=True):
            monthly = [{"month": month, "return_period": each} for month, each in enumerate(by_month, 1)]
            yield {"level": level, "return_period": whole, "monthly": monthly}

    def cycle(self) -> Iterator[dict[str, Any]]:
        if self.months:
            for fraction in ((np.arange(_CYCLE_POINTS) + 0.5) / _CYCLE_POINTS).tolist():
                view = self.fit.over((Stretch(int(12 * fraction) + 1, fraction),))
                yield dict(fraction=fraction, levels=view.level(self.rates).tolist(), **_gev(view))

    def _fields(self, view: SeasonalFit) -> dict[str, Any]:
        levels = self.levels(view)
        missing = any(np.isnan(row.level) for row in levels)
        return {"return_levels": levels, "reason": view.reach() if missing else None}


def _gev(view: SeasonalFit) -> dict[str, float | None]:
    return dict(zip(("location", "scale", "shape"), (None,) * 3 if view.reason else view.gev, strict=True))
