"""The simultaneous readings of two variables."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from wavetail.arrays import Floats, Times
from wavetail.clock import in_years, span_text
from wavetail.errors import InputError
from wavetail.extremes.pairing import default_tolerance, is_direction, values_at
from wavetail.records.record import Series
from wavetail.waves.periods import in_metres, is_period, is_wave_height

_LEAST_YEARS, _ENOUGH_YEARS, _LEAST_SHARE = 0.5, 3.0, 0.25
_CELLS = 110


@dataclass(frozen=True, eq=False)
class Pairs:
    """`x` holds readings of `lead`, the variable that has a model, and `y` those of `other` at the same times.

    `covered` is the microseconds that each pair stands for.
    """

    lead: Series
    other: Series
    time: Times
    x: Floats
    y: Floats
    covered: np.ndarray

    @classmethod
    def of(cls, lead: Series, other: Series) -> "Pairs":
        for each in (lead, other):
            if is_direction(each):
                raise InputError(
                    f"{each.name} is a direction, which has no high or low values to enclose. For levels by "
                    "direction, use the sectors of design or sea-state.",
                    "variables",
                )
        if is_period(lead) and other.name == "hs":
            raise InputError("A contour of Hs and its period rests on a model of Hs, not of the period.", "model")
        if lead.lists_events:
            raise InputError(f"{lead.name} is a list of storms. A contour needs the calm seas too.", "variables")
        same_times = np.array_equal(lead.time.view(np.int64), other.time.view(np.int64))
        y = other.values if same_times else values_at(other, lead.time, default_tolerance(other))
        # A flat sea has no period, and a period of 0 is a code for none.
        both = (y > 0) & (lead.values > 0) if _height_and_period(lead, other) else np.isfinite(y)
        pairs = cls(lead, other, lead.time[both], lead.values[both], y[both], lead.covered[both])
        for each, values in ((lead, pairs.x), (other, pairs.y)):
            values = values if values.size > 1 else each.values
            if np.ptp(values) == 0:
                raise InputError(f"{each.name} is constant at {values[0]:g}, so it has no contour.", "variables")
        pairs._require_overlap()
        if abs(np.corrcoef(pairs.x, pairs.y)[0, 1]) > 1 - 1e-9:
            raise InputError(f"{other.name} is {lead.name} on another scale, so the contour is a line.", "variables")
        return pairs

    def _require_overlap(self) -> None:
        if self.years >= _ENOUGH_YEARS:
            return
        shorter = min(self.lead.years_observed, self.other.years_observed)
        if self.years < max(_LEAST_YEARS, _LEAST_SHARE * shorter):
            together = f"for only {span_text(self.years)}" if self.years else "at no time"
            cause = "are too short a record" if self.years > 0.9 * self.lead.years_observed else "seldom overlap"
            raise InputError(
                f"{self.lead.name} and {self.other.name} {cause}: both are known {together}. A contour needs half a "
                "year of pairs, and a quarter of the shorter record.",
                "variables",
            )

    @cached_property
    def years(self) -> float:
        return float(in_years(self.covered.sum()))

    @cached_property
    def metres(self) -> float | None:
        """The size of the unit of Hs, if these are Hs and a wave period."""
        return in_metres(self.lead) if _height_and_period(self.lead, self.other) else None

    def thinned(self) -> Floats:
        """One (x, y) from each occupied cell of a fine grid: the record's outline and every stray reading."""
        column, row = (((each - each.min()) * (_CELLS / np.ptp(each))).astype(int) for each in (self.x, self.y))
        chosen = np.full((_CELLS + 1, _CELLS + 1), -1)
        chosen[column, row] = np.arange(self.x.size)
        return np.column_stack([self.x[chosen[chosen >= 0]], self.y[chosen[chosen >= 0]]])


def _height_and_period(lead: Series, other: Series) -> bool:
    return is_wave_height(lead) and is_period(other)
