"""The chance that a standard normal point lies beyond any, or all, of several planes."""

from collections.abc import Sequence
from functools import cache

import numpy as np
from scipy.special import ndtr, ndtri

from wavetail.arrays import Floats
from wavetail.reliability.design_point import Plane
from wavetail.reliability.limit_state import System

_POINTS = 2**13
# There may be more planes than dimensions, and then their correlation matrix is singular.
_NUGGET = 1e-10


def system_probability(planes: Sequence[Plane], system: System) -> float:
    """Accurate relative to its own size, however small: no probability is subtracted from 1."""
    ordered = sorted(planes, key=lambda plane: plane.beta, reverse=system == "parallel")
    if system == "parallel":
        return _beyond_all(ordered)
    # Disjoint events: each plane fails while all the likelier ones hold.
    holding = [Plane(-plane.normal, -plane.beta) for plane in ordered]
    return min(1.0, sum(_beyond_all([plane, *holding[:index]]) for index, plane in enumerate(ordered)))


def _beyond_all(planes: Sequence[Plane]) -> float:
    """By conditioning on each plane in turn, averaged over a Sobol sequence."""
    normals = np.array([plane.normal for plane in planes])
    factor = np.linalg.cholesky(normals @ normals.T + _NUGGET * np.eye(len(planes)))
    uniform = _sobol(len(planes))
    drawn, product = np.empty_like(uniform), np.ones(_POINTS)
    for row, plane in enumerate(planes):
        chance = ndtr((factor[row, :row] @ drawn[:row] - plane.beta) / factor[row, row])
        product *= chance
        drawn[row] = -ndtri(np.maximum(chance * uniform[row], 1e-305))
    return float(product.mean())


@cache
def _sobol(size: int) -> Floats:
    from scipy.stats import qmc  # Here, as only systems need this slow import.

    return np.ascontiguousarray(qmc.Sobol(size, scramble=False).random(_POINTS).T) + 0.5 / _POINTS
