"""How often the 95% intervals of `gev` and `pot` cover a known 100-year level, from 30 years of data."""

from collections.abc import Iterator

import numpy as np
from scipy.stats import genextreme, genpareto

from benchmarks.measure import print_table
from wavetail.clock import TIME_TYPE
from wavetail.extremes.blocks import BlockMaxima
from wavetail.extremes.estimation import Estimator
from wavetail.extremes.gev import fit_gev
from wavetail.extremes.model import FittedModel
from wavetail.extremes.pot import fit_pot
from wavetail.extremes.storms import Peaks

RUNS, YEARS, STORMS_A_YEAR = 1000, 30, 5
SHAPES = (-0.2, 0.0, 0.2)
METHODS: dict[str, tuple[Estimator | None, str | None]] = {
    "default (profile)": (None, None),
    "delta": (None, "delta"),
    "bootstrap": (None, "bootstrap"),
    "L-moments, bootstrap": ("l-moments", None),
}


def fits(kind: str, shape: float, estimator: Estimator | None) -> Iterator[tuple[FittedModel, float]]:
    """Fits of samples that SciPy draws, each with the true level."""
    rng = np.random.default_rng(2026)
    for _ in range(RUNS):
        if kind == "gev":
            values = genextreme.rvs(-shape, 7, 1.1, size=YEARS, random_state=rng)
            maxima = BlockMaxima(np.zeros(YEARS, TIME_TYPE), values, 1, YEARS)
            yield fit_gev(maxima, estimator=estimator), genextreme.isf(0.01, -shape, 7, 1.1)
        else:
            values = genpareto.rvs(shape, 5, 1.3, size=rng.poisson(STORMS_A_YEAR * YEARS), random_state=rng)
            peaks = Peaks(np.zeros(values.size, TIME_TYPE), values, 5, YEARS)
            yield fit_pot(peaks, estimator=estimator), genpareto.isf(0.01 / STORMS_A_YEAR, shape, 5, 1.3)


def coverage(kind: str, shape: float, estimator: Estimator | None, interval: str | None) -> str:
    too_low = too_high = 0
    for run, (fit, truth) in enumerate(fits(kind, shape, estimator)):
        method = interval if interval in fit.intervals else None
        (row,) = fit.return_levels([100], interval=method, resamples=500, seed=run)
        too_low += row.upper < truth
        too_high += row.lower > truth
    return f"{100 * (1 - (too_low + too_high) / RUNS):.1f} ({100 * too_low / RUNS:.1f})"


if __name__ == "__main__":
    print("Coverage in percent, and in brackets how often the whole interval is below the truth.\n")
    print_table(
        ["kind", "interval", *(f"shape {shape:g}" for shape in SHAPES)],
        (
            [kind, name, *(coverage(kind, shape, *method) for shape in SHAPES)]
            for kind in ("gev", "pot")
            for name, method in METHODS.items()
        ),
    )
