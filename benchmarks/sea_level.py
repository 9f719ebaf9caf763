"""Sea level: the harmonic analysis against utide, a century of readings, and accuracy on gauges of known truth.

python -m benchmarks.sea_level [utide] [century] [accuracy] [faults]
"""

import resource
import sys
import time
from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta

import numpy as np

import wavetail
from benchmarks.gauges import COASTS, LATITUDE
from benchmarks.measure import DATA, cpu_seconds, print_table
from wavetail.records.record import Series
from wavetail.tides import astronomy
from wavetail.tides.fitting import fit_sea_level
from wavetail.tides.gauge import analyse_gauge
from wavetail.tides.harmonics import MAIN_CONSTITUENTS, fit_tide

HOEK_LATITUDE = 51.98
RECORDS = {5: 60, 20: 40}
PERIODS = [10.0, 100.0]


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


def accuracy() -> None:
    rows, alarms = [], []
    for name, coast in COASTS.items():
        truth = coast.true_levels(PERIODS, 600)
        for years, count in RECORDS.items():
            own, direct = [], []
            for seed in range(count):
                series = coast.record(years, 1000 * years + seed)
                gauge = analyse_gauge(series, LATITUDE)
                joint = fit_sea_level(gauge)
                alarms.append([bool(gauge.mean.steps), bool(gauge.clock_errors), bool(joint.dependence.slope)])
                own.append([(row.level, row.lower, row.upper) for row in joint.model.return_levels(PERIODS)])
                direct.append(wavetail.pot(series, return_periods=100, interval="delta").levels[0].level)
            level, lower, upper = np.array(own).T
            covered = 100 * np.mean((lower <= truth[:, None]) & (truth[:, None] <= upper), axis=1)
            error, peer = (float(np.sqrt(np.mean((each - truth[1]) ** 2))) for each in (level[1], np.array(direct)))
            bias = float(level[1].mean() - truth[1])
            rows.append((name, years, truth[1], f"{bias:+.2f}", error, peer, f"{1 - error / peer:.0%}", *covered))
    heads = ["gauge", "years", "true 100-year level (m)", "bias (m)", "RMSE (m)", "`pot`'s RMSE (m)", "gain"]
    print_table([*heads, "coverage at 10 years (%)", "at 100 years (%)"], rows)
    print_table(
        ["sound records", "with a datum step", "a clock error", "a dependence on the tide"],
        [(len(alarms), *np.sum(alarms, axis=0))],
    )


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
    for part, run in {"century": century, "utide": against_utide, "accuracy": accuracy, "faults": faults}.items():
        if part in sys.argv[1:] or not sys.argv[1:]:
            run()
