"""Sea level: the harmonic analysis against utide, a century of readings, and accuracy on gauges of known truth.

python -m benchmarks.sea_level [century] [against_utide] [accuracy] [faults]
"""

import resource
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import timedelta

import numpy as np

import wavetail
from benchmarks.gauges import COASTS, LATITUDE
from benchmarks.measure import DATA, cpu_seconds, print_table
from wavetail.extremes.model import Tail, sign_of
from wavetail.extremes.pot import fit_pot
from wavetail.extremes.threshold import choose_peaks
from wavetail.records.record import Series
from wavetail.tides import astronomy
from wavetail.tides.fitting import fit_sea_level
from wavetail.tides.gauge import analyse_gauge
from wavetail.tides.harmonics import MAIN_CONSTITUENTS, fit_tide

HOEK_LATITUDE = 51.98
RECORDS = {5: 40, 20: 30}
GAUGES = ("semi-diurnal", "diurnal", "nearly tideless")
PERIODS = [10.0, 100.0]
WATERS: dict[Tail, str] = {"upper": "high", "lower": "low"}


def hoek() -> Series:
    return wavetail.read(DATA / "records" / "hoek_van_holland_1976_1994.csv.gz")["water_level"]


def against_utide() -> None:
    import utide

    series = hoek()
    start = time.process_time()
    peer = utide.solve(series.time, series.values, lat=HOEK_LATITUDE, conf_int="none", verbose=False)
    slow = time.process_time() - start

    def afresh(action: Callable[[], object]) -> float:
        return cpu_seconds(lambda: (astronomy._page.cache_clear(), action()), 3)

    own = {each.name: each for each in fit_tide(series, HOEK_LATITUDE).constituents}
    apart = {
        name: 1000 * abs(size * np.exp(1j * np.radians(lag - own[name].phase)) - own[name].amplitude)
        for name, size, lag in zip(peer.name, peer.A, peer.g, strict=True)
    }
    print_table(
        ["constituent", "amplitude (m)", "from utide's (mm)"],
        [(n, own[n].amplitude, apart[n]) for n in MAIN_CONSTITUENTS],
    )
    print(f"The greatest difference among all {len(apart)} is {max(apart.values()):.2g} mm.\n")
    timed = {
        "utide's solve, with no intervals": slow,
        "the harmonic analysis": afresh(lambda: fit_tide(series, HOEK_LATITUDE)),
        "all of `sea-level`": afresh(lambda: wavetail.sea_level(series, latitude=HOEK_LATITUDE)),
    }
    print_table(
        ["19 hourly years", "CPU (s)", "times faster"], [(name, each, slow / each) for name, each in timed.items()]
    )


def century() -> None:
    """Run it before the others, as the memory is the process's peak."""
    series = COASTS["semi-diurnal"].record(100, 0, timedelta(minutes=10))
    seconds = cpu_seconds(lambda: wavetail.sea_level(series), 1)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    print_table(["readings", "CPU (s)", "peak memory (GB)"], [(f"{len(series):,}", seconds, peak)])


def accuracy(names: Sequence[str] = GAUGES) -> None:
    heads = ["gauge", "years", "water", "true level (m)", "bias (m)", "RMSE (m)", "`pot`'s RMSE (m)", "gain"]
    rows = (row for name in names for row in _trials(name))
    print_table([*heads, "covered at 10 years", "at 100 years", "false alarms"], rows)


def _trials(name: str) -> Iterator[tuple[object, ...]]:
    truths = {tail: COASTS[name].true_levels(PERIODS, 400, sign_of(tail)) for tail in WATERS}
    for years, count in RECORDS.items():
        first = 100_000 * (4 + GAUGES.index(name)) + 1000 * years  # No two records share their weather.
        trials = [_trial(COASTS[name].record(years, first + seed)) for seed in range(count)]
        for tail, truth in truths.items():
            own, direct, alarms = zip(*(each[tail] for each in trials), strict=True)
            level, lower, upper = np.moveaxis(np.array(own), -1, 0)
            covered = [f"{each} of {count}" for each in np.sum((lower <= truth) & (truth <= upper), axis=0)]
            misses = np.array([level[:, 1], direct]) - truth[1]
            error, peer = np.sqrt(np.mean(misses**2, axis=1)).tolist()
            figures = f"{misses[0].mean():+.3f}", f"{error:.3f}", f"{peer:.3f}", f"{1 - error / peer:.0%}"
            yield name, years, WATERS[tail], float(truth[1]), *figures, *covered, sum(alarms)


def _trial(series: Series) -> dict[Tail, tuple[object, float, bool]]:
    """For each tail: the levels with their limits, `pot`'s last level, and whether a fault was reported."""
    gauge = analyse_gauge(series, LATITUDE)
    found: dict[Tail, tuple[object, float, bool]] = {}
    for tail in WATERS:
        joint = fit_sea_level(gauge, tail=tail)
        found[tail] = (
            [(row.level, row.lower, row.upper) for row in joint.model.return_levels(PERIODS)],
            fit_pot(choose_peaks(series, tail=tail)).level(1 / PERIODS[1])[0],
            bool(gauge.mean.steps or gauge.clock_errors or gauge.range_change or joint.dependence.slope),
        )
    return found


def faults() -> None:
    """Faults put into the real record at Hoek van Holland, on twelve dates."""
    series = hoek()
    dates = np.datetime64("1979-02-11") + 401 * np.arange(12)
    rows = []
    for size in (0.15, 0.2, 0.5):
        found = [analyse_gauge(replace(series, values=series.values + size * (series.time >= date))) for date in dates]
        misses = [
            abs(each.mean.steps[0].time - date) / np.timedelta64(1, "D")
            for each, date in zip(found, dates, strict=True)
            if len(each.mean.steps) == 1
        ]
        rows.append((f"a step of {size} m", len(misses), float(np.median(misses)) if misses else "-"))
    misses = []
    for date in dates:
        late = (series.time >= date) & (series.time < date + 10)
        errors = analyse_gauge(
            replace(series, values=np.where(late, np.roll(series.values, 1), series.values))
        ).clock_errors
        misses += [abs(errors[0].start - date).astype(int)] if [each.minutes for each in errors] == [60] else []
    rows.append(("a clock an hour ahead for ten days", len(misses), float(np.median(misses))))
    print_table(["fault", "found, of 12", "median error of the date (days)"], rows)


if __name__ == "__main__":
    for part in (century, against_utide, accuracy, faults):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            part()
