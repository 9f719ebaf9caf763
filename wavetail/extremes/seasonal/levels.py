"""The level that a part of the year exceeds at a given rate, and its profile-likelihood limits.

The part is a weighted set of blocks, each a row of the basis in `blocks`. A level x is exceeded at the rate
sum of weight * -ln G(x). With twelve months of weight 1 that is the product rule, prod G_m(x) = exp(-rate).
"""

import math

import numpy as np

from wavetail.arrays import Floats, Integers, kernel
from wavetail.extremes.likelihood import point_terms
from wavetail.extremes.seasonal.likelihood import evaluate, factorise, gev_at, solve
from wavetail.extremes.seasonal.terms import WIDTH


@kernel
def _quantile(location: float, scale: float, shape: float, rate: float) -> float:
    variate = -math.log(rate)
    return location + scale * (math.expm1(shape * variate) / shape if shape != 0.0 else variate)


@kernel
def level_at(blocks: Floats, weights: Floats, rate: float, free: Integers, theta: Floats, slopes: Floats) -> float:
    """The level, NaN if a scale is not positive. Fills `slopes` with its derivatives in the free coefficients."""
    whole, low, high = 0.0, -math.inf, -math.inf
    for i in range(weights.size):
        whole += weights[i]
    for i in range(weights.size):  # No block may exceed the rate alone, and one must reach its share of it.
        location, scale, shape = gev_at(theta, blocks, i)
        if not scale > 0.0:
            return math.nan
        low = max(low, _quantile(location, scale, shape, rate / weights[i]))
        high = max(high, _quantile(location, scale, shape, rate / whole))
    level = high
    for _ in range(200):
        found = density = 0.0
        for a in range(free.size):
            slopes[a] = 0.0
        for i in range(weights.size):
            location, scale, shape = gev_at(theta, blocks, i)
            z = (level - location) / scale
            # A GPD's term is (1 + shape) y, where y is the reduced variate.
            f, f_z, f_s, _, _, _ = point_terms(z, shape, False)
            y = f / (1.0 + shape)
            if y < math.inf:
                share = weights[i] * math.exp(-y)
                pull = share * f_z / ((1.0 + shape) * scale)
                pulls = (pull, pull * z, share * (y - f_s) / (1.0 + shape))
                found += share
                density += pull
                for a in range(free.size):
                    slopes[a] += pulls[free[a] // WIDTH] * blocks[i, free[a] % WIDTH]
        miss = math.log(found / rate)
        low, high = (level, high) if miss > 0.0 else (low, level)
        if abs(miss) < 1e-11 or high - low <= 1e-14 * abs(level):
            break
        level += miss * found / density
        if not low < level < high:
            level = 0.5 * (low + high)
    for a in range(free.size):
        slopes[a] /= density
    return level


@kernel
def profile_limit(
    x: Floats,
    rows: Floats,
    free: Integers,
    theta: Floats,
    ceiling: float,
    blocks: Floats,
    weights: Floats,
    rate: float,
    side: float,
) -> tuple[float, bool]:
    """The highest level (lowest, for `side` -1) among models whose negative log-likelihood is at most `ceiling`.

    Each step aims at the answer for a quadratic likelihood and a linear level, and is shortened until the
    Lagrangian falls. `theta` is the start, and is moved. Also returns whether the search settled.
    """
    size = free.size
    gradient, slopes, back, out, origin = np.empty(size), np.empty(size), np.empty(size), np.empty(size), np.empty(size)
    hessian, lower = np.empty((size, size)), np.empty((size, size))
    value = evaluate(x, rows, free, theta, gradient, hessian)
    level = level_at(blocks, weights, rate, free, theta, slopes)
    for _ in range(200):
        factorise(hessian, lower)
        room = 2.0 * (ceiling - value) + solve(lower, gradient, back)
        multiplier = side * math.sqrt(max(room, 0.0) / solve(lower, slopes, out))
        decrease = 0.0
        for a in range(size):
            origin[a] = theta[free[a]]
            out[a] = multiplier * out[a] - back[a]
            decrease += (multiplier * slopes[a] - gradient[a]) * out[a]
        if decrease < 1e-8 and abs(value - ceiling) < 1e-5:
            return level, True
        length = 1.0
        while True:
            if length < 1e-4:
                return level, False
            for a in range(size):
                theta[free[a]] = origin[a] + length * out[a]
            tried = evaluate(x, rows, free, theta, gradient, hessian)
            reached = level_at(blocks, weights, rate, free, theta, slopes)
            if (
                tried - value - multiplier * (reached - level) < 1e-10 - 0.25 * length * decrease
                and tried < ceiling + 1.0
            ):
                break
            length *= 0.5
        value, level = tried, reached
    return level, False
