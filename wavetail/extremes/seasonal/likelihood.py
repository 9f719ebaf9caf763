"""The likelihood of maxima that each have their own GEV (Calderon-Vega, Paper D, Eq. 7), and its Newton solver.

`rows` holds the basis at each maximum, and `free` the places in theta to estimate. Newton's steps and their
damping do not depend on units, so the maxima need no standardising.
"""

import math

import numpy as np

from wavetail.arrays import Floats, Integers, kernel
from wavetail.extremes.likelihood import MAX_SHAPE, MIN_SHAPE, point_terms
from wavetail.extremes.seasonal.terms import WIDTH


@kernel
def gev_at(theta: Floats, rows: Floats, i: int) -> tuple[float, float, float]:
    location = scale = shape = 0.0
    for j in range(WIDTH):
        location += theta[j] * rows[i, j]
        scale += theta[WIDTH + j] * rows[i, j]
        shape += theta[2 * WIDTH + j] * rows[i, j]
    return location, scale, shape


@kernel
def evaluate(x: Floats, rows: Floats, free: Integers, theta: Floats, gradient: Floats, hessian: Floats) -> float:
    """The negative log-likelihood, infinite outside the support. Fills the gradient and the Hessian's lower half."""
    size = free.size
    first, second, pulls = np.empty(3), np.empty((3, 3)), np.empty((3, size))
    for a in range(size):
        gradient[a] = 0.0
        for b in range(size):
            hessian[a, b] = 0.0
    total = 0.0
    for i in range(x.size):
        location, scale, shape = gev_at(theta, rows, i)
        if not (scale > 0.0 and MIN_SHAPE < shape < MAX_SHAPE):
            return math.inf
        inverse = 1.0 / scale
        z = (x[i] - location) * inverse
        f, f_z, f_s, f_zz, f_zs, f_ss = point_terms(z, shape, True)
        if not f < math.inf:
            return math.inf
        total += f + math.log(scale)
        first[0], first[1], first[2] = -f_z * inverse, (1.0 - f_z * z) * inverse, f_s
        second[0, 0] = f_zz * inverse * inverse
        second[1, 0] = (f_zz * z + f_z) * inverse * inverse
        second[1, 1] = ((f_zz * z + 2.0 * f_z) * z - 1.0) * inverse * inverse
        second[2, 0], second[2, 1], second[2, 2] = -f_zs * inverse, -f_zs * z * inverse, f_ss
        for a in range(size):
            parameter, value = free[a] // WIDTH, rows[i, free[a] % WIDTH]
            gradient[a] += first[parameter] * value
            for other in range(parameter, 3):
                pulls[other, a] = second[other, parameter] * value
            for b in range(a + 1):
                hessian[a, b] += value * pulls[parameter, b]
    return total


@kernel
def factorise(hessian: Floats, lower: Floats) -> float:
    """Cholesky's factor of the Hessian, damped until it is positive definite. Returns the damping."""
    damping, a = 0.0, 0
    while a < len(hessian) and damping < 1e12:
        for b in range(a + 1):
            rest = hessian[a, b]
            for c in range(b):
                rest -= lower[a, c] * lower[b, c]
            lower[a, b] = rest / lower[b, b] if b < a else math.sqrt(rest + damping * abs(hessian[a, a]))
        if lower[a, a] ** 2 > 1e-10 * abs(hessian[a, a]):
            a += 1
        else:
            damping, a = 4.0 * damping + 1e-3, 0
    return damping


@kernel
def solve(lower: Floats, right: Floats, answer: Floats) -> float:
    """Solve lower lower' answer = right. Returns right . answer."""
    product = 0.0
    for a in range(right.size):
        rest = right[a]
        for b in range(a):
            rest -= lower[a, b] * answer[b]
        answer[a] = rest / lower[a, a]
        product += answer[a] * answer[a]
    for a in range(right.size - 1, -1, -1):
        for b in range(a + 1, right.size):
            answer[a] -= lower[b, a] * answer[b]
        answer[a] /= lower[a, a]
    return product


@kernel
def descend(x: Floats, rows: Floats, free: Integers, theta: Floats) -> tuple[float, bool]:
    """Damped Newton descent from `theta`, in place. Returns the value reached, and whether it is a true minimum."""
    size = free.size
    gradient, step, origin = np.empty(size), np.empty(size), np.empty(size)
    hessian, lower = np.empty((size, size)), np.empty((size, size))
    value = evaluate(x, rows, free, theta, gradient, hessian)
    if not value < math.inf:
        return value, False
    for _ in range(100):
        damping = factorise(hessian, lower)
        if solve(lower, gradient, step) < 1e-12 * (x.size + abs(value)) and damping == 0.0:
            return value, True
        for a in range(size):
            origin[a] = theta[free[a]]
        length, tried = 1.0, math.inf
        while not tried < value:
            if length < 1e-8:
                return value, False
            for a in range(size):
                theta[free[a]] = origin[a] - length * step[a]
            tried = evaluate(x, rows, free, theta, gradient, hessian)
            length *= 0.5
        value = tried
    return value, False
