"""The error of each method's 100-year level on climates of known truth, beside pyextremes.

With the argument `design` it uses the climates and seeds from which the recommendation rule was derived. Otherwise
it uses other climates and fresh seeds.
"""

import sys
import warnings
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import pandas as pd
from pyextremes import EVA

from benchmarks.climates import DESIGN, PERIOD, TRIAL, Climate
from benchmarks.measure import print_table
from benchmarks.second_opinions import classical_fits
from wavetail.errors import InputError
from wavetail.extremes.consensus import consensus
from wavetail.extremes.model import ReturnLevel
from wavetail.records.record import Series

YEARS, TAILS = (2, 10, 30), ("light", "exponential", "heavy")
RUNS, RESAMPLES = 30, 200
# pyextremes has no automatic threshold. Of the 95%, 99% and 99.5% quantiles, this did best on the design climates.
PEER_QUANTILE = 0.95
# Its bootstrap takes seconds, so its coverage is measured on the first runs of each case only.
PEER_INTERVAL_RUNS, PEER_RESAMPLES = 2, 50
PEERS = ("pyextremes BM", "pyextremes POT")


def our_levels(series: Series) -> dict[str, ReturnLevel]:
    """The methods of a compare analysis with their defaults, and its recommendation."""
    found = {}
    for name, fit in classical_fits(series).items():
        with suppress(InputError):
            found[name] = fit().return_levels(PERIOD, "annual-probability", resamples=RESAMPLES)
    found["compare"] = consensus(found, 0, float(np.median(series.values))).levels
    return {name: row for name, (row,) in found.items()}


def peer_levels(series: Series, intervals: bool) -> Iterator[tuple[str, ReturnLevel]]:
    """With its default fit, which picks the distribution by AIC."""
    model = EVA(pd.Series(series.values, pd.DatetimeIndex(series.time.astype("datetime64[ns]"))))
    threshold = np.quantile(series.values, PEER_QUANTILE)
    samples = [{"method": "BM", "errors": "ignore"}, {"method": "POT", "threshold": threshold, "r": "72h"}]
    for name, sample in zip(PEERS, samples, strict=True):
        model.get_extremes(**sample)
        model.fit_model()
        options = {"alpha": 0.95, "n_samples": PEER_RESAMPLES} if intervals else {}
        level, *limits = model.get_return_value(PERIOD, **options)
        yield name, ReturnLevel(PERIOD, float(level), *(np.nan if each is None else float(each) for each in limits))


@dataclass(frozen=True)
class Trial:
    """One method on one record. Levels are relative to the truth; `covered` is NaN where no interval was made."""

    climate: str
    tail: str
    years: int
    method: str
    error: float
    width: float
    covered: float


def trials(climates: list[Climate], seed: int) -> Iterator[Trial]:
    for number, climate in enumerate(climates):
        truth = climate.true_level()
        for years in YEARS:
            for run in range(RUNS):
                series = climate.record(years, np.random.default_rng([number, years, seed + run]))
                for method, row in (*our_levels(series).items(), *peer_levels(series, run < PEER_INTERVAL_RUNS)):
                    covered = np.nan if np.isnan(row.lower) else float(row.lower <= truth <= row.upper)
                    error, width = row.level / truth - 1, (row.upper - row.lower) / truth
                    yield Trial(climate.name, climate.tail, years, method, error, width, covered)


def _percent(share: float) -> str:
    return "-" if np.isnan(share) else ">999" if share > 9.99 else f"{100 * share:.0f}"


def report(table: pd.DataFrame) -> None:
    cases = table.groupby(["years", "method", "tail", "climate"], sort=False).error
    bias, rmse = cases.mean(), cases.apply(lambda errors: np.sqrt(np.mean(errors**2)))
    print("In percent of the true level. Under each tail: bias / RMSE. The width is the interval's median.\n")
    rows = []
    for (years, method), group in table.groupby(["years", "method"], sort=False):
        by_tail = [
            f"{_percent(bias[years, method, tail].mean())} / {_percent(rmse[years, method, tail].mean())}"
            for tail in TAILS
        ]
        overall = (rmse[years, method].mean(), group.covered.mean(), group.width.median())
        rows.append([years, method, *by_tail, *map(_percent, overall)])
    print_table(["years", "method", *TAILS, "RMSE", "coverage", "width"], rows)

    by_method = rmse.unstack("method")
    ours, peer = by_method["compare"], by_method[list(PEERS)].min(axis=1)
    covered = table[table.method == "compare"].set_index("years").covered
    summary = []
    for label, years in (*((each, [each]) for each in YEARS), ("all", list(YEARS))):
        mine, theirs = ours.loc[years], peer.loc[years]
        shares = (mine.mean(), theirs.mean(), 1 - mine.mean() / theirs.mean(), 1 - (mine / theirs).mean())
        summary.append([label, *(f"{100 * share:.1f}" for share in (*shares, covered.loc[years].mean()))])
    print_table(
        ["years", "compare", "better pyextremes", "mean RMSE lower by", "mean gain by case", "coverage"], summary
    )


def main() -> None:
    warnings.simplefilter("ignore")
    np.random.seed(0)  # For pyextremes' bootstrap.
    climates, seed = (DESIGN, 0) if sys.argv[1:] == ["design"] else (TRIAL, 1_000_000)
    report(pd.DataFrame(trials(climates, seed)))


if __name__ == "__main__":
    main()
