"""The fitted seasonal GEV, seen over a part of the year, in a stated year and at a stated covariate."""

import calendar
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

import numpy as np

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.extremes.model import Convention, FittedModel, Uncertainty, sign_of
from wavetail.extremes.seasonal.intervals import Exposure, bootstrap_limits, delta_limits, profile_limits
from wavetail.extremes.seasonal.resampling import gumbel_residuals
from wavetail.extremes.seasonal.sample import MIN_IN_MONTH, SeasonalSample
from wavetail.extremes.seasonal.search import Models, Rival, Selection, Solution
from wavetail.extremes.seasonal.terms import HARMONICS, NAMES, WIDTH, Terms, basis, parameters_at
from wavetail.extremes.seasonal.windows import ANNUAL_BLOCK, WHOLE_YEAR, Window, month_window
from wavetail.extremes.variate import reduced_variate

_LONGEST_BRIDGED = 2
_HIGHEST_BLOCK_RATE = 10
_COVARIATE_POINTS, _LIFE_POINTS = 100, 200


@dataclass(frozen=True, eq=False, kw_only=True)
class SeasonalFit(FittedModel):
    """Levels are those of `window`, by default the whole year.

    A trend is read in `year`, by default the record's last. With no `covariate_value`, rates are averaged over
    the values observed in each month. Profile limits take in the `rivals`, to allow for the choice of terms.
    """

    solution: Solution
    rivals: tuple[Rival, ...] = ()
    window: Window = WHOLE_YEAR
    year: int | None = None
    covariate_value: float | None = None

    default_convention: ClassVar[Convention] = "annual-probability"

    @property
    def sample(self) -> SeasonalSample:
        return self.solution.sample

    @property
    def intervals(self) -> tuple[str, ...]:
        return "profile", "delta", "bootstrap"

    @property
    def stated_year(self) -> int:
        return int(self.sample.dates[-1]) if self.year is None else self.year

    @property
    def trend_year(self) -> int | None:
        return self.stated_year if any(term.endswith("-trend") for term in self.solution.terms) else None

    def mean_rate(self, level: float, years: float) -> float:
        if self.trend_year is None:
            return super().mean_rate(level, years)
        edges = np.minimum(np.linspace(0, np.ceil(years), min(int(np.ceil(years)), _LIFE_POINTS) + 1), years)
        middles = self.stated_year + (edges[:-1] + np.ceil(edges[1:])) // 2
        rates = np.array([replace(self, year=int(year)).rate(level)[0] for year in middles])
        if np.isnan(rates).any():
            raise InputError("The trend takes the fitted scale to zero within this life. Use a shorter one.", "years")
        return float(rates @ np.diff(edges) / years)

    @property
    def parameters(self) -> dict[str, float]:
        """The location's coefficients are in the variable's own sign, also for a lower tail."""
        theta = self.solution.theta * np.repeat([sign_of(self.tail), 1, 1], WIDTH) + 0.0
        shown = (i for i in range(theta.size) if i % WIDTH < HARMONICS or i in self.solution.free)
        return {NAMES[i]: float(theta[i]) for i in shown}

    @property
    def standard_errors(self) -> dict[str, float]:
        errors = np.sqrt(np.diag(self.solution.covariance)).tolist()
        return {NAMES[i]: error for i, error in zip(self.solution.free, errors, strict=True)}

    @property
    def gev(self) -> tuple[float, float, float]:
        """Location, scale and shape, averaged over the window."""
        row = np.average(self._exposure.blocks, axis=0, weights=self._exposure.weights)
        location, scale, shape = parameters_at(self.solution.theta, row).tolist()
        return sign_of(self.tail) * location, scale, shape

    @property
    def gumbel_residuals(self) -> Floats:
        return gumbel_residuals(self.sample.maxima, self.sample.rows, self.solution.theta)

    @property
    def bound(self) -> float:
        """The level that the model never passes; infinite unless the shape is negative all through the window."""
        location, scale, shape = parameters_at(self.solution.theta, self._exposure.blocks)
        return sign_of(self.tail) * (float(np.max(location - scale / shape)) if shape.max() < 0 else np.inf)

    def over(self, window: Window) -> "SeasonalFit":
        return replace(self, window=window)

    def for_month(self, month: int) -> FittedModel:
        return super().for_month(month) if self.sample.annual else self.over(month_window(month))

    @cached_property
    def reason(self) -> str | None:
        """Why the window has no levels, if so. The harmonics may bridge a short hole in a longer window."""
        counts = self.sample.month_counts
        thin = [each for each in self.window if counts[each.month] < MIN_IN_MONTH]
        mostly_thin = 2 * sum(each.share for each in thin) >= sum(each.share for each in self.window)
        if mostly_thin or any(self._hole_around(each.month) > _LONGEST_BRIDGED for each in thin):
            listed = ", ".join(f"{counts[each.month]} in {calendar.month_name[each.month]}" for each in thin)
            return f"Too few maxima: {listed}, where a month needs {MIN_IN_MONTH}."
        if parameters_at(self.solution.theta, self._exposure.blocks)[1].min() <= 0:
            return "The fitted scale is not positive at this year or covariate value. Stay nearer the record."
        return None

    def reach(self) -> str:
        return self.reason or super().reach()

    def observations(self) -> tuple[Floats, Floats]:
        """Each month's empirical distribution, combined by the same product rule as the model."""
        samples = [np.sort(self.sample.maxima[self.sample.months == each.month]) for each in self.window]
        levels = np.sort(np.concatenate(samples))
        rates = np.zeros(levels.size)
        for stretch, values in zip(self.window, samples, strict=True):
            rates -= stretch.share * np.log((np.searchsorted(values, levels) + 1) / (values.size + 1))
        shown = rates < 5
        return rates[shown], sign_of(self.tail) * levels[shown]

    def _hole_around(self, month: int) -> int:
        """The length of the run of thin months that holds `month`."""
        thin = [self.sample.month_counts[(month - 1 + ahead) % 12 + 1] < MIN_IN_MONTH for ahead in range(12)]
        return thin.index(False) + thin[::-1].index(False)

    @cached_property
    def _exposure(self) -> Exposure:
        blocks, weights, numbers = [], [], []
        for number, stretch in enumerate(self.window):
            covariates = self._covariates(stretch.month) - self.sample.covariate_mean
            years = self.stated_year + stretch.fraction - self.sample.trend_origin
            blocks.append(basis(stretch.fraction, years, covariates))
            weights += [stretch.share / covariates.size] * covariates.size
            numbers += [number] * covariates.size
        return Exposure(np.concatenate(blocks), np.array(weights), np.array(numbers))

    def _covariates(self, month: int) -> Floats:
        """Equally likely values of the covariate in a month."""
        observed = self.sample.covariate
        if observed is None or self.covariate_value is not None:
            return np.array([self.covariate_value or 0.0])
        if self.sample.month_counts[month]:
            observed = observed[self.sample.months == month]
        return np.array(
            [each.mean() for each in np.array_split(np.sort(observed), min(observed.size, _COVARIATE_POINTS))]
        )

    def _level(self, rates: Floats) -> Floats:
        highest = 0 if self.reason else _HIGHEST_BLOCK_RATE * self._exposure.weights.sum()
        free, theta = self.solution.free, self.solution.theta
        return np.array([self._exposure.level(rate, free, theta) if rate < highest else np.nan for rate in rates])

    def _rate(self, levels: Floats) -> Floats:
        if self.reason:
            return np.full(levels.size, np.nan)
        location, scale, shape = parameters_at(self.solution.theta, self._exposure.blocks)
        with np.errstate(over="ignore"):
            return np.exp(-reduced_variate((levels[:, None] - location) / scale, shape)) @ self._exposure.weights

    def _limits(self, rates: Floats, uncertainty: Uncertainty) -> tuple[Floats, Floats]:
        def limits(rate: float) -> tuple[float, float]:
            if uncertainty.interval == "profile":
                return profile_limits(self.solution, self._exposure, rate, uncertainty.confidence, self.rivals)
            if uncertainty.interval == "delta":
                return delta_limits(self.solution, self._exposure, rate, uncertainty.confidence)
            return bootstrap_limits(self.solution, self._exposure, rate, uncertainty)

        lower, upper = np.array([limits(rate) for rate in rates]).T
        return lower, upper


def fit_seasonal(
    models: Models, terms: Iterable[str] | None = None, effects: Terms = ()
) -> tuple[SeasonalFit, Selection | None]:
    """Fit the given terms, or choose them stepwise. `effects`, the trend and covariate terms, are always kept.

    Annual maxima have no seasons to choose, and by default get a constant shape.
    """
    sample = models.sample
    if terms is None and not sample.annual:
        selection = models.stepwise(effects)
        chosen = selection.path[-1].solution
        return SeasonalFit(tail=sample.tail, solution=chosen, rivals=models.rivals(chosen)), selection
    solution = models.require([*(["shape"] if terms is None else terms), *effects])
    return SeasonalFit(tail=sample.tail, solution=solution, window=ANNUAL_BLOCK if sample.annual else WHOLE_YEAR), None


def warm_up() -> None:
    """Compile the kernels, or load them from the cache."""
    months = np.arange(36)
    sample = SeasonalSample(months.astype("datetime64[M]"), np.log(2.0 + months * 7 % 36), (months + 0.5) / 12)
    fit_seasonal(Models(sample), [])[0].return_levels([10])
