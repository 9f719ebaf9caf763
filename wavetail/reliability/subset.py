"""Subset simulation (Au and Beck): a small probability as a product of larger ones.

Each level keeps the tenth of its samples with the lowest g, and Markov chains that stay below that g make the next
level. The chains move by adaptive conditional sampling (Papaioannou et al.), which works in any number of dimensions.

The usual formula for the error takes the levels as independent, and comes out too small. Here every failure is traced
to the independent sample of the first level from which it descends, and the error is the scatter between families.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.special import stdtrit

from wavetail.arrays import Floats, Integers
from wavetail.errors import Caution
from wavetail.reliability.draws import Batch, standard_normal
from wavetail.reliability.estimate import Estimate, beta_of, declined
from wavetail.reliability.limit_state import LimitState

_LENGTH = 10
"""Of a chain, and so one over the share that a level keeps."""
_PLANNED_LEVELS, _MOST_LEVELS = 10, 20
_FEWEST_CHAINS = 100
_MOST_COORDINATES = 4_000_000
_ACCEPTANCE = 0.4
# With fewer seeds than this for each variable, their principal axes are noise, and to follow them biases the answer.
_SEEDS_FOR_AXES = 100
_FEWEST_FAMILIES = 10


class _Run(NamedTuple):
    """Sums that add up over runs. Probabilities are weighted by `size`, the samples in each level."""

    size: float
    probability: float
    squares: float
    """With `fourth_powers`, of each family's departure from its expected part of `probability`."""
    fourth_powers: float
    ceiling: float
    """The probability of the last level, which bounds the answer if none of its samples failed."""
    undefined_probability: float
    levels: float
    evaluations: float
    failures: float
    undefined: float


def simulate(limit_state: LimitState, batch: Batch, tick: Callable[[], object]) -> Floats:
    """Each level has a tenth of the batch's samples, in as many separate runs as keep the memory small."""
    chains = max(batch.samples // (_PLANNED_LEVELS * _LENGTH), _FEWEST_CHAINS)
    runs = math.ceil(chains * _LENGTH * limit_state.space.size / _MOST_COORDINATES)
    rng = batch.generator(stream=2)
    return np.sum([_run(limit_state, chains // runs, rng, tick) for _ in range(runs)], axis=0)


def subset_simulation(sums: Floats, confidence: float) -> Estimate:
    """The interval is Student's in ln pf, with Satterthwaite's degrees of freedom. Its upper limit takes the undefined
    samples that were met as failures."""
    total = _Run(*sums.tolist())
    lost = total.undefined_probability / total.size
    if lost == 1:
        return declined("no-failures", "subset has no answer: the limit state is undefined on every sample.")
    pf = total.probability / total.size
    if pf == 0:
        lower, upper, variation = 0.0, -math.log(1 - confidence) * total.ceiling / total.size**2, math.nan
        message = (
            f"subset found no failure, and stopped where the probability is about {upper:.2g}. Either it is lower than "
            "that, or g does not fall on the way to failure. Check that the formula can reach zero."
        )
        cautions = [Caution("no-failures", message)]
    elif total.squares == 0:
        return declined("all-failures", "subset found no safe sample. Failure is g <= 0: check the sign.")
    else:
        variation, families = total.squares**0.5 / total.probability, total.squares**2 / total.fourth_powers
        factor = math.exp(min(stdtrit(families, (1 + confidence) / 2) * variation, 50))
        lower, upper = pf / factor, pf * factor
        message = (
            "The failures that subset found descend from only a few of its first samples, so even its interval is "
            "uncertain. Use more samples."
        )
        cautions = [Caution("few-failures", message)] if variation**-2 < _FEWEST_FAMILIES else []
    return Estimate(
        beta=beta_of(min(pf / (1 - lost), upper + lost)),
        beta_lower=beta_of(upper + lost),
        beta_upper=beta_of(lower),
        variation=variation,
        samples=int(total.evaluations),
        failures=int(total.failures),
        undefined=int(total.undefined),
        parameters={"levels": total.levels / total.size, "samples_per_level": total.size},
        cautions=cautions,
    )


def _run(limit_state: LimitState, chains: int, rng: np.random.Generator, tick: Callable[[], object]) -> _Run:
    size = chains * _LENGTH
    u = standard_normal(rng, (limit_state.space.size, size))
    g, families = limit_state(u, tabulated=True), np.arange(size)
    undefined = int(np.isnan(g).sum())
    probability, lost, reach, levels = 1.0, undefined / size, 1.0, 1
    while levels < _MOST_LEVELS and (cut := _next_cut(g, chains)) > 0:
        kept = np.flatnonzero(g <= cut)
        probability *= kept.size / size
        seeds: Integers = np.resize(rng.permutation(kept), chains)
        u, g, reach, met = _walk(limit_state, u[:, seeds], g[seeds], cut, reach, rng, tick)
        families, levels = np.tile(families[seeds], _LENGTH), levels + 1
        undefined, lost = undefined + met, max(lost, probability * met / size)
    descendants = np.bincount(families[g <= 0], minlength=size)
    squares = (probability * (descendants - descendants.mean())) ** 2
    return _Run(
        size=size,
        probability=probability * descendants.sum(),
        squares=squares.sum(),
        fourth_powers=squares @ squares,
        ceiling=probability * size,
        undefined_probability=lost * size,
        levels=levels * size,
        evaluations=size + (levels - 1) * (size - chains),
        failures=descendants.sum(),
        undefined=undefined,
    )


def _next_cut(g: Floats, count: int) -> float:
    """The g that keeps `count` samples, or fewer where g is flat. Zero if no further level would help."""
    defined = g[~np.isnan(g)]
    if not defined.size:
        return 0.0
    rank = min(count, defined.size) - 1
    cut = np.partition(defined, rank)[rank]
    if cut > 0 and np.count_nonzero(defined <= cut) > defined.size / 2:
        cut = defined.max(where=defined < cut, initial=0.0)
    return float(cut)


def _walk(
    limit_state: LimitState,
    seeds: Floats,
    margins: Floats,
    cut: float,
    reach: float,
    rng: np.random.Generator,
    tick: Callable[[], object],
) -> tuple[Floats, Floats, float, int]:
    """Every state of the chains with its g, the `reach` that they settled on, and how many moves were undefined.

    A move is v' = sqrt(1 - s^2) v + s z along each axis, which leaves the standard normal distribution as it is. The
    step s is `reach` times the seeds' own spread along that axis.
    """
    dimensions, chains = seeds.shape
    axes = None
    if 1 < dimensions <= chains / _SEEDS_FOR_AXES:
        axes = np.linalg.eigh(np.cov(seeds))[1]
    states, g = np.empty((dimensions, _LENGTH, chains)), np.empty((_LENGTH, chains))
    states[:, 0], g[0] = seeds if axes is None else axes.T @ seeds, margins
    spread, undefined = np.maximum(states[:, 0].std(axis=1, keepdims=True), 1e-3), 0
    for index in range(1, _LENGTH):
        step = np.minimum(reach * spread, 1)
        moved = standard_normal(rng, seeds.shape)
        moved *= step
        moved += np.sqrt(1 - step**2) * states[:, index - 1]
        found = limit_state(moved if axes is None else axes @ moved, tabulated=True)
        accepted = found <= cut
        states[:, index], g[index] = (
            np.where(accepted, moved, states[:, index - 1]),
            np.where(accepted, found, g[index - 1]),
        )
        undefined += int(np.isnan(found).sum())
        reach = min(reach * math.exp(2 * (accepted.mean() - _ACCEPTANCE) / index**0.5), 1 / spread.min())
        tick()
    points = states.reshape(dimensions, -1)
    return points if axes is None else axes @ points, g.ravel(), reach, undefined
