"""Downtime and weather windows, counted in a record that may have gaps."""

import math
from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property

import numpy as np

from wavetail.arrays import Floats, Integers, Mask, Times
from wavetail.clock import MICROSECOND, month_of

HOUR_TICKS = 3_600_000_000
# A buoy often drops a reading or two. So short a gap ends no window.
_BRIDGED = 3 * HOUR_TICKS
_MONTH_HOURS = 24 * np.array([31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])


@dataclass(frozen=True)
class Downtime:
    """`share` is of the time observed, and `hours` what that comes to in a whole month or year."""

    month: int | None
    share: float
    hours: float


@dataclass(frozen=True)
class Windows:
    """`probability` is that a window starts at a moment taken at random, and `waiting_hours` the mean wait for one.

    `count` is how many fit, end to end, in a month or a year. Each belongs to the month in which it starts.
    """

    month: int | None
    probability: float
    count: float
    waiting_hours: float


@dataclass(frozen=True, eq=False)
class Workability:
    """Whether each reading is within the limits, and the microseconds that it stands for."""

    time: Times
    covered: Integers
    workable: Mask
    dated: bool

    def downtime(self) -> list[Downtime]:
        """The whole year, then each month."""
        found = []
        for month, inside, hours in self._parts:
            share = self._mean(~self.workable, inside)
            found.append(Downtime(month, share, share * hours))
        return found

    def windows(self, duration: timedelta) -> list[Windows]:
        """The whole year, then each month. Only moments followed by `duration` of unbroken record are judged."""
        ticks, length = self.time.view(np.int64), duration // MICROSECOND
        spell_first, spell_last = _runs(self._broken | (self.workable[1:] != self.workable[:-1]))
        stretch_last = _runs(self._broken)[1]
        judged = self._ends[stretch_last] - ticks >= length
        ready = self.workable & (self._ends[spell_last] - ticks >= length)
        # The reading within whose time another window fits after the earlier ones of its spell.
        into, whole = ticks - ticks[spell_first], (self._ends[spell_last] - ticks[spell_first]) // length
        until = np.where(spell_last == np.arange(ticks.size), self._ends, np.roll(ticks, -1)) - ticks[spell_first]
        starts = self.workable * (np.minimum(-(-until // length), whole) - np.minimum(-(-into // length), whole))
        following = np.minimum.accumulate(np.where(ready, np.arange(ticks.size), ticks.size)[::-1])[::-1]
        served = following <= stretch_last
        waits = (
            np.where(served, ticks[np.minimum(following, ticks.size - 1)], self._ends[stretch_last] - length) - ticks
        )
        found = []
        for month, inside, hours in self._parts:
            known, observed = inside & judged, self.covered[inside].sum() / HOUR_TICKS
            count = float(starts[inside].sum() * hours / observed) if known.any() else math.nan
            waiting = _mean_wait(waits[known] / HOUR_TICKS, served[known], self.covered[known])
            found.append(Windows(month, self._mean(ready, known), count, waiting))
        return found

    @cached_property
    def _ends(self) -> Integers:
        return self.time.view(np.int64) + self.covered

    @cached_property
    def _broken(self) -> Mask:
        return self.time.view(np.int64)[1:] - self._ends[:-1] > _BRIDGED

    @cached_property
    def _parts(self) -> list[tuple[int | None, Mask, float]]:
        months = month_of(self.time)
        by_month = [(at + 1, months == at + 1, float(hours)) for at, hours in enumerate(_MONTH_HOURS) if self.dated]
        return [(None, np.ones(months.size, bool), float(_MONTH_HOURS.sum())), *by_month]

    def _mean(self, holds: Mask, inside: Mask) -> float:
        return float(self.covered[inside & holds].sum() / total) if (total := self.covered[inside].sum()) else math.nan


def _runs(breaks: Mask) -> tuple[Integers, Integers]:
    """For each reading, the first and the last of its run. `breaks` lie between successive readings."""
    run, lasts = np.append(0, np.cumsum(breaks)), np.append(np.flatnonzero(breaks), breaks.size)
    return np.append(0, lasts[:-1] + 1)[run], lasts[run]


def _mean_wait(waits: Floats, served: Mask, weights: Integers) -> float:
    """By Kaplan and Meier, as a gap cuts the long waits short. NaN if too many outlast every wait that was seen."""
    if not served.any():
        return math.nan
    order = np.lexsort((~served, waits))
    waiting = np.cumsum(weights[order][::-1])[::-1]
    still = np.cumprod(1 - served[order] * weights[order] / waiting)
    return float(np.append(1, still[:-1]) @ np.diff(waits[order], prepend=0)) if still[-1] < 0.05 else math.nan
