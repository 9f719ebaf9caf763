"""The 20-year level from five years of each long real record, judged on the maxima of its other years."""

import warnings
from collections.abc import Iterator

import numpy as np
import pandas as pd
from pyextremes import EVA

import wavetail
from benchmarks.measure import DATA, print_table
from benchmarks.second_opinions import consensus_level
from wavetail.arrays import Floats
from wavetail.extremes.design.fitting import fit_design
from wavetail.records.record import Series

PERIOD, WINDOW, STRIDE, COVERAGE = 20, 5, 2, 0.6
RECORDS = {
    "44005": "ndbc_44005",
    "42040": "ndbc_42040",
    "44007": "ecbench_A*",
    "coastDat-2": "ecbench_D*",
    "Bilbao": "bilbao*",
    "NORA10": "nora10*",
    "ERA5": "era5*",
    "Sydney": "nsw_sydney",
    "Hoek van Holland": "hoek*",
}
METHODS = ("design, predictive", "consensus", "pyextremes BM", "pyextremes POT")


def long_series() -> Iterator[tuple[str, Series]]:
    for name, pattern in RECORDS.items():
        zone = {"timezone": "UTC+10"} if name == "Sydney" else {}
        record = wavetail.read(*sorted((DATA / "records").glob(pattern)), **zone)
        for variable in ("hs", "wind_speed", "water_level"):
            if variable in record.variables:
                yield f"{name} {variable}", record[variable]


def levels(series: Series) -> Iterator[float]:
    (row,) = fit_design(series, parts=False, draws=1000).return_levels(PERIOD, "annual-probability")
    yield from (row.predictive, consensus_level(series, PERIOD))
    peer = EVA(pd.Series(series.values, pd.DatetimeIndex(series.time.astype("datetime64[ns]"))))
    threshold = np.quantile(series.values, 0.95)
    for sample in ({"method": "BM", "errors": "ignore"}, {"method": "POT", "threshold": threshold, "r": "72h"}):
        peer.get_extremes(**sample)
        peer.fit_model()
        yield float(peer.get_return_value(PERIOD)[0])


def judge(series: Series) -> Floats:
    """For each method: the share of other years above its level, and its quantile score over the mean maximum."""
    year = series.time.astype("datetime64[Y]")
    years = np.array([each for each in np.unique(year) if series.take(year == each).years_observed > COVERAGE])
    maxima, found = np.array([series.values[year == each].max() for each in years]), []
    for start in range(0, years.size - WINDOW + 1, STRIDE):
        window = years[start : start + WINDOW]
        misses = maxima[~np.isin(years, window), None] - list(levels(series.take(np.isin(year, window))))
        score = np.where(misses > 0, 1 - 1 / PERIOD, -1 / PERIOD) * misses
        found.append([(misses > 0).mean(axis=0), score.mean(axis=0) / maxima.mean()])
    return np.mean(found, axis=0)


def main() -> None:
    warnings.simplefilter("ignore")
    found = {name: judge(series) for name, series in long_series()}
    found["all"] = np.mean(list(found.values()), axis=0)
    print("In each cell: the percentage of other years above the level / the quantile score over the consensus's.\n")
    rows = [
        [name, *(f"{100 * share:.1f} / {score:.3g}" for share, score in zip(above, scores / scores[1], strict=True))]
        for name, (above, scores) in found.items()
    ]
    print_table(["record", *METHODS], rows)


if __name__ == "__main__":
    main()
