"""Warnings about a design model."""

from collections.abc import Iterator

import numpy as np

from wavetail.clock import span_text
from wavetail.errors import Caution
from wavetail.extremes.design.findings import UNSETTLED, amount, by_populations
from wavetail.extremes.design.model import DesignFit
from wavetail.extremes.design.priors import Normal
from wavetail.records.record import Series

_UNLIKELY = 0.01
_MATTERS = 0.15
_FEWEST_DRAWS = 300


def design_cautions(
    model: DesignFit, series: Series, prior: Normal, cyclones: bool | None, period: float, rate: float
) -> Iterator[Caution]:
    """`rate` is that of `period`, the one that heads the result."""
    worst = float(model.storm_values[np.argmax(np.abs(model.storm_values - model.threshold))])
    if worst != model.maximum and -np.expm1(-model.rate_draws(worst) * model.years).mean() < _UNLIKELY:
        remedy = "Leave cyclones out, or set it to true." if cyclones is False else "Check it, or widen shape_prior."
        yield Caution(
            "unexplained-extreme",
            f"The model gives {amount(worst, series)} under a 1% chance in {span_text(model.years)}, and it was "
            f"observed. Unless that reading is wrong, the levels are too mild. {remedy}",
        )
    if 2 * UNSETTLED[0] < model.two_populations < UNSETTLED[1] and np.isfinite(model.level(rate)[0]):
        one, two = by_populations(model, rate)
        if abs(two - one) > _MATTERS * abs(one - np.median(series.values)) and model.two_populations > 0.3:
            yield Caution(
                "populations-unsettled",
                f"The record does not settle whether a second kind of storm reaches the site. The level for "
                f"{span_text(period)} is {amount(one, series)} without one, and {amount(two, series)} with. If you "
                "know whether tropical cyclones come here, set cyclones.",
            )
    shape = model.parameters["shape"]
    if abs(shape - prior.mean) > 2.5 * prior.sd and prior.sd > 0.01:
        yield Caution(
            "prior-conflict",
            f"The record pulls the shape to {shape:.2f}, far from the prior's {prior.mean:g}, so the levels are a "
            "compromise between them. Check for a physical limit or bad readings, or give a shape_prior for this site.",
        )
    if model.effective_draws < _FEWEST_DRAWS:
        yield Caution(
            "rough-posterior",
            f"The posterior is worth only {model.effective_draws:.0f} independent draws, so the levels change "
            "noticeably with the seed. The storms do not follow the model well: inspect the largest.",
        )
