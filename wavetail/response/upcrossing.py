"""Mean upcrossing rates, and their extrapolation (Naess, Gaidai and Batsevych, Eqs. 8 to 12)."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import gammaincinv, stdtrit

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.extremes.tail_curve import TailCurve, band_weights, fit_tail_curve, fit_tail_curves
from wavetail.response.failure import FailureModel
from wavetail.response.tally import Histories

MIN_UPCROSSINGS = 30

_FITTED_LEVELS = 50
# Eq. 12's b lies above the least value in the data, which is about this many sd under the mean.
_DEEPEST_B = 5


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
    """Eq. 8, with the band of Eqs. 9 and 10 by Student's t. Where nothing was counted, Poisson's upper limit."""
    tally, tail = histories.tally, (1 + confidence) / 2
    crossed = np.flatnonzero(tally.upcrossings.any(axis=0))
    counts = tally.upcrossings[:, : crossed[-1] + 2 if crossed.size else 1]
    groups, total = len(counts), counts.sum(axis=0)
    residuals = counts - np.outer(tally.steps / histories.steps, total)
    margin = stdtrit(groups - 1, tail) * np.sqrt(groups / (groups - 1) * np.sum(residuals**2, axis=0))
    band = [total, np.maximum(total - margin, 0), np.maximum(total + margin, gammaincinv(1, tail))]
    return Upcrossings(tally.ladder.levels[: total.size], np.array(band) / histories.seconds, histories.seconds)


@dataclass(frozen=True, eq=False)
class UpcrossingTail(FailureModel):
    """q exp(-a (x - b)^c) from `marker` up, and the counted rates under it.

    `refits` holds the rows ln q, a, b and c of the curves fitted to resampled histories.
    """

    curve: TailCurve
    refits: Floats
    counted: Upcrossings
    marker: float
    confidence: float

    @property
    def span(self) -> tuple[float, float]:
        return self.marker, float(self.counted.levels[-1])

    def parameters(self, exposure: float) -> dict[str, float]:
        return {**self.curve.parameters, "tail_marker": self.marker}

    def rates(self, levels: Floats) -> Floats:
        tail = np.maximum(levels, self.marker)
        log_q, a, b, c = self.refits[:, :, None]
        with np.errstate(over="ignore"):
            refitted = np.sort(log_q - a * (tail - b) ** c, axis=0)
        outer = int(len(refitted) * (1 - self.confidence) / 2)
        rate, (lower, upper) = self.curve.rate(tail), np.exp(refitted[[outer, -1 - outer]])
        fitted = np.array([rate, np.minimum(lower, rate), np.maximum(upper, rate)])
        return np.where(levels < self.marker, np.maximum(fitted, self.counted.envelope(levels)), fitted)


def fit_upcrossings(
    histories: Histories, marker: float | None = None, confidence: float = 0.95, resamples: int = 400, seed: int = 0
) -> UpcrossingTail:
    """Fit Eq. 12 from `marker` up to where the band reaches zero. Limits come from resampling groups of blocks.

    Of n cycles, the default marker is crossed in 20 sqrt(n), and in at most 30%: more data start the tail higher.
    """
    counted, tally = count_upcrossings(histories, confidence), histories.tally
    counted.require_enough()
    if marker is None:
        marker = counted.level_crossed(min(0.3 * counted.cycles, 20 * math.sqrt(counted.cycles)))
    rungs = _fitted_rungs(counted, marker)
    levels, (rates, lower, upper) = counted.levels[rungs], counted.rates[:, rungs]
    lowest_b = min(tally.mean - _DEEPEST_B * tally.sd, tally.ladder.base - tally.ladder.scale)
    curve = fit_tail_curve(levels, rates, lower, upper, lowest_b=lowest_b)

    groups = tally.steps.size
    copies = np.random.default_rng(seed).multinomial(groups, np.full(groups, 1 / groups), resamples)
    resampled = copies @ tally.upcrossings[:, rungs] / (copies @ tally.steps * histories.step)[:, None]
    refits = fit_tail_curves(levels, resampled, band_weights(lower, upper), lowest_b=lowest_b)
    rows = np.array([(each.log_q, each.a, each.b, each.c) for each in (curve, *refits) if each])
    return UpcrossingTail(curve, rows.T, counted, float(levels[0]), confidence)


def _fitted_rungs(counted: Upcrossings, marker: float) -> list[int]:
    """Evenly spaced levels from the marker to the last one whose band is clear of zero."""
    rates, lower, _ = counted.rates
    commonest = int(np.argmax(rates))
    clear = commonest + int(np.argmin(np.append(lower[commonest:], 0) > 0))
    start, end = counted.levels[commonest], counted.levels[max(clear - 1, commonest)]
    if not start <= marker < end:
        raise InputError(
            f"Upcrossings can be fitted from {start:.4g} to {end:.4g}, and the tail marker is {marker:.4g}. Choose "
            "one low in that range, or use more data.",
            "tail_marker",
        )
    return np.unique(np.searchsorted(counted.levels, np.linspace(marker, end, _FITTED_LEVELS))).tolist()
