"""What a design model found, and how much of it is the prior's, in plain words."""

import calendar
from collections.abc import Iterator

import numpy as np

from wavetail import wording
from wavetail.arrays import Floats
from wavetail.clock import span_text
from wavetail.extremes.design.model import DesignFit
from wavetail.extremes.design.priors import Normal
from wavetail.extremes.design.sample import History
from wavetail.records.record import Series

UNSETTLED = (0.1, 0.9)


def amount(value: float, series: Series) -> str:
    return wording.amount(value, series.unit)


def prior_share(model: DesignFit, prior: Normal) -> float:
    """The shape's posterior variance over its prior variance: 1 if the record taught nothing.

    Where there is a second population it sets the rare levels, so its shape counts in proportion.
    """
    two = model.tails[:, 3] > 0
    variances = [np.var(each) * each.size for each in (model.tails[~two, 2], model.tails[two, 5]) if each.size]
    return float(min(sum(variances) / two.size / prior.sd**2, 1))


def by_populations(model: DesignFit, rate: float) -> tuple[float, float]:
    """The level with one population, and with two."""
    levels, two = model.level_draws(rate)[:, 0], model.tails[:, 3] > 0
    return float(np.median(levels[~two])), float(np.median(levels[two]))


def _with_heavier_prior(model: DesignFit, prior: Normal, rate: float) -> float:
    """The level had the prior's mean been one sd higher, by reweighting the draws."""
    scores = (model.tails[:, [2, 5]] - prior.mean) / prior.sd - 0.5
    weights = np.exp(scores[:, 0] + scores[:, 1] * (model.tails[:, 3] > 0))
    return float(np.quantile(model.level_draws(rate)[:, 0], 0.5, weights=weights, method="inverted_cdf"))


def _season(rates: Floats) -> str:
    """The shortest run of months that holds two thirds of the storms."""
    for length in range(1, 8):
        held = np.convolve(np.tile(rates, 2), np.ones(length), "valid")[:12]
        if held.max() >= 2 / 3 * rates.sum():
            first, last = (calendar.month_name[(int(held.argmax()) + step) % 12 + 1] for step in (0, length - 1))
            return f", mostly in {first}" if length == 1 else f", mostly from {first} to {last}"
    return ", at any time of year"


def findings(
    model: DesignFit,
    series: Series,
    prior: Normal,
    cyclones: bool | None,
    history: History | None,
    period: float,
    rate: float,
) -> Iterator[str]:
    """`rate` is that of `period`, the one that heads the result."""
    count, beyond = model.storm_values.size, "over" if model.tail == "upper" else "under"
    worst = amount(model.storm_values[np.argmax(np.abs(model.storm_values - model.threshold))], series)
    sample = (
        "annual extremes"
        if model.annual
        else f"storms {beyond} {amount(model.threshold, series)} in {span_text(model.years)}"
    )
    yield f"The model rests on {count} {sample}. The most severe was {worst}."
    if history:
        yield (
            f"It also allows for {span_text(history.years)} of history, with {len(history.storms)} "
            f"storm{'s' * (len(history.storms) != 1)} {beyond} {amount(history.above, series)}."
        )
    yield _populations(model, cyclones)
    if not np.isfinite(level := model.level(rate)[0]):
        return
    if UNSETTLED[0] < model.two_populations < UNSETTLED[1]:
        one, two = (amount(each, series) for each in by_populations(model, rate))
        yield f"The level for {span_text(period)} would be {one} with one population, and {two} with two."
    heavier = _with_heavier_prior(model, prior, rate)
    yield (
        f"About {prior_share(model, prior):.0%} of what is known of the tail's shape comes from the prior (mean "
        f"{prior.mean:g}, sd {prior.sd:g}), and the rest from the record. A prior one sd heavier would move the level "
        f"for {span_text(period)} from {amount(level, series)} to {amount(heavier, series)}."
    )
    if model.maximum is not None:
        yield f"No level passes the physical bound of {amount(model.maximum, series)}."


def _populations(model: DesignFit, cyclones: bool | None) -> str:
    chance, every = model.two_populations, model.parameters.get("second_rate")
    if cyclones is False or chance == 0:
        return "The storms are taken as one population."
    if cyclones is None and chance < 0.5:
        return (
            f"The storms look like one population. The chance of a second, of rarer and larger storms such as "
            f"cyclones, is {chance:.0%}, and the levels allow for that."
        )
    assert every
    often = f"about {every:.1f} a year" if every >= 0.95 else f"about one in {1 / every:.1f} years"
    season = "" if model.seasons is None else _season(model.seasons[1])
    odds = "over 99%" if chance > 0.99 else f"{chance:.0%}"
    basis = "As cyclones reach the site, there is" if cyclones else f"With a chance of {odds}, the record shows"
    return f"{basis} a second population of rarer and larger storms: {often}{season}. They set the rare levels."
