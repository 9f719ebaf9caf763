"""The GEV and GPD likelihoods with analytic derivatives, and their Newton solver.

With y = ln(1 + shape z) / shape and z = (x - location) / scale, one value adds
ln scale + (1 + shape) y to the negative log-likelihood of a GPD, and exp(-y) more to that of a GEV
(Coles 2001, Eqs. 3.7 and 4.10). Parameters are arrays (location, scale, shape); a GPD's location is fixed.
`best_fit` standardises its sample, and the other kernels expect a standardised one.
"""

import math

import numpy as np

from wavetail.arrays import Floats, kernel

# The likelihood has no maximum for shapes of -1 and below.
MIN_SHAPE = -0.99
MAX_SHAPE = 5.0

CONVERGED, ON_BOUND, FAILED = 0, 1, 2

# A profile holds a return level fixed by solving for one parameter.
_NO_PIN, _PIN_LOCATION, _PIN_SCALE = -1, 0, 1


@kernel
def point_terms(z: float, shape: float, maxima: bool) -> tuple[float, float, float, float, float, float]:
    """One value's term f (less ln scale), then f_z, f_shape, f_zz, f_z,shape and f_shape,shape."""
    u = shape * z
    if not u > -1.0:
        return math.inf, 0.0, 0.0, 0.0, 0.0, 0.0
    y_z = 1.0 / (1.0 + u)
    if abs(u) < 2e-3:  # The closed forms cancel here.
        y = z * (1.0 - u * (1 / 2 - u * (1 / 3 - u * (1 / 4 - u / 5))))
        y_s = z * z * (-1 / 2 + u * (2 / 3 - u * (3 / 4 - u * 4 / 5)))
        y_ss = z * z * z * (2 / 3 - u * (3 / 2 - u * (12 / 5 - u * 10 / 3)))
    else:
        inverse = 1.0 / shape
        y = math.log(1.0 + u) * inverse
        y_s = (z * y_z - y) * inverse
        y_ss = -(z * z * y_z * y_z + 2.0 * y_s) * inverse
    e = math.exp(-y) if maxima else 0.0
    slope = 1.0 + shape - e
    return (
        (1.0 + shape) * y + e,
        slope * y_z,
        slope * y_s + y,
        (e - slope * shape) * y_z * y_z,
        (e * y_s + 1.0 - slope * z * y_z) * y_z,
        e * y_s * y_s + slope * y_ss + 2.0 * y_s,
    )


@kernel
def evaluate(x: Floats, maxima: bool, theta: Floats, gradient: Floats, hessian: Floats) -> float:
    """The negative log-likelihood, infinite outside the support. Fills in its derivatives."""
    if not theta[1] > 0.0:
        return math.inf
    location, inverse, shape = theta[0], 1.0 / theta[1], theta[2]
    total = d = dz = s = dd = ddz = ddzz = ds = dsz = ss = 0.0
    for value in x:
        z = (value - location) * inverse
        f, f_z, f_s, f_zz, f_zs, f_ss = point_terms(z, shape, maxima)
        if not f < math.inf:
            return math.inf
        total += f
        d += f_z
        dz += f_z * z
        s += f_s
        dd += f_zz
        ddz += f_zz * z
        ddzz += f_zz * z * z
        ds += f_zs
        dsz += f_zs * z
        ss += f_ss
    gradient[0] = -d * inverse
    gradient[1] = (x.size - dz) * inverse
    gradient[2] = s
    hessian[0, 0] = dd * inverse * inverse
    hessian[0, 1] = hessian[1, 0] = (ddz + d) * inverse * inverse
    hessian[1, 1] = (ddzz + 2.0 * dz - x.size) * inverse * inverse
    hessian[0, 2] = hessian[2, 0] = -ds * inverse
    hessian[1, 2] = hessian[2, 1] = -dsz * inverse
    hessian[2, 2] = ss
    return total + x.size * math.log(theta[1])


@kernel
def _growth(variate: float, shape: float) -> tuple[float, float, float]:
    """(exp(shape g) - 1) / shape and its first two derivatives in the shape."""
    u = shape * variate
    if abs(u) < 2e-3:
        return (
            variate * (1.0 + u * (1 / 2 + u * (1 / 6 + u * (1 / 24 + u / 120)))),
            variate * variate * (1 / 2 + u * (1 / 3 + u * (1 / 8 + u / 30))),
            variate * variate * variate * (1 / 3 + u * (1 / 4 + u / 10)),
        )
    power = math.exp(u)
    h = (power - 1.0) / shape
    h1 = (variate * power - h) / shape
    return h, h1, (variate * variate * power - 2.0 * h1) / shape


@kernel
def _evaluate_pinned(
    x: Floats, maxima: bool, theta: Floats, pin: int, level: float, variate: float, g: Floats, hess: Floats
) -> float:
    """`evaluate` on the surface level = location + scale growth(variate, shape), solved for theta[pin]."""
    if pin == _NO_PIN:
        return evaluate(x, maxima, theta, g, hess)
    h, h1, h2 = _growth(variate, theta[2])
    # First and second derivatives of the pinned parameter in the other one (o) and the shape (s).
    if pin == _PIN_LOCATION:
        theta[0] = level - theta[1] * h
        p_o, p_s, p_os, p_ss = -h, -theta[1] * h1, -h1, -theta[1] * h2
    else:
        theta[1] = (level - theta[0]) / h
        p_o, p_s, p_os = -1.0 / h, -theta[1] * h1 / h, h1 / (h * h)
        p_ss = theta[1] * (2.0 * h1 * h1 / (h * h) - h2 / h)
    value = evaluate(x, maxima, theta, g, hess)
    o = 1 - pin
    pp, po, ps = hess[pin, pin], hess[pin, o], hess[pin, 2]
    hess[o, o] += 2.0 * po * p_o + pp * p_o * p_o
    hess[o, 2] += po * p_s + ps * p_o + pp * p_o * p_s + g[pin] * p_os
    hess[2, o] = hess[o, 2]
    hess[2, 2] += 2.0 * ps * p_s + pp * p_s * p_s + g[pin] * p_ss
    g[o] += g[pin] * p_o
    g[2] += g[pin] * p_s
    return value


@kernel
def _hold(index: int, gradient: Floats, hessian: Floats) -> None:
    gradient[index] = 0.0
    for other in range(3):
        hessian[index, other] = hessian[other, index] = 0.0
    hessian[index, index] = 1.0


@kernel
def _newton_step(g: Floats, h: Floats) -> tuple[float, float, float, bool]:
    """Solve h step = -g by LDL, damping h until it is positive definite; say whether that was needed."""
    damping = 0.0
    for _ in range(40):
        d0 = h[0, 0] + damping * (abs(h[0, 0]) + 1e-8)
        l10, l20 = h[1, 0] / d0, h[2, 0] / d0
        d1 = h[1, 1] + damping * (abs(h[1, 1]) + 1e-8) - l10 * l10 * d0
        l21 = (h[2, 1] - l20 * l10 * d0) / d1
        d2 = h[2, 2] + damping * (abs(h[2, 2]) + 1e-8) - l20 * l20 * d0 - l21 * l21 * d1
        if d0 > 0.0 and d1 > 0.0 and d2 > 0.0:
            y1 = -g[1] + l10 * g[0]
            s2 = (-g[2] + l20 * g[0] - l21 * y1) / d2
            s1 = y1 / d1 - l21 * s2
            return -g[0] / d0 - l10 * s1 - l20 * s2, s1, s2, damping > 0.0
        damping = max(1e-3, 4.0 * damping)
    return math.nan, math.nan, math.nan, True


@kernel
def _descend(
    x: Floats, maxima: bool, free_shape: bool, theta: Floats, pin: int, level: float, variate: float
) -> tuple[float, int]:
    """Damped Newton descent from `theta`, in place. Returns the minimum and how it ended."""
    g, h, trial = np.zeros(3), np.zeros((3, 3)), np.empty(3)
    value = _evaluate_pinned(x, maxima, theta, pin, level, variate, g, h)
    for _ in range(40):
        if value < math.inf:
            break
        if free_shape:
            theta[2] *= 0.5  # Shape 0 has no bound, so this brings every value into the support.
        elif pin != _PIN_SCALE:
            theta[1] *= 2.0  # With the shape held, a wider scale does.
        elif maxima:
            theta[0] -= level - theta[0]
        value = _evaluate_pinned(x, maxima, theta, pin, level, variate, g, h)
    if not value < math.inf:
        return math.inf, FAILED

    for _ in range(300):
        for index in range(3):
            if index == pin or (index == 0 and not maxima) or (index == 2 and not free_shape):
                _hold(index, g, h)
        s0, s1, s2, damped = _newton_step(g, h)
        on_bound = (theta[2] <= MIN_SHAPE and s2 < 0.0) or (theta[2] >= MAX_SHAPE and s2 > 0.0)
        if on_bound:
            _hold(2, g, h)
            s0, s1, s2, damped = _newton_step(g, h)
        decrease = -(g[0] * s0 + g[1] * s1 + g[2] * s2)
        if decrease < 1e-6 + 1e-11 * abs(value) and not damped:
            # Convergence is quadratic here, so the last step needs no check.
            theta[0], theta[1], theta[2] = theta[0] + s0, theta[1] + s1, theta[2] + s2
            return value - decrease / 2, ON_BOUND if on_bound else CONVERGED
        length = min(1.0, 0.3 / abs(s2))
        for _ in range(50):
            trial[0], trial[1] = theta[0] + length * s0, theta[1] + length * s1
            trial[2] = min(max(theta[2] + length * s2, MIN_SHAPE), MAX_SHAPE)
            tried = _evaluate_pinned(x, maxima, trial, pin, level, variate, g, h)
            if tried < value:
                break
            length *= 0.5
        else:
            return value, FAILED
        value = tried
        theta[0], theta[1], theta[2] = trial[0], trial[1], trial[2]
    return value, FAILED


@kernel
def maximise(samples: Floats, maxima: bool, free_shape: bool, theta: Floats) -> Floats:
    """Fit each row of `samples` from its row of `theta`, in place. Returns rows of (minimum, status)."""
    outcome = np.empty((samples.shape[0], 2))
    for row in range(samples.shape[0]):
        value, status = _descend(samples[row], maxima, free_shape, theta[row], _NO_PIN, 0.0, 0.0)
        outcome[row, 0], outcome[row, 1] = value, status
    return outcome


@kernel
def _starting_shape(x: Floats, maxima: bool) -> float:
    """Roughly the L-moment shape of a sorted sample."""
    n, b0, b1, b2 = x.size, 0.0, 0.0, 0.0
    for rank in range(n):
        b0 += x[rank]
        b1 += x[rank] * rank / (n - 1)
        b2 += x[rank] * rank * (rank - 1) / ((n - 1) * (n - 2))
    l2 = 2 * b1 - b0
    shape = 7.9 * (math.log(2) / math.log(3) - l2 / (3 * b2 - b0)) if maxima else 2 - b0 / l2
    return min(max(shape, -0.9), 0.9)


@kernel
def best_fit(ordered: Floats, maxima: bool, free_shape: bool) -> tuple[float, float, float]:
    """The best interior optimum of a sorted sample in any unit, from its L-moment shape and from 0; else NaN."""
    origin = spread = 0.0
    for value in ordered:
        origin += value / ordered.size if maxima else 0.0
    for value in ordered:
        spread += abs(value - origin) / ordered.size
    x, theta = np.empty(ordered.size), np.empty(3)
    for index in range(ordered.size):
        x[index] = (ordered[index] - origin) / spread
    least, best = math.inf, (math.nan, math.nan, math.nan)
    for shape in (_starting_shape(x, maxima) if free_shape else 0.0, 0.0):
        theta[0], theta[1], theta[2] = -0.5 if maxima else 0.0, 1.0 - shape / 2, shape
        value, status = _descend(x, maxima, free_shape, theta, _NO_PIN, 0.0, 0.0)
        if status == CONVERGED and value < least:
            least, best = value, (origin + spread * theta[0], spread * theta[1], theta[2])
    return best


@kernel
def profile(x: Floats, maxima: bool, free_shape: bool, theta: Floats, level: float, variate: float) -> float:
    """The least negative log-likelihood among models that put `level` at `variate`; `theta` is the start."""
    # Far out in the tail, solving for the scale is the better conditioned; near the location it is singular.
    far = not maxima or (variate > 1.0 and level - theta[0] > 0.2 * theta[1])
    pin = _PIN_SCALE if far else _PIN_LOCATION
    return _descend(x, maxima, free_shape, theta, pin, level, variate)[0]
