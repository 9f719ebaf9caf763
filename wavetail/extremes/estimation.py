"""Estimating a GEV or a GPD from a sample, with the uncertainty of its quantiles."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from scipy.optimize import brentq
from scipy.special import ndtri

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.extremes import likelihood
from wavetail.extremes.lmoments import match_l_moments
from wavetail.extremes.variate import growth, growth_slope, reduced_variate

Estimator = Literal["mle", "l-moments"]

# A profile limit further than this many standard deviations of the sample is reported as unbounded.
_FARTHEST = 1e6
_BATCH_VALUES = 2_000_000


@dataclass(frozen=True, eq=False)
class Estimate:
    """A GEV of maxima, or a GPD of excesses over 0. Without `free_shape` the shape was fixed, as at 0 for a Gumbel.

    Quantiles are addressed by reduced variate: see `wavetail.extremes.variate`.
    """

    sample: Floats
    maxima: bool
    free_shape: bool
    estimator: Estimator
    location: float
    scale: float
    shape: float

    @property
    def intervals(self) -> tuple[str, ...]:
        return ("profile", "delta", "bootstrap") if self.estimator == "mle" else ("bootstrap",)

    @property
    def theta(self) -> Floats:
        return np.array([self.location, self.scale, self.shape])

    def quantile(self, variate: Floats) -> Floats:
        return self.location + self.scale * growth(variate, self.shape)

    def variate(self, values: Floats) -> Floats:
        return reduced_variate((values - self.location) / self.scale, self.shape)

    @property
    def upper_bound(self) -> float:
        return self.location - self.scale / self.shape if self.shape < 0 else np.inf

    @cached_property
    def _standardised(self) -> Floats:
        return (self.sample - self.location) / self.scale

    @cached_property
    def _curvature(self) -> tuple[float, Floats]:
        hessian = np.zeros((3, 3))
        theta = np.array([0.0, 1.0, self.shape])
        return likelihood.evaluate(self._standardised, self.maxima, theta, np.zeros(3), hessian), hessian

    @property
    def neg_log_likelihood(self) -> float:
        """Infinite where an L-moment fit leaves a value outside its support."""
        return self._curvature[0] + self.sample.size * float(np.log(self.scale))

    @cached_property
    def covariance(self) -> Floats:
        """Of (location, scale, shape): the inverse observed information, or by bootstrap for L-moments."""
        if self.estimator == "l-moments":
            return np.cov(self.refits(1000, np.random.default_rng(0)).T)
        free = np.ix_(*[[self.maxima, True, self.free_shape]] * 2)
        covariance = np.zeros((3, 3))
        covariance[free] = np.linalg.inv(self._curvature[1][free])
        units = np.array([self.scale, self.scale, 1.0])
        return covariance * np.outer(units, units)

    def delta_limits(self, variate: Floats, confidence: float) -> tuple[Floats, Floats]:
        """Symmetric limits from the covariance (Coles, Eq. 3.11)."""
        slopes = np.array(
            [np.ones_like(variate), growth(variate, self.shape), self.scale * growth_slope(variate, self.shape)]
        )
        variance = np.einsum("ip,ij,jp->p", slopes, self.covariance, slopes)
        margin = ndtri((1 + confidence) / 2) * np.sqrt(variance)
        return self.quantile(variate) - margin, self.quantile(variate) + margin

    def profile_limits(self, variate: Floats, confidence: float) -> tuple[Floats, Floats]:
        """Where the profile likelihood of each quantile falls by half the chi-square point."""
        ceiling = self._curvature[0] + ndtri((1 + confidence) / 2) ** 2 / 2
        margins = (self.delta_limits(variate, confidence)[1] - self.quantile(variate)) / self.scale
        lower, upper = (
            np.array([self._crossing(g, side * m, ceiling) for g, m in zip(variate, margins, strict=True)])
            for side in (-1, 1)
        )
        return self.location + self.scale * lower, self.location + self.scale * upper

    def _crossing(self, variate: float, margin: float, ceiling: float) -> float:
        """Walk out from the estimate in standardised units, starting each fit from the last one inside."""
        inside = float(growth(variate, self.shape))
        start = np.array([0.0, 1.0, self.shape])
        if margin == 0:
            return inside

        def overshoot(level: float) -> float:
            nonlocal start
            theta = start.copy()
            value = likelihood.profile(self._standardised, self.maxima, self.free_shape, theta, level, variate)
            if value <= ceiling:
                start = theta
            return min(value - ceiling, 1e6)

        step = margin / 4
        while abs(inside) < _FARTHEST:
            if step < 0 and variate > 1 and inside > 1:  # The delta margin can dwarf the way down.
                step = max(step, -inside / 3)
            if overshoot(inside + step) > 0:
                last = inside
                return brentq(
                    lambda level: -1.0 if level == last else overshoot(level),  # noqa: B023
                    last,
                    last + step,
                    xtol=1e-8,
                )
            inside += step
            step *= 1.5
        return float(np.copysign(np.inf, margin))

    def draw(self, count: int, rng: np.random.Generator) -> Floats:
        """`count` standardised samples from the fitted law, each as large as the real one."""
        exponential = rng.standard_exponential((count, self.sample.size))
        variate = -np.log(exponential) if self.maxima else exponential
        return np.expm1(self.shape * variate) / self.shape if self.shape else variate

    def refit(self, samples: Floats) -> Floats:
        """Parameters of each standardised sample by this estimator; NaN where it fails."""
        if self.estimator == "l-moments":
            return match_l_moments(samples, self.maxima, self.free_shape, self.shape)
        theta = np.tile([0.0, 1.0, self.shape], (len(samples), 1))
        if not self.maxima and self.free_shape and self.shape < 0.1:
            # For a light tail the GPD's moment estimates are close to the optimum, which saves an iteration.
            mean = samples.mean(axis=1)
            with np.errstate(divide="ignore"):
                ratio = 1 / (np.einsum("ij,ij->i", samples, samples) / (samples.shape[1] * mean**2) - 1)
            theta[:, 2] = np.clip((1 - ratio) / 2, -0.5, 0.5)
            theta[:, 1] = mean * (1 - theta[:, 2])
        status = likelihood.maximise(samples, self.maxima, self.free_shape, theta)[:, 1]
        theta[status == likelihood.FAILED] = np.nan
        return theta

    def refits(self, count: int, rng: np.random.Generator) -> Floats:
        """Rows of parameters refitted to samples from the fitted law: a parametric bootstrap."""
        batch = max(1, _BATCH_VALUES // self.sample.size)
        sizes = [min(batch, count - done) for done in range(0, count, batch)]
        theta = np.concatenate([self.refit(self.draw(size, rng)) for size in sizes])
        theta = theta[np.isfinite(theta).all(axis=1)]
        return theta * [self.scale, self.scale, 1.0] + [self.location, 0.0, 0.0]

    def plausible_quantiles(self, variate: Floats, count: int, rng: np.random.Generator) -> Floats:
        """Bootstrap draws of the true quantiles, one row a draw.

        Each refit's error is reflected about the estimate. That is exact for a location-scale family,
        and it offsets the bias of the shape, which plain percentiles would double.
        """
        location, scale, shape = self.refits(count, rng).T[:, :, None]
        true_scale = self.scale**2 / scale
        true_location = self.location - true_scale * (location - self.location) / self.scale
        return true_location + true_scale * growth(variate, 2 * self.shape - shape)


def warm_up() -> None:
    """Compile the kernels, or load them from the cache."""
    fitted = estimate(np.log(np.arange(2.0, 30.0)), True, False)
    fitted.profile_limits(np.array([2.0]), 0.9)
    fitted.refits(1, np.random.default_rng(0))


def percentile_limits(draws: Floats, confidence: float) -> tuple[Floats, Floats]:
    """Equal-tailed limits of each column."""
    tails = [(1 - confidence) / 2, (1 + confidence) / 2]
    lower, upper = np.quantile(draws, tails, axis=0, method="inverted_cdf")
    return lower, upper


def require_shape_of(shaped: str, distribution: str, shape: float | None) -> None:
    """Only the `shaped` distribution takes a fixed shape. A Gumbel's or an exponential's is 0 already."""
    if shape is not None and distribution != shaped and (shape != 0 or distribution == "weibull"):
        raise InputError(f"A fixed shape needs the distribution {shaped}, not {distribution}.", "shape")


def require_variety(sample: Floats) -> None:
    low, high = sample.min(), sample.max()
    if high - low <= 1e-12 * max(-low, high) or not np.any((low < sample) & (sample < high)):
        raise InputError(
            f"The {sample.size} extremes take fewer than 3 distinct values, so no distribution can be "
            "fitted. Check for a constant or saturated sensor, or use a longer record.",
            "variable",
        )


def estimate(
    sample: Floats, maxima: bool, free_shape: bool, estimator: Estimator | None = None, shape: float = 0.0
) -> Estimate:
    """Fit a sample. With no `estimator`: maximum likelihood, or L-moments where that has no maximum.

    Without `free_shape`, the shape is held at `shape`.
    """
    ordered = np.sort(np.asarray(sample, dtype=np.float64))
    low, high = float(ordered[0]), float(ordered[-1])
    require_variety(ordered)
    if not 1e-100 < high - low < 1e100:
        raise InputError(f"The extremes span {high - low:.3g}. Rescale them to between 1e-100 and 1e100.", "variable")
    if estimator != "l-moments":
        held = shape and not free_shape
        best = _best_with_shape(ordered, maxima, shape) if held else likelihood.best_fit(ordered, maxima, free_shape)
        if not math.isnan(best[0]):
            return Estimate(sample, maxima, free_shape, "mle", *best)
    if estimator == "mle":
        raise InputError(
            f"The likelihood of these {sample.size} values has no maximum with a shape between -1 and "
            f"{likelihood.MAX_SHAPE:g}. Use the estimator l-moments, a distribution with no shape, or more data.",
            "estimator",
        )
    origin = low if maxima else 0.0
    location, scale, shape = match_l_moments(ordered - origin, maxima, free_shape, shape).tolist()
    return Estimate(sample, maxima, free_shape, "l-moments", origin + location, scale, shape)


def _best_with_shape(ordered: Floats, maxima: bool, shape: float) -> tuple[float, float, float]:
    """From the fit with shape 0, which standardises the sample. NaN if there is no optimum."""
    origin, spread, _ = likelihood.best_fit(ordered, maxima, False)
    theta = np.array([[0.0, 1.0, shape]])
    status = likelihood.maximise((ordered[None, :] - origin) / spread, maxima, False, theta)[0, 1]
    if status != likelihood.CONVERGED:
        return math.nan, math.nan, math.nan
    return origin + spread * float(theta[0, 0]), spread * float(theta[0, 1]), shape
