"""Every method on every condition, and their long-term sum."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.response.clusters import fit_clusters
from wavetail.response.crossings import Upcrossings, count_upcrossings
from wavetail.response.failure import FailureModel, LongTerm, add_rates
from wavetail.response.maxima import count_failures, fit_block_maxima
from wavetail.response.tally import Histories
from wavetail.response.upcrossing import UpcrossingTail, fit_upcrossings

Method = Literal["upcrossing", "gev", "gpd", "monte-carlo"]


@dataclass(frozen=True)
class Options:
    """`exposure` and `separation` are in seconds. What is None is chosen from the data."""

    exposure: float
    confidence: float = 0.95
    resamples: int = 400
    seed: int = 0
    tail_marker: float | None = None
    threshold: float | None = None
    separation: float | None = None


@dataclass(frozen=True, eq=False)
class Condition:
    """What is kept of one condition's histories. `refusals` says why a method has no model."""

    weight: float
    counted: Upcrossings
    models: dict[Method, FailureModel] = field(default_factory=dict)
    refusals: dict[Method, InputError] = field(default_factory=dict)


def fit_condition(histories: Histories, methods: Iterable[Method], options: Options, weight: float = 1.0) -> Condition:
    """One method's want of data does not stop the others."""
    if histories.tally.sd <= max(1e-12 * abs(histories.tally.mean), 1e-50):
        raise InputError(
            f"The response is constant, or all but, at {histories.tally.mean:g}. Use a formula that varies more.",
            "combine",
        )
    condition = Condition(weight, count_upcrossings(histories, options.confidence))
    for method in methods:
        try:
            condition.models[method] = _fit(histories, method, options, weight)
        except InputError as error:
            condition.refusals[method] = error
    return condition


def _fit(histories: Histories, method: Method, options: Options, weight: float) -> FailureModel:
    match method:
        case "upcrossing":
            return fit_upcrossings(histories, options.tail_marker, options.confidence, options.resamples, options.seed)
        case "gev":
            return fit_block_maxima(histories, options.confidence)
        case "gpd":
            return fit_clusters(histories, options.threshold, options.separation, options.confidence)
        case "monte-carlo":
            return count_failures(histories, weight * options.exposure, options.confidence)


def long_term(conditions: Sequence[Condition], methods: Iterable[Method]) -> dict[Method, FailureModel]:
    """The methods that have a model of every condition."""
    weights = [each.weight for each in conditions]
    return {
        method: LongTerm([each.models[method] for each in conditions], weights)
        for method in methods
        if all(method in each.models for each in conditions)
    }


def time_shares(weights: Sequence[float]) -> list[float]:
    """Weights that add up to less than 1 stand: the rest of the time is taken to be harmless."""
    return [weight / max(sum(weights), 1.0) for weight in weights]


def mean_upcrossing_rates(conditions: Sequence[Condition], count: int = 60) -> Floats:
    """Rows of (level, rate, lower, upper, fitted rate), from the highest median to the highest value."""
    lowest = max(each.counted.levels[0] for each in conditions)
    levels = np.linspace(lowest, max(each.counted.levels[-1] for each in conditions), count)
    rates = add_rates(np.array([each.weight * each.counted.at(levels) for each in conditions]))
    fitted = np.zeros(count)
    for each in conditions:
        model = each.models.get("upcrossing")
        tail = model.rates(levels)[0] if model else np.nan
        fitted += each.weight * np.where(isinstance(model, UpcrossingTail) and levels >= model.marker, tail, np.nan)
    return np.vstack([levels, rates, fitted]).T


def tail_span(models: Iterable[FailureModel], exposure: float, rarest: float) -> tuple[float, float]:
    """The levels between which failure goes from likely to the probability `rarest`."""
    spans = []
    for model in models:
        reached = [row.level for row in model.target_levels([0.9, rarest], exposure)]
        spans.append(sorted(reached) if np.isfinite(reached).all() else model.span)
    lows, highs = np.transpose(spans)
    # One wild fit must not stretch the range until the others are lost in it.
    typical = np.quantile(highs, 0.5, method="lower")
    return float(lows.min()), float(min(highs.max(), typical + 3 * (typical - lows.min())))


def round_levels(low: float, high: float) -> list[float]:
    """About ten round levels that span the range."""
    rough = (high - low) / 12 or abs(high) or 1.0
    decade = 10 ** np.floor(np.log10(rough))
    spacing = decade * min(factor for factor in (1, 2, 5, 10) if factor * decade >= rough)
    return [float(f"{spacing * index:.12g}") for index in range(int(low // spacing), int(high // spacing) + 2)]
