"""Normal scores of a record, and their autocorrelation across gaps and tied values."""

from dataclasses import dataclass
from datetime import timedelta

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft
from scipy.special import ndtri

from wavetail.arrays import Floats, Integers, Times
from wavetail.clock import MICROSECOND

_MOST_SLOTS = 8_000_000
_HERMITE_TERMS = 400


@dataclass(frozen=True, eq=False)
class Ranking:
    """A sample's distinct values in rising order, the share of time at each, and which one each reading has."""

    values: Floats
    shares: Floats
    index: Integers

    @property
    def scores(self) -> Floats:
        """The normal score of each distinct value, at the middle of its tie (Minguez et al., Eq. 10, by ranks)."""
        return ndtri(np.cumsum(self.shares) - self.shares / 2)

    @property
    def cuts(self) -> Floats:
        """The normal scores that separate successive values."""
        return ndtri(np.cumsum(self.shares[:-1]))

    @property
    def resolution(self) -> float:
        """The typical distance from a reading to the next distinct value: the rounding step, if there is one."""
        gaps = np.diff(self.values)
        return float(np.quantile(gaps, 0.5, weights=self.shares[:-1], method="inverted_cdf")) if gaps.size else 0.0


def rank(values: Floats, weights: Floats | None = None) -> Ranking:
    distinct, index = np.unique(values, return_inverse=True)
    totals = np.bincount(index, weights)
    return Ranking(distinct, totals / totals.sum(), index)


@dataclass(frozen=True, eq=False)
class Grid:
    """Readings placed on a regular step: reading `readings[i]` fills slot `slots[i]`."""

    readings: Integers
    slots: Integers

    @classmethod
    def of(cls, time: Times, step: timedelta) -> "Grid":
        """Each slot takes its nearest reading. The slots are phased to the record, which may report at :50."""
        ticks = time.view(np.int64)
        position = (ticks - ticks[0]) / (step / MICROSECOND)
        phases = np.rint(position % 1 * 60).astype(np.int64) % 60
        position -= np.argmax(np.bincount(phases)) / 60
        slots = np.floor(position + 0.5 + 1e-6).astype(np.int64)
        order = np.lexsort((np.abs(position - slots), slots))
        nearest = order[np.diff(slots[order], prepend=slots[0] - 1) > 0]
        return cls(nearest, slots[nearest])

    @property
    def neighbours(self) -> int:
        """The number of pairs of readings one step apart."""
        return int(np.count_nonzero(np.diff(self.slots) == 1))

    def fill(self, values: Floats, longest_gap: int) -> Floats:
        """The values by slot, with NaN in gaps. Gaps are cut to `longest_gap` slots, which keeps the array short."""
        slots = np.cumsum(np.minimum(np.diff(self.slots, prepend=self.slots[0]), longest_gap + 1))
        kept = slots < _MOST_SLOTS
        filled = np.full(slots[kept][-1] + 1, np.nan)
        filled[slots[kept]] = values[self.readings[kept]]
        return filled


@dataclass(frozen=True, eq=False)
class Correlogram:
    """At 0, 1, 2 ... steps. A lag with no pair has NaN."""

    correlation: Floats
    pairs: Floats


def correlogram(scores: Floats, lags: int) -> Correlogram:
    """From the pairs that exist, where NaN is a gap: 2 sum(a b) / sum(a^2 + b^2).

    Each lag is scaled by its own pairs, so gaps do not disturb correlations near 1.
    """
    present = np.isfinite(scores)
    centred = np.where(present, scores - scores[present].mean(), 0.0)
    size = next_fast_len(scores.size + lags, real=True)
    values, squares, mask = (rfft(each, size) for each in (centred, centred**2, present.astype(np.float64)))
    products, energy, pairs = (
        irfft((first * second.conj()).real, size)[: lags + 1]
        for first, second in ((values, values), (squares, mask), (mask, mask))
    )
    pairs = np.rint(pairs)
    with np.errstate(all="ignore"):
        return Correlogram(np.where((pairs > 0) & (energy > 1e-6), np.clip(products / energy, -1, 1), np.nan), pairs)


def untie(correlation: Floats, ranking: Ranking) -> Floats:
    """The correlation of the Gaussian process that shows `correlation` once its values are tied as in `ranking`.

    Tied scores are a staircase in the true score. With Hermite coefficients a[n], a true correlation r shows
    as sum a[n]^2 r^n over the staircase's variance (Mehler's formula), and that is inverted here.
    """
    scores = ranking.scores
    if ranking.shares.max() < 0.01:
        return correlation
    # Merging cuts that are closer than 0.002 bounds the work for a sample that is continuous but for one tie.
    cuts, merged = np.unique(np.round(ranking.cuts / 0.002) * 0.002, return_inverse=True)
    rises = np.bincount(merged, np.diff(scores))
    previous, hermite = np.zeros(cuts.size), np.exp(-(cuts**2) / 2) / np.sqrt(2 * np.pi)
    power = np.zeros(_HERMITE_TERMS + 1)
    for n in range(1, _HERMITE_TERMS + 1):
        power[n] = (rises @ hermite) ** 2 / n
        previous, hermite = hermite, (cuts * hermite - np.sqrt(n - 1) * previous) / np.sqrt(n)
    variance = ranking.shares @ (scores - ranking.shares @ scores) ** 2
    true = np.sin(np.linspace(-np.pi / 2, np.pi / 2, 401))
    # The terms left out matter only near 1, where they add up to the rest of the variance.
    rest = max(variance - power.sum(), 0) * np.maximum(true, 0) ** (3 * _HERMITE_TERMS)
    shown = (np.polynomial.polynomial.polyval(true, power) + rest) / variance
    return np.interp(correlation, shown, true)
