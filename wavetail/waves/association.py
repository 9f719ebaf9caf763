"""How a second variable goes with the peaks of storms: a median line, and the scatter about it."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from wavetail.arrays import Floats, Times
from wavetail.errors import InputError
from wavetail.extremes.pairing import default_tolerance, values_at
from wavetail.extremes.storms import storm_peaks
from wavetail.records.record import Series
from wavetail.records.variables import plausible_range

FEWEST_PAIRS = 10
SPREAD = float(ndtri(0.95))
"""Low and high values are this many standard deviations from the median: the 5% and 95% points."""

_STORMS_A_YEAR, _FEWEST_STORMS = 10, 25
_HUBER = 2.0
# Wind grows about as the square root of Hs in a fully developed sea, and in proportion to it over a short fetch.
_WIND_EXPONENT = (0.5, 0.2)


@dataclass(frozen=True, eq=False)
class Storms:
    """Storm peaks, the highest first. `count` of them describe the severe ones."""

    time: Times
    peaks: Floats
    count: int

    @classmethod
    def of(cls, series: Series, count: int | None = None) -> "Storms":
        """Peaks over the 90% quantile, 72 h apart. By default ten a year count as severe, and at least 25."""
        time, values = series.time, series.values
        if len(series) > _FEWEST_STORMS and (count or not series.lists_events):
            for share in (0.9, 0.5):
                found = storm_peaks(series, float(np.quantile(series.values, share)))
                if found.values.size >= _FEWEST_STORMS:
                    time, values = found.time, found.values
                    break
        order = np.argsort(-values, kind="stable")
        return cls(time[order], values[order], max(count or 0, _FEWEST_STORMS) if count else _severe(series))

    def values_of(self, other: Series) -> Floats:
        """`other` at each peak; NaN where it has no reading."""
        return values_at(other, self.time, default_tolerance(other))

    def paired(self, values: Floats, name: str, field: str) -> tuple[Floats, Floats]:
        """The severe peaks that have one of `values`, and those values."""
        known = np.flatnonzero(np.isfinite(values))
        if known.size < FEWEST_PAIRS:
            raise InputError(
                f"{name} has a usable reading at only {known.size} of the {values.size} storm peaks, where "
                f"{FEWEST_PAIRS} are needed. The two variables seldom overlap.",
                field,
            )
        known = known[: max(_FEWEST_STORMS, round(self.count * known.size / values.size))]
        if np.ptp(values[known]) == 0:
            raise InputError(f"{name} is constant at {values[known[0]]:g} in every storm.", field)
        return self.peaks[known], values[known]


def _severe(series: Series) -> int:
    return max(_FEWEST_STORMS, round(_STORMS_A_YEAR * series.years_observed))


@dataclass(frozen=True, kw_only=True)
class Association:
    """y = middle + slope (x - centre) + scatter, where with `power` x and y are logarithms.

    The scatter has the standard deviation `below` under the line and `above` over it, at `centre`. It shrinks as
    exp(-narrowing (x - centre)) within the `span` of the storms. `errors` are those of `middle` and `slope`.
    """

    power: bool
    centre: float
    middle: float
    slope: float
    below: float
    above: float
    narrowing: float = 0.0
    span: tuple[float, float] = (0.0, 0.0)
    errors: tuple[float, float] = (0.0, 0.0)
    limits: tuple[float, float] = (-np.inf, np.inf)
    pairs: int = 0

    def at(self, peaks: ArrayLike, z: ArrayLike = 0.0) -> Floats:
        """The value that goes with each peak, at the standard normal score `z`. It rises smoothly with `z`."""
        x, score = np.asarray(peaks, np.float64), np.asarray(z, np.float64)
        x = np.log(np.maximum(x, 1e-9)) if self.power else x
        lean = np.tanh(score) / np.tanh(SPREAD)
        scatter = (self.above + self.below + lean * (self.above - self.below)) / 2
        scatter = scatter * np.exp(-self.narrowing * (np.clip(x, *self.span) - self.centre))
        sd = np.sqrt(scatter**2 + self.errors[0] ** 2 + (self.errors[1] * (x - self.centre)) ** 2)
        y = self.middle + self.slope * (x - self.centre) + score * sd
        return np.clip(np.exp(y) if self.power else y, *self.limits)

    def narrowed_as(self, whole: "Association") -> "Association":
        """A month's or a sector's line, whose scatter is at most the whole record's and narrows as that does.

        Its own storms can be far below its design value, and much more mixed than storms of that height are.
        """
        at_centre = float(np.exp(-whole.narrowing * (self.centre - whole.centre)))
        return replace(
            self,
            below=min(self.below, at_centre * whole.below),
            above=min(self.above, at_centre * whole.above),
            narrowing=whole.narrowing,
            span=(self.span[0], max(self.span[1], whole.span[1])),
        )


def associate(storms: Storms, other: Series, field: str = "associated") -> Association:
    """Wind follows a power law of the peak. Anything else follows a straight line, within its credible range."""
    values, limits = storms.values_of(other), plausible_range(other.name, other.unit)
    if other.name == "wind_speed" and storms.peaks.min() > 0:
        pairs = storms.paired(np.where(values > 0, values, np.nan), other.name, field)
        return fit_association(*pairs, exponent=_WIND_EXPONENT, limits=limits)
    if other.values.min() >= 0 and other.name != "water_level":
        limits = (max(limits[0], 0.0), limits[1])
    return fit_association(*storms.paired(values, other.name, field), limits=limits)


def fit_association(
    peaks: Floats,
    values: Floats,
    exponent: tuple[float, float] | None = None,
    limits: tuple[float, float] = (-np.inf, np.inf),
) -> Association:
    """`peaks` fall from the highest. With `exponent`, the mean and sd of its normal prior, the line is a power law.

    The storm of rank r has the weight 1/sqrt(r), as the line is read above them all. Huber's weights keep a faulty
    reading from turning it. A straight line's slope is shrunk towards 0 by as much as chance could explain.
    """
    x, y = (np.log(peaks), np.log(values)) if exponent else (peaks, values)
    weights = by_rank = np.arange(1, x.size + 1) ** -0.5
    for _ in range(4):
        weights = weights / weights.sum()
        centre, middle = float(weights @ x), float(weights @ y)
        leverage = weights * (x - centre) / max(weights @ (x - centre) ** 2, 1e-12)
        slope = float(leverage @ y)
        residuals = y - middle - slope * (x - centre)
        sd = max(1.4826 * float(np.median(np.abs(residuals))), float(residuals.std()) / 2, 1e-9)
        errors = sd * float(np.linalg.norm(weights)), sd * float(np.linalg.norm(leverage)) or np.inf
        weights = by_rank / np.maximum(np.abs(residuals) / (_HUBER * sd), 1)
    if exponent:
        variance = 1 / (errors[1] ** -2 + exponent[1] ** -2)
        slope = max(0.0, variance * (slope / errors[1] ** 2 + exponent[0] / exponent[1] ** 2))
        errors = errors[0], variance**0.5
    elif slope:
        slope *= max(0.0, 1 - (errors[1] / slope) ** 2)
    residuals = y - middle - slope * (x - centre)
    narrowing = _narrowing(x, residuals) if exponent else 0.0
    low, median, high = np.quantile(residuals * np.exp(narrowing * (x - centre)), [0.05, 0.5, 0.95]).tolist()
    below, above = (median - low) / SPREAD, (high - median) / SPREAD
    return Association(
        power=bool(exponent),
        centre=centre,
        middle=middle + median * float(np.exp(-narrowing * (x[0] - centre))),
        slope=slope,
        # Any more lopsided, and the value would not rise with z.
        below=max(below, above / 4),
        above=max(above, below / 4),
        narrowing=narrowing,
        span=(float(x[-1]), float(x[min(4, x.size - 1)])),
        errors=(errors[0], errors[1] if np.isfinite(errors[1]) else 0.0),
        limits=limits,
        pairs=x.size,
    )


def _narrowing(x: Floats, residuals: Floats) -> float:
    """Swell mixes with moderate storms and seldom with the highest, so scatter falls with height."""
    size, offset = np.abs(residuals), x - x.mean()
    if not size.any():
        return 0.0
    # A ridge of one unit of variance: a few storms of much the same height say nothing of this.
    return float(np.clip(-(offset @ size) / size.mean() / (offset @ offset + 1), 0, 1))
