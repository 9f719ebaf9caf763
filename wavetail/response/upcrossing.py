"""Upcrossing rates carried into the far tail (Naess, Gaidai and Batsevych, Eq. 12)."""

from dataclasses import dataclass

import numpy as np

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.extremes.tail_curve import TailCurve, band_weights, fit_tail_curve, fit_tail_curves
from wavetail.response.crossings import Upcrossings, count_upcrossings
from wavetail.response.failure import FailureModel
from wavetail.response.tally import Histories

# A marker raised by chance gives a wild curve, which would dominate a sum over sea states: both tests are lenient.
MAX_MISFIT, _C_ERRORS = 6.0, 3.0

# Candidate markers, by the share of all cycles that cross them.
_GAUSSIAN_SHARE, _SHARES = 0.6, (0.1, 0.03, 0.01, 0.003)
# With more upcrossings than the most, the error of the curve's form would outweigh that of sampling.
_LEAST_AT_MARKER, _MOST_AT_MARKER = 300, 300_000
_LEAST_GAUSSIAN_C = 1.8
_TRIAL_RESAMPLES = 60
_FITTED_LEVELS = 50
# b lies above the least value in the data, which is about this many sd under the mean.
_DEEPEST_B = 5


@dataclass(frozen=True, eq=False)
class UpcrossingTail(FailureModel):
    """q exp(-a (x - b)^c) from `marker` up, and the counted rates under it.

    `refits` holds the rows ln q, a, b, c and unit of the curves fitted to resampled histories. `misfit` is
    the weighted sum of squared residuals, over what sampling error alone gives on average.
    """

    curve: TailCurve
    refits: Floats
    counted: Upcrossings
    marker: float
    confidence: float
    misfit: float

    @property
    def span(self) -> tuple[float, float]:
        return self.marker, float(self.counted.levels[-1])

    def parameters(self, exposure: float) -> dict[str, float]:
        return {**self.curve.parameters, "tail_marker": self.marker}

    def rates(self, levels: Floats) -> Floats:
        tail = np.maximum(levels, self.marker)
        log_q, a, b, c, unit = self.refits[:, :, None]
        with np.errstate(over="ignore"):
            refitted = np.sort(log_q - a * ((tail - b) / unit) ** c, axis=0)
        outer = int(len(refitted) * (1 - self.confidence) / 2)
        rate, (lower, upper) = self.curve.rate(tail), np.exp(refitted[[outer, -1 - outer]])
        fitted = np.array([rate, np.minimum(lower, rate), np.maximum(upper, rate)])
        return np.where(levels < self.marker, np.maximum(fitted, self.counted.envelope(levels)), fitted)


def fit_upcrossings(
    histories: Histories, marker: float | None = None, confidence: float = 0.95, resamples: int = 400, seed: int = 0
) -> UpcrossingTail:
    """Fit Eq. 12 from `marker` up to where the 95% band reaches zero. Limits come from resampling groups of blocks."""
    counted = count_upcrossings(histories)
    counted.require_enough()
    chosen = _choose_marker(histories, counted) if marker is None else marker
    fit = _fit(histories, counted, chosen, confidence, max(resamples, round(2 / (1 - confidence))), seed)
    # With many cycles the least exponent is a fair power law. With few it is an accident, and gives absurd levels.
    if "c" in fit.curve.on_bounds and fit.curve.c < 1 and counted.cycles < _LEAST_AT_MARKER:
        raise InputError(
            f"The upcrossing rates of these {counted.cycles:.0f} cycles show no falling tail. Use longer histories "
            "or more of them.",
            "duration",
        )
    return fit


def _choose_marker(histories: Histories, counted: Upcrossings) -> float:
    """A low marker gives much the steadiest answer, where the curve holds that low.

    It does for a nearly Gaussian response, whose exponent is 2. A heavier tail takes on the curve's form only
    further out, and a low marker would understate it even though the fit looks good.
    """
    cycles = min(counted.cycles, _MOST_AT_MARKER / _GAUSSIAN_SHARE)

    def trial(share: float) -> UpcrossingTail:
        times = min(max(share * cycles, _LEAST_AT_MARKER), _GAUSSIAN_SHARE * cycles)
        return _fit(histories, counted, counted.level_crossed(times), 0.95, _TRIAL_RESAMPLES, 0)

    fit = trial(_GAUSSIAN_SHARE)
    if fit.misfit <= MAX_MISFIT and fit.curve.c + _C_ERRORS * fit.refits[3].std() >= _LEAST_GAUSSIAN_C:
        return fit.marker
    for share in _SHARES:
        try:
            fit = trial(share)
        except InputError:
            break
        if fit.misfit <= MAX_MISFIT:
            break
    return fit.marker


def _fit(
    histories: Histories, counted: Upcrossings, marker: float, confidence: float, resamples: int, seed: int
) -> UpcrossingTail:
    tally, rungs = histories.tally, _fitted_rungs(counted, marker)
    levels, (rates, lower, upper) = counted.levels[rungs], counted.rates[:, rungs]
    lowest_b = min(tally.mean - _DEEPEST_B * tally.sd, tally.ladder.base - tally.ladder.scale)
    curve, weights = fit_tail_curve(levels, rates, lower, upper, lowest_b=lowest_b), band_weights(lower, upper)

    groups = tally.steps.size
    copies = np.random.default_rng(seed).multinomial(groups, np.full(groups, 1 / groups), resamples)
    resampled = copies @ tally.upcrossings[:, rungs] / (copies @ tally.steps * histories.step)[:, None]
    refits = fit_tail_curves(levels, resampled, weights, lowest_b=lowest_b)
    pairs = [(rates, curve), *((row, each) for row, each in zip(resampled, refits, strict=True) if each)]
    parameters = np.array([(each.log_q, each.a, each.b, each.c, each.unit) for _, each in pairs]).T
    with np.errstate(all="ignore"):
        residuals = np.array([np.where(row > 0, np.log(row) - each.log_rate(levels), 0) for row, each in pairs])
        misfit = weights @ residuals[0] ** 2 / np.mean((residuals - residuals[0]) ** 2 @ weights)
    return UpcrossingTail(curve, parameters, counted, float(levels[0]), confidence, float(misfit))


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
