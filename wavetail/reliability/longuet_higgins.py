"""The joint distribution of the height and period of one wave (Longuet-Higgins; Calderon-Vega, Paper B, Eq. 26).

For h = H / height_scale and t = T / period_scale, with bandwidth nu and L = 2 / (1 + (1 + nu^2)^-1/2):

    f(h, t) = L 2 / (nu sqrt(pi)) (h / t)^2 exp(-h^2 (1 + (1 - 1/t)^2 / nu^2))
    F(h)    = L/2 (1 - exp(-h^2) (1 + erf(h / nu)) + erf(h sqrt(1 + nu^-2)) / sqrt(1 + nu^2))
    F(t|h)  = Phi(a (1 - 1/t)) / Phi(a), for a = sqrt(2) h / nu

The first score gives the height, and the second the period at that height (Rosenblatt's transformation).
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import erf, erfcx, log_expit, log_ndtr, ndtri_exp

from wavetail.arrays import Floats
from wavetail.reliability.tabulated import Map, tabulate

PairMap = Callable[[Floats, Floats], tuple[Floats, Floats]]

_NEWTON_STEPS = 50


@dataclass(frozen=True)
class LonguetHiggins:
    """In the theory `height_scale` is the rms height, Hs / sqrt(2). Paper B sets it to Hs."""

    height_scale: float
    period_scale: float
    bandwidth: float

    def values(self, first: Floats, second: Floats) -> tuple[Floats, Floats]:
        """Heights and periods at two independent standard normal scores."""
        h = self._height(first)
        return self._pair(h, self._cut(h), _log_odds_against(second), _score_of_log_odds)

    @cached_property
    def tabulated(self) -> PairMap:
        """`values`, for many samples."""
        height, cut = tabulate(self._height), tabulate(lambda z: self._cut(self._height(z)))
        odds, score = tabulate(_log_odds_against), tabulate(_score_of_log_odds, reach=24.0)
        return lambda first, second: self._pair(height(first), cut(first), odds(second), score)

    def height(self, scores: Floats) -> Floats:
        return self.height_scale * self._height(scores)

    def _pair(self, h: Floats, cut: Floats, odds: Floats, score: Map) -> tuple[Floats, Floats]:
        # Phi(w) = Phi(a) Phi(z), multiplied as odds against, which keeps the precision of both tails.
        with np.errstate(all="ignore"):
            first, second = np.exp(cut), np.exp(odds)
            w = score(np.log(first + second + first * second))
            a = h * (np.sqrt(2) / self.bandwidth)
            # Rounding can carry w to a, where the period is unbounded.
            return self.height_scale * h, self.period_scale * a / np.maximum(a - w, 1e-300)

    def _cut(self, h: Floats) -> Floats:
        return _log_odds_against(h * (np.sqrt(2) / self.bandwidth))

    def _height(self, scores: Floats) -> Floats:
        """h, by Newton's method on ln(-ln(1 - F)) against ln h, which is almost a straight line."""
        target = np.log(-log_ndtr(-np.clip(scores, -37, 1e3)))
        h = np.exp(target / 2)
        for _ in range(_NEWTON_STEPS):
            rarity, hazard = self._rarity(h)
            step = (target - np.log(rarity)) * rarity / (h * hazard)
            h = h * np.exp(step)
            if not np.any(np.abs(step) > 1e-9):
                break
        return h

    def _rarity(self, h: Floats) -> tuple[Floats, Floats]:
        """-ln(1 - F(h)) and its derivative."""
        nu, root = self.bandwidth, np.hypot(1, self.bandwidth)
        half_l, r, rising = root / (1 + root), h / nu, 1 + erf(h / nu)
        scaled_survival = half_l * (rising + np.exp(-(r**2)) * erfcx(r * root) / root)
        # Near zero the closed form cancels, and the series of F takes over.
        series = half_l * h**2 * (1 - h**2 / 2 + r / np.sqrt(np.pi) * (4 / 3 - 0.8 * h**2 - 4 / 15 * r**2))
        near_zero = r * root < 3e-3
        rarity = np.where(near_zero, -np.log1p(-series * near_zero), h**2 - np.log(scaled_survival))
        return rarity, 2 * half_l * h * rising / scaled_survival


def _log_odds_against(z: Floats) -> Floats:
    """ln(Phi(-z) / Phi(z))."""
    return log_ndtr(-z) - log_ndtr(z)


def _score_of_log_odds(log_odds: Floats) -> Floats:
    return ndtri_exp(log_expit(-log_odds))
