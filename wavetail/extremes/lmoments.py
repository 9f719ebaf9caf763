"""Sample L-moments, and the GEV and GPD parameters that match them (Hosking's estimators)."""

import numpy as np
from scipy.special import exprel, gamma

from wavetail.arrays import Floats


def l_moments(samples: Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """The first four unbiased L-moments along the last axis."""
    x = np.sort(samples, axis=-1)
    n = x.shape[-1]
    rank = np.arange(n)
    w1 = rank / (n - 1)
    w2 = w1 * (rank - 1) / (n - 2)
    w3 = w2 * (rank - 2) / max(n - 3, 1)
    b0, b1, b2, b3 = x.sum(axis=-1) / n, x @ w1 / n, x @ w2 / n, x @ w3 / n
    return b0, 2 * b1 - b0, 6 * b2 - 6 * b1 + b0, 20 * b3 - 30 * b2 + 12 * b1 - b0


def match_l_moments(samples: Floats, maxima: bool, free_shape: bool, fixed_shape: float = 0.0) -> Floats:
    """Rows of (location, scale, shape) for rows of maxima (GEV) or of excesses over 0 (GPD)."""
    l1, l2, l3, _ = l_moments(samples)
    zero, fixed = np.zeros_like(l1), np.full_like(l1, fixed_shape)
    with np.errstate(all="ignore"):
        if not maxima:
            shape = 2 - l1 / l2 if free_shape else fixed
            return np.stack([zero, l1 * (1 - shape), shape], axis=-1)
        shape = _gev_shape(l3 / l2) if free_shape else fixed
        scale = l2 / (np.log(2) * exprel(shape * np.log(2)) * gamma(1 - shape))
        mean = np.where(np.abs(shape) < 1e-7, np.euler_gamma, (gamma(1 - shape) - 1) / shape)
    return np.stack([l1 - scale * mean, scale, shape], axis=-1)


def _l_skewness(shape: Floats) -> Floats:
    return 2 * np.log(3) * exprel(shape * np.log(3)) / (np.log(2) * exprel(shape * np.log(2))) - 3


_SHAPES = np.linspace(-8, 0.999, 40_000)
_SKEWNESS = _l_skewness(_SHAPES)


def _gev_shape(skewness: Floats) -> Floats:
    """Invert the GEV's L-skewness, to about 1e-8."""
    return np.interp(skewness, _SKEWNESS, _SHAPES)
