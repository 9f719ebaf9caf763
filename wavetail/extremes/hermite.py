"""Hermite models: the readings as a cubic in a standard normal, matched to four moments or four L-moments.

Where that cubic turns back in the tail, as it does for a kurtosis under 3, the roles are swapped: the normal is a
cubic in the readings (a hardening model), matched to the same four moments.
"""

from dataclasses import dataclass
from datetime import timedelta
from functools import cache
from typing import Literal

import numpy as np
from scipy.special import eval_sh_legendre, ndtr, ndtri

from wavetail.arrays import Floats
from wavetail.clock import YEAR
from wavetail.errors import InputError
from wavetail.extremes.estimation import percentile_limits
from wavetail.extremes.grid import block_influence, regular_grid, resampled_blocks
from wavetail.extremes.lmoments import l_moments
from wavetail.extremes.model import FittedModel, Tail, Uncertainty, sign_of
from wavetail.records.record import Series

Moments = Literal["central", "l"]

_SCORES = np.linspace(-9.5, 9.5, 191)
_WEIGHTS = np.exp(-(_SCORES**2) / 2) / np.exp(-(_SCORES**2) / 2).sum()
# The tail that must rise for the model to be of use: from the 95% quantile to a chance of about 1e-12.
_TAIL = np.linspace(1.65, 7, 108)
_FINE = np.linspace(-12, 12, 24_001)
_MATCHED = 1e-6


@dataclass(frozen=True, eq=False)
class Cubics:
    """Rows of (location, scale, h3, h4), with p(t) = t + h3 (t^2 - 1) + h4 (t^3 - 3 t).

    A reading is location + scale y, where y = p(z) for a standard normal z, or z = p(y) if `hardening`.
    """

    rows: Floats
    hardening: bool

    def values(self, scores: Floats) -> Floats:
        """Past the top of a cubic that turns back, the value stays there: nothing exceeds it."""
        shapes = self.rows[:, 2:]
        held = scores if self.hardening else np.minimum(scores, _turning_points(shapes)[1])
        return self.rows[:, :1] + self.rows[:, 1:2] * _standard(shapes, held, self.hardening)

    def rises(self, scores: Floats) -> bool:
        """Whether the first row rises strictly over these scores."""
        return bool(np.all(np.diff(self.values(scores)[0]) > 1e-9 * self.rows[0, 1]))


def _turning_points(shapes: Floats) -> tuple[Floats, Floats]:
    """Columns of the ends of the stretch about 0 on which each cubic rises, within +-40. Any dip at 0 is ignored."""
    h3, h4 = shapes.T[:, :, None]
    slope = 1 - 3 * h4
    with np.errstate(all="ignore"):
        root = np.where(slope > 0, np.sqrt(h3**2 - 3 * h4 * slope), np.nan)
        turns = np.array([-slope / (h3 + root), -slope / (h3 - root)])
    return np.max(turns, axis=0, where=turns < 0, initial=-40), np.min(turns, axis=0, where=turns > 0, initial=40)


def _standard(shapes: Floats, scores: Floats, hardening: bool) -> Floats:
    """y for each row of (h3, h4). An inverse is held at the cubic's turning points."""
    h3, h4 = shapes.T[:, :, None]

    def cubic(t: Floats) -> Floats:
        return t + h3 * (t * t - 1) + h4 * t * (t * t - 3)

    if not hardening:
        return cubic(scores)
    low, high = _turning_points(shapes)
    middle, reach = (low + high) / 2 + 0 * scores, (high - low) / 4
    for _ in range(44):
        middle += np.where(cubic(middle) < scores, reach, -reach)
        reach = reach / 2
    return middle


@cache
def _l_weights() -> Floats:
    return np.array([_WEIGHTS * eval_sh_legendre(order, ndtr(_SCORES)) for order in range(4)]).T


def _model_moments(shapes: Floats, moments: Moments, hardening: bool) -> Floats:
    y = _standard(shapes, _SCORES, hardening)
    if moments == "l":
        return _ratios(*(y @ _l_weights()).T)
    mean = y @ _WEIGHTS
    y = y - mean[:, None]
    squares = y * y
    return _ratios(mean, squares @ _WEIGHTS, (squares * y) @ _WEIGHTS, (squares * squares) @ _WEIGHTS, central=True)


def _ratios(first: Floats, second: Floats, third: Floats, fourth: Floats, central: bool = False) -> Floats:
    """(mean, sd, skewness, kurtosis), or (l1, l2, L-skewness, L-kurtosis)."""
    if central:
        return np.stack([first, second**0.5, third / second**1.5, fourth / second**2], axis=-1)
    return np.stack([first, second, third / second, fourth / second], axis=-1)


def sample_moments(values: Floats, moments: Moments) -> Floats:
    if moments == "l":
        return _ratios(*l_moments(values))
    centred = values - values.mean()
    squares = centred * centred
    return _ratios(values.mean(), squares.mean(), (squares * centred).mean(), (squares * squares).mean(), central=True)


def match_cubics(targets: Floats, moments: Moments, hardening: bool, start: Floats | None = None) -> Cubics:
    """Newton's method on (h3, h4) for each row of moments. A row that no cubic matches is NaN."""
    shapes = np.tile([0.0, 0.01] if start is None else start, (len(targets), 1))
    found, active = np.full(targets.shape, np.nan), np.arange(len(targets))
    with np.errstate(all="ignore"):
        for _ in range(40):
            here = _model_moments(shapes[active], moments, hardening)
            miss = targets[active, 2:] - here[:, 2:]
            done = np.abs(miss).max(axis=1) < _MATCHED
            found[active[done]] = here[done]
            going = ~done & np.isfinite(miss).all(axis=1)
            active, here, miss = active[going], here[going], miss[going]
            if not active.size:
                break
            nudged = [_model_moments(shapes[active] + 1e-6 * unit, moments, hardening) for unit in np.eye(2)]
            (a, c), (b, d) = ((each - here)[:, 2:].T / 1e-6 for each in nudged)
            step = np.array([d * miss[:, 0] - b * miss[:, 1], a * miss[:, 1] - c * miss[:, 0]]).T
            step /= (a * d - b * c)[:, None]
            shapes[active] += step / np.maximum(np.abs(step).max(axis=1, keepdims=True) / 0.05, 1)
    scale = targets[:, 1] / found[:, 1]
    return Cubics(np.column_stack([targets[:, 0] - scale * found[:, 0], scale, shapes]), hardening)


@dataclass(frozen=True, eq=False, kw_only=True)
class HermiteFit(FittedModel):
    """The level for a period T is exceeded by a share `step` / T of the readings (Yu, Wu and Naess, Eq. 26).

    `matched` holds the sample's four moments, and `influence` each block's on them. `largest` holds the readings of
    the falling `ranks`. All three, and `cubic`, describe the negated readings for a lower tail.
    """

    cubic: Cubics
    moments: Moments
    matched: Floats
    influence: Floats
    step: timedelta
    size: int
    ranks: Floats
    largest: Floats

    @property
    def intervals(self) -> tuple[str, ...]:
        return ("bootstrap",)

    @property
    def parameters(self) -> dict[str, float]:
        """In the variable's own sign, also for a lower tail."""
        signs = np.array([sign_of(self.tail), 1] * 2)
        names = ("mean", "sd", "skewness", "kurtosis") if self.moments == "central" else ("l1", "l2", "tau3", "tau4")
        values = np.append(signs * self.cubic.rows[0], signs * self.matched).tolist()
        return dict(zip(("location", "scale", "h3", "h4", *names), values, strict=True))

    @property
    def monotone(self) -> bool:
        """Whether the model rises wherever a reading of the sample could fall."""
        reach = -ndtri(1 / (self.size + 1))
        return self.cubic.rises(np.linspace(-reach, reach, 200))

    def observations(self) -> tuple[Floats, Floats]:
        return self.ranks / (self.size + 1) * (YEAR / self.step), sign_of(self.tail) * self.largest

    def _branch(self) -> tuple[Floats, Floats]:
        """Scores and values along the rising stretch that holds the tail."""
        values = self.cubic.values(_FINE)[0]
        flat = _FINE[1:][np.diff(values) <= 0]
        start, end = flat[flat < _TAIL[1]].max(initial=-np.inf), flat[flat > _TAIL[1]].min(initial=np.inf)
        keep = (start < _FINE) & (end > _FINE)
        return _FINE[keep], values[keep]

    def _level(self, rates: Floats) -> Floats:
        return np.interp(-ndtri(rates * (self.step / YEAR)), *self._branch(), left=np.nan, right=np.nan)

    def _rate(self, levels: Floats) -> Floats:
        scores, values = self._branch()
        return ndtr(-np.interp(levels, values, scores, left=np.nan, right=np.inf)) * (YEAR / self.step)

    def _limits(self, rates: Floats, uncertainty: Uncertainty) -> tuple[Floats, Floats]:
        scores, draws = -ndtri(rates * (self.step / YEAR)), []
        for copies in resampled_blocks(len(self.influence), uncertainty.resamples, uncertainty.seed):
            targets = self.matched + (copies - 1) @ self.influence
            draws.append(
                match_cubics(targets, self.moments, self.cubic.hardening, self.cubic.rows[0, 2:]).values(scores)
            )
        levels = np.concatenate(draws)
        levels = levels[np.isfinite(levels).all(axis=1)]
        if len(levels) < uncertainty.resamples / 2:
            return np.full(rates.size, -np.inf), np.full(rates.size, np.inf)
        return percentile_limits(levels, uncertainty.confidence)


def fit_hermite(series: Series, moments: Moments = "l", tail: Tail = "upper") -> HermiteFit:
    grid = regular_grid(series, tail)
    order = np.argsort(grid.values, kind="stable")
    ordered, block = grid.values[order], np.searchsorted(grid.blocks, order, side="right") - 1
    with np.errstate(all="ignore"):
        matched = sample_moments(ordered, moments)
        influence = block_influence(grid.blocks.size - 1, lambda each: sample_moments(ordered[block != each], moments))
    cubic = match_cubics(matched[None], moments, False)
    if not cubic.rises(_TAIL):
        h3, h4 = np.nan_to_num(cubic.rows[0, 2:])
        # Start from the cubic's inverse, to second order.
        cubic = match_cubics(matched[None], moments, True, np.array([-h3, np.clip(2 * h3**2 - h4, 0.01, 0.1)]))
    if not cubic.rises(_TAIL):
        prefix = "L-" if moments == "l" else ""
        raise InputError(
            f"No cubic with a rising tail has the {prefix}skewness {sign_of(tail) * matched[2]:.3g} and the "
            f"{prefix}kurtosis {matched[3]:.3g} of {series.name}. Try the other moments, or acer, which fits the "
            "tail alone.",
            "moments",
        )
    ranks = np.unique(np.geomspace(1, ordered.size, 300).astype(np.int64))[::-1]
    return HermiteFit(
        tail=tail,
        cubic=cubic,
        moments=moments,
        matched=matched,
        influence=influence,
        step=grid.step,
        size=ordered.size,
        ranks=ranks.astype(np.float64),
        largest=ordered[-ranks],
    )
