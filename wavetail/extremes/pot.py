"""Peaks over a threshold: Poisson storms whose excesses are GPD, exponential or Weibull."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy.special import ndtri

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.extremes.estimation import (
    Estimate,
    Estimator,
    estimate,
    percentile_limits,
    require_shape_of,
    require_variety,
)
from wavetail.extremes.model import FittedModel, Uncertainty, sign_of
from wavetail.extremes.storms import Peaks

PotDistribution = Literal["gpd", "exponential", "weibull"]

MIN_PEAKS = 10


@dataclass(frozen=True, eq=False, kw_only=True)
class PotFit(FittedModel):
    """A level x is exceeded storm_rate * P(excess > x - threshold) times a year (Coles, Eq. 4.12).

    For a Weibull, -ln(excess) is Gumbel, and that is what `estimate` holds. With `rate_uncertainty` the
    intervals include the Poisson error of the storm rate.
    """

    estimate: Estimate
    distribution: PotDistribution
    threshold: float
    storm_rate: float
    rate_uncertainty: bool = True

    @property
    def intervals(self) -> tuple[str, ...]:
        return self.estimate.intervals

    @property
    def parameters(self) -> dict[str, float]:
        """A Weibull's `shape` is its exponent: 1 is exponential, and less is heavier."""
        scale, shape = self.estimate.scale, self.estimate.shape
        if self.distribution == "weibull":
            scale, shape = float(np.exp(-self.estimate.location)), 1 / self.estimate.scale
        return {"threshold": self.threshold, "scale": scale, "shape": shape, "rate": self.storm_rate}

    @property
    def standard_errors(self) -> dict[str, float]:
        location, scale, shape = np.sqrt(np.diag(self.estimate.covariance)).tolist()
        if self.distribution == "weibull":
            scale, shape = self.parameters["scale"] * location, scale / self.estimate.scale**2
        errors = {"scale": scale, "shape": shape, "rate": self.storm_rate / self.estimate.sample.size**0.5}
        if self.distribution != "weibull" and not self.estimate.free_shape:
            del errors["shape"]
        return errors

    @property
    def neg_log_likelihood(self) -> float:
        """Of the excesses alone."""
        jacobian = self.estimate.sample.sum() if self.distribution == "weibull" else 0.0
        return self.estimate.neg_log_likelihood - float(jacobian)

    @property
    def bound(self) -> float:
        """The level that the model never passes; infinite unless a GPD's shape is negative."""
        return self.threshold + sign_of(self.tail) * self.estimate.upper_bound

    def probability(self, rates: Floats) -> Floats:
        """The chance that one storm stays within the level of each rate."""
        return 1 - rates / self.storm_rate

    def observations(self) -> tuple[Floats, Floats]:
        levels = np.sort(self._as_level(self.estimate.sample))
        above = np.arange(levels.size, 0, -1) / (levels.size + 1)
        return self.storm_rate * above, sign_of(self.tail) * levels

    def _as_level(self, quantiles: Floats) -> Floats:
        with np.errstate(over="ignore"):
            excess = np.exp(-quantiles) if self.distribution == "weibull" else quantiles
        return sign_of(self.tail) * self.threshold + excess

    def _variate(self, rates: Floats) -> Floats:
        """NaN for levels under the threshold."""
        rarity = np.log(self.storm_rate) - np.log(rates)
        rarity = np.where(rarity > 0, rarity, np.nan)
        return -np.log(rarity) if self.distribution == "weibull" else rarity

    def _level(self, rates: Floats) -> Floats:
        return self._as_level(self.estimate.quantile(self._variate(rates)))

    def _rate(self, levels: Floats) -> Floats:
        excess = levels - sign_of(self.tail) * self.threshold
        with np.errstate(all="ignore"):
            if self.distribution == "weibull":
                rarity = (excess / self.parameters["scale"]) ** self.parameters["shape"]
            else:
                rarity = self.estimate.variate(excess)
            return np.where(excess >= 0, self.storm_rate * np.exp(-rarity), np.nan)

    def _limits(self, rates: Floats, uncertainty: Uncertainty) -> tuple[Floats, Floats]:
        variate, confidence = self._variate(rates), uncertainty.confidence
        if uncertainty.interval == "profile":
            limits = self.estimate.profile_limits(variate, confidence)
        elif uncertainty.interval == "delta":
            limits = self.estimate.delta_limits(variate, confidence)
        else:
            rng = np.random.default_rng(uncertainty.seed)
            draws = self.estimate.plausible_quantiles(variate, uncertainty.resamples, rng)
            limits = percentile_limits(draws, confidence)
        lower, upper = np.sort(self._as_level(np.array(limits)), axis=0)
        if not self.rate_uncertainty:
            return lower, upper
        # The number of storms is independent of their sizes, so the two margins add in quadrature.
        level = self._level(rates)
        slope = (self._level(rates * np.exp(-1e-4)) - level) / 1e-4
        margin = ndtri((1 + confidence) / 2) * slope / np.sqrt(self.estimate.sample.size)
        return level - np.hypot(level - lower, margin), level + np.hypot(upper - level, margin)


def fit_pot(
    peaks: Peaks,
    distribution: PotDistribution = "gpd",
    estimator: Estimator | None = None,
    rate_uncertainty: bool = True,
    shape: float | None = None,
) -> PotFit:
    """The storm rate divides by the time observed, not by the span of the record. `shape` fixes a GPD's."""
    require_shape_of("gpd", distribution, shape)
    if peaks.values.size < MIN_PEAKS:
        raise InputError(
            f"The threshold {peaks.threshold:g} leaves {peaks.values.size} storms, and a fit needs at least "
            f"{MIN_PEAKS}.",
            "threshold",
        )
    require_variety(peaks.excesses)
    if distribution == "weibull":
        fitted = estimate(-np.log(peaks.unrounded_excesses), True, False, estimator)
    else:
        fitted = estimate(
            peaks.unrounded_excesses, False, distribution == "gpd" and shape is None, estimator, shape or 0
        )
    return PotFit(
        tail=peaks.tail,
        estimate=fitted,
        distribution=distribution,
        threshold=peaks.threshold,
        storm_rate=peaks.values.size / peaks.years_observed,
        rate_uncertainty=rate_uncertainty,
    )
