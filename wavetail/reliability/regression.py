"""Multilinear regression (Calderon-Vega, Paper B, Eqs. 8-14).

The samples with |g| < e |min g| lie near the failure surface. A plane fitted to g over their standard normal
coordinates gives beta, the sensitivities and the design point. The minimum is that of each batch.
"""

from collections.abc import Iterable

import numpy as np
from scipy.special import stdtrit

from wavetail.arrays import Floats
from wavetail.reliability.estimate import Estimate, declined
from wavetail.reliability.limit_state import LimitState

_GROUPS = 20
_WORST_ERROR = 0.25


def near_surface(g: Floats, blocks: Iterable[Floats], tolerance: float, scale: float) -> Floats:
    """The cross products of (1, u, g / scale) over the samples near the surface, in groups for the jackknife.

    `blocks` draws the points of `g` again, which costs less than to hold them until the minimum is known.
    """
    reach = tolerance * abs(g.min(where=np.isfinite(g), initial=np.inf))
    near = (-reach < g) & (g < reach)
    start, products = 0, np.zeros(())
    for u in blocks:
        chosen = np.flatnonzero(near[start : start + u.shape[1]])
        rows = np.zeros((-(-chosen.size // _GROUPS) * _GROUPS, len(u) + 2))
        rows[: chosen.size] = np.column_stack([np.ones(chosen.size), u[:, chosen].T, g[start + chosen] / scale])
        # Rolled, so that the groups fill evenly when each block has only a few points.
        grouped = np.roll(rows.reshape(-1, _GROUPS, len(u) + 2), np.count_nonzero(near[:start]), axis=1)
        products = products + grouped.transpose(1, 2, 0) @ grouped.transpose(1, 0, 2)
        start += u.shape[1]
    return products


def multilinear_regression(limit_state: LimitState, products: Floats, confidence: float) -> Estimate:
    """The interval is a jackknife. It covers sampling error, not the curvature of the surface."""
    space, total = limit_state.space, products.sum(axis=0)
    points, needed = int(total[0, 0]), 2 * (space.size + 1)
    if points < needed:
        return declined(
            "too-few-points",
            f"multilinear-regression has no answer: {points} samples lie near the failure surface, and it needs "
            f"{needed}. Use more samples or a larger regression_tolerance.",
        )
    beta, normal = _plane(total)
    with np.errstate(all="ignore"):
        left_out = np.array([_plane(total - group)[0] for group in products if group[0, 0]])
        error = np.sqrt((left_out.size - 1) * left_out.var())
    if not error < _WORST_ERROR:
        reason = "multilinear-regression has no answer: the samples near failure lie on no one plane. Use monte-carlo."
        return declined("no-plane", reason)
    margin = float(stdtrit(left_out.size - 1, (1 + confidence) / 2) * error)
    return Estimate(
        beta=beta,
        beta_lower=beta - margin,
        beta_upper=beta + margin,
        design_point=space.point(beta * normal),
        alpha=space.sensitivities(normal),
        parameters={"points": points},
    )


def _plane(products: Floats) -> tuple[float, Floats]:
    fitted = np.linalg.lstsq(products[:-1, :-1], products[:-1, -1])[0]
    with np.errstate(all="ignore"):
        slope = np.linalg.norm(fitted[1:])
        return float(fitted[0] / slope), -fitted[1:] / slope
