"""The speed of ACER on 25 years of hourly data, and its level for Haltenbanken."""

import warnings
from datetime import timedelta

import numpy as np
import pandas as pd
from pyextremes import EVA

from benchmarks.measure import DATA, cpu_seconds, print_table
from wavetail.extremes.acer import fit_acer, other_markers
from wavetail.extremes.grid import regular_grid
from wavetail.extremes.rates import conditional_rates
from wavetail.extremes.survey import Survey
from wavetail.records.example import example_record
from wavetail.records.record import Series

RESAMPLES = 1000
# pyextremes starts other processes for more resamples than this at once, and their CPU time would go uncounted.
_PEER_BATCH = 50


def whole_fit(series: Series) -> None:
    survey = Survey(Series(series.time, series.values))
    fit = fit_acer(survey)
    other_markers(fit, survey)
    fit.return_levels([2, 5, 10, 25, 50, 100], resamples=RESAMPLES)


def peer_bootstrap(series: Series) -> None:
    model = EVA(pd.Series(series.values, pd.DatetimeIndex(series.time.astype("datetime64[ns]"))))
    model.get_extremes("POT", threshold=np.quantile(series.values, 0.99), r="72h")
    model.fit_model(distribution="genpareto")
    for count in range(_PEER_BATCH, RESAMPLES + 1, _PEER_BATCH):  # It keeps the resamples that it has.
        model.get_return_value(100, alpha=0.95, n_samples=count)


def main() -> None:
    warnings.simplefilter("ignore")
    series = example_record()["hs"]
    levels, orders = np.linspace(series.values.min(), series.values.max(), 200), [1, 2, 4, 8, 12, 24, 48, 96]
    grid = regular_grid(series)
    sort = cpu_seconds(lambda: np.sort(series.values), 20)
    count = cpu_seconds(lambda: conditional_rates(grid, levels, orders), 20)
    both = cpu_seconds(lambda: conditional_rates(regular_grid(series), levels, orders), 20)
    ours, peer = cpu_seconds(lambda: whole_fit(series), 3), cpu_seconds(lambda: peer_bootstrap(series), 1)
    print_table(
        ["work", "CPU ms", "against"],
        [
            ["rates for 8 values of k at 200 levels", 1000 * count, f"{count / sort:.1f} calls of np.sort"],
            ["the same, with making the grid", 1000 * both, f"{both / sort:.1f} calls of np.sort"],
            [
                "whole fit, 1,000 resamples",
                1000 * ours,
                f"{peer / ours:.0f} times faster than pyextremes' POT bootstrap",
            ],
        ],
    )
    heights = Series.regular(np.loadtxt(DATA / "textbook" / "haltenbanken_hs.csv.gz", skiprows=1), timedelta(hours=1))
    rows = [(k, fit_acer(Survey(heights, k), tail_marker=7).return_levels(100)[0]) for k in (2, 48)]
    print_table(["Haltenbanken, k", "100 years", "lower", "upper"], [[k, r.level, r.lower, r.upper] for k, r in rows])


if __name__ == "__main__":
    main()
