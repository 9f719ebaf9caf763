"""Importance sampling from unit normals about the design points.

One sample in twenty is drawn about the origin, which bounds every weight by 20. One in five is drawn from a normal so
wide that it reaches the design points' distance in every direction, so that failures which the search missed show.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import log_ndtr, softmax

from wavetail.arrays import Floats
from wavetail.errors import Caution
from wavetail.reliability.design_point import FARTHEST
from wavetail.reliability.draws import Batch
from wavetail.reliability.estimate import Estimate, beta_of, declined, normal_quantile
from wavetail.reliability.limit_state import LimitState

_AT_ORIGIN, _WIDE = 0.05, 0.2
_MOST_CENTRES = 48
_WEIGHTLESS = 1e-6
_PILOT, _ELITE, _ROUNDS = 4096, 400, 40


@dataclass(frozen=True)
class Proposal:
    """A mixture of unit normals, with one row of `centres` for each share, and of a normal about the origin whose sd
    is `spread`. Weights are in units of `unit`.
    """

    centres: Floats
    shares: Floats
    spread: float
    unit: float


def propose(limit_state: LimitState, centres: Sequence[Floats], complete: bool) -> Proposal:
    """Unless the design points are `complete`, one more centre is found by sampling."""
    if not complete:
        centres = [*centres, _adapt(limit_state)]
    points = np.array(sorted(centres, key=lambda u: float(u @ u))[:_MOST_CENTRES])
    log_chances = log_ndtr(-np.linalg.norm(points, axis=1))
    # Half by likelihood and half equally, in case the first-order probabilities mislead.
    shares = (1 - _AT_ORIGIN - _WIDE) * (softmax(log_chances) + 1 / len(points)) / 2
    unit = max(math.exp(log_chances.max()), 1e-150)
    spread = math.sqrt(1 + points[0] @ points[0] / points.shape[1])
    return Proposal(np.vstack([np.zeros(points.shape[1]), points]), np.append(_AT_ORIGIN, shares), spread, unit)


def weigh(limit_state: LimitState, proposal: Proposal, batch: Batch, tick: Callable[[], object]) -> Floats:
    """For the failures and then for the undefined samples: their number, total weight and total squared weight."""
    centres, sums = proposal.centres, np.zeros((2, 3))
    offsets = (np.log(proposal.shares * proposal.unit) - (centres**2).sum(axis=1) / 2)[:, None]
    wide_offset = math.log(_WIDE * proposal.unit) - centres.shape[1] * math.log(proposal.spread)
    rng = np.random.default_rng([batch.seed, batch.index])
    for u in batch.blocks(limit_state.space.size, stream=1):
        counts = rng.multinomial(u.shape[1], [_WIDE, *proposal.shares])
        u[:, : counts[0]] *= proposal.spread
        u[:, counts[0] :] += np.repeat(centres.T, counts[1:], axis=1)
        g = limit_state(u, tabulated=True)
        with np.errstate(over="ignore"):
            wide = np.exp(np.einsum("ij,ij->j", u, u) * (1 - proposal.spread**-2) / 2 + wide_offset)
            weights = 1 / (np.exp(centres @ u + offsets).sum(axis=0) + wide)
        # Wide samples reach where few formulas are defined, and where that does not matter.
        for row, chosen in zip(sums, (g <= 0, np.isnan(g) & (weights > _WEIGHTLESS)), strict=True):
            kept = weights * chosen
            row += np.count_nonzero(chosen), kept.sum(), kept @ kept
        tick()
    return sums


def importance_sampling(proposal: Proposal, samples: int, sums: Floats, confidence: float) -> Estimate:
    """The interval is normal in ln pf. As in Monte Carlo, its upper limit takes undefined samples as failures."""
    (failures, total, squares), (undefined, lost, _) = sums.tolist()
    if total == 0:
        reason = "importance-sampling found no failure, so it has no answer. Check that the formula can reach zero."
        estimate = declined("no-failures", reason)
    elif failures + undefined == samples:
        estimate = declined(
            "all-failures", "importance-sampling found no safe sample. Failure is g <= 0: check the sign."
        )
    else:
        reach = normal_quantile(confidence)
        lower, upper = _limit(sums[0], samples, -reach), _limit(sums.sum(axis=0), samples, reach)
        pf = min(proposal.unit * total / max(samples - proposal.unit * lost, 1), proposal.unit * upper)
        estimate = Estimate(
            beta=beta_of(pf),
            beta_lower=beta_of(proposal.unit * upper),
            beta_upper=beta_of(proposal.unit * lower),
            variation=_variation(sums[0], samples),
        )
        if total**2 < 30 * squares:
            message = (
                f"The importance-sampling answer rests on the equivalent of {total**2 / squares:.0f} failures, so even "
                "its interval is uncertain. Use more samples."
            )
            estimate = replace(estimate, cautions=[Caution("few-failures", message)])
    return replace(estimate, samples=samples, failures=int(failures), undefined=int(undefined))


def _limit(sums: Floats, samples: int, reach: float) -> float:
    return float(sums[1]) / samples * math.exp(reach * _variation(sums, samples))


def _variation(sums: Floats, samples: int) -> float:
    _, total, squares = sums.tolist()
    return math.sqrt(max(squares / total / total - 1 / samples, 0))


def _adapt(limit_state: LimitState) -> Floats:
    """The cross-entropy method: move to the weighted mean of the lowest margins until those are failures.

    The origin if failure is common there, or is never found.
    """
    rng, centre = np.random.default_rng(0), np.zeros(limit_state.space.size)
    for moves in range(_ROUNDS):
        u = centre[:, None] + rng.standard_normal((centre.size, _PILOT))
        g = np.nan_to_num(limit_state(u, tabulated=True), nan=np.inf)
        cut = max(np.partition(g, _ELITE)[_ELITE], 0)
        elite = u[:, g <= 0 if cut == 0 else g < cut]
        if not elite.size or cut == moves == 0 or centre @ centre > FARTHEST**2:
            break
        if cut == 0:
            return elite @ softmax(-centre @ elite)
        centre = elite.mean(axis=1)
    return np.zeros_like(centre)
