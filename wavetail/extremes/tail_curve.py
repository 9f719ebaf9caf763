"""The curve that carries empirical rates into the far tail (Yu, Wu and Naess, Eqs. 3 and 7).

Gumbel class: q exp(-a (x - b)^c). General class, for heavy tails: q (1 + a (x - b)^c)^-gamma. A rate may be in
any unit: a probability, crossings a second, storms a year. The work is done on its logarithm.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.extremes.curve_search import search

TailClass = Literal["gumbel", "general"]

MIN_POINTS = 6
MIN_C, MAX_C = 0.05, 5.0
# The distance from b to the first level, in widths of the fitted range.
_NEAREST, _FARTHEST = 1e-3, 100.0
# a (x - b)^c at the last level. At the low end the general class is the Gumbel class; at the high end, a power law.
_BENDS = (1e-3, 1e4)


@dataclass(frozen=True)
class TailCurve:
    """`gamma` is None in the Gumbel class. `on_bounds` names the parameters that ended on a bound.

    `a` multiplies ((x - b) / unit)^c, which cannot overflow as (x - b)^c can; `parameters` gives it for a unit of 1.
    At c = 1 only ln q + a b is identified, so compare levels and not parameters.
    """

    log_q: float
    a: float
    b: float
    c: float
    gamma: float | None = None
    on_bounds: tuple[str, ...] = ()
    unit: float = 1.0

    @property
    def parameters(self) -> dict[str, float]:
        """q or a is infinite or 0 if it is beyond floating point, which does not affect rates or levels."""
        with np.errstate(over="ignore"):
            q, a = np.exp([self.log_q, np.log(self.a) - self.c * np.log(self.unit)]).tolist()
        named = {"q": q, "a": a, "b": self.b, "c": self.c}
        return named if self.gamma is None else {**named, "gamma": self.gamma}

    def log_rate(self, levels: ArrayLike) -> Floats:
        """NaN below b."""
        distance = (np.asarray(levels, dtype=np.float64) - self.b) / self.unit
        with np.errstate(over="ignore"):
            decay = self.a * np.where(distance >= 0, distance, np.nan) ** self.c
        return self.log_q - (decay if self.gamma is None else self.gamma * np.log1p(decay))

    def rate(self, levels: ArrayLike) -> Floats:
        with np.errstate(over="ignore"):
            return np.exp(self.log_rate(levels))

    def level(self, rates: ArrayLike) -> Floats:
        """NaN for a rate above q."""
        with np.errstate(over="ignore", divide="ignore"):
            fall = self.log_q - np.log(np.asarray(rates, dtype=np.float64))
            decay = fall if self.gamma is None else np.expm1(fall / self.gamma)
            return self.b + self.unit * (np.where(decay >= 0, decay, np.nan) / self.a) ** (1 / self.c)


def band_weights(lower: ArrayLike, upper: ArrayLike) -> Floats:
    """(ln upper - ln lower)^-2, and 0 where the band reaches zero or has no width."""
    low, high = np.asarray(lower, dtype=np.float64), np.asarray(upper, dtype=np.float64)
    with np.errstate(all="ignore"):
        return np.where((low > 0) & (high > low), np.log(high / low) ** -2.0, 0.0)


def fit_tail_curve(
    levels: ArrayLike,
    rates: ArrayLike,
    lower: ArrayLike,
    upper: ArrayLike,
    *,
    lowest_b: float | None = None,
    c: float | None = None,
    tail_class: TailClass = "gumbel",
    field: str = "tail_marker",
) -> TailCurve:
    """Fit rates at rising levels, the first of which is the tail marker, weighted by their confidence band.

    Levels whose band reaches zero are left out. b lies from `lowest_b` (usually the least value in the data) to
    just under the marker. `c` fixes the exponent. `field` is the argument that an error blames.
    """
    x, rate = np.asarray(levels, dtype=np.float64), np.asarray(rates, dtype=np.float64)
    weights = np.where(rate > 0, band_weights(lower, upper), 0.0)
    usable = np.flatnonzero(weights)
    if usable.size < MIN_POINTS or np.unique(rate[usable]).size < 3:
        raise InputError(
            f"Only {np.unique(rate[usable]).size} distinct rates in the tail have a confidence band clear of zero, "
            f"and a fit needs {MIN_POINTS}. Start the tail lower, or use more data.",
            field,
        )
    fitted = slice(usable[-1] + 1)
    (curve,) = fit_tail_curves(
        x[fitted], rate[None, fitted], weights[fitted], lowest_b=lowest_b, c=c, tail_class=tail_class
    )
    if curve is None:
        raise InputError("The rates do not fall as the level rises. Start the tail higher.", field)
    return curve


def fit_tail_curves(
    levels: Floats,
    rates: Floats,
    weights: Floats,
    *,
    lowest_b: float | None = None,
    c: float | Floats | None = None,
    tail_class: TailClass = "gumbel",
) -> list[TailCurve | None]:
    """Fit each row of `rates` at once, as for a bootstrap. `weights` and `c` are shared, or given for each row.

    Rates of zero are left out. A row with too few points, or whose rates do not fall, gives None.
    """
    first, width = float(levels[0]), float(levels[-1] - levels[0])
    weights = np.where(rates > 0, weights, 0.0)
    rows = np.flatnonzero(np.count_nonzero(weights, axis=1) >= MIN_POINTS)
    farthest = _FARTHEST if lowest_b is None else np.clip((first - lowest_b) / width, _NEAREST, _FARTHEST)
    box = np.log([(_NEAREST, farthest), (MIN_C, MAX_C), _BENDS][: 3 if tail_class == "general" else 2])
    fixed = None if c is None else np.log(np.broadcast_to(c, len(rates))[rows])
    log_rates = np.log(np.where(rates > 0, rates, 1.0))
    points, intercepts, slopes = search((levels - first) / width, log_rates[rows], weights[rows], box, fixed)
    stuck = np.abs(points[:, :, None] - box).min(axis=2) < 1e-6
    stuck[:, 1] &= c is None

    curves: list[TailCurve | None] = [None] * len(rates)
    for row, point, log_q, slope, ends in zip(rows, np.exp(points), intercepts, slopes, stuck, strict=True):
        if slope < 0:
            offset, power = float(point[0]), float(point[1])
            factor, gamma = (point[2], float(-slope)) if tail_class == "general" else (-slope, None)
            on_bounds = tuple(name for name, end in zip("bca", ends, strict=False) if end)
            b, unit = first - width * offset, width * (1 + offset)
            curves[row] = TailCurve(float(log_q), float(factor), b, power, gamma, on_bounds, unit)
    return curves
