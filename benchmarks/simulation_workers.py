"""Wall time of 100,000 simulated years on one embedded worker and on two, and the workers' memory.

It needs two idle cores.
"""

import tempfile
import time
from datetime import datetime

import psutil

from benchmarks.measure import print_table
from tests.support.api import WAIT, Api
from tests.support.servers import Deployment, wait_for

ROUNDS = 2


def timed(api: Api, years: int) -> tuple[float, list[float]]:
    """Seconds from the job's acceptance to its end, and its annual maxima."""
    job = api.job("simulation", model="example-mixture-1", years=years, limits=[2.5], windows=["24h"])
    created, finished = (datetime.fromisoformat(job[name]) for name in ("created", "finished"))
    return (finished - created).total_seconds(), job["result"]["annual_maxima"]


def measure(workers: int) -> tuple[float, list[float], list[float]]:
    """The least wall time, the maxima, and the largest worker's MB after 1,000 years and after 100,000."""
    with (
        tempfile.TemporaryDirectory() as folder,
        Deployment(folder, arguments=["--demo"], workers=workers) as service,
        Api(service.url) as api,
    ):
        wait_for(lambda: api.get("/v1/jobs/example-simulation", headers=WAIT).json().get("result"), 400, "the demo")
        pool = psutil.Process(service.processes["api"].popen.pid).children()
        while max(each.cpu_percent(0.5) for each in pool) > 20:  # A worker is still compiling.
            time.sleep(0.5)
        memory = []
        for years in (1000, 100_000):
            runs = [timed(api, years) for _ in range(ROUNDS)]
            memory.append(max(each.memory_info().rss for each in pool) / 1e6)
        return *min(runs), memory


def main() -> None:
    runs = {workers: measure(workers) for workers in (1, 2)}
    alone, maxima, _ = runs[1]
    print_table(
        ["workers", "wall s", "speed-up", "same maxima", "MB after 1,000 years", "after 100,000"],
        ([workers, seconds, alone / seconds, found == maxima, *mb] for workers, (seconds, found, mb) in runs.items()),
    )


if __name__ == "__main__":
    main()
