"""Failure rates from maxima: counted, or extrapolated by a GEV (Grigoriu and Samorodnitsky, Section 3.1)."""

from dataclasses import dataclass

import numpy as np
from scipy.special import betaincinv

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.extremes.estimation import Estimate, estimate
from wavetail.extremes.gev import MIN_MAXIMA, GevFit
from wavetail.extremes.variate import growth
from wavetail.response.band import LevelBand
from wavetail.response.crossings import count_upcrossings
from wavetail.response.failure import FailureModel
from wavetail.response.tally import Histories

_LEAST_CYCLES_A_BLOCK = 2


@dataclass(frozen=True, eq=False)
class Counted(FailureModel):
    """The share of realisations that exceed a level, with Clopper-Pearson limits. `maxima` are sorted.

    With `shortened`, the answer is wanted for less than `duration`. A level that every realisation exceeds then
    has none.
    """

    maxima: Floats
    duration: float
    confidence: float
    shortened: bool = False

    @property
    def extrapolates(self) -> bool:
        return False

    @property
    def span(self) -> tuple[float, float]:
        return float(self.maxima[0]), float(self.maxima[-1])

    def parameters(self, exposure: float) -> dict[str, float]:
        return {"realizations": self.maxima.size}

    def rates(self, levels: Floats) -> Floats:
        size, tail = self.maxima.size, (1 - self.confidence) / 2
        failed = size - np.searchsorted(self.maxima, levels, side="right")
        lower = np.where(failed > 0, betaincinv(failed, size - failed + 1, tail), 0.0)
        upper = np.where(failed < size, betaincinv(failed + 1, size - failed, 1 - tail), 1.0)
        share = np.where(self.shortened & (failed == size), np.nan, failed / size)
        with np.errstate(divide="ignore"):
            return -np.log1p(-np.array([share, lower, upper])) / self.duration


def count_failures(histories: Histories, exposure: float, confidence: float = 0.95) -> Counted:
    """For use over `exposure` seconds of this condition."""
    if histories.maxima.size == 0:
        raise InputError("No realisation is complete enough to count. Use a shorter duration.", "duration")
    return Counted(np.sort(histories.maxima), histories.duration, confidence, exposure < 0.99 * histories.duration)


@dataclass(frozen=True, eq=False)
class BlockGev(FailureModel):
    """A GEV of the maxima of blocks `block` seconds long. `band` holds the limits of its levels."""

    estimate: Estimate
    block: float
    band: LevelBand

    @property
    def span(self) -> tuple[float, float]:
        return self.estimate.location, float(self.estimate.sample.max())

    @property
    def bound(self) -> float:
        return self.estimate.upper_bound

    def parameters(self, exposure: float) -> dict[str, float]:
        """Of the maximum over `exposure` seconds, by the rescaling of Section 3.1.1."""
        fitted, stretch = self.estimate, np.log(exposure / self.block)
        return {
            "location": fitted.location + fitted.scale * float(growth(stretch, fitted.shape)),
            "scale": fitted.scale * float(np.exp(fitted.shape * stretch)),
            "shape": fitted.shape,
            "blocks": fitted.sample.size,
            "block_seconds": self.block,
        }

    def rates(self, levels: Floats) -> Floats:
        with np.errstate(over="ignore"):
            return np.exp(-self.band.variates(levels, self.estimate.variate(levels))) / self.block


def fit_block_maxima(histories: Histories, confidence: float = 0.95) -> BlockGev:
    if histories.block_maxima.size < MIN_MAXIMA:
        raise InputError(
            f"There are {histories.block_maxima.size} block maxima, and a GEV needs at least {MIN_MAXIMA}. Use "
            "longer histories or more of them.",
            "realizations",
        )
    cycles = count_upcrossings(histories).cycles
    if histories.block < histories.duration and cycles < _LEAST_CYCLES_A_BLOCK * histories.block_maxima.size:
        raise InputError(
            f"The histories hold {cycles:.0f} cycles, too few to cut into blocks with independent maxima. Use longer "
            "histories or more of them.",
            "duration",
        )
    fit = GevFit(estimate=estimate(histories.block_maxima, True, True), blocks_per_year=1.0)
    return BlockGev(fit.estimate, histories.block, LevelBand.of(fit, 1.0, -3.0, confidence))
