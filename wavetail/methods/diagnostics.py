"""How well a GEV or a POT model fits its sample."""

from typing import Any

import numpy as np

from wavetail.arrays import Floats, Times
from wavetail.clock import as_datetime
from wavetail.errors import Caution
from wavetail.extremes.cautions import fit_cautions
from wavetail.extremes.gev import GevFit
from wavetail.extremes.goodness import anderson_darling
from wavetail.extremes.pot import PotFit

_MOST_POINTS = 5000


def estimate_fields(fit: GevFit | PotFit) -> dict[str, Any]:
    return {
        "parameters": fit.parameters,
        "standard_errors": fit.standard_errors,
        "neg_log_likelihood": fit.neg_log_likelihood,
        "estimator": fit.estimate.estimator,
    }


def check_fit(
    fit: GevFit | PotFit, time: Times, values: Floats, estimator: str | None, seed: int, unit: str | None = None
) -> tuple[dict[str, Any], list[Caution]]:
    """The diagnostics, and the warnings they give. `estimator` is the one asked for."""
    goodness = anderson_darling(fit.estimate, seed)
    rates, observed = fit.observations()
    shown = np.arange(observed.size)
    if observed.size > _MOST_POINTS:  # Thin the bulk, and keep the tail whole.
        shown = np.unique(observed.size - np.geomspace(1, observed.size, _MOST_POINTS).round().astype(int))
    plot = {
        "observed": observed[shown].tolist(),
        "fitted": fit.level(rates[shown]).tolist(),
        "observed_probability": fit.probability(rates[shown]).tolist(),
        "fitted_probability": fit.probability(fit.rate(observed[shown])).tolist(),
    }
    diagnostics = {
        "extremes": events(time, values, fit.tail == "lower"),
        "bound": fit.bound,
        "probability_plot": plot,
        "goodness_of_fit": goodness,
    }
    fell_back = estimator is None and fit.estimate.estimator != "mle"
    return diagnostics, list(fit_cautions(fit, goodness, fell_back, unit))


def events(time: Times, values: Floats, lowest: bool = False) -> list[dict[str, Any]]:
    """In time order. Of a very large sample, only the most extreme."""
    shown = np.sort(np.argsort(values if lowest else -values, kind="stable")[:_MOST_POINTS])
    return [{"time": as_datetime(time[index]), "value": values[index]} for index in shown]
