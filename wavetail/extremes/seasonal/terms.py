"""The terms of the model, and where their coefficients sit.

Location, scale and shape are each a sum over one basis: 1, cos 2 pi t, sin 2 pi t, cos 4 pi t, sin 4 pi t
(Calderon-Vega, Eq. 3), the years from the trend's origin, and the covariate less its mean. Their
coefficients, beta, alpha and gamma, lie end to end in one vector, theta. A term that is left out has zeros.
"""

from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike

from wavetail.arrays import Floats, Integers
from wavetail.errors import InputError

WIDTH = 7
HARMONICS = 5
NAMES = tuple(letter + suffix for letter in ("beta", "alpha", "gamma") for suffix in (*"01234", "_trend", "_covariate"))

SEASONAL_TERMS = {
    "location-annual": ("beta1", "beta2"),
    "location-semiannual": ("beta3", "beta4"),
    "scale-annual": ("alpha1", "alpha2"),
    "scale-semiannual": ("alpha3", "alpha4"),
    "shape": ("gamma0",),
    "shape-annual": ("gamma1", "gamma2"),
    "shape-semiannual": ("gamma3", "gamma4"),
}
EFFECTS = {
    "location-trend": ("beta_trend",),
    "scale-trend": ("alpha_trend",),
    "location-covariate": ("beta_covariate",),
    "scale-covariate": ("alpha_covariate",),
}
_COEFFICIENTS = SEASONAL_TERMS | EFFECTS

Terms = tuple[str, ...]


def in_order(terms: Iterable[str]) -> Terms:
    """Each term once, in the order of the tables above."""
    chosen = set(terms)
    if unknown := chosen - _COEFFICIENTS.keys():
        raise InputError(f"There is no term '{min(unknown)}'. Choose from: {', '.join(_COEFFICIENTS)}.", "terms")
    return tuple(term for term in _COEFFICIENTS if term in chosen)


def without(terms: Terms, *removed: str) -> Terms:
    return tuple(term for term in terms if term not in removed)


def free_indices(terms: Terms) -> Integers:
    """The places in theta that a model estimates, in rising order."""
    names = ["beta0", "alpha0", *(name for term in terms for name in _COEFFICIENTS[term])]
    return np.array(sorted(map(NAMES.index, names)))


def basis(fraction: ArrayLike, years: ArrayLike = 0.0, covariate: ArrayLike = 0.0) -> Floats:
    """One row for each fraction of the year."""
    angle = 2 * np.pi * np.atleast_1d(np.asarray(fraction, dtype=np.float64))
    columns = (1.0, np.cos(angle), np.sin(angle), np.cos(2 * angle), np.sin(2 * angle), years, covariate)
    return np.column_stack(np.broadcast_arrays(*columns))


def parameters_at(theta: Floats, rows: Floats) -> Floats:
    """Location, scale and shape, each with one value for a row of the basis."""
    return theta.reshape(3, WIDTH) @ rows.T
