"""The design model as it is stored, and its months and sectors."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np

from wavetail.arrays import Floats, Times
from wavetail.errors import InputError
from wavetail.extremes.design.curves import PosteriorModel, Predictive, quantile_curves, survival
from wavetail.extremes.design.shares import Shares
from wavetail.extremes.directional import Sector
from wavetail.extremes.model import sign_of

Division = Literal["months", "sectors"]

_PART_DRAWS = 512
_MOST_CONFIDENCES = 16
# In scales of the first population: a fifth apart where design levels lie, and ever wider beyond.
_STEPS = 4 * np.sinh(np.append(np.arange(0, 3.6, 0.03), np.arange(3.6, 12, 0.3)))


@dataclass(frozen=True, eq=False, kw_only=True)
class DesignFit(PosteriorModel):
    """A level x is passed sum over populations of rate * P(excess > x - threshold) times a year.

    Each row of `tails` is a draw of rate, scale and shape for the first population and then the second, whose rate is
    0 in a draw of one population. `threshold`, `maximum` and `storm_values` are in the variable's own sign.
    `of_second` is each storm's chance of being of the second population, and `seasons` holds each population's mean
    storms a year by month.
    """

    tails: Floats
    threshold: float
    maximum: float | None = None
    storm_times: Times
    storm_values: Floats
    of_second: Floats
    years: float
    annual: bool = False
    two_populations: float
    effective_draws: float
    seasons: Floats | None = None
    by_month: Shares | None = None
    by_sector: Shares | None = None
    sectors: list[Sector] = field(default_factory=list)

    @property
    def storm_rate(self) -> float:
        return float(np.median(self.tails[:, 0] + self.tails[:, 3]))

    @property
    def bound(self) -> float:
        """Only a physical limit counts: each draw may have a bound, but the posterior has none."""
        return sign_of(self.tail) * np.inf if self.maximum is None else self.maximum

    @property
    def parameters(self) -> dict[str, float]:
        """Posterior medians. Those of the second population are given that there is one."""
        return {"threshold": self.threshold, **{name: float(np.median(each)) for name, each in self._draws.items()}}

    @property
    def standard_errors(self) -> dict[str, float]:
        return {name: float(np.std(each)) for name, each in self._draws.items()}

    @property
    def _draws(self) -> dict[str, Floats]:
        two, names = self.tails[self.tails[:, 3] > 0], ("rate", "scale", "shape")
        second = {f"second_{name}": two[:, 3 + at] for at, name in enumerate(names) if len(two) >= 20}
        return {**{name: self.tails[:, at] for at, name in enumerate(names)}, **second}

    @cached_property
    def grid(self) -> Floats:
        base, top = sign_of(self.tail) * self.threshold, sign_of(self.tail) * self.bound
        tails = [each.own for each in (self.by_month, self.by_sector) if each]
        starts = np.concatenate([[base], *(ends for each in tails for ends in (each.starts, each.reaches))])
        lesser = np.append(starts, np.linspace(starts.min(), base, 32))
        levels = np.union1d(lesser, base + np.median(self.tails[:, 1]) * _STEPS)
        return np.append(levels[levels < top], top) if top < levels[-1] else levels

    def upper_rates(self, levels: Floats) -> Floats:
        excess = (levels - sign_of(self.tail) * self.threshold)[:, None]
        rates = sum(self.tails[:, at] * survival(excess, *self.tails[:, at + 1 : at + 3].T) for at in (0, 3))
        return np.where(excess < 0, np.nan, rates * (levels <= sign_of(self.tail) * self.bound)[:, None])

    def curves(self, confidence: float) -> Floats:
        return self.curves_of(None, confidence)

    def observations(self) -> tuple[Floats, Floats]:
        levels = np.sort(sign_of(self.tail) * self.storm_values)
        beyond = np.arange(levels.size, 0, -1) / (levels.size + 1)
        rates = -np.log1p(-beyond) if self.annual else beyond * levels.size / self.years
        return rates, sign_of(self.tail) * levels

    def for_month(self, month: int) -> "DesignPart":
        if self.by_month is None:
            raise InputError("This model has no months, as its record has no dates within the year.", "month")
        return self._part("months", month - 1)

    def for_sector(self, index: int) -> "DesignPart":
        if not 0 <= index < len(self.sectors):
            raise InputError(f"This model has {len(self.sectors)} sectors.", "sector")
        return self._part("sectors", index)

    def _part(self, division: Division, index: int) -> "DesignPart":
        part = DesignPart(tail=self.tail, floor=self.floor, whole=self, division=division, index=index)
        return self._parts.setdefault((division, index), part)

    @cached_property
    def _parts(self) -> dict[tuple[Division, int], "DesignPart"]:
        return {}

    def part_rates(self, division: Division, levels: Floats) -> Floats:
        """Parts by upper-tail levels by draws."""
        shares = self.by_month if division == "months" else self.by_sector
        assert shares
        rates = shares.part_rates(levels, sign_of(self.tail) * self.threshold, self.tails[:_PART_DRAWS])
        rates[:, levels > sign_of(self.tail) * self.bound] = 0
        return rates

    def on_grid(self, division: Division) -> Floats:
        if division not in self._part_grids:
            self._part_grids[division] = self.part_rates(division, self.grid)
        return self._part_grids[division]

    def curves_of(self, division: Division | None, confidence: float) -> Floats:
        if (found := self._curves.get((division, confidence))) is None:
            found = quantile_curves(self.on_grid(division) if division else self._grid_rates, confidence)
            if division:  # Parts use fewer draws, whose quantiles could otherwise pass the whole's by chance.
                found = np.minimum(found, np.nan_to_num(self.curves(confidence), nan=np.inf)[:, None])
            if len(self._curves) < _MOST_CONFIDENCES:
                self._curves[division, confidence] = found
        return found

    @cached_property
    def _curves(self) -> dict[tuple[Division | None, float], Floats]:
        return {}

    @cached_property
    def _part_grids(self) -> dict[Division, Floats]:
        return {}


@dataclass(frozen=True, eq=False, kw_only=True)
class DesignPart(PosteriorModel):
    """The storms of one month or one sector. Its rates are for a year, as the whole's are."""

    whole: DesignFit
    division: Division
    index: int

    @property
    def grid(self) -> Floats:
        return self.whole.grid

    @property
    def bound(self) -> float:
        return self.whole.bound

    def upper_rates(self, levels: Floats) -> Floats:
        return self.whole.part_rates(self.division, levels)[self.index].astype(np.float64)

    def curves(self, confidence: float) -> Floats:
        return self.whole.curves_of(self.division, confidence)[:, self.index]

    def _averaged(self, years: float) -> Predictive:
        return super()._averaged(years).within(self.whole.predictive(years))

    @property
    def _grid_rates(self) -> Floats:
        return self.whole.on_grid(self.division)[self.index]

    def reach(self) -> str:
        unknown = (
            "The record holds too few peaks in this month."
            if self.division == "months"
            else "Hardly any reading comes from it."
        )
        return super().reach() or unknown
