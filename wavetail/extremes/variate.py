"""The reduced variate g, in which the GEV and the GPD are one curve: z = (exp(shape g) - 1) / shape.

z is the standardised level. g is Gumbel for a GEV and exponential for a GPD. Both directions are exact
through shape 0, and broadcast.
"""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import exprel

from wavetail.arrays import Floats


def growth(variate: ArrayLike, shape: ArrayLike) -> Floats:
    """z for a reduced variate."""
    g = np.asarray(variate, dtype=np.float64)
    with np.errstate(over="ignore"):
        return g * exprel(g * np.asarray(shape))


def growth_slope(variate: ArrayLike, shape: ArrayLike) -> Floats:
    """The derivative of `growth` with respect to the shape."""
    g = np.asarray(variate, dtype=np.float64)
    u = g * np.asarray(shape)
    with np.errstate(all="ignore"):
        return g**2 * np.where(np.abs(u) < 1e-3, 1 / 2 + u / 3 + u**2 / 8, (np.exp(u) - exprel(u)) / u)


def reduced_variate(z: ArrayLike, shape: ArrayLike) -> Floats:
    """The inverse of `growth`: +inf above an upper bound, -inf below a lower one."""
    level = np.asarray(z, dtype=np.float64)
    with np.errstate(all="ignore"):
        u = level * np.asarray(shape)
        return level * np.where(u == 0, 1.0, np.where(u <= -1, np.inf, np.log1p(u) / u))
