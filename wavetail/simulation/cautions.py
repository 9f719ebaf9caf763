"""Warnings about a mixture: where its simulation will differ from the record or from the fitted extremes."""

from collections.abc import Iterator

import numpy as np
from scipy.special import ndtr, ndtri

from wavetail.clock import YEAR, span_text
from wavetail.errors import Caution
from wavetail.simulation.climate import PROBABILITIES, Climate
from wavetail.simulation.fitting import Scored
from wavetail.simulation.mixture import HOUR, Mixture
from wavetail.simulation.splice import EVERYDAY_SCORE
from wavetail.wording import amount

QUANTILE_TOLERANCE = 0.03
CORRELATION_TOLERANCE = 0.05


def mixture_cautions(model: Mixture, record: Scored | None = None, unit: str | None = None) -> Iterator[Caution]:
    yield from _paper_cautions(model, unit) if model.splice == "paper" else _join_cautions(model)
    if record is not None:
        yield from _bulk_cautions(model, record.climate, unit)
        yield from _rare_hours_cautions(model, record.climate, unit)
        yield from _persistence_cautions(model, record)
    if model.minimum is not None and model.tail == "lower" and model.level(1e-3)[0] <= model.minimum:
        yield Caution(
            "clipped-at-minimum",
            f"The fitted extremes go under {amount(model.minimum, unit)} within 1,000 years, and levels and "
            "simulations are held at that value. If the variable can be lower, set minimum.",
        )


def _paper_cautions(model: Mixture, unit: str | None) -> Iterator[Caution]:
    periods = [10, 100]
    realised = " and ".join(
        f"the {period}-year level {f'once in {span_text(found)}' if found < 1e9 else 'never'}"
        for period, found in zip(periods, model.realised_periods(periods, "annual-probability"), strict=True)
        if not np.isnan(found)
    )
    yield Caution(
        "paper-splice",
        f"With the published splice a simulation meets {realised or 'the fitted levels at other periods'}. It "
        "allots a T-year level one step in T years, but exceedances come in runs. For design use splice calibrated.",
    )
    if model.limit.crossings == 0:
        yield Caution(
            "no-crossing",
            f"The return periods of the bulk and the extremes never meet, so x_lim, {amount(model.x_lim, unit)}, is "
            "where they are closest, and levels beyond it do not keep their fitted periods. Try another bulk.",
        )
    elif model.limit.crossings > 1:
        yield Caution(
            "several-crossings",
            f"The return periods of the bulk and the extremes meet {model.limit.crossings} times. x_lim is the "
            f"mildest of these levels, {amount(model.x_lim, unit)}. Look at the curves.",
        )


def _join_cautions(model: Mixture) -> Iterator[Caution]:
    if model.join.bulk_end < EVERYDAY_SCORE - 1e-6:
        yield Caution(
            "early-join",
            f"To keep the fitted return levels, the most severe {100 * ndtr(-model.join.bulk_end):.2g}% of values "
            "depart from the point-in-time distribution, where usually at most 1% do. Compare a simulation's "
            "quantiles with the record's before using them.",
        )


def _bulk_cautions(model: Mixture, record: Climate, unit: str | None) -> Iterator[Caution]:
    """From the 10% quantile to the 99%, or their mirror images for a lower tail."""
    severity = PROBABILITIES if model.tail == "upper" else 1 - PROBABILITIES
    checked = (severity > 0.09) & (severity < 0.995)
    observed, fitted = record.quantiles[checked], model.point_in_time_level(ndtri(PROBABILITIES[checked]))
    # The last bound is for a variable that passes through 0, where a share of the value means nothing.
    allowed = np.maximum(QUANTILE_TOLERANCE * np.abs(observed), max(record.resolution, 0.01 * np.ptp(observed)))
    worst = int(np.argmax(np.abs(fitted - observed) - allowed))
    if abs(fitted[worst] - observed[worst]) > 1.001 * allowed[worst]:
        remedy = "Use bulk empirical" if model.regimes.bulk.distribution != "empirical" else "Check the extremes' fit"
        yield Caution(
            "poor-bulk-fit",
            f"The model's {100 * PROBABILITIES[checked][worst]:g}% quantile is {amount(fitted[worst], unit)} and the "
            f"record's is {amount(observed[worst], unit)}, so everyday conditions will be off. {remedy}.",
        )


def _rare_hours_cautions(model: Mixture, record: Climate, unit: str | None) -> Iterator[Caution]:
    level = record.quantiles[-1 if model.tail == "upper" else 0]
    observed, fitted = PROBABILITIES[0] * (YEAR / HOUR), model.hours_beyond(level)
    if record.annual_maxima.size >= 5 and level != model.minimum and not 1 / 2 < fitted / observed < 2:
        yield Caution(
            "rare-hours-differ",
            f"The model spends {fitted:.2g} hours a year beyond {amount(level, unit)}, and the record about "
            f"{observed:.2g}: its great storms differ in length or number from the record's. Treat downtime at such "
            "levels as rough.",
        )


def _persistence_cautions(model: Mixture, record: Scored) -> Iterator[Caution]:
    observed = record.checked_correlation
    fitted = model.arma.autocorrelation(observed.size - 1)
    lag = int(np.nanargmax(np.abs(fitted - observed)))
    if abs(fitted[lag] - observed[lag]) > CORRELATION_TOLERANCE:
        yield Caution(
            "poor-arma-fit",
            f"At a lag of {span_text(lag * model.step / YEAR)} the ARMA's autocorrelation is {fitted[lag]:.2f} and "
            f"the record's is {observed[lag]:.2f}, so storm durations and weather windows will be off. Try a "
            "higher order. Remove a tide or another fixed cycle first.",
        )
