"""What teams cost a read: a team's key here, against a key in release 0.1.0, which had no teams. Part of `load`."""

import lzma
import sqlite3
import statistics
import subprocess
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path

import psutil

from benchmarks.measure import print_table
from store.database import Database
from store.migrate import migrate
from tests.releases.record import KEY
from tests.support.api import Api
from tests.support.servers import ROOT, Deployment

BEFORE_TEAMS = "4bffbdc"
ROUNDS = 9

Load = Callable[[str, list[str], str], int]
"""Asks a server for these paths in turn with this key, and returns how many answers it got."""


@contextmanager
def _serving(folder: Path, source: Path) -> Iterator[Deployment]:
    """The code in `source`, on the database that was recorded at 0.1.0. In this tree all of it becomes a team's."""

    class FromSource(Deployment):
        @property
        def environment(self) -> dict[str, str]:
            return {**super().environment, "PYTHONPATH": str(source)}

    file = folder / "data" / "wavetail.db"
    file.parent.mkdir(parents=True)
    file.write_bytes(lzma.decompress((ROOT / "tests/releases/0.1.0/wavetail.db.xz").read_bytes()))
    if source == ROOT:
        with closing(Database(f"sqlite:///{file}")) as database:
            migrate(database)
        with closing(sqlite3.connect(file)) as plain, plain:
            for table in ("api_keys", "datasets", "models", "jobs", "feeds"):
                plain.execute(f"UPDATE {table} SET team = 'ports'")
    with FromSource(folder, ready=False, workers=0, keep_jobs_days=0, requests_per_minute=10**9) as service:
        service.processes["api"].wait_for_output("Wavetail is at")
        yield service


def measure(folder: Path, load: Load) -> None:
    """Both servers are loaded at once and their own CPU time is counted, so other work disturbs them alike."""

    def cpu_per_answer(service: Deployment, paths: list[str]) -> float:
        server = psutil.Process(service.processes["api"].popen.pid)
        before = sum(server.cpu_times()[:2])
        answers = load(service.url, paths, KEY)
        return (sum(server.cpu_times()[:2]) - before) / answers

    release = subprocess.run(["git", "archive", BEFORE_TEAMS], cwd=ROOT, capture_output=True)
    if release.returncode:
        print(f"The cost of teams is not measured: it needs a git checkout that has commit {BEFORE_TEAMS}.")
        return
    (source := folder / "release").mkdir()
    subprocess.run(["tar", "-xC", source], input=release.stdout, check=True)
    with _serving(folder / "old", source) as old, _serving(folder / "new", ROOT) as new, ThreadPoolExecutor(2) as both:
        api = Api(old.url, headers={"Authorization": f"Bearer {KEY}"})
        models, jobs = (api.get(f"/v1/{name}?kind=pot").json()["items"] for name in ("models", "jobs"))
        cases = {
            "stored return levels": [f"/v1/models/{each['id']}/return-levels?period=100" for each in models],
            "a job with its result": [f"/v1/jobs/{each['id']}" for each in jobs],
            "a page of jobs": ["/v1/jobs"],
        }
        rows = []
        for case, paths in cases.items():
            for url in (service.url + path for service in (old, new) for path in paths):
                api.get(url).raise_for_status()
            rounds = [list(both.map(cpu_per_answer, (old, new), (paths, paths))) for _ in range(ROUNDS)]
            rows.append([case, statistics.median(after / before for before, after in rounds)])
    print_table(["read", "CPU with a team's key, against 0.1.0"], rows)
