"""The return-level chart of any fitted model."""

from collections.abc import Sequence

import numpy as np

from wavetail.arrays import Floats, Integers
from wavetail.clock import YEAR, span_text
from wavetail.extremes.model import Convention, FittedModel, Uncertainty, period_of_rate, sign_of
from wavetail.plots.chart import Axis, Band, Chart, Layer, Line, Panel, Points
from wavetail.plots.style import decimals_for, in_words

NAME, TITLE = "return-level", "Return levels"

_CURVE_POINTS = 40
_MOST_OBSERVATIONS = 600
_SHORTEST_ANNUAL = 1.02  # Under annual-probability the level falls without limit as the period nears 1 year.
_MOST_DECADES = 4


def return_level_chart(
    fit: FittedModel,
    variable: str,
    unit: str | None,
    periods: Sequence[float] = (100,),
    convention: Convention | None = None,
    uncertainty: Uncertainty | None = None,
) -> Chart:
    """The fitted levels with their band, over the observations. `periods` are in years."""
    convention, uncertainty = convention or fit.default_convention, uncertainty or Uncertainty()
    rates, observed = fit.observations()
    seen = period_of_rate(rates, convention)
    grid = _grid(np.array(periods, dtype=float), seen, convention)
    rows = fit.return_levels(grid, convention, **vars(uncertainty))
    level, lower, upper = np.array([(row.level, row.lower, row.upper) for row in rows]).T
    shown = _thinned(seen, grid[0])
    drawn = np.append(level, observed[shown])
    # A fit that runs far above the observations would flatten them on a linear axis.
    log = bool(shown.size and np.nanmin(drawn) > 0 and np.nanmax(drawn) > 4 * observed.max())
    floor, ceiling = (np.nanmin(drawn) / 2, np.nanmax(drawn) * 5) if log else _reach(drawn, sign_of(fit.tail))
    scale, time_unit = _time_unit(grid[-1] / 2)

    layers: list[Layer] = [Line(grid * scale, level, "Fitted")]
    if not np.isnan(lower).all():
        cut = np.any(lower < floor) or np.any(upper > ceiling)
        label = f"{100 * uncertainty.confidence:g}% interval{', cut off at the edge' if cut else ''}"
        layers.append(Band(grid * scale, np.clip(lower, floor, ceiling), np.clip(upper, floor, ceiling), label))
    if shown.size:
        layers.append(Points(seen[shown] * scale, observed[shown], "Observed"))
    design = rows[int(np.searchsorted(grid, design_period(periods)))]
    if np.isfinite(design.level):
        label = f"{span_text(design.period)}: {design.level:,.{decimals_for(design.level)}f} {unit or ''}".strip()
        layers.append(Points([design.period * scale], [design.level], label, colour=6))
    limits = (floor if np.any(lower < floor) else None, ceiling if np.any(upper > ceiling) else None)
    panel = Panel(Axis("Return period", time_unit, log=True), Axis(variable, unit, log, limits), layers)
    return Chart(NAME, f"{TITLE} of {in_words(variable)}", [panel])


def design_period(periods: Sequence[float]) -> float:
    """The one to single out: 100 years if it was asked for, or else the longest."""
    return 100 if 100 in periods else max(periods)


def _grid(asked: Floats, seen: Floats, convention: Convention) -> Floats:
    """Periods from the observations to twice the longest asked for. Those asked for are among them."""
    seen = seen[np.isfinite(seen)]
    longest = max(2 * asked.max(), seen.max(initial=0))
    shortest = min(asked.min(), max(seen.min() if seen.size else longest / 200, longest / 10**_MOST_DECADES))
    if convention == "recurrence":
        return np.union1d(np.geomspace(shortest, longest, _CURVE_POINTS), asked)
    # Spaced by the time beyond 1 year, where the curve bends most.
    return np.union1d(1 + np.geomspace(max(shortest, _SHORTEST_ANNUAL) - 1, longest - 1, _CURVE_POINTS), asked)


def _thinned(seen: Floats, shortest: float) -> Integers:
    """Indices of the observations to draw: all the rare ones, and a share of the common ones."""
    order = np.argsort(-seen)
    order = order[np.isfinite(seen[order]) & (seen[order] >= 0.999 * shortest)]
    if order.size <= _MOST_OBSERVATIONS:
        return order
    return order[np.unique(np.geomspace(1, order.size, _MOST_OBSERVATIONS).round().astype(int)) - 1]


def _reach(values: Floats, sign: float) -> tuple[float, float]:
    """How far the band may stretch the axis, so that a very wide one does not flatten the fit."""
    values = values[np.isfinite(values)]
    if values.size == 0:
        return -np.inf, np.inf
    spread = float(np.ptp(values)) or 1.0
    below, above = (0.5, 1.5) if sign > 0 else (1.5, 0.5)
    return values.min() - below * spread, values.max() + above * spread


def _time_unit(longest: float) -> tuple[float, str]:
    """The factor from years to a unit that suits the longest period, and its name."""
    seconds = YEAR.total_seconds()
    for name, size, fewest in (("years", seconds, 1), ("days", 86400, 7), ("hours", 3600, 1)):
        if longest * seconds >= 0.999 * fewest * size:
            return seconds / size, name
    return seconds, "s"
