"""Examples 2 to 6 of Grigoriu and Samorodnitsky, each with 1000 realisations, beside the paper's figures."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from benchmarks.measure import print_table
from wavetail.extremes.estimation import estimate
from wavetail.response.clusters import find_clusters
from wavetail.response.maxima import fit_block_maxima
from wavetail.response.processes import Autoregressive, Independent, OrnsteinUhlenbeck, Oscillator, Process
from wavetail.response.simulation import Simulation
from wavetail.response.study import Method, Options, fit_condition
from wavetail.response.system import System
from wavetail.response.tally import Histories

REALIZATIONS = 1000
METHODS: list[Method] = ["monte-carlo", "upcrossing", "gev", "gpd"]
LOAD = OrnsteinUhlenbeck(1.0)


@dataclass(frozen=True)
class Example:
    """`gev` is the paper's location, scale and shape. `gpd` is its scale and shape over `threshold`."""

    name: str
    process: Process
    gev: str
    threshold: float | None = None
    gpd: str = ""

    def run(self) -> Histories:
        step, steps = (0.1, 100_000) if isinstance(self.process, Oscillator) else (1.0, 1000)
        return Simulation(System({"X": self.process}, step), lambda values: values["X"], steps, REALIZATIONS).run()


EXAMPLES = [
    Example("2, normal", Independent(), "3.087, 0.290, -0.10", 2, "0.414, -0.11"),
    Example("2, exponential", Independent("exponential"), "6.880, 0.967, 0.00", 6.5, "0.970, 0.00"),
    Example("2, GEV", Independent("gev", shape=0.2), "15.057, 4.032, 0.17", 17, "4.259, 0.19"),
    Example("3, rho 0.7", Autoregressive(0.7), "3.016, 0.324, -0.09", 2, "0.423, -0.14"),
    Example("4, rho 0.7", Autoregressive(0.7, "exponential"), "shape -0.05 and -0.02"),
    Example("5, load Y", Oscillator(np.pi, 0.05, LOAD), "0.87, 0.05, -0.09"),
    Example("6, load Y^2", Oscillator(np.pi, 0.05, LOAD, 2), "2.55, 0.28, -0.02", 3, "0.263, -0.03"),
]


def parameters(example: Example, histories: Histories) -> list[str]:
    gev, gpd = fit_block_maxima(histories).estimate, ""
    if example.threshold is not None:  # The paper fits every exceedance, and not the peaks of clusters.
        excesses = histories.tally.highest.values - example.threshold
        fitted = estimate(excesses[excesses > 0], False, True)
        gpd = f"{fitted.scale:.3f}, {fitted.shape:.2f}"
    index = find_clusters(histories, example.threshold, 0.0).extremal_index
    ours = f"{gev.location:.3f}, {gev.scale:.3f}, {gev.shape:.2f}"
    return [example.name, ours, example.gev, gpd, example.gpd, f"{index:.2f}"]


def levels(histories: Histories) -> Iterator[str]:
    condition = fit_condition(histories, METHODS, Options(histories.duration))
    for method in METHODS:
        row = condition.models[method].target_levels(0.01, histories.duration)[0]
        yield f"{row.level:.3g} ({row.lower:.3g} to {row.upper:.3g})"


def main() -> None:
    runs = [(example, example.run()) for example in EXAMPLES]
    header = ["example", "GEV location, scale, shape", "paper", "GPD scale, shape", "paper", "extremal index"]
    print_table(header, [parameters(*run) for run in runs])
    header = ["level at 0.01", *METHODS]
    print_table(header, [[example.name, *levels(histories)] for example, histories in runs])


if __name__ == "__main__":
    main()
