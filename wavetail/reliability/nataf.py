"""Nataf's model: the correlation of normal scores that gives two variables a stated Pearson correlation.

With a_k and b_k the variables' coefficients in the orthonormal Hermite polynomials, scores of correlation r give
the covariance sum over k >= 1 of a_k b_k r^k (Mehler's formula), which rises with r.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial.hermite_e import hermevander
from scipy.optimize import brentq
from scipy.special import factorial, roots_hermitenorm

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.reliability.variables import Variable

_ORDER = 64


@dataclass(frozen=True)
class Correlation:
    first: str
    second: str
    rho: float


def score_correlations(variables: Mapping[str, Variable], pairs: Sequence[Correlation]) -> list[Correlation]:
    """The correlation of the scores for each pair."""
    names = {name for pair in pairs if pair.rho for name in (pair.first, pair.second)}
    series = {name: _hermite_series(name, variables[name]) for name in sorted(names)}
    return [
        Correlation(pair.first, pair.second, _solve(pair, series[pair.first] * series[pair.second]))
        if pair.rho
        else pair
        for pair in pairs
    ]


def correlation_matrix(names: Sequence[str], pairs: Sequence[Correlation]) -> Floats:
    matrix = np.eye(len(names))
    for pair in pairs:
        row, column = names.index(pair.first), names.index(pair.second)
        matrix[row, column] = matrix[column, row] = pair.rho
    return matrix


def _solve(pair: Correlation, products: Floats) -> float:
    powers = np.arange(1, _ORDER)

    def pearson(r: float) -> float:
        return float(products @ r**powers)

    if not pearson(-1.0) < pair.rho < pearson(1.0):
        raise InputError(
            f"With these distributions {pair.first} and {pair.second} can only have a correlation between "
            f"{pearson(-1.0):.3f} and {pearson(1.0):.3f}, not {pair.rho:g}. Choose one inside that range.",
            "correlation",
        )
    return brentq(lambda r: pearson(r) - pair.rho, -1, 1, xtol=1e-14)


def _hermite_series(name: str, variable: Variable) -> Floats:
    """The coefficients from order 1, over the standard deviation."""
    if not 0 < variable.moments()[1] < math.inf:
        raise InputError(
            f"{name} has no finite sd, so it has no correlation. Give it a lighter tail, or leave it uncorrelated.",
            "correlation",
        )
    nodes, projection = _quadrature()
    coefficients = variable.value(nodes) @ projection
    return coefficients / math.hypot(*coefficients)


@cache
def _quadrature() -> tuple[Floats, Floats]:
    nodes, weights = roots_hermitenorm(_ORDER)
    polynomials = hermevander(nodes, _ORDER - 1) / np.sqrt(factorial(np.arange(_ORDER)))
    return nodes, weights[:, None] * polynomials[:, 1:]
