"""Counted mean upcrossing rates, with their band (Naess, Gaidai and Batsevych, Eqs. 8 to 10)."""

from dataclasses import dataclass

import numpy as np
from scipy.special import gammaincinv, stdtrit

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.response.tally import Histories

MIN_UPCROSSINGS = 30

_FEW = 4


@dataclass(frozen=True, eq=False)
class Upcrossings:
    """Counted rates per second at rising levels, in three rows: the rate, its lower and its upper limit."""

    levels: Floats
    rates: Floats
    seconds: float

    @property
    def cycles(self) -> float:
        """The upcrossings of the level that has the most."""
        return float(self.rates[0].max()) * self.seconds

    def at(self, levels: Floats) -> Floats:
        """NaN under the first level, where nothing was counted."""
        return np.array([np.interp(levels, self.levels, row, left=np.nan) for row in self.rates])

    def envelope(self, levels: Floats) -> Floats:
        """The highest rates at or above each level: a low level is seldom crossed, but only as it is seldom safe."""
        highest = np.maximum.accumulate(self.rates[:, ::-1], axis=1)[:, ::-1]
        return np.array([np.interp(levels, self.levels, row) for row in highest])

    def level_crossed(self, times: float) -> float:
        """The highest level with at least this many upcrossings, or else with the most."""
        enough = self.rates[0] >= min(times / self.seconds, self.rates[0].max())
        return float(self.levels[np.flatnonzero(enough)[-1]])

    def require_enough(self) -> None:
        if self.cycles < MIN_UPCROSSINGS:
            raise InputError(
                f"The response rises through no level more than {self.cycles:.0f} times, and a fit needs at least "
                f"{MIN_UPCROSSINGS} such cycles. Use longer histories or more of them.",
                "duration",
            )


def count_upcrossings(histories: Histories, confidence: float = 0.95) -> Upcrossings:
    """Eq. 8, with the band of Eqs. 9 and 10 by Student's t. For a few upcrossings, Poisson's upper limit."""
    tally, tail = histories.tally, (1 + confidence) / 2
    crossed = np.flatnonzero(tally.upcrossings.any(axis=0))
    counts = tally.upcrossings[:, : crossed[-1] + 2 if crossed.size else 1]
    groups, total = len(counts), counts.sum(axis=0)
    residuals = counts - np.outer(tally.steps / histories.steps, total)
    margin = stdtrit(groups - 1, tail) * np.sqrt(groups / (groups - 1) * np.sum(residuals**2, axis=0))
    band = [
        total,
        np.maximum(total - margin, 0),
        np.maximum(total + margin, gammaincinv(np.minimum(total, _FEW) + 1, tail)),
    ]
    return Upcrossings(tally.ladder.levels[: total.size], np.array(band) / histories.seconds, histories.seconds)
