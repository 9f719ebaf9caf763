"""How the storms beyond a level divide among months or sectors.

Each part has a tail of its own for the first population, from a threshold low enough to leave it some storms, under
the whole's shape. Those tails only set the parts' shares of the whole rate, so the parts add up to the whole.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.special import gammaincinv

from wavetail.arrays import Floats
from wavetail.extremes.design.curves import survival

Packed = NDArray[Any]
"""Of a narrow type, to keep a stored model small."""
ROWS = 128
_FEWEST, _LEAST = 12, 3
# A part's mean excess is drawn towards the whole's, scaled to its threshold, with the weight of this many storms.
_PULL = 4
_FLOOR = 1e-6


@dataclass(frozen=True, eq=False)
class PartPeaks:
    """Upper-tail peaks of any height in `years`. A peak's weight is its chance of being of the first population."""

    values: Floats
    weights: Floats
    years: float
    fitted_a_year: float = 1.5


@dataclass(frozen=True, eq=False)
class Shares:
    """Columns are parts. The rows of `rates` and `scales`, in units of the first population's scale, are draws.

    `second` has rows of the second population's shares, and `second_row` names the one for each draw of the whole.
    A part that is not `known` has too few peaks to give levels.
    """

    starts: Floats
    rates: Packed
    scales: Packed
    second: Packed
    second_row: Packed
    known: list[bool]

    def part_rates(self, levels: Floats, base: float, tails: Floats) -> Floats:
        """Parts by levels by draws, for the leading draws of the whole that `tails` holds."""
        single = np.float32
        rate, scale, shape, rate_2, scale_2, shape_2 = tails.T.astype(single)
        rows = np.arange(rate.size) % len(self.rates)
        rates, scales = (each[rows].T[:, None, :].astype(single) for each in (self.rates, self.scales))
        at = np.append(levels, base)
        own = rates * survival((at - self.starts[:, None])[:, :, None].astype(single), scales * scale, shape)
        excess = (at - base)[:, None].astype(single)
        whole = survival(excess, scale, shape)
        own += single(_FLOOR) * own[:, -1:] * whole  # Past every part's bound, the shares are those at the threshold.
        total = np.where(excess < 0, own[:, -1].sum(axis=0), own.sum(axis=0))
        own /= np.maximum(total, single(1e-37))
        own *= rate * whole
        second = self.second[self.second_row[: rate.size]].T[:, None, :].astype(single)
        own += second * (rate_2 * survival(excess, scale_2, shape_2))
        own[(at < self.starts[:, None]) | ~np.array(self.known)[:, None]] = np.nan
        return own[:, :-1]


def own_tails(
    parts: Sequence[PartPeaks], base: float, calm: float, mean_excess: float, unseen: Floats, rng: np.random.Generator
) -> tuple[Floats, Packed, Packed, list[bool]]:
    """The `starts`, `rates`, `scales` and `known` of `Shares`. `unseen` is the rate to give a part with no peaks.

    `calm` is the level from which heights are counted, and `mean_excess` that of the first population.
    """
    starts, rates, scales, known = [], [], [], []
    chances = (np.arange(ROWS) + 0.5) / ROWS
    for part, fallback in zip(parts, unseen, strict=True):
        known.append(bool(part.weights.sum() >= _LEAST and part.years > 0))
        if not known[-1]:
            starts.append(base)
            rates.append(np.full(ROWS, fallback))
            scales.append(np.ones(ROWS))
            continue
        start = min(_start(part), base)
        weights = part.weights * (part.values > start)
        count, size = weights.sum(), np.clip((start - calm) / (base - calm), 0.05, 1)
        relative = (weights @ (part.values - start) / mean_excess + _PULL * size) / (count + _PULL)
        starts.append(start)
        rates.append(rng.permutation(gammaincinv(count + 0.33, chances)) / part.years)
        scales.append(relative * (count + _PULL) / rng.permutation(gammaincinv(count + _PULL, chances)))
    return np.array(starts), np.array(rates, np.float32).T, np.array(scales, np.float32).T, known


def _start(part: PartPeaks) -> float:
    """Low enough to leave a dozen peaks, and to reach the level that recurs once a year."""
    order = np.argsort(-part.values)
    last = min(
        int(np.searchsorted(np.cumsum(part.weights[order]), max(_FEWEST, part.fitted_a_year * part.years))),
        order.size - 1,
    )
    lowest = part.values[order[last]]
    below = part.values[part.values < lowest]
    return float((lowest + below.max()) / 2 if below.size else np.nextafter(lowest, -np.inf))
