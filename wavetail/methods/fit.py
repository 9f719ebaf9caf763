"""A fitted model with what is known of its record, and the questions that it answers."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

from wavetail.clock import as_datetime
from wavetail.errors import Caution, InputError
from wavetail.extremes import cautions, credibility
from wavetail.extremes.model import Convention, FittedModel, ReturnLevel, Tail, Uncertainty
from wavetail.methods.display import as_html, as_plain_text
from wavetail.methods.options import FitOptions
from wavetail.methods.questions import Chance, exceedance_cautions, periods_in_years
from wavetail.notation import level_unit
from wavetail.plots.chart import Chart
from wavetail.plots.levels import design_period, return_level_chart
from wavetail.plots.style import in_words
from wavetail.records.record import Series
from wavetail.tables import Column, Table, level_columns
from wavetail.wording import by_weight, joined

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# These are about the periods that were first asked for.
_PERIOD_CODES = ("extrapolation", "outside-model", "unbounded-interval", "level-at-zero")


@dataclass(frozen=True)
class Sample:
    size: int
    years_observed: float
    first: datetime | None = None
    last: datetime | None = None


class Levels(list[ReturnLevel]):
    """A list of return levels, with the `options` that gave them and their `warnings`."""

    def __init__(self, rows: Iterable[ReturnLevel], fit: "Fit", options: FitOptions, warnings: list[Caution]) -> None:
        super().__init__(rows)
        self.options, self.warnings = options, warnings
        self._variable, self._unit = fit.variable, fit.level_unit

    @property
    def table(self) -> Table:
        cells = [[each if math.isfinite(each) else None for each in vars(row).values()] for row in self]
        columns = [*level_columns(self._unit, self.options.confidence), Column("predictive", "Predictive", self._unit)]
        return Table("return-levels", f"Return levels of {in_words(self._variable)}", columns[: len(cells[0])], cells)

    def _repr_html_(self) -> str:
        return as_html([self.table], self.warnings)

    def __repr__(self) -> str:
        return as_plain_text([self.table], self.warnings)


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class Fit:
    """`details` are the method's own findings, under the names of the job's result. Each is an attribute too.

    `settled` holds the options that the method chose itself, such as an automatic threshold, and `options` includes
    them. `notes` say what was assumed or set aside in taking the readings. A stored fit has no `series`.
    """

    model: FittedModel
    variable: str
    unit: str | None
    sample: Sample
    options: FitOptions
    levels: list[ReturnLevel]
    warnings: list[Caution]
    settled: Mapping[str, Any] = field(default_factory=dict)
    details: Mapping[str, Any] = field(default_factory=dict)
    series: Series | None = None
    notes: Sequence[str] = ()

    def __post_init__(self) -> None:
        if self.series is not None:  # A stored fit keeps the order that it was stored in.
            object.__setattr__(self, "warnings", by_weight(self.warnings))

    @property
    def level_unit(self) -> str | None:
        return level_unit(self.unit, self.model.datum)

    @property
    def failure(self) -> str | None:
        """Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic only."""
        return self.failure_at(self.levels, self.series)

    def failure_at(self, levels: Sequence[ReturnLevel], series: Series | None) -> str | None:
        """A fit that was told of cyclones or of a history may rightly reach far beyond its record."""
        informed = getattr(self.options, "cyclones", None) or getattr(self.options, "history", None)
        return failure_of(self.variable, self.unit, levels, None if informed else series, self.model.tail)

    def without(self, *codes: str) -> "Fit":
        """For a method that has allowed for what these warnings tell of."""
        return replace(self, warnings=[each for each in self.warnings if each.code not in codes])

    def __getattr__(self, name: str) -> Any:
        if name not in (details := self.__dict__.get("details", ())):
            raise AttributeError(f"This fit has no {name}. Its details are: {', '.join(details)}.")
        return details[name]

    def adding(self, warnings: Iterable[Caution] = (), **details: Any) -> "Fit":
        return replace(self, warnings=[*self.warnings, *warnings], details={**self.details, **details})

    def return_levels(
        self,
        periods: ArrayLike = (),
        month: int | None = None,
        convention: Convention | None = None,
        interval: str | None = None,
        confidence: float | None = None,
    ) -> Levels:
        """Periods are in years, or durations such as "3h". Whatever is not given is as in the fit."""
        model, own = self._of_month(month), self.options
        if convention not in (None, "recurrence", "annual-probability"):
            raise InputError("The convention is recurrence or annual-probability.", "convention")
        if confidence is not None and not 0.5 <= confidence <= 0.999:
            raise InputError("The confidence lies between 0.5 and 0.999.", "confidence")
        options = own.but(
            return_periods=periods_in_years(periods) or own.return_periods,
            convention=convention or own.convention,
            interval=model.interval_method(interval or own.interval),
            confidence=confidence or own.confidence,
        )
        rows = self._levels(model, options)
        missing = cautions.null_cautions(model, rows)
        explained = [each for each in missing if options.interval != "none" or each.code != "unbounded-interval"]
        return Levels(rows, self, options, joined(self.lasting_cautions(rows), explained))

    def exceedance(self, level: float, years: float = 1.0, month: int | None = None) -> Chance:
        """The return period of a level, and the chance of meeting it at least once in `years`."""
        if not years > 0:
            raise InputError("years must be above 0.", "years")
        model = self._of_month(month)
        found, hours = model.exceedance(level, years, self.options.convention), model.hours_beyond(level)
        rows = [ReturnLevel(found.return_period, level, level, level)] if math.isfinite(found.return_period) else []
        own = exceedance_cautions(model, level, self.level_unit, found, hours)
        warnings = joined(self.lasting_cautions(rows), own)
        lower, upper, mean = model.chance_spread(level, years, self.options.confidence)
        return Chance(**vars(found), lower=lower, upper=upper, predictive=mean, hours_per_year=hours, warnings=warnings)

    def lasting_cautions(self, levels: Sequence[ReturnLevel]) -> list[Caution]:
        """The fit's warnings that hold for any period, and those that these levels give."""
        found = [
            *credibility.physical_cautions(self.variable, self.unit, levels),
            *cautions.extrapolation_cautions(
                self.sample.years_observed, max((row.period for row in levels), default=0)
            ),
        ]
        kept = [each for each in self.warnings if each.code not in _PERIOD_CODES]
        return joined([each for each in kept if each.code not in {new.code for new in found}], found)

    def chart(self) -> Chart:
        asked = self.options
        how = Uncertainty(asked.interval, asked.confidence, asked.resamples, asked.seed)
        periods = asked.return_periods
        return return_level_chart(self.model, self.variable, self.level_unit, periods, asked.convention, how)

    def plot(self) -> "Figure":
        """The return levels with their interval, over the observations."""
        from wavetail.plots.render import as_figure

        return as_figure(self.chart())

    def tables(self) -> list[Table]:
        return [Levels(self.levels, self, self.options, []).table]

    def _of_month(self, month: int | None) -> FittedModel:
        if month is not None and month not in range(1, 13):
            raise InputError("A month is a number from 1 to 12.", "month")
        return self.model.for_month(month).with_floor(self.model.floor) if month else self.model

    def _levels(self, model: FittedModel, options: FitOptions) -> list[ReturnLevel]:
        return levels_of(model, options)

    def _shown_warnings(self) -> list[Caution]:
        failed = [Caution("fit-failed", failure)] if (failure := self.failure) else []
        return [*failed, *self.warnings, *(Caution("note", note) for note in self.notes)]

    def _repr_html_(self) -> str:
        return as_html(self.tables(), self._shown_warnings())

    def __repr__(self) -> str:
        return as_plain_text(self.tables(), self._shown_warnings())


def levels_of(model: FittedModel, asked: FitOptions) -> list[ReturnLevel]:
    """A model that lacks the interval asked for uses its own."""
    interval = asked.interval if asked.interval in model.intervals else None
    return model.return_levels(
        asked.return_periods, asked.convention, interval, asked.confidence, asked.resamples, asked.seed
    )


def failure_of(
    name: str, unit: str | None, levels: Sequence[ReturnLevel], series: Series | None = None, tail: Tail = "upper"
) -> str | None:
    """Judged at the period that heads a page."""
    return credibility.impossibility(name, unit, series, tail, levels, design_period([row.period for row in levels]))


def null_levels(periods: Iterable[float]) -> list[ReturnLevel]:
    return [ReturnLevel(period, math.nan, math.nan, math.nan) for period in periods]


def conclude(
    model: FittedModel,
    series: Series | None,
    size: int,
    options: FitOptions,
    own_cautions: Iterable[Caution] = (),
    **settled: Any,
) -> Fit:
    """A model's levels, with the warnings that every fit gives. `size` counts the fitted sample.

    There is no series for a model that was given by its parameters.
    """
    settled["convention"] = options.convention or model.default_convention
    settled["interval"] = model.interval_method(options.interval)
    options = options.but(**settled)
    model = credibility.within_range(model, series) if series else model
    levels = levels_of(model, options)
    if series is None:
        name, unit, sample = options.variable, None, Sample(0, 0)
        warnings = [*credibility.physical_cautions(name, None, levels), *own_cautions]
    else:
        first, last = (as_datetime(time) if series.dated else None for time in series.time[[0, -1]])
        name, unit, sample = series.name, series.unit, Sample(size, series.years_observed, first, last)
        warnings = [
            *credibility.level_cautions(series, model.tail, levels),
            *own_cautions,
            *cautions.record_cautions(series, model.tail, max(options.return_periods)),
        ]
    warnings += cautions.null_cautions(model, levels)
    return Fit(
        model=model,
        variable=name,
        unit=unit,
        sample=sample,
        options=options,
        levels=levels,
        warnings=by_weight(warnings),
        settled=settled,
        series=series,
    )
