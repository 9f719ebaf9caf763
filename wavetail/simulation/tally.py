"""Counts of whole numbers by calendar month, whose size does not grow with the years counted."""

from dataclasses import dataclass

import numpy as np

from wavetail.arrays import Floats, Integers

WHOLE_YEAR = 12
"""The row after the twelve months."""
_ROW = 2**32


@dataclass(frozen=True, eq=False)
class Tally:
    """`keys` rise, and each packs a row and a value. Adding tallies is exact, in any order."""

    keys: Integers
    counts: Integers

    @classmethod
    def of(cls, rows: Integers, values: Integers, counts: Integers | None = None) -> "Tally":
        return cls._gathered((rows * _ROW + values).ravel(), counts)

    @classmethod
    def by_month(cls, monthly: Integers) -> "Tally":
        """Of a number for each month of whole years, and of each year's total."""
        years = monthly.reshape(-1, 12)
        return cls.of(np.arange(13), np.column_stack((years, years.sum(axis=1))))

    @classmethod
    def _gathered(cls, keys: Integers, counts: Integers | None) -> "Tally":
        distinct, index = np.unique(keys, return_inverse=True)
        return cls(distinct, np.bincount(index, counts).astype(np.int64))

    def __add__(self, other: "Tally") -> "Tally":
        return self._gathered(np.append(self.keys, other.keys), np.append(self.counts, other.counts))

    def row(self, row: int) -> tuple[Floats, Integers]:
        """The values in one row, and their counts."""
        chosen = self.keys // _ROW == row
        return (self.keys[chosen] % _ROW).astype(np.float64), self.counts[chosen]
