"""How often the agreement check refuses a file that shares no times with its record, when right and when wrong."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from benchmarks.bad_nights import DAY, readings
from benchmarks.measure import print_table
from wavetail.arrivals.agreement import check_agreement, check_wave_agreement
from wavetail.errors import InputError
from wavetail.records.readings import Readings
from wavetail.waves.periods import usual_periods

FILES = 100
WAVES = ("ndbc_44005", "ndbc_42040", "nsw_sydney", "bilbao_offshore_buoy_1990_2009.nc", "nora10_1958_1979.txt.gz")
GAUGES = ("hoek_van_holland_1976_1994.csv.gz",)
FAULTS = {"as measured": (1, 0), "in feet": (1 / 0.3048, 0), "at 0.3 times": (0.3, 0), "1 m higher": (1, 1)}

Pairs = Mapping[str, tuple[Readings, Readings]]


def files(record: str, variable: str, days: int, gap: int) -> Iterator[Pairs]:
    """Spells from the last two thirds of a record, each with all that came `gap` days or more before it."""
    whole = readings(record)
    names = [variable, *usual_periods(whole)] if variable == "hs" else [variable]
    time = whole[variable].used().time
    for cut in np.random.default_rng(days + gap).choice(time[time.size // 3 :], FILES):
        start = cut + gap * DAY
        wanted = {name: (whole[name].time >= start) & (whole[name].time < start + days * DAY) for name in names}
        if np.count_nonzero(wanted[variable]) >= 8 * days:
            yield {name: (whole[name].take(whole[name].time < cut), whole[name].take(wanted[name])) for name in names}


def refused(pairs: Pairs, variable: str, scale: float, shift: float) -> bool:
    stored, incoming = pairs[variable]
    spoilt = stored, replace(incoming, values=scale * incoming.values + shift)
    try:
        check_agreement(*spoilt)
        for period in usual_periods(pairs):
            check_wave_agreement(spoilt, pairs[period])
    except InputError:
        return True
    return False


def rows() -> Iterator[list[object]]:
    for variable, records in (("hs", WAVES), ("water_level", GAUGES)):
        faults = list(FAULTS.values())[: 3 if variable == "hs" else 4]
        for days, gap in ((days, gap) for days in (1, 10, 45) for gap in (0, 7)):
            trials = (each for record in records for each in files(record, variable, days, gap))
            outcomes = np.array([[refused(each, variable, *fault) for fault in faults] for each in trials])
            shares = [f"{share:.0%}" for share in outcomes.mean(axis=0)[1:]]
            yield [variable, days, gap, len(outcomes), outcomes[:, 0].sum(), *shares, *[""] * (4 - len(faults))]


def main() -> None:
    print_table(["variable", "days in the file", "days of gap", "files", *FAULTS], rows())


if __name__ == "__main__":
    main()
