"""Tables 1-4 and 10 of Yu, Wu and Naess: the error of enhanced Monte Carlo with a tail index."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

import numpy as np
from scipy import stats
from scipy.special import ndtri

from benchmarks.measure import print_table
from wavetail.arrays import Floats
from wavetail.clock import YEAR, span_text
from wavetail.extremes.acer import fit_acer
from wavetail.extremes.survey import Survey
from wavetail.extremes.tail_index import Estimator
from wavetail.records.record import Series
from wavetail.reliability.naming import marginal
from wavetail.simulation.spectra import OchiShin
from wavetail.simulation.synthesis import synthesise

RUNS, PAPER_RUNS = 200, 100
HOUR, SECOND = timedelta(hours=1), timedelta(seconds=1)
# The paper gives no friction velocity. Its Tables 1 and 4 together imply an sd near 1 m/s, as over a smooth sea.
WIND = OchiShin(mean_speed=10, roughness=0.0001)
Published = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Case:
    """Independent hourly values. `published` is the mean and sd of the error, in percent, for each period."""

    table: int
    name: str
    parent: Any
    estimator: Estimator
    published: Published
    size: int = 10_000
    log_transform: bool = False

    periods = np.array([1.0, 10.0, 100.0])
    step = HOUR

    def sample(self, seed: int) -> Floats:
        return self.parent.rvs(self.size, random_state=np.random.default_rng([self.table, seed]))

    def truth(self) -> Floats:
        return self.parent.isf(self.step / YEAR / self.periods)

    def errors(self, runs: int) -> Floats:
        """In percent: a row for each run, and a column for each period."""
        levels = []
        for seed in range(runs):
            series = Series.regular(self.sample(seed), self.step)
            survey = Survey(series, 1, log_transform=self.log_transform, others=False)
            levels.append(fit_acer(survey, tail_index=self.estimator).level(1 / self.periods))
        return 100 * (np.array(levels) / self.truth() - 1)


class WindCase(Case):
    """Wind at 1 Hz with the Ochi-Shin spectrum."""

    periods = np.array([12, 24, 72]) * (HOUR / YEAR)
    step = SECOND

    def sample(self, seed: int) -> Floats:
        return synthesise(self.parent, WIND, self.size, self.step, seed).values

    def truth(self) -> Floats:
        return self.parent.value(-ndtri(self.step / YEAR / self.periods))


def _wind(family: str, published: Published) -> WindCase:
    return WindCase(4, f"{family} wind", marginal(family, mean=10, sd=WIND.moment() ** 0.5), "hill", published)


def _pareto(alpha: int, published: Published) -> Case:
    return Case(10, f"Pareto {alpha}, logarithms", stats.pareto(alpha), "hill", published, log_transform=True)


def _lognormal(sigma: float, published: Published) -> Case:
    return Case(3, f"lognormal {sigma}", stats.lognorm(sigma), "extrapolated", published)


CASES = [
    Case(1, "Weibull 2", stats.weibull_min(2), "hill", ((0.138, 2.963), (0.235, 3.834), (0.327, 4.570))),
    Case(1, "Weibull 5", stats.weibull_min(5), "hill", ((0.095, 1.161), (0.134, 1.458), (0.169, 1.712))),
    Case(1, "Weibull 8", stats.weibull_min(8), "hill", ((0.071, 0.637), (0.089, 0.806), (0.105, 0.951))),
    Case(2, "normal", stats.norm(), "extrapolated", ((0.852, 3.426), (1.414, 4.305), (1.947, 5.059))),
    Case(2, "normal, 100,000", stats.norm(), "extrapolated", ((1.14, 0.994), (1.696, 1.205), (2.209, 1.384)), 100_000),
    _lognormal(0.25, ((-0.964, 3.869), (-2.137, 5.509), (-3.615, 7.004))),
    _lognormal(0.5, ((-1.269, 7.439), (-3.480, 10.867), (-6.370, 13.818))),
    _lognormal(0.65, ((-0.282, 11.800), (-2.226, 17.737), (-5.058, 22.779))),
    _wind("weibull", ((-0.00046, 0.544), (-0.001, 0.574), (-0.003, 0.619))),
    _wind("gamma", ((-0.926, 1.365), (-1.085, 1.475), (-1.348, 1.641))),
    _wind("gumbel", ((-2.161, 2.296), (-2.507, 2.518), (-3.069, 2.861))),
    _pareto(3, ((1.527, 11.246), (2.586, 16.546), (4.008, 22.498))),
    _pareto(5, ((1.950, 7.297), (3.087, 10.858), (4.440, 14.804))),
    _pareto(10, ((0.171, 4.414), (0.380, 6.596), (0.655, 9.027))),
]


def shortfalls(errors: Floats, published: tuple[float, float]) -> Iterator[str]:
    """Which of bias and spread exceed the paper's by more than 2.5 standard errors of the difference."""
    bias, spread = published
    if abs(errors.mean()) - abs(bias) > 2.5 * np.sqrt(errors.var() / errors.size + spread**2 / PAPER_RUNS):
        yield "bias"
    if np.log(errors.std(ddof=1) / spread) > 2.5 * np.sqrt(0.5 / errors.size + 0.5 / PAPER_RUNS):
        yield "spread"


def _row(case: Case) -> list[object]:
    columns = list(zip(case.errors(RUNS).T, case.published, case.periods, strict=True))
    cells = [f"{e.mean():.2f}, {e.std(ddof=1):.2f} ({bias:.2f}, {sd:.2f})" for e, (bias, sd), _ in columns]
    worse = [f"{what} at {span_text(period)}" for e, paper, period in columns for what in shortfalls(e, paper)]
    return [case.table, case.name, case.estimator, *cells, ", ".join(worse) or "none"]


def main() -> None:
    print(f"Error in percent over {RUNS} runs: mean, sd (the paper's). Wind has periods of 12, 24 and 72 hours.\n")
    header = ["table", "parent", "tail index", "1 year", "10 years", "100 years", "worse beyond noise"]
    print_table(header, map(_row, CASES))


if __name__ == "__main__":
    main()
