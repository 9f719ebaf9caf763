"""The generalised extreme value distribution of block maxima."""

from dataclasses import dataclass
from typing import ClassVar, Literal

import numpy as np

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.extremes.blocks import BlockMaxima
from wavetail.extremes.estimation import Estimate, Estimator, estimate, percentile_limits, require_shape_of
from wavetail.extremes.model import Convention, FittedModel, Uncertainty, sign_of

GevDistribution = Literal["gev", "gumbel"]

MIN_MAXIMA = 5


@dataclass(frozen=True, eq=False, kw_only=True)
class GevFit(FittedModel):
    """G(x) = exp(-(1 + shape (x - location) / scale)^(-1 / shape)) for one block (Coles, Eq. 3.2)."""

    estimate: Estimate
    blocks_per_year: float

    default_convention: ClassVar[Convention] = "annual-probability"

    @property
    def intervals(self) -> tuple[str, ...]:
        return self.estimate.intervals

    @property
    def parameters(self) -> dict[str, float]:
        """The location is in the variable's own sign, also for a lower tail."""
        location, scale, shape = self.estimate.location, self.estimate.scale, self.estimate.shape
        return {"location": sign_of(self.tail) * location, "scale": scale, "shape": shape}

    @property
    def standard_errors(self) -> dict[str, float]:
        errors = np.sqrt(np.diag(self.estimate.covariance)).tolist()
        names = ["location", "scale", "shape"] if self.estimate.free_shape else ["location", "scale"]
        return dict(zip(names, errors, strict=False))

    @property
    def neg_log_likelihood(self) -> float:
        return self.estimate.neg_log_likelihood

    @property
    def bound(self) -> float:
        """The level that the model never passes; infinite unless the shape is negative."""
        return sign_of(self.tail) * self.estimate.upper_bound

    def probability(self, rates: Floats) -> Floats:
        """The chance that one block stays within the level of each rate."""
        return np.exp(-rates / self.blocks_per_year)

    def observations(self) -> tuple[Floats, Floats]:
        values = np.sort(self.estimate.sample)
        below = np.arange(1, values.size + 1) / (values.size + 1)
        return -self.blocks_per_year * np.log(below), sign_of(self.tail) * values

    def _variate(self, rates: Floats) -> Floats:
        return np.log(self.blocks_per_year) - np.log(rates)

    def _level(self, rates: Floats) -> Floats:
        return self.estimate.quantile(self._variate(rates))

    def _rate(self, levels: Floats) -> Floats:
        with np.errstate(over="ignore"):
            return self.blocks_per_year * np.exp(-self.estimate.variate(levels))

    def _limits(self, rates: Floats, uncertainty: Uncertainty) -> tuple[Floats, Floats]:
        variate = self._variate(rates)
        if uncertainty.interval == "profile":
            return self.estimate.profile_limits(variate, uncertainty.confidence)
        if uncertainty.interval == "delta":
            return self.estimate.delta_limits(variate, uncertainty.confidence)
        rng = np.random.default_rng(uncertainty.seed)
        draws = self.estimate.plausible_quantiles(variate, uncertainty.resamples, rng)
        return percentile_limits(draws, uncertainty.confidence)


def fit_gev(
    maxima: BlockMaxima,
    distribution: GevDistribution = "gev",
    estimator: Estimator | None = None,
    shape: float | None = None,
) -> GevFit:
    """`shape` fixes a GEV's."""
    require_shape_of("gev", distribution, shape)
    if maxima.values.size < MIN_MAXIMA:
        dropped = f" ({len(maxima.dropped)} more are under min_coverage)" if maxima.dropped else ""
        raise InputError(
            f"The record gives {maxima.values.size} usable blocks{dropped}, and a fit needs at least "
            f"{MIN_MAXIMA}. Use a shorter block, a longer record, or a pot analysis.",
            "block",
        )
    free_shape = distribution == "gev" and shape is None
    fitted = estimate(sign_of(maxima.tail) * maxima.values, True, free_shape, estimator, shape or 0)
    return GevFit(tail=maxima.tail, estimate=fitted, blocks_per_year=maxima.blocks_per_year)
