"""The response analysis against closed forms, and its speed and memory over 1e8 steps."""

import resource
from collections.abc import Callable, Iterator

import numpy as np
from scipy import signal
from scipy.optimize import brentq

from benchmarks.measure import cpu_seconds, print_table
from wavetail.reliability.formula import parse
from wavetail.response.processes import OrnsteinUhlenbeck, Oscillator
from wavetail.response.simulation import Simulation
from wavetail.response.study import Method, Options, fit_condition
from wavetail.response.system import System

SD, SLOPE_SD = 0.19467, 0.53350
STEP, TARGET, SEEDS = 0.1, 1e-4, 20
OSCILLATOR = Oscillator(np.pi, 0.05, OrnsteinUhlenbeck(1.0))
FITS: list[Method] = ["upcrossing", "gev", "gpd"]


def gaussian_rate(level: float) -> float:
    return SLOPE_SD / (2 * np.pi * SD) * np.exp(-0.5 * (level / SD) ** 2)


def resultant_rate(level: float) -> float:
    return np.sqrt(2 * np.pi) * level / SD * gaussian_rate(level)


def simulation(combine: str, duration: float, realizations: int, seed: int = 0) -> Simulation:
    formula = parse(combine, ["X", "Y"])
    system = System(dict.fromkeys(formula.names, OSCILLATOR), STEP)
    return Simulation(system, formula, round(duration / STEP), realizations, seed)


def accuracy(combine: str, rate: Callable[[float], float], duration: float) -> Iterator[list[object]]:
    exact = brentq(lambda level: rate(level) * duration + np.log1p(-TARGET), SD, 10 * SD)
    studies = (simulation(combine, duration, 100, seed).run() for seed in range(SEEDS))
    conditions = [fit_condition(histories, FITS, Options(duration)) for histories in studies]
    for method in FITS:
        rows = [each.models[method].target_levels(TARGET, duration)[0] for each in conditions]
        errors = np.array([100 * (row.level / exact - 1) for row in rows])
        figures = [f"{each:.1f}" for each in (errors.mean(), errors.std(ddof=1), np.abs(errors).max())]
        covered = sum(row.lower <= exact <= row.upper for row in rows)
        yield [f"`{combine}`", f"{duration:g}", method, *figures, np.sum(np.abs(errors) <= 5), covered]


def scale() -> Iterator[list[object]]:
    """The peer only simulates, and holds its whole history, so it gets 1e5 steps."""
    load, times = np.random.default_rng(0).standard_normal(100_000), STEP * np.arange(100_000)
    peer = cpu_seconds(lambda: signal.lsim(([1], [1, 0.1 * np.pi, np.pi**2]), load, times), 3) / load.size

    def analyse(duration: float, realizations: int) -> None:
        fit_condition(simulation("X", duration, realizations).run(), [*FITS, "monte-carlo"], Options(duration))

    analyse(100, 100)
    for duration, realizations in ((1e4, 1000), (1e7, 1)):
        seconds = cpu_seconds(lambda: analyse(duration, realizations), 1)  # noqa: B023
        megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
        yield [f"{realizations} of {duration:,.0f} s", seconds, f"{peer * 1e8 / seconds:.0f}", megabytes]


def main() -> None:
    print_table(["1e8 steps", "CPU s", "times as fast a step as scipy.signal.lsim", "peak MB"], scale())
    print(f"Error in percent of the level at {TARGET:g}, from 100 realisations, over {SEEDS} seeds:\n")
    forms = (("X", gaussian_rate), ("hypot(X, Y)", resultant_rate))
    print_table(
        ["response", "duration, s", "method", "mean", "sd", "worst", "within 5%", "interval covers"],
        (row for duration in (1e4, 1e3) for combine, rate in forms for row in accuracy(combine, rate, duration)),
    )


if __name__ == "__main__":
    main()
