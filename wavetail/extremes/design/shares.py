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
# Peaks a year: those that a part's tail is fitted to, and those that its levels reach down to.
_FITTED, _REACHED = 0.7, 3.0
# A part's mean excess is drawn towards the whole's, scaled to its threshold, with the weight of this many storms.
_PULL = 4
_FLOOR = 1e-6


@dataclass(frozen=True, eq=False)
class PartPeaks:
    """Upper-tail peaks of any height in `years`. A peak's weight is its chance of being of the first population."""

    values: Floats
    weights: Floats
    years: float


@dataclass(frozen=True, eq=False)
class OwnTails:
    """Columns are parts. The rows of `rates` and `scales`, in units of the first population's scale, are draws.

    Each tail holds from its start. Under that, down to its reach, the rate rises by its slope in the logarithm.
    A part that is not `known` has too few peaks to give levels.
    """

    starts: Floats
    reaches: Floats
    slopes: Floats
    rates: Packed
    scales: Packed
    known: list[bool]

    def beyond(self, levels: Floats, scale: Packed, shape: Packed) -> Packed:
        """Parts by levels by draws. A part mixes weaker and stronger weather, so its tail is less sharply bounded."""
        rows = np.arange(scale.size) % len(self.rates)
        excess: Packed = (levels - self.starts[:, None]).astype(np.float32)
        rates, scales = (each[rows].T[:, None, :] for each in (self.rates, self.scales))
        lesser = np.exp(self.slopes[:, None] * np.clip(-excess, 0, (self.starts - self.reaches)[:, None]))
        own = survival(excess[:, :, None], scales * scale, np.maximum(shape, shape / 2))
        own *= rates
        own *= lesser[:, :, None].astype(np.float32)
        return own


@dataclass(frozen=True, eq=False)
class Shares:
    """`second` has rows of the second population's shares, and `second_row` names the one for each draw."""

    own: OwnTails
    second: Packed
    second_row: Packed

    @property
    def known(self) -> list[bool]:
        return self.own.known

    def part_rates(self, levels: Floats, base: float, tails: Floats) -> Floats:
        """Parts by levels by draws, for the leading draws of the whole that `tails` holds."""
        single = np.float32
        rate, scale, shape, rate_2, scale_2, shape_2 = tails.T.astype(single)
        at = np.append(levels, base)
        own, excess = self.own.beyond(at, scale, shape), (at - base)[:, None].astype(single)
        whole = rate * survival(excess, scale, shape)
        own += single(_FLOOR) * own[:, -1:] * whole  # Past every part's bound, the shares are those at the threshold.
        scaling = whole / np.maximum(own.sum(axis=0), single(1e-37))
        # Under the threshold there is no whole to add up to, and a part soon returns to its own count.
        lesser = np.minimum(scaling[-1], 1) ** np.exp(np.minimum(excess, 0) / scale) * np.maximum(scaling[-1], 1)
        own *= np.where(excess < 0, lesser, scaling)
        second = self.second[self.second_row[: rate.size]].T[:, None, :].astype(single)
        own += second * (rate_2 * survival(excess, scale_2, shape_2))
        own[(at < self.own.reaches[:, None]) | ~np.array(self.known)[:, None]] = np.nan
        return own[:, :-1]


def own_tails(
    parts: Sequence[PartPeaks], base: float, calm: float, mean_excess: float, unseen: Floats, rng: np.random.Generator
) -> OwnTails:
    """`unseen` is the rate to give a part with no peaks.

    `calm` is the level from which heights are counted, and `mean_excess` that of the first population.
    """
    known = [bool(part.weights.sum() >= _LEAST and part.years > 0) for part in parts]
    starts, reaches, slopes = np.full(len(parts), base), np.full(len(parts), base), np.zeros(len(parts))
    rates, scales = np.tile(unseen, (ROWS, 1)).astype(np.float32), np.ones((ROWS, len(parts)), np.float32)
    chances = (np.arange(ROWS) + 0.5) / ROWS
    for at in np.flatnonzero(known).tolist():
        part = parts[at]
        starts[at] = start = min(_leaving(part, min(max(_FEWEST, _FITTED * part.years), part.weights.sum() / 2)), base)
        reaches[at] = reach = min(_leaving(part, _REACHED * part.years), start)
        weights = part.weights * (part.values > start)
        count, size = weights.sum(), np.clip((start - calm) / (base - calm), 0.05, 1)
        relative = (weights @ (part.values - start) / mean_excess + _PULL * size) / (count + _PULL)
        rates[:, at] = rng.permutation(gammaincinv(count + 0.33, chances)) / part.years
        scales[:, at] = relative * (count + _PULL) / rng.permutation(gammaincinv(count + _PULL, chances))
        if reach < start:
            slopes[at] = np.log(part.weights @ (part.values > reach) / count) / (start - reach)
    return OwnTails(starts, reaches, slopes, rates, scales, known)


def _leaving(part: PartPeaks, count: float) -> float:
    """The level that leaves this many peaks above it, or all that there are."""
    order = np.argsort(-part.values)
    last = min(int(np.searchsorted(np.cumsum(part.weights[order]), count)), order.size - 1)
    lowest = part.values[order[last]]
    below = part.values[part.values < lowest]
    return float((lowest + below.max()) / 2 if below.size else np.nextafter(lowest, -np.inf))
