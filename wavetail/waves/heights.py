"""The heights and crests of single waves in one sea state. Lengths are in metres and periods in seconds."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import gamma, gammainc, gammaincc

from wavetail.arrays import Floats
from wavetail.waves.periods import GRAVITY, steepness

BREAKER_INDEX = 0.6
"""The highest Hs that water can hold, as a share of its depth."""
HIGHEST_CREST = 0.85
"""As a share of the wave's height. The steepest waves in shallow water come near it."""
MOST_URSELL = 1.0
"""Forristall's crests were fitted up to this Ursell number."""

_FEELS_THE_BED = 0.1
_BREAKING_EXPONENT = 3.6


@dataclass(frozen=True)
class Seabed:
    """With no `depth` the water is deep. A `slope`, the tangent of the bed's angle, makes it a foreshore."""

    depth: float | None = None
    slope: float | None = None

    def unbroken(self, hs: Floats) -> Floats:
        return hs if self.depth is None else np.minimum(hs, BREAKER_INDEX * self.depth)

    def height_chance(self, height: Floats, hs: Floats) -> Floats:
        """That one wave is higher. A sea under a tenth of the depth is offshore, whatever the slope."""
        offshore = forristall_height(height, hs)
        if self.depth is None or self.slope is None:
            return offshore
        shallow = battjes_groenendijk(height, hs, self.depth, self.slope)
        return np.where(hs > _FEELS_THE_BED * self.depth, shallow, offshore)

    def ursell(self, hs: ArrayLike, tm01: ArrayLike) -> Floats:
        """Hs / (k^2 d^3)."""
        if self.depth is None:
            return np.zeros(np.shape(hs))
        return np.asarray(hs) / (wavenumber(tm01, self.depth) ** 2 * self.depth**3)

    def crest_chance(self, crest: Floats, hs: Floats, tm01: Floats) -> Floats:
        """That one crest is higher above still water: Forristall (2000), for short-crested seas."""
        steep, ursell = steepness(hs, tm01), np.minimum(self.ursell(hs, tm01), MOST_URSELL)
        scale = 0.3536 + 0.2568 * steep + 0.0800 * ursell
        shape = 2 - 1.7912 * steep - 0.5302 * ursell + 0.284 * ursell**2
        return np.exp(-((crest / (scale * hs)) ** shape))

    def breaking_height(self, period: Floats) -> Floats:
        """Goda's limit, 0.17 L (1 - exp(-1.5 pi (d / L) (1 + 15 slope^(4/3)))), for the deep-water length L.

        Between shallow and deep water Miche's, 0.142 tanh(k d) of the local length, is higher. It is held to 0.78 d.
        """
        if self.depth is None:
            return np.full(period.shape, np.inf)
        length, bed = GRAVITY * period**2 / (2 * np.pi), 1 + 15 * (self.slope or 0) ** (4 / 3)
        goda, k = -0.17 * length * np.expm1(-1.5 * np.pi * bed * self.depth / length), wavenumber(period, self.depth)
        return np.maximum(goda, np.minimum(0.142 * np.tanh(k * self.depth) * 2 * np.pi / k, 0.78 * self.depth))


def forristall_height(height: ArrayLike, hs: ArrayLike) -> Floats:
    """P(H > h) = exp(-(h / (0.681 Hs))^2.126), from Forristall (1978)."""
    return np.exp(-((np.asarray(height) / (0.681 * np.asarray(hs))) ** 2.126))


def battjes_groenendijk(height: ArrayLike, hs: Floats, depth: float, slope: float) -> Floats:
    """P(H > h) = exp(-q (h / Htr)^k), with k = 2 under Htr = (0.35 + 5.8 slope) d and 3.6 over it.

    q is such that the root mean square height is (0.6725 + 0.2025 Hs / d) Hs.
    """
    transition, rms = (0.35 + 5.8 * slope) * depth, (0.6725 + 0.2025 * hs / depth) * hs
    q, power = np.geomspace(1e-3, 1e8, 600), 2 / _BREAKING_EXPONENT
    mean_square = gammainc(2, q) / q + gamma(1 + power) * gammaincc(1 + power, q) / q**power
    own = np.exp(np.interp(np.log(transition / rms), -np.log(mean_square) / 2, np.log(q)))
    relative = np.asarray(height) / transition
    return np.exp(-own * relative ** np.where(relative < 1, 2, _BREAKING_EXPONENT))


def wavenumber(period: ArrayLike, depth: float) -> Floats:
    """Solves w^2 = g k tanh(k d) by Newton's method, from Eckart's approximation."""
    deep = (2 * np.pi / np.asarray(period)) ** 2 * depth / GRAVITY
    kd = deep / np.sqrt(np.tanh(deep))
    for _ in range(4):
        tanh = np.tanh(kd)
        kd = kd - (kd * tanh - deep) / (tanh + kd * (1 - tanh**2))
    return kd / depth
