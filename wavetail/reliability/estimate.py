"""What every method answers."""

import math
from dataclasses import dataclass, field
from typing import Literal

from scipy.special import ndtr, ndtri

from wavetail.errors import Caution

Method = Literal[
    "importance-sampling",
    "monte-carlo",
    "subset",
    "sorm",
    "form",
    "enhanced-monte-carlo",
    "multilinear-regression",
    "normality-polynomial",
    "mean-value",
]
"""In the order in which they are trusted."""


@dataclass(frozen=True, kw_only=True)
class Estimate:
    """A failure probability as its reliability index, beta = -Phi^-1(pf). NaN is no answer, and a caution says why.

    `alpha` is positive for a load and negative for a resistance, and its squares add to 1. `variation` is the
    standard error of ln pf, which only the unbiased methods have.
    """

    beta: float = math.nan
    beta_lower: float = math.nan
    beta_upper: float = math.nan
    variation: float = math.nan
    design_point: dict[str, float] | None = None
    alpha: dict[str, float] | None = None
    converged: bool | None = None
    iterations: int | None = None
    samples: int | None = None
    failures: int | None = None
    undefined: int | None = None
    parameters: dict[str, float] | None = None
    components: "dict[str, Estimate] | None" = None
    cautions: list[Caution] = field(default_factory=list)

    @property
    def pf(self) -> float:
        return float(ndtr(-self.beta))

    @property
    def lower(self) -> float:
        return float(ndtr(-self.beta_upper))

    @property
    def upper(self) -> float:
        return float(ndtr(-self.beta_lower))


def beta_of(pf: float) -> float:
    return -float(ndtri(min(pf, 1.0))) + 0.0


def normal_quantile(confidence: float) -> float:
    """The half-width of a two-sided interval, in standard errors."""
    return float(ndtri((1 + confidence) / 2))


def declined(code: str, reason: str) -> Estimate:
    return Estimate(cautions=[Caution(code, reason)])
