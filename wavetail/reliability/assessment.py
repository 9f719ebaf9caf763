"""Running several methods on one limit state.

    assess(limit_state, Plan(methods=("form", "monte-carlo"), samples=10**6))

Sampling is separate from concluding, so that the batches of a long run can be shared between processes.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count as counter

import numpy as np

from wavetail.arrays import Floats
from wavetail.reliability import counting, enhanced, importance, polynomial, regression, subset
from wavetail.reliability.draws import BLOCK, Batch, batches
from wavetail.reliability.estimate import Estimate, Method, declined
from wavetail.reliability.form import FirstOrder, form
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.mean_value import mean_value
from wavetail.reliability.sorm import sorm
from wavetail.reliability.tabulated import tabulate

Progress = Callable[[float], object]

CRUDE: frozenset[Method] = frozenset(
    ["monte-carlo", "enhanced-monte-carlo", "normality-polynomial", "multilinear-regression"]
)
"""The methods that share one set of samples of the variables as they are."""

_PART_WORK = 2 * 10**9
# A search for design points costs about as much as this many samples.
_SEARCH_SAMPLES = 50_000


@dataclass(frozen=True)
class Plan:
    """`tolerance` is the e of multilinear regression."""

    methods: tuple[Method, ...] = ("form", "importance-sampling", "monte-carlo", "subset")
    samples: int = 1_000_000
    seed: int = 0
    confidence: float = 0.95
    tolerance: float = 0.05

    @property
    def passes(self) -> int:
        """How many sets of samples are drawn."""
        return bool(CRUDE.intersection(self.methods)) + len({"importance-sampling", "subset"} & {*self.methods})

    @property
    def batches(self) -> list[Batch]:
        return batches(self.samples, self.seed) if self.passes else []


@dataclass(frozen=True)
class Tally:
    """What each sampling method keeps of some batches. All are sums, so their size does not grow."""

    sums: dict[str, Floats]


def add_up(tallies: Iterable[Tally]) -> Tally:
    sums: dict[str, Floats] = {}
    for tally in tallies:
        sums = {method: sums.get(method, 0) + each for method, each in tally.sums.items()}
    return Tally(sums)


@dataclass(frozen=True)
class Assessment:
    limit_state: LimitState
    plan: Plan

    @property
    def work(self) -> float:
        """The cost of the run, from the size of the problem alone. A unit is very roughly a nanosecond."""
        limit_state, plan = self.limit_state, self.plan
        each = 5 * limit_state.space.size + sum(len(formula.steps) for formula in limit_state.components.values())
        extra = 60 * ("normality-polynomial" in plan.methods) + each * ("multilinear-regression" in plan.methods)
        return each * _SEARCH_SAMPLES + (each * plan.passes + extra) * plan.samples

    @property
    def parts(self) -> list[list[Batch]]:
        """The plan's batches, in runs of a few seconds each."""
        every = self.plan.batches
        count = min(math.ceil(self.work / _PART_WORK), len(every))
        return [every[index::count] for index in range(count)]

    def sample(self, chosen: Sequence[Batch], progress: Progress = float) -> Tally:
        """`progress` is called with the share done after each block."""
        blocks, done = self.plan.passes * sum(math.ceil(batch.samples / BLOCK) for batch in chosen), counter(1)
        return add_up(self._tally(batch, lambda: progress(min(next(done) / blocks, 1))) for batch in chosen)

    def conclude(self, tally: Tally) -> dict[Method, Estimate]:
        """From the tally of all the plan's batches."""
        return {method: self._estimate(method, tally) for method in self.plan.methods}

    def counted(self, tally: Tally) -> Estimate:
        """Monte Carlo, which comes free with any of the methods that share its samples."""
        counts = tally.sums["monte-carlo"].astype(np.int64)
        return counting.monte_carlo(self.limit_state, self.plan.samples, counts, self.plan.confidence)

    @cached_property
    def _first_order(self) -> FirstOrder:
        return form(self.limit_state)

    @cached_property
    def _proposal(self) -> importance.Proposal:
        found = self._first_order
        return importance.propose(self.limit_state, found.centres, bool(found.estimate.converged))

    def _tally(self, batch: Batch, tick: Callable[[], object]) -> Tally:
        sums = self._crude(batch, tick) if CRUDE.intersection(self.plan.methods) else {}
        if "importance-sampling" in self.plan.methods:
            sums["importance-sampling"] = importance.weigh(self.limit_state, self._proposal, batch, tick)
        if "subset" in self.plan.methods:
            sums["subset"] = subset.simulate(self.limit_state, batch, tick)
        return Tally(sums)

    def _crude(self, batch: Batch, tick: Callable[[], object]) -> dict[str, Floats]:
        limit_state, methods, size = self.limit_state, self.plan.methods, self.limit_state.space.size
        counts, g = np.zeros(()), np.empty(batch.samples)
        for start, u in zip(counter(0, BLOCK), batch.blocks(size, stream=0)):
            margins = limit_state.margins(u, tabulated=True)
            g[start : start + BLOCK] = whole = limit_state.combine(margins)
            counts = counts + counting.count(whole, margins)
            tick()
        sums = {"monte-carlo": counts}
        if "enhanced-monte-carlo" in methods:
            sums["enhanced-monte-carlo"] = enhanced.histogram(limit_state, g).astype(np.float64)
        if "normality-polynomial" in methods:
            sums["normality-polynomial"] = polynomial.fit_cubic(g)
        if "multilinear-regression" in methods and not limit_state.is_system:
            again = batch.blocks(size, stream=0)
            sums["multilinear-regression"] = regression.near_surface(
                g, again, self.plan.tolerance, limit_state.scales[0]
            )
        return sums

    def _estimate(self, method: Method, tally: Tally) -> Estimate:
        plan = self.plan
        if method == "form":
            return self._first_order.estimate
        if method == "sorm":
            return sorm(self.limit_state, self._first_order)
        if method == "subset":
            return subset.subset_simulation(tally.sums[method], plan.confidence)
        if method == "mean-value":
            return mean_value(self.limit_state)
        if method == "importance-sampling":
            return importance.importance_sampling(self._proposal, plan.samples, tally.sums[method], plan.confidence)
        counted = self.counted(tally)
        if method == "monte-carlo":
            return counted
        if method == "enhanced-monte-carlo":
            defined = plan.samples - (counted.undefined or 0)
            fitted = enhanced.enhanced_monte_carlo(tally.sums[method], defined, plan.confidence, plan.seed)
        elif method == "normality-polynomial":
            fitted = polynomial.normality_polynomial(tally.sums[method], plan.confidence)
        elif self.limit_state.is_system:
            reason = "multilinear-regression has no answer: one plane cannot stand for a system. Use another method."
            fitted = declined("no-plane", reason)
        else:
            fitted = regression.multilinear_regression(self.limit_state, tally.sums[method], plan.confidence)
        return replace(fitted, samples=plan.samples, failures=counted.failures, undefined=counted.undefined)


def assess(limit_state: LimitState, plan: Plan, progress: Progress = float) -> dict[Method, Estimate]:
    """Every method of the plan, in this process. `review` then checks the answers and picks one."""
    assessment = Assessment(limit_state, plan)
    return assessment.conclude(assessment.sample(plan.batches, progress))


def warm_up() -> None:
    tabulate(np.exp)(next(Batch(0, 0, 10).blocks(1, stream=0))[0])
