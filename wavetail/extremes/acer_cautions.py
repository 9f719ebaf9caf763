"""Warnings about the fits that use every reading: ACER, enhanced Monte Carlo and Hermite models."""

from collections.abc import Iterator, Sequence

import numpy as np

from wavetail.errors import Caution
from wavetail.extremes.acer import ENOUGH_FOR_FREE_C, AcerFit
from wavetail.extremes.cautions import unexplained_extreme
from wavetail.extremes.hermite import HermiteFit
from wavetail.extremes.model import Tail, sign_of
from wavetail.extremes.rates import conditional_rates
from wavetail.extremes.storms import extremal_index
from wavetail.extremes.survey import Survey
from wavetail.extremes.tail_curve import MAX_C
from wavetail.extremes.tail_index import LEAST_C
from wavetail.records.record import Series
from wavetail.wording import amount

_FEW_EXCEEDANCES = 30
# Shares of a level's distance from the median reading.
_SENSITIVE, _HERMITE_MISS = 0.25, 0.1


def acer_cautions(fit: AcerFit, survey: Survey) -> Iterator[Caution]:
    exceedances, k, unit = fit.counted.total[0], fit.counted.k, survey.series.unit
    if exceedances < (_FEW_EXCEEDANCES if fit.tail_index else ENOUGH_FOR_FREE_C):
        remedy = "Use a less extreme tail_marker or a longer record" + ("" if fit.tail_index else ", or a tail_index")
        yield Caution("few-exceedances", f"The tail holds {exceedances:.0f} exceedances, few for its shape. {remedy}.")
    yield from _bounds(fit)
    if fit.counted.total.max() > 1.1 * exceedances:
        yield Caution(
            "marker-too-low",
            f"With k = {k} the rate still rises beyond the tail marker {amount(fit.tail_marker, unit)}, so the fit "
            "takes in the bulk of the record. Set a more extreme tail_marker.",
        )
    if fit.tail_index and fit.tail_index.convergence == "not-converged":
        yield Caution(
            "tail-index-not-converged",
            f"Hill's estimator drifts with the level, so c = {fit.curve.c:.3g} is extrapolated from its trend. Check "
            "the Hill plot, and compare with the tail_index none.",
        )
    if k > 1 and survey.surplus(survey.chosen) > np.log(1.5):
        yield Caution(
            "k-too-small",
            f"With k = {k} each storm is counted {np.exp(survey.surplus(survey.chosen)):.1f} times, which makes the "
            f"levels too severe. The curves merge at k = {survey.merging().k}.",
        )
    yield from _lost_extreme(survey, fit)
    yield from unexplained_extreme(fit, survey.series)


def _bounds(fit: AcerFit) -> Iterator[Caution]:
    """The general class's a is left out: on its bound the class is just the Gumbel one, or a power law."""
    curve = fit.curve
    if "c" in curve.on_bounds or (fit.tail_index and curve.c <= LEAST_C * (1 + 1e-9)):
        remedy = "check for a physical limit" if curve.c > MAX_C / 2 else "try log_transform or the general tail class"
        yield Caution(
            "fit-on-bound",
            f"The exponent c stopped at its bound, {curve.c:.3g}, so the curve cannot follow this tail freely. Use "
            f"another tail_index, or {remedy}.",
        )
    elif "b" in curve.on_bounds and abs(curve.c - 1) > 0.2:  # Near c = 1, b has no effect.
        yield Caution(
            "fit-on-bound",
            f"The shift b stopped at its bound, {curve.b:.4g}. The levels are usually little affected: check that the "
            "curve follows the rates, and that other tail markers agree.",
        )


def _lost_extreme(survey: Survey, fit: AcerFit) -> Iterator[Caution]:
    just_under = np.nextafter(survey.ordered[-1:], -np.inf)
    if not conditional_rates(survey.grid, just_under, [fit.counted.k])[0].total[0]:
        reading = amount(fit.in_unit(survey.ordered[-1:])[0], survey.series.unit)
        yield Caution(
            "extreme-dropped",
            f"The most extreme reading, {reading}, comes within {fit.counted.k} readings "
            "of a gap or of the start, so no window counts it. Compare with a smaller k, or with pot.",
        )


def marker_cautions(
    fit: AcerFit, others: Sequence[AcerFit], rate: float, median: float, unit: str | None = None
) -> Iterator[Caution]:
    """Whether markers that leave from half to twice as many exceedances give other levels at `rate`."""
    near = [each for each in others if 0.5 <= each.counted.total[0] / fit.counted.total[0] <= 2]
    levels = np.array([each.level(rate)[0] for each in near])
    if np.ptp(levels) > _SENSITIVE * abs(fit.level(rate)[0] - median):
        yield Caution(
            "marker-sensitive",
            f"Nearby tail markers give levels from {levels.min():.4g} to {amount(levels.max(), unit)} for the longest "
            "period. The interval leaves that choice out: compare several methods.",
        )


def dependence_cautions(series: Series, tail: Tail) -> Iterator[Caution]:
    """For a method that takes each reading as a separate event."""
    index = extremal_index(series, float(np.quantile(series.values, 0.5 + sign_of(tail) * 0.49)), tail)
    if index < 0.6:
        yield Caution(
            "dependent-readings",
            f"Extreme readings come in clusters of about {1 / index:.0f}, and this fit counts each as an event. "
            "Its levels are those passed for one step in the period, and are more severe than those passed once. "
            "For design levels use acer with an automatic k, or pot.",
        )


def hermite_cautions(fit: HermiteFit, series: Series) -> Iterator[Caution]:
    if fit.cubic.hardening:
        yield Caution(
            "not-monotone",
            "The cubic with these moments turns back in the tail, so the hardening model is used: the normal is a "
            "cubic in the readings, with the same four moments. Compare with acer.",
        )
    elif not fit.monotone:
        yield Caution(
            "not-monotone",
            "The cubic with these moments turns back within the range of the readings, though not in this tail. "
            "Only its rising part is used: check the fit against the observations.",
        )
    rates, observed = fit.observations()
    at = np.argmin(np.abs(fit.ranks - max(fit.size / 1000, 30)))
    fitted = float(fit.level(rates[at])[0])
    if abs(fitted - observed[at]) > _HERMITE_MISS * abs(observed[at] - np.median(series.values)):
        yield Caution(
            "poor-fit",
            f"The model gives {amount(fitted, series.unit)} where the record has {amount(observed[at], series.unit)}, "
            f"for the {fit.ranks[at]:.0f} most extreme readings. Four moments do not describe this tail: use acer, "
            "which fits the tail alone.",
        )
    yield from unexplained_extreme(fit, series)
    yield from dependence_cautions(series, fit.tail)
