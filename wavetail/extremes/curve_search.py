"""Weighted least squares for many tail curves at once.

Levels z run from 0 to 1. A point is the logarithms of (d, c) or (d, c, A), and gives the basis t = u^c or
t = ln(1 + A u^c), with u = (z + d) / (1 + d). The log rate is a straight line in t, which is solved exactly, so
only the point is searched: on a grid, and then by Levenberg-Marquardt steps.
"""

import numpy as np

from wavetail.arrays import Floats

_GRID = (12, 16, 6)
_MOST_STEPS = 200
_TOLERANCE = 1e-9


def search(z: Floats, y: Floats, weights: Floats, box: Floats, log_c: Floats | None) -> tuple[Floats, Floats, Floats]:
    """The best point, intercept and slope for each row of `y`. `box` holds each coordinate's two bounds."""
    w = weights / weights.sum(axis=1, keepdims=True)
    mean = _dot(w, y)
    y = y - mean[:, None]
    low, high = (np.tile(bound, (len(y), 1)) for bound in box.T)
    if log_c is not None and log_c.size:
        low[:, 1] = high[:, 1] = log_c
    points = np.clip(_best_on_grid(z, y, w, low, high), low, high) if len(y) else low
    points = _descend(z, y, w, points, low, high)
    t = _basis(z, points)[0]
    centred = t - _dot(w, t)[:, None]
    slope = _dot(w * centred, y) / _dot(w * centred, centred)
    return points, mean - slope * _dot(w, t), slope


def _dot(left: Floats, right: Floats) -> Floats:
    return np.einsum("...l,...l->...", left, right)


def _basis(z: Floats, points: Floats) -> tuple[Floats, Floats]:
    """t for each point, and its derivative along each coordinate."""
    d, c = np.exp(points[:, :2].T)[:, :, None]
    exponent = c * np.log((z + d) / (1 + d))
    t = np.exp(exponent)
    slopes = [t * (c * d / (1 + d)) * (1 - z) / (z + d), t * exponent]
    if points.shape[1] == 2:
        return t, np.array(slopes)
    bend = np.exp(points[:, 2:])
    return np.log1p(bend * t), np.array([*slopes, t]) * (bend / (1 + bend * t))


def _best_on_grid(z: Floats, y: Floats, w: Floats, low: Floats, high: Floats) -> Floats:
    ends = zip(np.median(low, axis=0), np.median(high, axis=0), _GRID, strict=False)
    axes = [np.unique(np.linspace(start, stop, count)) for start, stop, count in ends]
    grid = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, len(axes))
    t = _basis(z, grid)[0]
    t = (t - t.mean(axis=1, keepdims=True)).T
    explained = ((w * y) @ t) ** 2 / np.maximum(w @ t**2 - (w @ t) ** 2, 1e-300)
    return grid[np.argmax(explained, axis=1)]


def _linearise(z: Floats, y: Floats, w: Floats, points: Floats) -> tuple[Floats, Floats, Floats]:
    """The squared error, the direction of descent and the Gauss-Newton matrix, with the line projected out."""
    t, slopes = _basis(z, points)
    t -= _dot(w, t)[:, None]
    projector = w * t
    projector /= _dot(projector, t)[:, None]
    slope = _dot(projector, y)
    residual = y - slope[:, None] * t
    slopes -= _dot(w, slopes)[..., None] + _dot(projector, slopes)[..., None] * t
    weighted = slopes * w
    matrix = np.einsum("irl,jrl->rij", weighted, slopes) * slope[:, None, None] ** 2
    return _dot(w * residual, residual), (_dot(weighted, residual) * slope).T, matrix


def _descend(z: Floats, y: Floats, w: Floats, points: Floats, low: Floats, high: Floats) -> Floats:
    error, descent, matrix = _linearise(z, y, w, points)
    damping, active = np.full(len(y), 1e-4), np.arange(len(y))
    for _ in range(_MOST_STEPS):
        if not active.size:
            break
        here = points[active]
        step = _step(descent[active], matrix[active], damping[active], low[active] - here, high[active] - here)
        trial = np.clip(here + step, low[active], high[active])
        found = _linearise(z, y[active], w[active], trial)
        change = error[active] - found[0]
        better, settled = change > 0, np.abs(change) <= _TOLERANCE * error[active] + 1e-28
        for state, new in zip((points, error, descent, matrix), (trial, *found), strict=True):
            state[active[better]] = new[better]
        damping[active] = np.maximum(damping[active] * np.where(better, 0.2, 8.0), 1e-12)
        active = active[~settled & (damping[active] < 1e8)]
    return points


def _step(descent: Floats, matrix: Floats, damping: Floats, least: Floats, most: Floats) -> Floats:
    """A damped step that holds the coordinates which press on a bound, and stops at the first bound that it meets."""
    identity = np.eye(descent.shape[1])
    damped = matrix + (damping * np.trace(matrix, axis1=1, axis2=2) + 1e-300)[:, None, None] * identity
    free, step = np.ones(descent.shape, dtype=bool), descent
    for _ in range(descent.shape[1]):
        free &= np.where(step > 0, most > 1e-12, least < -1e-12)
        system = np.where(free[:, :, None] & free[:, None, :], damped, identity)
        step = np.asarray(np.linalg.solve(system, (descent * free)[..., None])[..., 0], dtype=np.float64)
    room = np.where(step > 0, most, least)
    with np.errstate(all="ignore"):
        share = np.where((step != 0) & (np.abs(room) > 1e-12), room / step, 1.0)
    return step * np.minimum(share.min(axis=1, keepdims=True), 1.0)
