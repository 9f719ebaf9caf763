"""Fitting one set of terms, and choosing the terms by AIC (Calderon-Vega, Section 2.1.6)."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from scipy.special import chdtrc

from wavetail.arrays import Floats, Integers
from wavetail.errors import InputError
from wavetail.extremes.likelihood import MIN_SHAPE
from wavetail.extremes.seasonal.likelihood import descend, evaluate
from wavetail.extremes.seasonal.sample import SeasonalSample
from wavetail.extremes.seasonal.terms import (
    EFFECTS,
    HARMONICS,
    SEASONAL_TERMS,
    WIDTH,
    Terms,
    basis,
    free_indices,
    in_order,
    parameters_at,
    without,
)

MAXIMA_PER_COEFFICIENT = 4

_EVERY_DAY = basis(np.arange(365) / 365)


@dataclass(frozen=True, eq=False)
class Solution:
    """A maximum of the likelihood, for the sample as an upper tail."""

    sample: SeasonalSample
    terms: Terms
    theta: Floats
    neg_log_likelihood: float

    @cached_property
    def free(self) -> Integers:
        return free_indices(self.terms)

    @property
    def aic(self) -> float:
        return 2 * self.neg_log_likelihood + 2 * self.free.size

    @cached_property
    def covariance(self) -> Floats:
        """Of the free coefficients: the inverse observed information (Eqs. 8 and 9)."""
        half = np.empty((self.free.size, self.free.size))
        evaluate(self.sample.maxima, self.sample.rows, self.free, self.theta, np.empty(self.free.size), half)
        units = np.sqrt(np.outer(np.diag(half), np.diag(half)))
        return np.linalg.inv((half + np.tril(half, -1).T) / units) / units


@dataclass(frozen=True)
class Failure:
    terms: Terms
    reason: str


@dataclass(frozen=True, eq=False)
class Rival:
    """A model that the search might as well have chosen. `handicap` is the deviance that counts against it."""

    terms: Terms
    theta: Floats
    neg_log_likelihood: float
    handicap: float


@dataclass(frozen=True)
class Step:
    action: Literal["start", "add", "remove"]
    term: str | None
    solution: Solution


@dataclass(frozen=True)
class Selection:
    """The steps taken, and every model that was compared on the way."""

    path: list[Step]
    compared: list[Solution | Failure]


@dataclass(frozen=True)
class LikelihoodRatio:
    """The evidence for `terms`, given all the others. NaN if the model without them has no fit."""

    terms: Terms
    statistic: float
    degrees_of_freedom: int
    p_value: float


class Models:
    """Every model of one sample, each fitted once and only when needed.

    A fit starts from the best of all the models nested in it, and only descends. So it is never worse than
    any of them, and does not depend on the order in which models are asked for. `tick` is called at each fit.
    """

    def __init__(self, sample: SeasonalSample, tick: Callable[[], object] = lambda: None) -> None:
        self.sample = sample
        self._tick = tick
        self._fits: dict[Terms, Solution | Failure] = {}
        self._best_within: dict[Terms, Solution | None] = {}

    def fit(self, terms: Iterable[str]) -> Solution | Failure:
        key = in_order(terms)
        self._visit(key)
        return self._fits[key]

    def require(self, terms: Iterable[str]) -> Solution:
        found = self.fit(terms)
        if isinstance(found, Solution):
            return found
        effects = [term for term in found.terms if term in EFFECTS]
        blamed = effects and isinstance(self.fit(without(found.terms, *effects)), Solution)
        raise InputError(
            f"The fit with {', '.join(found.terms) or 'no terms'} failed: {found.reason}. Use fewer terms or a "
            "longer record.",
            effects[-1].partition("-")[2] if blamed else "terms",
        )

    def stepwise(self, effects: Terms = ()) -> Selection:
        """From a Gumbel, add the term that lowers the AIC most; after each, remove any that no longer earns it."""
        path = [Step("start", None, self.require(effects))]
        compared: dict[Terms, Solution | Failure] = {path[0].solution.terms: path[0].solution}

        def advance(action: Literal["add", "remove"]) -> bool:
            current, steps = path[-1].solution, []
            for term in SEASONAL_TERMS:
                if (term in current.terms) == (action == "remove"):
                    found = self._candidate(set(current.terms) ^ {term})
                    compared[found.terms] = found
                    if isinstance(found, Solution) and found.aic < current.aic:
                        steps.append(Step(action, term, found))
            if steps:
                path.append(min(steps, key=lambda step: step.solution.aic))
            return bool(steps)

        while advance("add"):
            while advance("remove"):
                pass
        return Selection(path, list(compared.values()))

    def rivals(self, chosen: Solution) -> tuple[Rival, ...]:
        """The models one term from the chosen one, each handicapped by its higher AIC.

        Freeing the shape has no handicap: that the search left it out does not show it to be 0.
        """
        rivals = []
        for term in SEASONAL_TERMS:
            if isinstance(other := self._candidate(set(chosen.terms) ^ {term}), Solution):
                frees_shape = term == "shape" and term in other.terms
                handicap = 0.0 if frees_shape else max(other.aic - chosen.aic, 0.0)
                rivals.append(Rival(other.terms, other.theta, other.neg_log_likelihood, handicap))
        return tuple(rivals)

    def effect_tests(self, solution: Solution) -> list[LikelihoodRatio]:
        """A likelihood-ratio test of each trend and covariate term, then of all together."""
        effects = tuple(term for term in solution.terms if term in EFFECTS)
        tests = []
        for tested in [(term,) for term in effects] + [effects] * (len(effects) > 1):
            reduced = self.fit(without(solution.terms, *tested))
            rise = reduced.neg_log_likelihood - solution.neg_log_likelihood if isinstance(reduced, Solution) else np.nan
            tests.append(LikelihoodRatio(tested, 2 * rise, len(tested), float(chdtrc(len(tested), 2 * rise))))
        return tests

    def _candidate(self, terms: Iterable[str]) -> Solution | Failure:
        """Harmonics that suit one season's shape can force an absurd one on another. The search passes those over."""
        found = self.fit(terms)
        if isinstance(found, Solution):
            shape = parameters_at(found.theta, _EVERY_DAY)[2]
            if shape.max() >= 1 > shape.min():
                return Failure(found.terms, "its shape rises to 1 in one season, where the maxima would have no mean")
        return found

    def _visit(self, terms: Terms) -> Solution | None:
        """Fit a model and all those nested in it. Returns the most likely of them."""
        if terms not in self._fits:
            nested = dict.fromkeys(self._visit(without(terms, term)) for term in terms)
            starts = sorted(filter(None, nested), key=lambda each: each.neg_log_likelihood)
            self._tick()
            found = self._fits[terms] = self._solve(terms, starts)
            self._best_within[terms] = found if isinstance(found, Solution) else next(iter(starts), None)
        return self._best_within[terms]

    def _solve(self, terms: Terms, nested: list[Solution]) -> Solution | Failure:
        sample, free = self.sample, free_indices(terms)
        if sample.values.size < MAXIMA_PER_COEFFICIENT * free.size:
            return Failure(terms, f"{free.size} coefficients need {MAXIMA_PER_COEFFICIENT * free.size} maxima")
        to_beat = nested[0].neg_log_likelihood if nested else np.inf
        reason = "its likelihood has no regular maximum"
        for theta in [each.theta.copy() for each in nested] or [self._gumbel_start()]:
            value, converged = descend(sample.maxima, sample.rows, free, theta)
            if converged and value <= to_beat:
                if not (flaw := self._flaw(theta)):
                    return Solution(sample, terms, theta, value)
                reason = flaw
        return Failure(terms, reason)

    def _gumbel_start(self) -> Floats:
        theta, x = np.zeros(3 * WIDTH), self.sample.maxima
        theta[WIDTH] = max(x.std() * np.sqrt(6) / np.pi, (x.mean() - x.min()) / 5)
        theta[0] = x.mean() - np.euler_gamma * theta[WIDTH]
        return theta

    def _flaw(self, theta: Floats) -> str | None:
        """The likelihood sees only the days on which maxima fell, and the model must hold on all."""
        _, scale, shape = parameters_at(theta, _EVERY_DAY)
        drift = self.sample.rows[:, HARMONICS:] @ theta[WIDTH + HARMONICS : 2 * WIDTH]
        if scale.min() + drift.min() < 1e-3 * theta[WIDTH]:
            return "its scale is not positive all year"
        return "its shape falls to -1" if shape.min() <= MIN_SHAPE else None
