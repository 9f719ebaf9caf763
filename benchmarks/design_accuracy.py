"""The error and coverage of the design model's 100-year level, on climates of known truth.

With the argument `design` it uses the climates on which the model's settings were chosen.
"""

import sys
from collections import defaultdict

import numpy as np

from benchmarks.climates import DESIGN, PERIOD, TRIAL, Climate
from benchmarks.measure import print_table
from benchmarks.second_opinions import consensus_level
from benchmarks.storm_climates import CYCLONE_DESIGN, CYCLONE_TRIAL, Cyclones
from wavetail.extremes.design.fitting import fit_design

RUNS, DRAWS = 30, 600


def scores(climate: Climate, number: int, truth: float, years: int, seed: int) -> list[float]:
    """The RMSE of the second opinions' consensus, then the design model's RMSE and coverage, untold and told."""
    rows = []
    for run in range(RUNS):
        series = climate.record(years, np.random.default_rng([number, years, seed + run]))
        row = [(consensus_level(series, PERIOD) / truth - 1) ** 2]
        for cyclones in (None, isinstance(climate, Cyclones) or "cyclones" in climate.name):
            fit = fit_design(series, cyclones=cyclones, draws=DRAWS, parts=False)
            (found,) = fit.return_levels(PERIOD, "annual-probability")
            row += [(found.level / truth - 1) ** 2, found.lower <= truth <= found.upper]
        rows.append(row)
    return (100 * np.mean(rows, axis=0) ** [0.5, 0.5, 1, 0.5, 1]).tolist()


def main() -> None:
    chosen = sys.argv[1:] == ["design"]
    climates, seed = ([*CYCLONE_DESIGN, *DESIGN[:19]], 0) if chosen else ([*CYCLONE_TRIAL, *TRIAL], 1_000_000)
    groups = defaultdict(list)
    for number, climate in enumerate(climates):
        truth, cyclonic = climate.true_level(), isinstance(climate, Cyclones)
        for years in (10, 30) if cyclonic else (3, 10, 30):
            found = scores(climate, number, truth, years, seed)
            kind = "with a cyclone season" if cyclonic else "others"
            keys = [(kind, years), (kind, "all"), *([(f"{climate.tail} cyclones", "all")] if cyclonic else [])]
            for key in keys + [("all", years)] * (years > 3):
                groups[key].append(found)
    rows = []
    for key in sorted(groups, key=lambda key: (key[0], str(key[1]).zfill(3))):
        base, untold, covered, told, covered_told = np.mean(groups[key], axis=0)
        cells = (base, untold, 100 * (1 - untold / base), covered, told, 100 * (1 - told / base), covered_told)
        rows.append([*key, *(f"{cell:.1f}" for cell in cells)])
    columns = ["consensus RMSE", "design RMSE", "lower by", "coverage", "told: RMSE", "lower by", "coverage"]
    print_table(["climates", "years", *columns], rows)


if __name__ == "__main__":
    main()
