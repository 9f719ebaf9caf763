"""TNO's reliability challenge: each method asked for alone, coverage, and subset simulation against OpenTURNS."""

import math
import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any, get_args

import numpy as np

from analyses.reliability.limit_states import build
from benchmarks.measure import print_table
from schemas.analyses.reliability import ReliabilityRequest
from tests.support.challenge import CHALLENGE, problem, standard, total
from wavetail.reliability.assessment import Assessment, Plan, assess, warm_up
from wavetail.reliability.estimate import Method, beta_of
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.review import Review, review

RARE = {
    "200 variables, 1e-9": (problem(standard(200), f"{beta_of(1e-9)}*sqrt(200) - {total(1, 200)}"), 1e-9),
    "four regions, 1e-9": (problem(standard(2), f"{beta_of(1e-9 / 4)} - max(abs(x1), abs(x2))"), 1e-9),
}
PROBLEMS = CHALLENGE | RARE
RUNS, SAMPLES = 40, 100_000
TIMED = ("four-branch", "RP111", "RP8", "RP107", "RP54", "RP63")


def _built(fields: dict[str, Any]) -> LimitState:
    return build(ReliabilityRequest.model_validate(fields))


def _reviewed(limit_state: LimitState, plan: Plan) -> Review:
    assessment = Assessment(limit_state, plan)
    tally = assessment.sample(plan.batches)
    counted = assessment.counted(tally) if "monte-carlo" in tally.sums else None
    return review(limit_state, plan, assessment.conclude(tally), counted)


def alone() -> None:
    print(f"Each method asked for alone on the {len(CHALLENGE)} problems, with a million samples.\n")
    plans = {"the default": Plan(), **{method: Plan((method,)) for method in get_args(Method)}}
    rows = []
    for label, plan in plans.items():
        counts, worst = np.zeros(5, dtype=int), 1.0
        for fields, pf in CHALLENGE.values():
            found = _reviewed(_built(fields), plan)
            own = found.answer if len(plan.methods) > 1 else found.estimates[plan.methods[0]]
            if not math.isfinite(own.beta):
                continue
            wrong = not 0.5 < own.pf / pf < 2
            counts += (
                1,
                wrong,
                wrong and not found.cautions,
                found.recommended not in plan.methods,
                own.lower <= pf <= own.upper,
            )
            worst = max(worst, found.answer.pf / pf, pf / found.answer.pf)
        rows.append([label, *counts[:4], worst, counts[4] or "no interval"])
    titles = ["answers", "out twofold", "of those, unwarned", "check took over", "worst headline", "interval holds pf"]
    print_table(["", *titles], rows)


def coverage() -> None:
    print(f"Subset simulation, unchecked, in {RUNS} runs of {SAMPLES:,} samples.\n")
    rows, held = [], []
    for name, (fields, pf) in PROBLEMS.items():
        limit_state = _built(fields)
        runs = [assess(limit_state, Plan(("subset",), SAMPLES, seed))["subset"] for seed in range(RUNS)]
        ratios = np.array([each.pf for each in runs]) / pf
        held.append(sum(each.lower <= pf <= each.upper for each in runs))
        rows.append([name, pf, float(ratios.mean()), float(ratios.std()), held[-1]])
    print_table(["problem", "pf", "mean over true", "sd over true", "95% intervals that hold pf"], rows)
    print(f"In all, {sum(held) / RUNS / len(held):.1%}.\n")


def _peer(fields: dict[str, Any]) -> Callable[[float, int, int], float]:
    """OpenTURNS' subset simulation with a symbolic function, by its conditional probability, size and seed."""
    import openturns as ot

    ot.TBB.SetThreadsNumber(1)
    families = {
        "normal": lambda mean, sd: ot.Normal(mean, sd),
        "lognormal": lambda mean, sd: ot.LogNormalMuSigma(mean, sd).getDistribution(),
        "exponential": lambda rate: ot.Exponential(rate),
    }
    given = [list(each.values()) for each in fields["variables"].values()]
    joint = ot.JointDistribution([families[family](*numbers) for family, *numbers in given])
    g = ot.SymbolicFunction(list(fields["variables"]), [fields["limit_state"]])
    event = ot.ThresholdEvent(ot.CompositeRandomVector(g, ot.RandomVector(joint)), ot.Less(), 0.0)

    def run(share: float, size: int, seed: int) -> float:
        ot.RandomGenerator.SetSeed(seed)
        algorithm = ot.SubsetSampling(event, 2.0, share)
        algorithm.setBlockSize(size // 10)
        algorithm.setMaximumOuterSampling(10)
        algorithm.run()
        return algorithm.getResult().getProbabilityEstimate()

    return run


def _cost(run: Callable[[int], float], pf: float) -> float:
    """The CPU seconds for an RMS error of 10%, as the squared error falls in proportion to the work."""
    start = time.process_time()
    errors = np.array([run(seed) / pf - 1 for seed in range(RUNS)])
    return (time.process_time() - start) / RUNS * float(np.mean(errors**2)) / 0.1**2


def _ours(fields: dict[str, Any], seed: int) -> float:
    return assess(_built(fields), Plan(("subset",), seed=seed))["subset"].pf


def speed() -> None:
    print(f"CPU milliseconds for an RMS error of 10%, from {RUNS} runs. OpenTURNS has the better of two settings.\n")
    warm_up()
    rows = []
    for name in TIMED:
        fields, pf = CHALLENGE[name]
        peer = _peer(fields)
        theirs = min(_cost(partial(peer, share, size), pf) for share, size in ((0.1, 10_000), (0.5, 2000)))
        ours = _cost(partial(_ours, fields), pf)
        rows.append([name, len(fields["variables"]), round(1e3 * ours, 1), round(1e3 * theirs), theirs / ours])
    print_table(["problem", "variables", "Wavetail", "OpenTURNS", "times as fast"], rows)


if __name__ == "__main__":
    sections = {each.__name__: each for each in (alone, coverage, speed)}
    for name in sys.argv[1:] or sections:
        sections[name]()
