"""The exponent c of a Weibull-type tail, from the largest values (Yu, Wu and Naess, Section 3)."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from wavetail.arrays import Floats, Integers
from wavetail.errors import InputError
from wavetail.extremes.grid import Grid, block_influence

Estimator = Literal["hill", "zipf", "extrapolated"]
TailIndexMethod = Literal["none", "auto"] | Estimator
Convergence = Literal["converged", "converged-in-tail", "not-converged"]

MIN_ORDER_STATISTICS = 10
DEFAULT_SHARE = 0.1
_WIDE = np.linspace(0.25, 0.05, 21)
_NARROW = np.geomspace(0.1, 0.01, 21)
_FEWEST_TO_JUDGE = 200
# A drift, d ln c / d ln(-ln(1 - F)), counts if it is this many standard errors and also large enough to matter.
_SIGNIFICANT, _NEGLIGIBLE = 2.5, 0.03
# A falling trend can cross zero before it is read.
LEAST_C, _LARGEST_C = 0.25, 1000.0


@dataclass(frozen=True, eq=False)
class OrderStatistics:
    """The logarithms of the largest positive values of a sample of `size`, largest first."""

    logs: Floats
    size: int

    @cached_property
    def variates(self) -> Floats:
        """ln(-ln(1 - F)) of each, with 1 - F = rank / size."""
        return np.log(np.log(self.size / np.arange(1, self.logs.size + 1)))

    def counts(self, shares: Floats) -> Integers:
        """k(n) for shares 1 - F of the sample (Eq. 24)."""
        return np.clip(np.ceil(self.size * shares - 1e-9).astype(np.int64), 3, self.logs.size)

    def hill(self, counts: Integers) -> Floats:
        """The reciprocal of Eq. 19, for each k(n)."""
        rise, run = (np.cumsum(x)[counts - 1] - counts * x[counts - 1] for x in (self.variates, self.logs))
        return rise / run

    def zipf(self, counts: Integers) -> Floats:
        """The reciprocal of Eq. 21, for each k(n)."""
        v, x = self.variates, self.logs - self.logs[0]
        sum_v, sum_x, sum_vv, sum_vx = (np.cumsum(each)[counts - 2] for each in (v, x, v * v, v * x))
        return (sum_vv - sum_v**2 / (counts - 1)) / (sum_vx - sum_v * sum_x / (counts - 1))

    def extrapolated(self, probability: float) -> float:
        """The straight line of Hill's c against ln(-ln(1 - F)) over F = 0.75-0.95, read at 1 - F = `probability`."""
        v, c = self._trace(_WIDE)
        return float(c.mean() + _slope(v, c) * (np.log(-np.log(probability)) - v.mean()))

    def drift(self, shares: Floats) -> float:
        v, c = self._trace(shares)
        return _slope(v, np.log(c))

    def _trace(self, shares: Floats) -> tuple[Floats, Floats]:
        counts = self.counts(shares)
        return self.variates[counts - 1], self.hill(counts)


def _slope(x: Floats, y: Floats) -> float:
    centred = x - x.mean()
    return float(centred @ y / (centred @ centred))


@dataclass(frozen=True, eq=False)
class TailIndex:
    """`influence` is each block's on c. `convergence` is the paper's case (i), (ii) or (iii), if it was judged."""

    c: float
    estimator: Estimator
    order_statistics: int
    influence: Floats
    convergence: Convergence | None = None


class TailSample:
    """The positive values in the upper half of a grid, with the block of each."""

    def __init__(self, grid: Grid) -> None:
        half = np.argpartition(-grid.values, grid.values.size // 2)[: grid.values.size // 2]
        order = half[np.argsort(-grid.values[half], kind="stable")]
        order = order[grid.values[order] > 0]
        self.whole = OrderStatistics(_untied(np.log(grid.values[order])), grid.values.size)
        self._block = np.searchsorted(grid.blocks, order, side="right") - 1
        self._sizes = np.diff(grid.blocks)
        self._varies = order.size > 0 and grid.values[order[0]] > grid.values[order[-1]]

    def estimate(self, method: Estimator | Literal["auto"], count: int | None, probability: float) -> TailIndex:
        """c from the `count` largest values (a tenth, by default), or extrapolated to the exceedance `probability`."""
        count = count or max(int(np.ceil(DEFAULT_SHARE * self.whole.size)), MIN_ORDER_STATISTICS)
        self._require(count, wide=method in ("auto", "extrapolated"))
        convergence = self._judge() if method == "auto" else None
        estimator: Estimator = method if method != "auto" else "hill"
        if convergence == "not-converged":
            estimator = "extrapolated"
        share = _WIDE[0] if estimator == "extrapolated" else count / self.whole.size

        def exponent(sample: OrderStatistics) -> Floats:
            if estimator == "extrapolated":
                return np.array(sample.extrapolated(probability))
            return (sample.hill if estimator == "hill" else sample.zipf)(sample.counts(np.array(share)))

        with np.errstate(all="ignore"):
            c = float(exponent(self.whole))
            influence = block_influence(self._sizes.size, lambda block: exponent(self._without(block, share)))
        if not (c <= _LARGEST_C and np.isfinite(influence).all()):
            raise InputError(
                f"The {estimator} estimator gives c = {c:.3g}, so this is not a Weibull-type tail that starts near "
                "zero. Use the tail_index none.",
                "tail_index",
            )
        return TailIndex(max(c, LEAST_C), estimator, int(self.whole.counts(np.array(share))), influence, convergence)

    def _require(self, count: int, wide: bool) -> None:
        size, positive = self.whole.size, self.whole.logs.size
        if count > size // 2:
            raise InputError(f"Use at most {size // 2} order statistics: half of the sample.", "order_statistics")
        if wide and size < _FEWEST_TO_JUDGE:
            raise InputError(f"A trend in c needs {_FEWEST_TO_JUDGE} readings. Use hill or zipf.", "tail_index")
        needed = max(count, int(np.ceil(_WIDE[0] * size)) if wide else 0)
        if positive < needed or not self._varies:
            raise InputError(
                f"The tail index takes logarithms of the {needed} most extreme values, which must be positive and "
                f"vary, and {positive} are positive (a lower tail is negated first, and after log_transform they "
                "must exceed 1). Use the tail_index none, or hill with fewer order_statistics.",
                "tail_index",
            )

    def _without(self, block: int, share: float) -> OrderStatistics:
        size, top = self.whole.size - int(self._sizes[block]), int(share * self.whole.size + self._sizes[block]) + 3
        logs = self.whole.logs[:top][self._block[:top] != block]
        if logs.size < 3:
            raise InputError("All the extremes fall in one short stretch. Use the tail_index none.", "tail_index")
        return OrderStatistics(logs[: max(3, int(np.ceil(share * size)))], size)

    def _judge(self) -> Convergence:
        """Constant over the top quarter; or constant over the top tenth, and clearly more so; or neither."""

        def drifts(sample: OrderStatistics) -> Floats:
            wide, narrow = sample.drift(_WIDE), sample.drift(_NARROW)
            return np.array([wide, narrow, wide - narrow])

        with np.errstate(all="ignore"):
            influence = block_influence(self._sizes.size, lambda block: drifts(self._without(block, _WIDE[0])))
            found = drifts(self.whole)
        wide, narrow, differ = np.abs(found) > np.maximum(_SIGNIFICANT * np.linalg.norm(influence, axis=0), _NEGLIGIBLE)
        if not wide:
            return "converged"
        return "converged-in-tail" if differ and not narrow else "not-converged"


def _untied(falling: Floats) -> Floats:
    """Spread equal values evenly over the interval that rounding put them in, or Hill's estimator would saw."""
    starts = np.flatnonzero(np.diff(falling, prepend=np.inf))
    if starts.size in (1, falling.size):
        return falling
    distinct, sizes = falling[starts], np.diff(starts, append=falling.size)
    spacing = -np.diff(distinct)
    width = np.minimum(np.append(spacing[0], spacing), np.append(spacing, spacing[-1]))
    place = (np.arange(falling.size) - np.repeat(starts, sizes) + 0.5) / np.repeat(sizes, sizes)
    return falling + np.repeat(width, sizes) * (0.5 - place)
