"""The level that the second opinions agree on, which is what `compare` recommends in release 0.1.0."""

from collections.abc import Callable
from contextlib import suppress

import numpy as np

from wavetail.errors import InputError
from wavetail.extremes.acer import fit_acer
from wavetail.extremes.blocks import block_maxima
from wavetail.extremes.consensus import consensus
from wavetail.extremes.credibility import physical_cautions
from wavetail.extremes.gev import fit_gev
from wavetail.extremes.model import FittedModel, ReturnLevel, rate_of_period
from wavetail.extremes.pot import PotDistribution, fit_pot
from wavetail.extremes.survey import Survey
from wavetail.extremes.threshold import choose_peaks, scan_thresholds
from wavetail.records.record import Series


def classical_fits(series: Series) -> dict[str, Callable[[], FittedModel]]:
    """The second opinions with their defaults. A call fits one, or raises InputError."""
    survey, candidates, maxima = Survey(series), scan_thresholds(series), block_maxima(series)

    def pot(distribution: PotDistribution) -> FittedModel:
        return fit_pot(choose_peaks(series, candidates=candidates, distribution=distribution), distribution)

    return {
        "pot": lambda: pot("gpd"),
        "acer": lambda: fit_acer(survey, tail_index="none"),
        "acer-corrected": lambda: fit_acer(survey, tail_index="hill"),
        "gev": lambda: fit_gev(maxima),
        "gumbel": lambda: fit_gev(maxima, "gumbel"),
        "pot-exponential": lambda: pot("exponential"),
        "pot-weibull": lambda: pot("weibull"),
    }


def consensus_level(series: Series, period: float) -> float:
    """Passed in one year of `period`. It takes no intervals, which are most of the cost."""
    found = {}
    for name, fit in classical_fits(series).items():
        with suppress(InputError):
            if np.isfinite(level := float(fit().level(rate_of_period(period, "annual-probability"))[0])):
                found[name] = [ReturnLevel(period, level, level, level)]
    credible = {name: rows for name, rows in found.items() if not any(physical_cautions(series.name, "m", rows))}
    return consensus((credible if series.name == "hs" else None) or found, 0, series.median).levels[0].level
