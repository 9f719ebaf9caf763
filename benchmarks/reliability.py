"""The three limit states of Calderon-Vega's Paper B: accuracy, interval coverage, speed against OpenTURNS, memory."""

import subprocess
import sys
from collections.abc import Callable
from functools import partial
from typing import Any, get_args

from analyses.reliability.limit_states import build
from benchmarks.measure import cpu_seconds, print_table
from schemas.analyses.reliability import ReliabilityRequest
from tests.support.limit_states import BEAM, CLASSIC, breakwater
from wavetail.reliability.assessment import Plan, assess
from wavetail.reliability.estimate import Estimate, Method

METHODS: tuple[Method, ...] = get_args(Method)
SAMPLED: tuple[Method, ...] = tuple(each for each in METHODS if each not in ("form", "sorm", "mean-value"))
# Each with its FORM beta and its true beta.
CASES = {
    "R - L": (CLASSIC, 3.5055, 3.5055),
    "beam": (BEAM, 3.1300, 3.076),
    "breakwater": (breakwater(), 2.103, 2.203),
    "breakwater, Hrms": (breakwater(5 / 2**0.5), 3.070, 3.16),
}
SPEED_SAMPLES = 2_000_000
RUNS = 100


def solve(fields: dict[str, Any], plan: Plan) -> dict[Method, Estimate]:
    """From the request, so that parsing and tables are timed too."""
    return assess(build(ReliabilityRequest.model_validate(fields)), plan)


def accuracy() -> None:
    print("Beta from a million samples.\n")
    found = [solve(fields, Plan(METHODS)) for fields, _, _ in CASES.values()]
    rows = [[method, *(f"{each[method].beta:.4f}" for each in found)] for method in METHODS]
    references = [[name, *(str(case[i]) for case in CASES.values())] for i, name in ((1, "FORM"), (2, "true"))]
    print_table(["", *CASES], [*([f"reference, {name}", *rest] for name, *rest in references), *rows])


def coverage() -> None:
    print(f"How many of {RUNS} intervals at 95% hold the true beta, with 100,000 samples.\n")
    columns = []
    for fields, _, _ in list(CASES.values())[:3]:
        # The published betas have too few digits to judge the narrowest intervals.
        true = solve(fields, Plan(("importance-sampling",), 10**7, RUNS))["importance-sampling"].beta
        runs = [solve(fields, Plan(SAMPLED, 100_000, seed)) for seed in range(RUNS)]
        answered = [[run[method] for run in runs if run[method].pf > 0] for method in SAMPLED]
        columns.append([f"{sum(e.beta_lower <= true <= e.beta_upper for e in row)} of {len(row)}" for row in answered])
    print_table(["", *list(CASES)[:3]], zip(SAMPLED, *columns, strict=True))


def _peer() -> tuple[Callable[[int], float], Callable[[str], float]]:
    """OpenTURNS on the beam: Monte Carlo by block size, and FORM by solver."""
    import openturns as ot

    ot.TBB.SetThreadsNumber(1)
    families = {
        "normal": ot.Normal,
        "lognormal": lambda mean, sd: ot.LogNormalMuSigma(mean, sd).getDistribution(),
        "gumbel": lambda mean, sd: ot.GumbelMuSigma(mean, sd).getDistribution(),
    }
    joint = ot.JointDistribution([families[v["distribution"]](v["mean"], v["sd"]) for v in BEAM["variables"].values()])
    names = ["model", "fc", "fy", "b", "d", "dead", "live"]
    g = ot.SymbolicFunction(names, ["model*3000*fy*(d - 0.59*3000*fy/(fc*b))/1e6 - dead - live"])
    event = ot.ThresholdEvent(ot.CompositeRandomVector(g, ot.RandomVector(joint)), ot.Less(), 0.0)

    def monte_carlo(block: int) -> float:
        run = ot.ProbabilitySimulationAlgorithm(event, ot.MonteCarloExperiment())
        run.setBlockSize(block)
        run.setMaximumOuterSampling(SPEED_SAMPLES // block)
        run.setMaximumCoefficientOfVariation(0.0)
        run.run()
        return run.getResult().getProbabilityEstimate()

    def form(name: str) -> float:
        solver = getattr(ot, name)()
        solver.setStartingPoint(joint.getMean())
        run = ot.FORM(solver, event)
        run.run()
        return run.getResult().getHasoferReliabilityIndex()

    return monte_carlo, form


def speed() -> None:
    print("CPU time. OpenTURNS has its best block size and its fastest solver, and its set-up is not timed.\n")
    monte_carlo, form = _peer()
    if abs(form("AbdoRackwitz") - CASES["beam"][1]) > 1e-3:
        sys.exit("OpenTURNS is not solving the same beam.")
    their_samples = min(cpu_seconds(partial(monte_carlo, block), 3) for block in (1000, 10_000, 100_000))
    their_form = min(cpu_seconds(partial(form, name), 20) for name in ("AbdoRackwitz", "SQP", "Cobyla"))
    plan = Plan(("monte-carlo",), SPEED_SAMPLES)
    beam, waves = (cpu_seconds(partial(solve, fields, plan), 9) for fields in (BEAM, breakwater()))
    our_form = cpu_seconds(partial(solve, BEAM, Plan(("form",))), 50)
    each = 1e9 / SPEED_SAMPLES
    print_table(
        ["", "Wavetail", "against", "speed ratio"],
        [
            [
                "beam, Monte Carlo, ns a sample",
                beam * each,
                f"OpenTURNS {their_samples * each:.0f}",
                their_samples / beam,
            ],
            ["beam, FORM, ms", our_form * 1e3, f"OpenTURNS {their_form * 1e3:.3g}", their_form / our_form],
            ["breakwater, Monte Carlo, ns a sample", waves * each, "the beam", beam / waves],
        ],
    )


def memory() -> None:
    program = (
        "from benchmarks.reliability import *; import re, time, pathlib;"
        "found = solve(BEAM, Plan(METHODS, 10**8))['monte-carlo'];"
        r"peak = re.search(r'VmHWM:\s*(\d+)', pathlib.Path('/proc/self/status').read_text())[1];"
        "print(f'{found.beta:.4f} {time.process_time():.0f} {int(peak) / 1000:.0f}')"
    )
    row = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    print("The beam by all nine methods, with 1e8 samples in a process of its own.\n")
    print_table(["Monte Carlo beta", "CPU seconds", "peak memory, MB"], [row])


if __name__ == "__main__":
    sections = {each.__name__: each for each in (accuracy, coverage, speed, memory)}
    for name in sys.argv[1:] or sections:
        sections[name]()
