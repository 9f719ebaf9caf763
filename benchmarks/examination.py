"""The examination of a record: its false alarms, the steps that it finds, and its cost beside a `pot` fit."""

from collections import Counter
from dataclasses import replace

import numpy as np

from benchmarks.climates import DESIGN, TRIAL
from benchmarks.measure import cpu_seconds, print_table
from wavetail.clock import YEAR
from wavetail.examination import examine
from wavetail.examination.cautions import finding_cautions
from wavetail.methods.pot import PotOptions, pot
from wavetail.methods.variables import Variables
from wavetail.records.record import Series

CLIMATES, RUNS = [*DESIGN[:7], *TRIAL], 20
STEP, YEARLY_SD = 1.15, 0.04


def elapsed(series: Series) -> np.ndarray:
    return (series.time - series.time[0]) / np.timedelta64(YEAR)


def scaled(series: Series, factors: np.ndarray) -> Series:
    return replace(series, values=(series.values * factors).round(2))


def with_stormy_years(series: Series, rng: np.random.Generator) -> Series:
    """Real years differ by more than their weather alone explains."""
    year = elapsed(series).astype(int)
    return scaled(series, rng.lognormal(0, YEARLY_SD, year[-1] + 1)[year])


def detection() -> None:
    alarms, steps = {}, {}
    for number, climate in enumerate(CLIMATES):
        for years in (3, 10, 30):
            for run in range(RUNS):
                rng = np.random.default_rng([14, number, years, run])
                steady = climate.record(years, rng)
                for label, series in (("as simulated", steady), ("4% more", with_stormy_years(steady, rng))):
                    codes = {each.code for each in finding_cautions(series)}
                    alarms.setdefault((years, label), Counter()).update([*codes, *["any"] * bool(codes)])
                    if years == 30:
                        at = rng.uniform(3, 27)
                        found = examine(scaled(series, np.where(elapsed(series) < at, 1, STEP ** rng.choice([-1, 1]))))
                        miss = found.step and abs((found.step.time - series.time[0]) / np.timedelta64(YEAR) - at)
                        steps.setdefault(label, []).append((miss, bool(found.step or found.trend)))
    records, codes = len(CLIMATES) * RUNS, ("step-change", "trend", "bounded-record", "any")
    print(f"False alarms, in percent of {records} steady records.\n")
    print_table(
        ["years", "variation between years", *codes],
        ([*case, *(f"{100 * counts[code] / records:.1f}" for code in codes)] for case, counts in alarms.items()),
    )
    print("A 15% step, up or down, between the 3rd and the 27th of 30 years.\n")
    rows = []
    for label, trials in steps.items():
        misses = [miss for miss, _ in trials if miss is not None]
        shares = (len(misses) / records, np.mean([warned for _, warned in trials]))
        rows.append([label, *(f"{100 * share:.1f}" for share in shares), f"{12 * np.median(misses):.1f}"])
    print_table(["variation between years", "found as a step, %", "or as a trend, %", "median error, months"], rows)


def cost() -> None:
    rows = []
    for years in (3, 10, 30, 100, 300):
        series = TRIAL[0].record(years, np.random.default_rng(0))
        options = PotOptions(variable="hs")

        def fresh(series: Series = series) -> Series:
            """With the time observed worked out, as any fit needs it, but not yet examined."""
            copy = replace(series)
            vars(copy).update({name: getattr(series, name) for name in ("covered", "step", "lists_events")})
            return copy

        copies = [fresh() for _ in range(5)]
        own = cpu_seconds(lambda copies=copies: examine(copies.pop()))
        whole = cpu_seconds(lambda: pot(Variables.of({"hs": replace(series)}), options))  # noqa: B023
        rows.append([years, 1e3 * own, 1e9 * own / len(series), 1e3 * (whole - own), f"{own / (whole - own):.0%}"])
    print_table(["hourly years", "examination, ms", "ns a reading", "the rest of a pot fit, ms", "added"], rows)


if __name__ == "__main__":
    detection()
    cost()
