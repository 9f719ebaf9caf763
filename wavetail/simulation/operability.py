"""Downtime and weather windows of a simulated series, for port planning.

Work stops while the value is strictly beyond a limit: above it, or below it for a lower tail.
"""

from dataclasses import dataclass

import numpy as np

from wavetail.arrays import Floats, Integers, Mask, kernel
from wavetail.simulation.tally import WHOLE_YEAR, Tally

# A bin for each wait up to 999 steps, then 900 for each further power of ten.
_WAIT_BINS = 1000 + 900 * 5


@dataclass(frozen=True)
class Spread:
    """P10 is the value that 10% of cases stay at or under."""

    mean: float
    p10: float
    p50: float
    p90: float


def spread(values: Floats, counts: Integers, unit: float = 1.0) -> Spread:
    percentiles = np.quantile(values, [0.1, 0.5, 0.9], weights=counts, method="inverted_cdf")
    return Spread(unit * float(np.average(values, weights=counts)), *(unit * percentiles).tolist())


def downtime(stopped: Mask, edges: Integers) -> Tally:
    """The steps lost in each month and each year. `edges` are the months' first steps, and the end."""
    return Tally.by_month(np.add.reduceat(stopped, edges[:-1], dtype=np.uint16).astype(np.int64))


@dataclass(frozen=True, eq=False)
class Windows:
    """`counts` is of whole windows laid end to end, in the month where each starts.

    `waits` is of the steps from every instant to the next at which a window can start, to three significant
    digits. It leaves out the instants of any stretch that had no window at all: `unserved` counts those stretches.
    """

    counts: Tally
    waits: Tally
    unserved: int

    def __add__(self, other: "Windows") -> "Windows":
        return Windows(self.counts + other.counts, self.waits + other.waits, self.unserved + other.unserved)

    def waiting(self, row: int, unit: float) -> Spread:
        """NaN if some waits had no end."""
        return Spread(np.nan, np.nan, np.nan, np.nan) if self.unserved else spread(*self.waits.row(row), unit)

    def ready_steps(self, row: int) -> int:
        """The instants at which a window can start at once."""
        waits, counts = self.waits.row(row)
        return int(counts[waits == 0].sum())


def weather_windows(stopped: Mask, edges: Integers, length: int) -> Windows:
    """Windows of `length` steps. The stretch is read as a loop, so that its last December has a January to come."""
    counts, waits = np.zeros(edges.size - 1, np.int64), np.zeros((12, _WAIT_BINS), np.int64)
    served = _scan_windows(stopped, edges, length, counts, waits)
    waits = np.insert(waits, WHOLE_YEAR, waits.sum(axis=0), axis=0)
    rows, bins = np.nonzero(waits)
    decades = np.maximum(bins - 100, 0) // 900
    steps = (bins - 900 * decades) * 10**decades
    return Windows(Tally.by_month(counts), Tally.of(rows, steps, waits[rows, bins]), int(not served))


@kernel
def _scan_windows(stopped: Mask, edges: Integers, length: int, counts: Integers, waits: Integers) -> bool:
    """Fill `counts` and `waits`. False, with neither filled, if there is no window."""
    size, calm, first = stopped.size, 0, -1
    for t in range(size + length):
        calm = 0 if stopped[t % size] else calm + 1
        if calm == length:
            first = t + 1 - length
            break
    if first < 0:
        return False
    # Forwards, a spell yields a window each time that it completes `length` steps.
    calm, month = 0, 0
    for t in range(size):
        calm = 0 if stopped[t] else calm + 1
        if calm == length:
            while edges[month + 1] <= t + 1 - length:
                month += 1
            counts[month] += 1
            calm = 0
    # Backwards, `calm` is the steps of work ahead, and `wait` the steps to the next start.
    calm, wait = 0, first
    while calm < length and not stopped[calm % size]:
        calm += 1
    for month in range(counts.size - 1, -1, -1):
        span, row, ready = stopped[edges[month] : edges[month + 1]], waits[month % 12], 0
        for t in range(span.size - 1, -1, -1):
            calm = 0 if span[t] else calm + 1
            if calm >= length:
                wait = 0
                ready += 1
                continue
            wait += 1
            digits, offset = wait, 0
            while digits >= 1000:
                digits, offset = (digits + 5) // 10, offset + 900
            row[digits + offset] += 1
        row[0] += ready
    return True
