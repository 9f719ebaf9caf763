"""One recommended level from those of several methods.

No single method is the most accurate for every tail and length of record, but their errors differ, so the one in
the middle is seldom far out. `benchmarks.accuracy` measures the rule.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from wavetail.extremes.model import ReturnLevel, Tail, sign_of

# Both are ratios of heights above the median reading, so neither depends on the unit or the datum.
_STRONGEST_PULL, _DISAGREEMENT = 1.2, 1.3
# Methods with fewer free parameters scatter less. Any other has the weight 1.
_WEIGHTS = {"acer-corrected": 3, "pot-exponential": 2, "acer": 0.5, "pot-weibull": 0.5}


@dataclass(frozen=True)
class Consensus:
    """`level` is the robust mean of the `voters` at the deciding period, and `recommended` the one nearest to it.

    `levels` are that method's, with limits widened to allow for the choice of method.
    """

    recommended: str
    level: float
    voters: tuple[str, ...]
    levels: list[ReturnLevel]
    disagree: bool


def consensus(
    methods: Mapping[str, Sequence[ReturnLevel]], deciding: int, median: float, tail: Tail = "upper"
) -> Consensus:
    """Every method has the same periods, and a level at the index `deciding`. `median` is that of the readings."""
    names, sign = tuple(methods), sign_of(tail)
    heights = sign * (np.array([methods[name][deciding].level for name in names]) - median)
    logs = np.log(np.maximum(heights, 1e-300))
    reach = np.log(_STRONGEST_PULL)
    pulled = np.clip(logs, np.median(logs) - reach, np.median(logs) + reach)
    centre = np.average(pulled, weights=[_WEIGHTS.get(name, 1) for name in names])
    # Two methods can be equally near. The first stands, so that rounding does not decide.
    chosen = names[int(np.argmin(np.abs(logs - centre).round(9)))]
    levels = [_widened(row, [methods[name][at] for name in names], sign) for at, row in enumerate(methods[chosen])]
    disagree = bool(np.ptp(logs) > np.log(_DISAGREEMENT))
    return Consensus(chosen, median + sign * float(np.exp(centre)), names, levels, disagree)


def _widened(own: ReturnLevel, rows: Sequence[ReturnLevel], sign: float) -> ReturnLevel:
    """Out to the second mildest and the third most severe of the methods' limits, and at least to their medians."""
    if not np.isfinite(own.level):
        return own
    limits = np.array([sorted([sign * row.lower, sign * row.upper]) for row in rows if np.isfinite(row.level)])
    (mild, severe), count = np.sort(limits, axis=0).T, len(limits)
    lower, upper = sorted([sign * mild[min(1, (count - 1) // 2)], sign * severe[max(count - 3, count // 2)]])
    return replace(own, lower=min(own.lower, float(lower)), upper=max(own.upper, float(upper)))
