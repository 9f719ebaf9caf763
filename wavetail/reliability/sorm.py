"""The second-order reliability method: the failure surface is replaced by a paraboloid at each design point.

With principal curvatures k, failure is v >= beta + sum(k w^2) / 2 for independent standard normal v and w. That
probability is found exactly (Tvedt), as the usual asymptotic formulas fail for a small beta or for many variables.
"""

import math
from dataclasses import replace

import numpy as np
from scipy.linalg import null_space
from scipy.optimize import minimize_scalar
from scipy.special import ndtr

from wavetail.arrays import Floats
from wavetail.reliability.design_point import Margins, Plane, linearise
from wavetail.reliability.estimate import Estimate, beta_of, declined
from wavetail.reliability.form import FirstOrder
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.multinormal import system_probability

# Wide enough to step over the knots of a tabulated model, where a narrow one would find a sharp bend.
_STEP = 0.05
_MOST_NODES = 20_000


def sorm(limit_state: LimitState, first: FirstOrder) -> Estimate:
    """Several design points, and the components of a series system, are joined as planes of the same probability."""
    if limit_state.is_system and limit_state.system == "parallel":
        return declined("no-paraboloid", "sorm has no answer for a parallel system. Use importance-sampling or subset.")
    if not first.estimate.converged:
        reason = "sorm has no answer, as FORM found no design point. Use importance-sampling or subset."
        return replace(declined("form-not-converged", reason), converged=False)
    bends = {
        name: [
            (plane, curvatures(limit_state.component(name).margins, plane))
            # Where the origin fails, further design points bound the safe region and add no failure.
            for plane in (planes if planes[0].beta >= 0 else planes[:1])
        ]
        for name, planes in first.planes.items()
    }
    every = [pair for pairs in bends.values() for pair in pairs]
    if not all(np.isfinite(bend).all() for _, bend in every):
        return declined("no-paraboloid", "sorm has no answer: g is undefined beside the design point. Use subset.")
    planes = {
        name: [Plane(plane.normal, beta_of(beyond_paraboloid(plane.beta, bend))) for plane, bend in pairs]
        for name, pairs in bends.items()
    }
    components = first.estimate.components and {
        name: replace(each, beta=_joined(planes[name]), cautions=[]) for name, each in first.estimate.components.items()
    }
    nearest, bend = min(every, key=lambda pair: pair[0].beta)
    return replace(
        first.estimate,
        beta=_joined([plane for each in planes.values() for plane in each]),
        parameters={"design_points": len(every), "breitung_pf": _breitung(nearest.beta, bend)},
        components=components or None,
        cautions=[],
    )


def curvatures(margin: Margins, plane: Plane) -> Floats:
    """Positive where the surface bends into the failure region, which lowers the probability. NaN if g is undefined."""
    point, tangents = plane.point[:, None], _STEP * null_space(plane.normal[None])
    size = tangents.shape[1]
    hessian = np.empty((size, size))
    with np.errstate(all="ignore"):
        for row in range(size):
            one, others = tangents[:, [row]], tangents[:, : row + 1]
            corners = np.hstack([one + others, -one - others, one - others, others - one])
            g = margin(point + corners)[0].reshape(4, -1)
            hessian[row, : row + 1] = hessian[: row + 1, row] = (g[0] + g[1] - g[2] - g[3]) / (4 * _STEP**2)
        hessian /= np.linalg.norm(linearise(margin, plane.point)[1])
    return np.linalg.eigvalsh(hessian) if np.isfinite(hessian).all() else np.full(size, np.nan)


def beyond_paraboloid(beta: float, bends: Floats) -> float:
    """By inverting the moment generating function along the line through its saddle point, where nothing cancels."""
    if beta + bends.sum() / 2 < 0:
        return 1 - beyond_paraboloid(-beta, -bends)

    def log_integrand(s: np.typing.NDArray[np.complex128]) -> np.typing.NDArray[np.complex128]:
        return s * s / 2 - s * beta - np.log1p(np.multiply.outer(s, bends)).sum(axis=-1) / 2 - np.log(s)

    pole = -1 / min(bends.min(initial=0), -1e-3)
    saddle = minimize_scalar(
        lambda s: log_integrand(np.array(s + 0j)).real, bounds=(1e-3 * min(pole, 1), 0.98 * pole), method="bounded"
    ).x
    # The trapezoid rule's error falls exponentially with the distance to a singularity over the spacing.
    spacing = max(min(saddle, pole - saddle, 1) / 4, 9 / _MOST_NODES)
    heights = np.arange(spacing / 2, 9, spacing)
    return float(np.clip(np.exp(log_integrand(saddle + 1j * heights)).real.sum() * spacing / math.pi, 0, 1))


def _breitung(beta: float, bends: Floats) -> float:
    """The asymptotic formula at the nearest design point, for comparison with other programs."""
    terms = 1 + beta * bends
    return float(ndtr(-beta) * np.exp(-np.log(terms).sum() / 2)) if beta > 0 and np.all(terms > 0) else math.nan


def _joined(planes: list[Plane]) -> float:
    return planes[0].beta if len(planes) == 1 else beta_of(system_probability(planes, "series"))
