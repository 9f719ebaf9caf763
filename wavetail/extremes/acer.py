"""The ACER method: a tail curve through the conditional exceedance rates. With k = 1 it is enhanced Monte Carlo."""

from dataclasses import dataclass, replace
from datetime import timedelta

import numpy as np
from scipy.special import ndtri

from wavetail.arrays import Floats
from wavetail.clock import YEAR
from wavetail.errors import InputError
from wavetail.extremes.estimation import percentile_limits
from wavetail.extremes.grid import resampled_blocks
from wavetail.extremes.model import FittedModel, Uncertainty, sign_of
from wavetail.extremes.rates import Rates
from wavetail.extremes.survey import Survey
from wavetail.extremes.tail_curve import TailClass, TailCurve, band_weights, fit_tail_curve, fit_tail_curves
from wavetail.extremes.tail_index import LEAST_C, TailIndex, TailIndexMethod
from wavetail.records.record import Series

# With fewer independent exceedances than this, a free c now and then gives levels several times too high.
ENOUGH_FOR_FREE_C = 150
_FIT_LEVELS = 50
# A fit that expects 3.9 events beyond the record's most extreme gives that record a chance of 2%.
_CONTRADICTED, _IN_KEEPING = 3.9, 1.5
# Resampling takes the curve's form as right. On the design climates of `benchmarks.climates`, the height that a curve
# adds beyond the record's tenth largest storm is wrong by a lognormal factor with this sd.
_FORM_ERROR, _WELL_OBSERVED = 0.35, 10


@dataclass(frozen=True, eq=False, kw_only=True)
class AcerFit(FittedModel):
    """A level x is exceeded eps_k(x) times for each `step` of time, and P(max of n <= x) = exp(-n eps_k(x)).

    `curve`, `counted` and `surveyed` are on the fitted scale: after any logarithm, and negated for a lower tail.
    `surveyed` holds levels and their counted rates, in two rows, up to the most extreme reading. `form_error` is
    the sd of the logarithm of the height that the curve adds beyond the well-observed storms.
    """

    curve: TailCurve
    counted: Rates
    surveyed: Floats
    step: timedelta
    lowest_b: float | None
    tail_index: TailIndex | None = None
    log_transform: bool = False
    form_error: float = 0.0

    @property
    def intervals(self) -> tuple[str, ...]:
        return ("bootstrap", "band")

    @property
    def parameters(self) -> dict[str, float]:
        return {**self.curve.parameters, "k": self.counted.k}

    @property
    def tail_marker(self) -> float:
        return float(self.in_unit(self.counted.levels[:1])[0])

    @property
    def tail_class(self) -> TailClass:
        return "gumbel" if self.curve.gamma is None else "general"

    def in_unit(self, fitted: Floats) -> Floats:
        """Levels on the fitted scale, as values of the variable."""
        signed = sign_of(self.tail) * fitted
        with np.errstate(over="ignore"):
            return np.exp(signed) if self.log_transform else signed

    def observations(self) -> tuple[Floats, Floats]:
        levels, rates = self.surveyed
        # A rate that holds over several levels is shown once, at the last of them, which is a storm's peak.
        shown = (levels >= self.counted.levels[0]) & (np.diff(rates, append=0) != 0) & (rates > 0)
        return rates[shown] * (YEAR / self.step), self.in_unit(np.append(levels[1:], levels[-1])[shown])

    def _level(self, rates: Floats) -> Floats:
        fitted = self.curve.level(rates * (self.step / YEAR))
        return sign_of(self.tail) * self.in_unit(np.where(fitted >= self.counted.levels[0], fitted, np.nan))

    def _rate(self, levels: Floats) -> Floats:
        sign = sign_of(self.tail)
        with np.errstate(divide="ignore"):
            fitted = sign * np.log(np.maximum(sign * levels, 0)) if self.log_transform else levels
        return np.where(fitted >= self.counted.levels[0], self.curve.rate(fitted) * (YEAR / self.step), np.nan)

    def _limits(self, rates: Floats, uncertainty: Uncertainty) -> tuple[Floats, Floats]:
        chances = rates * (self.step / YEAR)
        if uncertainty.interval == "band":
            lower, upper = np.sort(self._levels_of(self._band_edges(uncertainty.confidence), chances), axis=0)
        else:
            batches = resampled_blocks(self.counted.windows.size, uncertainty.resamples, uncertainty.seed)
            draws = np.concatenate([self._levels_of(self._resampled(copies), chances) for copies in batches])
            fitted = draws[~np.isnan(draws[:, 0])]
            if len(fitted) < len(draws) / 2:
                return np.full(rates.size, -np.inf), np.full(rates.size, np.inf)
            lower, upper = percentile_limits(fitted, uncertainty.confidence)
            if self.form_error:
                lower, upper = self._with_form_error(chances, lower, upper, uncertainty.confidence)
        return sign_of(self.tail) * self.in_unit(lower), sign_of(self.tail) * self.in_unit(upper)

    def _with_form_error(
        self, chances: Floats, lower: Floats, upper: Floats, confidence: float
    ) -> tuple[Floats, Floats]:
        """The two errors are independent, so their margins add in quadrature."""
        level = self.curve.level(chances)
        observed = np.fmax(self.curve.level(_WELL_OBSERVED / self.counted.windows.sum()), self.counted.levels[0])
        added, spread = np.maximum(level - observed, 0), ndtri((1 + confidence) / 2) * self.form_error
        below, above = np.maximum(level - lower, 0), np.maximum(upper - level, 0)
        return level - np.hypot(below, added * np.expm1(-spread)), level + np.hypot(above, added * np.expm1(spread))

    @staticmethod
    def _levels_of(curves: list[TailCurve | None], chances: Floats) -> Floats:
        """A row for each curve, which is NaN for a failed fit. A level under a curve's range is put at its start."""
        failed = np.full(chances.size, np.nan)
        return np.array([np.fmax(curve.level(chances), curve.b) if curve else failed for curve in curves])

    def _resampled(self, copies: Floats) -> list[TailCurve | None]:
        """Each resample is treated as the record was: its own band, weights and tail index."""
        rates, margins = self.counted.resampled(copies)
        index = self.tail_index
        c = np.maximum(index.c + (copies - 1) @ index.influence, LEAST_C) if index else None
        return self._refit(rates, band_weights(rates - margins, rates + margins), c)

    def _band_edges(self, confidence: float) -> list[TailCurve | None]:
        """Curves through the two edges of the band, after centring it on the fit."""
        lower, upper = self.counted.band(confidence)
        edges = self.curve.rate(self.counted.levels) + np.outer([-1, 1], (upper - lower) / 2)
        return self._refit(edges, band_weights(*self.counted.band()), self.tail_index.c if self.tail_index else None)

    def _refit(self, rates: Floats, weights: Floats, c: float | Floats | None) -> list[TailCurve | None]:
        levels = self.counted.levels
        return fit_tail_curves(levels, rates, weights, lowest_b=self.lowest_b, c=c, tail_class=self.tail_class)


def fit_acer(
    record: Series | Survey,
    tail_marker: float | None = None,
    tail_class: TailClass = "gumbel",
    tail_index: TailIndexMethod | None = None,
    order_statistics: int | None = None,
) -> AcerFit:
    """Fit from `tail_marker`, in the variable's unit, up to where the lower band reaches zero.

    Pass a `Survey` to set k, the tail or the logarithm. With no `tail_index`, c is free if the tail holds enough
    exceedances to find it, and is otherwise Hill's wherever that exists. An automatic marker is raised if the record
    contradicts its fit.
    """
    survey = record if isinstance(record, Survey) else Survey(record)
    given = None if tail_marker is None else survey.checked_marker(tail_marker)

    def tail_rates(fixed_c: bool) -> Rates:
        return survey.rates_above(survey.automatic_marker(fixed_c) if given is None else given, _FIT_LEVELS)

    index, method = None, tail_index or ("hill" if order_statistics else None)
    if method is not None and method != "none":
        index = survey.tail_index(method, order_statistics)
    elif method is None and tail_class == "gumbel" and tail_rates(False).total[0] < ENOUGH_FOR_FREE_C:
        index = survey.hill_if_possible()
    counted = tail_rates(index is not None)
    # A true Weibull tail has b = 0, which is under every reading, so a fixed c lifts the bound.
    lowest_b = None if index else float(survey.ordered[0])
    fit = AcerFit(
        tail=survey.tail,
        curve=_curve(counted, lowest_b, index, tail_class),
        counted=counted,
        surveyed=np.array([survey.chosen.levels, survey.chosen.rates]),
        step=survey.grid.step,
        lowest_b=lowest_b,
        tail_index=index,
        log_transform=survey.log_transform,
        form_error=_FORM_ERROR if survey.of_storms else 0.0,
    )
    # Everyday weather can pass for the tail only in a record of storms. In a sample, this would just add scatter.
    if given is None and counted.k > 1 and _expected_records(fit, survey) > _CONTRADICTED:
        higher = (each for each in other_markers(fit, survey) if each.counted.levels[0] > counted.levels[0])
        return next((each for each in higher if _expected_records(each, survey) < _IN_KEEPING), fit)
    return fit


def _expected_records(fit: AcerFit, survey: Survey) -> float:
    """How often the fit passes the most extreme reading, in as long a record."""
    return float(fit.curve.rate(survey.ordered[-1])) * survey.ordered.size


def other_markers(fit: AcerFit, survey: Survey) -> list[AcerFit]:
    """The same fit from a range of tail markers, its own among them, lowest first."""
    fits = [fit]
    for marker in survey.trial_markers():
        try:
            counted = survey.rates_above(marker, _FIT_LEVELS)
            curve = _curve(counted, fit.lowest_b, fit.tail_index, fit.tail_class)
        except InputError:
            continue
        if marker != fit.counted.levels[0]:
            fits.append(replace(fit, curve=curve, counted=counted))
    return sorted(fits, key=lambda each: each.counted.levels[0])


def _curve(counted: Rates, lowest_b: float | None, index: TailIndex | None, tail_class: TailClass) -> TailCurve:
    c = index.c if index else None
    return fit_tail_curve(counted.levels, counted.rates, *counted.band(), lowest_b=lowest_b, c=c, tail_class=tail_class)


def warm_up() -> None:
    Survey(Series.regular(np.arange(200.0), timedelta(hours=1)), k=1)
