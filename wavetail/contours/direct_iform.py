"""Contours by Direct IFORM (Mackay and de Hauteclocque), joined at their top to a model of the leading variable.

The pairs are projected on many directions. Each projection's return level bounds a half-plane, and the contour's body
is what they all hold. Hs and a period T are worked in (Hs, Hs T), where seas of a limited steepness are a convex set.
The top is an IFORM contour of storm peaks: the model's levels, each with the scatter of the second variable in storms.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtri

from wavetail.arrays import Floats
from wavetail.contours.outline import Outline, upper_envelope
from wavetail.contours.pairs import Pairs
from wavetail.contours.projections import ProjectedTails
from wavetail.errors import InputError
from wavetail.extremes.model import FittedModel
from wavetail.records.variables import plausible_range
from wavetail.waves.association import Association, Storms, associate
from wavetail.waves.periods import (
    PeriodRelation,
    is_period,
    period_at_steepness,
    period_kind,
    period_relation,
    steepness,
)

_ANGLES = np.linspace(0, 2 * np.pi, 64, endpoint=False)
_SLICES = 48
_UNDER_THE_TOP = np.array([0, 0.002, 0.008, 0.02])
_STORMS_A_YEAR, _WIDEST_SCORE = 10, 2.0
# Small young seas are steeper on Tp than any storm is.
_STEEPEST = {"tp": 0.08, "tz": 0.1}
_STEEPER_THAN_SEEN = 1.1
_NESTING_GAP = 5e-4


def direct_iform(pairs: Pairs, model: FittedModel, rates: Floats) -> list[Outline]:
    """An outline for each of the yearly `rates`, which must fall. Each lies inside the next."""
    tops, body = model.level(rates), _Body.fit(pairs)
    if not np.all(tops > np.median(pairs.x)):
        raise InputError(f"A return period is too short for a contour. {model.reach()}", "return_periods")
    storms = Storms.of(pairs.lead)
    try:
        relation = period_relation(pairs.lead, pairs.other, storms) if pairs.metres else associate(storms, pairs.other)
    except InputError as error:
        raise InputError(str(error), "variables") from error
    least, most = float(pairs.x.min()), float(pairs.x.max())
    reach = max(most, tops[-1] / 3)
    if least >= 0 and least < most / 4:
        floors = least * (np.linspace(0.1, 0.2, rates.size)[::-1] + 0.7 * is_period(pairs.lead))
        grid = least + (reach - least) * np.linspace(0, 2, 2 * _SLICES + 1) ** 2
    else:
        floors, grid = None, least + (reach - least) * np.linspace(-1, 4, 5 * _SLICES + 1)
    # All share one set of slices, so that they can be nested exactly.
    near_tops = tops[:, None] - np.outer(tops - least, _UNDER_THE_TOP)
    grid = np.unique(np.concatenate([grid, near_tops.ravel(), () if floors is None else floors]))
    outlines = []
    for at, (rate, top) in enumerate(zip(rates.tolist(), tops.tolist(), strict=True)):
        x = grid[(grid <= top) & (grid >= (floors[at] if floors is not None else 0 if least >= 0 else -np.inf))]
        low, high = body.ranges(x, rate, _storm_ranges(x, rate, model, relation), floors is not None)
        known = np.isfinite(low + high)
        outlines.append(Outline(x[known], low[known], np.maximum(high, low)[known], float(relation.at(top))))
    return _nested(outlines)


def _storm_ranges(
    x: Floats, rate: float, model: FittedModel, relation: PeriodRelation | Association
) -> tuple[Floats, Floats]:
    """The circle of IFORM for storm peaks, from the one-year level up. NaN below that."""
    rates = np.append(model.rate(x[:-1]), rate)
    radius, score = (ndtri(np.minimum(each / _STORMS_A_YEAR, 0.5)) for each in (rate, rates))
    z = np.minimum(np.sqrt(np.maximum(radius**2 - score**2, 0)), _WIDEST_SCORE)
    z[~(rates <= max(rate, 1))] = np.nan
    return relation.at(x, -z), relation.at(x, z)


@dataclass(frozen=True, eq=False)
class _Body:
    """Projection i is `across[i]` x + `along[i]` w, for w = y, or w = x y with a period.

    With a period, two more follow: the period itself, and the steepness. `calm` spans y in the calmest readings,
    and `young_up_to` is the height up to which the steepest seas come.
    """

    pairs: Pairs
    across: Floats
    along: Floats
    tails: ProjectedTails
    calm: tuple[float, float]
    least_y: float
    steepest: float
    young_up_to: float

    @classmethod
    def fit(cls, pairs: Pairs) -> "_Body":
        x, y = pairs.x, pairs.y
        w = x * y if pairs.metres else y
        # Directions are even once the two are uncorrelated and of one spread. The first is x itself.
        covariance = np.cov(x, w)
        tilt = covariance[0, 1] / covariance[0, 0]
        along = np.sin(_ANGLES).round(12) * np.sqrt(covariance[0, 0]) / np.std(w - tilt * x)
        across = np.cos(_ANGLES) - tilt * along
        columns, weights = [x, w], np.array([across, along])
        calm = np.quantile(y[x <= np.quantile(x, 0.01)], [0.005, 0.995])
        least_y = -np.inf if y.min() < 0 else y.min() * (0.9 if is_period(pairs.other) else 0.1)
        steepest, young_up_to = np.inf, 0.0
        if pairs.metres:
            steep = steepness(pairs.metres * x, y)
            physical = _STEEPEST[period_kind(pairs.other.name)]
            steepest = min(physical, _STEEPER_THAN_SEEN * steep.max())
            young_up_to = float(np.quantile(x[steep >= np.quantile(steep, 0.999)], 0.95))
            columns += [y, np.minimum(steep, physical)]
            weights = np.block([[weights, np.zeros((2, 2))], [np.zeros_like(weights), np.eye(2)]])
        tails = ProjectedTails.fit(pairs.time, np.column_stack(columns), weights, pairs.years)
        from_zero = 0 <= y.min() < y.max() / 4
        calm_range = (least_y if from_zero else calm[0], calm[1])
        return cls(pairs, across, along, tails, calm_range, least_y, steepest, young_up_to)

    def ranges(self, x: Floats, rate: float, storms: tuple[Floats, Floats], from_calm: bool) -> tuple[Floats, Floats]:
        """The lowest and highest y at each x, whose last is the top: the hull of the body, `storms` and any calm."""
        metres, levels = self.pairs.metres, self.tails.levels(rate, float(x[-1]))
        room = levels[: _ANGLES.size, None] - np.outer(self.across, x)
        up, down = self.along > 0, self.along < 0
        high, low = (room[up] / self.along[up, None]).min(axis=0), (room[down] / self.along[down, None]).max(axis=0)
        empty = (low > high) | ((room[_ANGLES.size // 2] < 0) & (not from_calm))
        low[empty] = high[empty] = np.nan
        scale = x if metres else np.ones(x.size)
        if from_calm:
            low[0], high[0] = np.fmin(low[0], scale[0] * self.calm[0]), np.fmax(high[0], scale[0] * self.calm[1])
        low = -upper_envelope(x, -np.fmin(low, scale * storms[0])) / scale
        high = upper_envelope(x, np.fmax(high, scale * storms[1])) / scale
        if metres:
            longest, steepest = levels[-2:]
            high = np.minimum(high, max(longest, np.nanmax(storms[1])))
            steepest = max(steepest, np.nanmax(steepness(metres * x, storms[0])))
            # Young seas are bounded by their steepness alone, and its own level says where.
            young = period_at_steepness(metres * x, levels[-1])
            low = np.minimum(low, np.where(x <= self.young_up_to, young, np.inf))
            low = -upper_envelope(x, -x * low) / x
            low = np.maximum(low, period_at_steepness(metres * x, min(steepest, self.steepest)))
        other = self.pairs.other
        most = max(plausible_range(other.name, other.unit)[1], self.pairs.y.max()) if is_period(other) else np.inf
        return np.maximum(low, self.least_y), np.minimum(high, most)


def _nested(outlines: list[Outline]) -> list[Outline]:
    """Where two would touch or cross, as along the limit of steepness, the inner one gives way."""
    for at in reversed(range(len(outlines) - 1)):
        inner, outer = outlines[at : at + 2]
        keep = inner.x >= outer.x[0]
        x = inner.x[keep]
        least, most = np.interp(x, outer.x, outer.low), np.interp(x, outer.x, outer.high)
        gap = _NESTING_GAP * (most - least)
        least, most = np.where(least == 0, 0, least + gap), most - gap
        outlines[at] = replace(
            inner, x=x, low=np.clip(inner.low[keep], least, most), high=np.clip(inner.high[keep], least, most)
        )
    return outlines
