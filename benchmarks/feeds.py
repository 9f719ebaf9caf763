"""What a night of feeds costs, against the work that cannot be avoided: fetching each file, and fitting.

Each feed holds 25 yearly files of NDBC 44005 with all their columns, and gains a day from a file of the last 45.
Everything from the scheduler's tick to the commit runs in this process, on SQLite. An argument sets how many feeds.
"""

import gc
import gzip
import sys
import tempfile
import time
from collections import Counter
from itertools import groupby

from benchmarks.measure import buoy_files, cpu_seconds, print_table
from catalog.datasets import first_version
from catalog.uploads import read_upload
from schemas.datasets import UploadOptions
from schemas.feeds import FeedRequest
from store import datasets, feeds, jobs
from store.database import Database, new_id
from store.datasets import NewVersion
from store.lifecycle import Claim
from store.migrate import migrate
from tests.support.feeds import FeedService
from tests.support.provider import Provider
from wavetail.records.record import Series
from workers.context import JobContext
from workers.feeds.fetching import fetch
from workers.feeds.planning import Planned, plan
from workers.runner import run_job

_WORKLOADS = {
    "pot on hs (the default)": [{"kind": "pot", "variable": "hs"}],
    "pot and gev on hs and wind_speed": [
        {"kind": kind, "variable": variable} for kind in ("pot", "gev") for variable in ("hs", "wind_speed")
    ],
}


class _InMemory(JobContext):
    """Hands a fit its series from memory."""

    series_by_name: dict[str, Series]

    def whole_series(self, dataset_id: str, version: int | None, variable: str) -> Series:
        return self.series_by_name[variable]


def _station() -> tuple[NewVersion, bytes]:
    """The history up to the day before the last, and the last 45 days newest first."""
    *earlier, (name, last) = [(path.name, gzip.decompress(path.read_bytes())) for path in buoy_files(44005)[-25:]]
    names, units, *lines = last.splitlines(keepends=True)
    days = [list(rows) for _, rows in groupby(lines, key=lambda line: line[:10])]
    so_far = b"".join([names, units, *(line for day in days[:-1] for line in day)])
    realtime = b"".join([names, units, *reversed([line for day in days[-45:] for line in day])])
    return first_version(read_upload([*earlier, (name, so_far)], UploadOptions())[1]), realtime


def _night(service: FeedService, history: NewVersion, request: FeedRequest, count: int) -> Counter[str]:
    """The CPU seconds of the runs, the bare fits and the bare fetches, which take turns so as to share any noise."""
    for _ in range(count):
        dataset = service.write(datasets.create, new_id(), "Buoy", history).id
        feed = service.create(**request.model_dump(exclude={"dataset"}), dataset=dataset)
        service.write(feeds.update, feed, due=1.0)
    seconds = Counter(runs=cpu_seconds(service.tick, 1))
    for _ in range(count):
        start = time.process_time()
        claim = service.claim()
        run_job(service.database, service.settings, claim, lambda _: None)
        seconds["runs"] += time.process_time() - start
        result = service.read(jobs.get, claim.id).result
        assert result["new_rows"] > 0
        assert len(result["models"]) == len(request.analyses or ())
        seconds["fits"] += _bare_fits(service, claim, result["dataset"], plan(request))
        seconds["fetches"] += cpu_seconds(lambda: fetch(service.settings, request.url, {}), 1)
    return seconds


def _bare_fits(service: FeedService, claim: Claim, dataset: str, planned: list[Planned]) -> float:
    context = _InMemory(service.database, service.settings, claim, lambda _: None)
    names = {each.request.variable for each in planned}
    context.series_by_name = {name: service.series(dataset, name) for name in names}
    fits = [(each.analysis, each.request.model_copy(update={"dataset": dataset})) for each in planned]
    return cpu_seconds(lambda: [analysis.run(request, context) for analysis, request in fits], 1)


def main(count: int) -> None:
    history, realtime = _station()
    rows = []
    for title, analyses in _WORKLOADS.items():
        with Provider() as provider, tempfile.TemporaryDirectory() as folder:
            database = Database(f"sqlite:///{folder}/feeds.db")
            migrate(database)
            service = FeedService(database, feed_hosts=provider.host)
            request = FeedRequest(url=provider.publish("/44005.txt", realtime), analyses=analyses)
            _night(service, history, request, 1)  # Loads the kernels.
            gc.freeze()  # As a worker does.
            seconds = _night(service, history, request, count)
            runs, fits, fetches = seconds["runs"], seconds["fits"], seconds["fetches"]
            rows.append([title, runs, fits, fetches, runs / (fits + fetches)])
            database.close()
    print(f"{count} feeds of {len(history.variables)} variables, in CPU seconds\n")
    print_table(["analyses of each feed", "feed runs", "bare fits", "bare fetches", "ratio"], rows)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 100)
