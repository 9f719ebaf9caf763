"""How often a 95% interval covers the 100-year level of a whole simulated record, with every choice left automatic."""

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress

import numpy as np

from benchmarks.climates import PERIOD, TRIAL
from benchmarks.measure import print_table
from wavetail.errors import InputError
from wavetail.extremes.acer import fit_acer
from wavetail.extremes.blocks import block_maxima
from wavetail.extremes.gev import fit_gev
from wavetail.extremes.model import FittedModel
from wavetail.extremes.pot import fit_pot
from wavetail.extremes.survey import Survey
from wavetail.extremes.threshold import choose_peaks

# The records are those of `benchmarks.accuracy`.
YEARS, RUNS, RESAMPLES, SEED = (2, 10, 30), 30, 200, 1_000_000
METHODS: dict[str, Callable[[Survey], FittedModel]] = {
    "pot": lambda survey: fit_pot(choose_peaks(survey.series)),
    "gev": lambda survey: fit_gev(block_maxima(survey.series)),
    "acer": fit_acer,
    "acer, free c": lambda survey: fit_acer(survey, tail_index="none"),
    "acer, Hill's c": lambda survey: fit_acer(survey, tail_index="hill"),
}


def main() -> None:
    found = defaultdict(list)
    for number, climate in enumerate(TRIAL):
        truth = climate.true_level()
        for years in YEARS:
            for run in range(RUNS):
                survey = Survey(climate.record(years, np.random.default_rng([number, years, SEED + run])))
                for name, fit in METHODS.items():
                    with suppress(InputError):
                        (row,) = fit(survey).return_levels(PERIOD, "annual-probability", resamples=RESAMPLES)
                        found[name, years].append((row.lower <= truth <= row.upper, (row.upper - row.lower) / truth))

    def cell(trials: list[tuple[bool, float]]) -> str:
        if not trials:
            return "-"
        covered, widths = np.array(trials).T
        return f"{100 * covered.mean():.0f} ({100 * np.median(widths):.0f})"

    print("Coverage in percent, and in brackets the median width in percent of the true level.\n")
    print_table(
        ["method", *(f"{years} years" for years in YEARS)],
        ([name, *(cell(found[name, years]) for years in YEARS)] for name in METHODS),
    )


if __name__ == "__main__":
    main()
