"""The points of a failure surface that are nearest to the origin of the standard normal space."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.optimize import minimize

from wavetail.arrays import Floats

Margins = Callable[[Floats], Floats]
"""One row for each component, and one column for each point."""

FARTHEST = 37.0
"""Beyond this distance a probability is under 1e-300."""

_STEP = 1e-4
_MOST_ITERATIONS = 60
_RESTARTS, _MOST_RESTARTS = 6, 46
_ON_SURFACE, _ALIGNED = 1e-7, 1e-5
_FRACTIONS = 0.5 ** np.arange(10)


@dataclass(frozen=True)
class Plane:
    """Failure is normal . u >= beta. `normal` is a unit vector, and the plane touches the surface at `point`."""

    normal: Floats
    beta: float
    iterations: int = 0

    @property
    def point(self) -> Floats:
        return self.beta * self.normal


def linearise(margins: Margins, u: Floats) -> tuple[Floats, Floats]:
    """Each component's value and gradient, by central differences in one call."""
    g = margins(u[:, None] + _stencil(u.size))
    return g[:, 0], (g[:, 1 : u.size + 1] - g[:, u.size + 1 :]) / (2 * _STEP)


def design_points(margin: Margins, size: int) -> list[Plane]:
    """The local design points of one component, the nearest first; none if no search converged.

    A search from the origin can stall where g is flat, or end on a saddle or at one of several points. So a
    sphere is probed for failures that the planes found so far do not explain, and each starts another search.
    """
    with np.errstate(all="ignore"):
        origin = np.zeros(size)
        side = -1.0 if margin(origin[:, None])[0, 0] < 0 else 1.0
        planes = [plane] if (plane := _search(margin, origin, side)) else []
        starts = _probe(margin, size, side, abs(planes[0].beta) + 1 if planes else None)
        for _ in range(min(size + _RESTARTS, _MOST_RESTARTS)):
            for known in planes:
                starts = starts[:, side * (known.normal @ starts) < abs(known.beta) - 0.75]
            if not starts.size:
                break
            start, starts = starts[:, 0], starts[:, starts[:, 0] @ starts < 0.8 * starts[:, 0] @ starts[:, 0]]
            plane = _search(margin, start, side)
            if plane and all(plane.normal @ known.normal < 0.99 for known in planes):
                planes.append(plane)
    return sorted(planes, key=lambda each: abs(each.beta))


def joint_design_point(margins: Margins, start: Floats) -> tuple[Floats, int] | None:
    """The nearest point at which every component fails, and the iterations taken to find it."""
    with np.errstate(all="ignore"):
        slopes = np.linalg.norm(linearise(margins, start)[1], axis=1)
        if not np.all(np.isfinite(slopes) & (slopes > 0)):
            return None
        failing = {
            "type": "ineq",
            "fun": lambda u: -margins(u[:, None])[:, 0] / slopes,
            "jac": lambda u: -linearise(margins, u)[1] / slopes[:, None],
        }
        found = minimize(
            lambda u: (u @ u / 2, u),
            start,
            jac=True,
            method="SLSQP",
            bounds=[(-FARTHEST, FARTHEST)] * start.size,
            constraints=failing,
            options={"maxiter": _MOST_ITERATIONS, "ftol": 1e-12},
        )
    return (found.x, int(found.nit)) if found.success else None


def _search(margin: Margins, start: Floats, side: float) -> Plane | None:
    """`side` is the sign of g at the origin, which beta must share."""
    u, iterations = _descend(margin, start)
    plane = _tangent(margin, u, iterations)
    # The iteration above crawls on a strongly curved surface, where a quasi-Newton method does not.
    if plane is None and iterations and (found := joint_design_point(lambda v: side * margin(v), u)):
        plane = _tangent(margin, found[0], iterations + found[1])
    return plane if plane and side * plane.beta > -1e-6 else None


def _descend(margin: Margins, u: Floats) -> tuple[Floats, int]:
    """Hasofer, Lind, Rackwitz and Fiessler's iteration, with steps halved until a merit function falls."""
    for iteration in range(_MOST_ITERATIONS):
        (g,), (gradient,) = linearise(margin, u)
        slope = np.sqrt(gradient @ gradient)
        if not (0 < slope < np.inf and np.isfinite(g)):
            break
        normal = -gradient / slope
        target = np.clip(normal @ u + g / slope, -FARTHEST, FARTHEST) * normal
        if abs(g) < _ON_SURFACE * slope and np.abs(target - u).max() < _ALIGNED:
            break
        penalty = 2 * np.sqrt(max(u @ u, target @ target)) / slope
        trials = u[:, None] + (target - u)[:, None] * _FRACTIONS
        merits = (trials**2).sum(axis=0) / 2 + penalty * np.abs(margin(trials)[0])
        better = merits < u @ u / 2 + penalty * abs(g)
        if not better.any():
            return u, iteration + 1
        u = trials[:, np.argmin(np.where(better, merits, np.inf))]
    return u, iteration


def _tangent(margin: Margins, u: Floats, iterations: int) -> Plane | None:
    """The plane at u, if u is a design point: on the surface, along its normal, and with g smooth and changing sign."""
    (g,), (gradient,) = linearise(margin, u)
    slope = np.sqrt(gradient @ gradient)
    normal = -gradient / slope
    beta = float(normal @ u + g / slope)
    if not (abs(g) < 1e-5 * slope and np.abs(beta * normal - u).max() < 1e-3):
        return None
    # At a kink, central differences give the mean of two slopes, and a plane that belongs to neither side.
    around = margin(u[:, None] + _stencil(u.size))[0, 1:].reshape(2, -1)
    if np.abs(around.sum(axis=0) - 2 * g).max() > 0.05 * _STEP * slope:
        return None
    before, beyond = margin(u[:, None] + normal[:, None] * [-1e-3, 1e-3])[0]
    return Plane(normal, beta, iterations) if before > 0 >= beyond else None


def _probe(margin: Margins, size: int, side: float, radius: float | None) -> Floats:
    """Points on a sphere that lie across the surface from the origin, the deepest first.

    With no radius, the smallest sphere that has any. They are a guide, so the directions are always the same.
    """
    for each in [radius] if radius else (1, 2, 3, 4, 5, 6, 8, 12, 18, 27):
        points = each * _directions(size)
        g = side * margin(points)[0]
        if across := np.count_nonzero(g <= 0):
            return points[:, np.argsort(g)[:across]]
    return np.empty((size, 0))


@cache
def _stencil(size: int) -> Floats:
    return _STEP * np.hstack([np.zeros((size, 1)), np.eye(size), -np.eye(size)])


@cache
def _directions(size: int) -> Floats:
    scattered = np.random.default_rng(0).standard_normal((size, 256))
    return np.hstack([np.eye(size), -np.eye(size), scattered / np.linalg.norm(scattered, axis=0)])
