"""All that the methods need from time histories, gathered in one pass and in constant memory."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from wavetail.arrays import Floats, Integers, kernel

GROUPS = 100
"""Blocks are pooled into at most this many groups, whose scatter gives the bands."""
KEPT = 200_000
"""About this many of the highest values are kept, for the GPD."""
ENOUGH_BLOCKS = 20
"""With fewer realisations than this, each is cut into shorter blocks."""
CUT_BLOCKS = 50
"""The number of blocks that they are then cut into, in all."""

_LEVELS, _PER_UNIT = 3000, 200.0


@dataclass(frozen=True)
class Ladder:
    """The levels whose upcrossings are counted: close together near `base`, and reaching a million `scale`s up.

    They must be fixed before the data are seen, so they cover any tail.
    """

    base: float
    scale: float

    @classmethod
    def around(cls, sample: Floats) -> "Ladder":
        median, high, highest = np.quantile(sample, [0.5, 0.99, 1.0]).tolist()
        return cls(median, (high - median) or (highest - median) or abs(median) or 1.0)

    @property
    def levels(self) -> Floats:
        return self.base + self.scale * np.sinh(np.arange(_LEVELS) / _PER_UNIT)


@dataclass(frozen=True, eq=False)
class Highest:
    """Every value above `floor`, with its position in the run of all values."""

    positions: Integers
    values: Floats
    floor: float = -math.inf

    def join(self, later: "Highest", capacity: int) -> "Highest":
        positions, values = np.append(self.positions, later.positions), np.append(self.values, later.values)
        floor = max(self.floor, later.floor)
        if values.size > capacity:
            floor = max(floor, float(np.partition(values, -capacity - 1)[-capacity - 1]))
        return Highest(positions[values > floor], values[values > floor], floor)


@dataclass(frozen=True, eq=False)
class Tally:
    """Upcrossings by [group, level of the ladder], the steps in each group, and the highest values.

    `sums` holds the sum and the sum of squares of the values, in the ladder's units.
    """

    ladder: Ladder
    upcrossings: Integers
    steps: Integers
    maxima: Floats
    highest: Highest
    sums: Floats

    @property
    def mean(self) -> float:
        return self.ladder.base + self.ladder.scale * float(self.sums[0] / self.steps.sum())

    @property
    def sd(self) -> float:
        first, second = self.sums / self.steps.sum()
        return self.ladder.scale * math.sqrt(max(second - first**2, 0))


@dataclass(frozen=True, eq=False)
class Histories:
    """A tally of one stationary condition, with its times in seconds.

    `block_maxima` are what a GEV is fitted to. `maxima` are those of whole realisations, which are counted.
    """

    tally: Tally
    step: float
    block_maxima: Floats
    block: float
    maxima: Floats
    duration: float
    coverage: float = 1.0
    """The share of the time spanned that was observed."""

    @property
    def steps(self) -> int:
        return int(self.tally.steps.sum())

    @property
    def seconds(self) -> float:
        return self.steps * self.step

    @property
    def highest(self) -> float:
        """The highest value met."""
        return float(self.tally.highest.values.max(initial=self.tally.highest.floor))


class Counter:
    """Builds a tally from stretches of values."""

    def __init__(self, ladder: Ladder, groups: int, capacity: int = KEPT) -> None:
        self._ladder, self._capacity = ladder, capacity
        self._changes = np.zeros((groups, _LEVELS + 1), dtype=np.int64)
        self._steps = np.zeros(groups, dtype=np.int64)
        self._sums = np.zeros(2)
        self._highest = Highest(np.empty(0, dtype=np.int64), np.empty(0))
        self._waiting: list[tuple[Integers, Floats]] = []
        self._waiting_size = 0

    def add(self, values: Floats, before: Floats, groups: Integers, positions: Integers) -> None:
        """Count `values` [row, step]. Each row has the value before it (NaN if none), a group and a position."""
        values = np.require(values, np.float64, ["C", "W"])
        ladder = self._ladder
        _count(values, np.array(before), groups, ladder.base, ladder.scale, self._changes, self._sums)
        np.add.at(self._steps, groups, values.shape[1])
        high = np.flatnonzero(values > max(self._highest.floor, ladder.base))
        rows, columns = np.divmod(high, values.shape[1])
        self._waiting.append((positions[rows] + columns, values.ravel()[high]))
        self._waiting_size += high.size
        if self._waiting_size > self._capacity:
            self._sift()

    def tally(self, maxima: Floats) -> Tally:
        self._sift()
        order = np.argsort(self._highest.positions)
        highest = replace(self._highest, positions=self._highest.positions[order], values=self._highest.values[order])
        return Tally(self._ladder, self._changes.cumsum(axis=1)[:, :-1], self._steps, maxima, highest, self._sums)

    def _sift(self) -> None:
        if self._waiting:
            positions, values = map(np.concatenate, zip(*self._waiting, strict=True))
            self._highest = self._highest.join(Highest(positions, values, self._ladder.base), self._capacity)
        self._waiting, self._waiting_size = [], 0


def merge(tallies: Iterable[Tally]) -> Tally:
    """One tally from those of consecutive stretches, which share a ladder and their groups."""
    remaining = iter(tallies)
    whole = next(remaining)
    for part in remaining:
        whole = Tally(
            whole.ladder,
            whole.upcrossings + part.upcrossings,
            whole.steps + part.steps,
            np.append(whole.maxima, part.maxima),
            whole.highest.join(part.highest, KEPT),
            whole.sums + part.sums,
        )
    return whole


@kernel
def _rung(z: float) -> int:
    """The number of the ladder's levels under a standardised value."""
    if not z > 0.0:
        return 0
    return math.ceil(min(math.log(z + math.sqrt(z * z + 1.0)) * _PER_UNIT, _LEVELS))


@kernel
def _count(
    values: Floats, before: Floats, groups: Integers, base: float, scale: float, changes: Integers, sums: Floats
) -> None:
    """A rise from a to b upcrosses each level x with a <= x < b. Only the two ends of that range are marked."""
    total = squares = 0.0
    for row in range(values.shape[0]):
        marks = changes[groups[row]]
        last = _LEVELS if math.isnan(before[row]) else _rung((before[row] - base) / scale)
        for step in range(values.shape[1]):
            z = (values[row, step] - base) / scale
            total += z
            squares += z * z
            rung = _rung(z)
            if rung > last:
                marks[last] += 1
                marks[rung] -= 1
            last = rung
    sums[0] += total
    sums[1] += squares
