"""What a limit state inherits from the fits among its variables."""

import math
from collections.abc import Iterator, Mapping

from wavetail.clock import span_text
from wavetail.errors import Caution
from wavetail.methods.fit import Fit
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.variables import Extreme
from wavetail.wording import amount


def life_extreme(fit: Fit, years: float) -> Extreme:
    """The fit's extreme over `years`, averaged over the fit's own uncertainty if it can be."""
    return Extreme(fit.model.predictive(years), years, trend_year=fit.model.trend_year)


def model_cautions(limit_state: LimitState, fits: Mapping[str, Fit], pf: float) -> Iterator[Caution]:
    """Each model's own warnings, and any uncertainty left out, at the level as rare as the failure."""
    chance = min(pf, 0.5) if pf > 0 else 0.01
    for name in sorted(fits.keys() & limit_state.names_used):
        variable = limit_state.space.variables[name]
        period = min(variable.years / -math.log1p(-chance), 1e6) if isinstance(variable, Extreme) else 1.0
        found = fits[name].return_levels([period], convention="recurrence")
        unit = fits[name].unit
        for each in found.warnings:
            if each.code not in ("outside-model", "direction-missing"):
                yield Caution(each.code, f"The model of {name}: {each.message}")
        if not pf > 1e-6 and math.isfinite(bound := getattr(fits[name].model, "bound", math.inf)):
            yield Caution(
                "bounded-model",
                f"The model of {name} allows nothing beyond {amount(bound, unit)}, which may be why failure is so "
                "rare. A fitted bound is uncertain: compare with a fit that has no shape.",
            )
        (row,) = found
        is_averaged = isinstance(variable, Extreme) and variable.model is not fits[name].model
        if math.isfinite(row.level) and not is_averaged:
            limits = " to ".join(
                amount(each, unit) if math.isfinite(each) else "no limit" for each in (row.lower, row.upper)
            )
            yield Caution(
                "fit-uncertainty",
                f"The model of {name} is taken as exact, and no interval here includes its uncertainty. Its level for "
                f"{span_text(period)} is {amount(row.level, unit)}, with a {100 * found.options.confidence:g}% "
                f"interval of {limits}. To allow for that, use a design model, or multiply {name} by a random model "
                "factor.",
            )
