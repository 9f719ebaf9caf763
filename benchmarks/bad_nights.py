"""What a feed publishes on bad nights at NDBC 44005, and as Ivan and Katrina arrive at 42040, night by night."""

import tempfile
from collections.abc import Iterator
from functools import cache
from typing import Any

import numpy as np

from benchmarks.measure import DATA, print_table
from store.database import Database
from store.migrate import migrate
from tests.support.feeds import FeedService
from tests.support.provider import Provider
from wavetail.arrays import Floats, Times
from wavetail.arrivals.confirmation import doubted_extremes
from wavetail.records.reading import files_in, read_paths
from wavetail.records.readings import Readings

DAY = np.timedelta64(1, "D")
FITS = [
    {"kind": "pot", "variable": "hs", "return_periods": [100], "interval": "delta"},
    {"kind": "design", "variable": "hs", "return_periods": [100]},
]
RECORDS = {
    "ndbc_44005": ["hs", "wind_speed"],
    "ndbc_42040": ["hs", "wind_speed"],
    "nsw_sydney": ["hs"],
    "bilbao_offshore_buoy_1990_2009.nc": ["hs"],
    "nora10_1958_1979.txt.gz": ["hs", "wind_speed"],
    "hoek_van_holland_1976_1994.csv.gz": ["water_level"],
}


@cache
def readings(name: str) -> Any:
    origin = read_paths(files_in([DATA / "records" / name])).origin
    assert origin
    return origin.raw


def as_csv(time: Times, values: Floats) -> bytes:
    rows = (f"{when}Z,{value:.2f}\n" for when, value in zip(np.datetime_as_string(time, "m"), values, strict=True))
    return ("time,hs (m)\n" + "".join(rows)).encode()


class Station:
    """A feed of 45-day files, on the record before `first_night`."""

    def __init__(self, service: Any, provider: Any, hs: Readings, first_night: np.datetime64) -> None:
        self.service, self.provider, self.hs = service, provider, hs.used()
        history = self.hs.take(self.hs.time < first_night)
        dataset = service.upload(as_csv(history.time, history.values))
        self.feed = service.create(url=provider.url("/hs.csv"), dataset=dataset, analyses=FITS)

    def night(self, end: np.datetime64, last: tuple[float, ...] = (), scale: float = 1) -> list[object]:
        """The health and published levels after a run. `last` replaces the newest readings."""
        rows = self.hs.take((self.hs.time < end) & (self.hs.time >= end - 45 * DAY))
        values = np.append(rows.values[: len(rows) - len(last)], last) * scale
        self.provider.publish("/hs.csv", as_csv(rows.time, values))
        self.service.queue(self.feed)
        self.service.work()
        levels = {each.kind: each.return_levels[0].level for each in reversed(self.service.history(self.feed))}
        return [values[-24:].max(), self.service.feed(self.feed).health, levels["pot"], levels["design"]]


def nights(service: Any, provider: Any) -> Iterator[list[object]]:
    start = np.datetime64("2017-11-01")
    station = Station(service, provider, readings("ndbc_44005")["hs"], start)
    yield ["44005, an ordinary night", *station.night(start + DAY)]
    yield ["22 m in the newest row", *station.night(start + 2 * DAY, (22,))]
    yield ["the provider mends it", *station.night(start + 3 * DAY)]
    yield ["the file at 0.3 times the scale", *station.night(start + 4 * DAY, scale=0.3)]
    yield ["three bad readings", *station.night(start + 4 * DAY, (18, 19, 18.5))]
    for name, eve in (("Ivan", "2004-09-14"), ("Katrina", "2005-08-27")):
        start = np.datetime64(f"{eve}T02")
        station = Station(service, provider, readings("ndbc_42040")["hs"], start)
        for day in range(4):
            yield [f"42040, {name}, {(start + day * DAY).astype('M8[D]')}", *station.night(start + day * DAY)]


def doubts() -> Iterator[list[object]]:
    """The last two thirds of each record, judged against its first."""
    for name, variables in RECORDS.items():
        for variable in variables:
            whole = readings(name)[variable]
            third = len(whole) // 3
            years = (whole.time[-1] - whole.time[third]) / DAY / 365.25
            yield [name, variable, years, len(doubted_extremes(whole, whole.take(slice(third))))]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, Provider() as provider:
        migrate(database := Database(f"sqlite:///{folder}/nights.db"))
        rows = nights(FeedService(database, feed_hosts=provider.host), provider)
        print_table(["night", "highest of the last 24 rows (m)", "health", "pot (m)", "design (m)"], rows)
    print_table(["record", "variable", "years", "events doubted"], doubts())


if __name__ == "__main__":
    main()
