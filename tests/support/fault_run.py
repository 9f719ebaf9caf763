"""Runs one mixed workload twice, undisturbed and then under faults, and compares every job."""

import itertools
import json
import random
import signal
import threading
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass

import httpx
import psutil
import sqlalchemy as sa

from schemas.jobs import ENDED
from schemas.problems import UnavailableError
from store import tables
from store.database import Database
from tests.support.api import Api, created
from tests.support.feeds import QUICK_FIT
from tests.support.provider import Buoy, Provider
from tests.support.servers import Deployment, alive, wait_for

LEASE_SECONDS = 4
EXAMPLE = {"dataset": "example", "variable": "hs"}
FEED = "feed-run"


def workload(count):
    """(kind, request) pairs. The simulations are long enough to be split."""
    makers = itertools.cycle(
        [
            lambda seed: ("simulation", {"model": "example-mixture-1", "years": 6000, "seed": seed}),
            lambda seed: ("pot", {**EXAMPLE, "interval": "bootstrap", "resamples": 10_000, "seed": seed}),
            lambda seed: (FEED, {"days": 700 + seed}),
            lambda seed: ("gev", {**EXAMPLE, "interval": "bootstrap", "resamples": 20_000, "seed": seed}),
            lambda seed: ("acer", {**EXAMPLE, "seed": seed}),
            lambda seed: ("pot", {**EXAMPLE, "threshold": 100 + seed}),  # It must fail, and for the same reason.
            lambda seed: ("seasonal-gev", {**EXAMPLE, "end": str(2012 + seed % 12)}),
            lambda seed: ("pot", {**EXAMPLE, "threshold": 4 + seed / 1000}),
        ]
    )
    return [make(seed) for seed, make in zip(range(count), makers, strict=False)]


class Faults:
    """Each method is one fault. They touch only processes that the deployment started."""

    def __init__(self, deployment, postgres, seed):
        self.deployment, self.postgres = deployment, postgres
        self.database = Database(deployment.database_url)
        self.random = random.Random(seed)
        self.thaws = []

    def all(self):
        both = [self.kill_a_busy_worker, self.kill_the_api]
        if not self.postgres:
            return both
        servers = [self.restart_redis_empty, self.kill_the_scheduler, self.restart_postgresql, self.kill_celery]
        return [*both, self.freeze_a_busy_worker, *servers]

    def spare_repeated_jobs(self):
        """A job that loses three workers fails by design, so one that is being repeated may end first."""

        def none_left():
            with suppress(UnavailableError), self.database.read() as connection:
                repeated = sa.select(tables.jobs.c.id).where(tables.jobs.c.attempt > 1, tables.jobs.c.phase != "ended")
                return connection.execute(repeated).first() is None

        wait_for(none_left, 300, "the repeated jobs to end")

    def busy_worker(self):
        def find():
            with suppress(UnavailableError), self.database.read() as connection:
                names = connection.scalars(sa.select(tables.jobs.c.worker).filter_by(phase="leased")).all()
                pids = {int(name.split(":")[1]) for name in names}
                ours = [each for process in self.deployment.processes.values() for each in process.family()]
                return [each for each in alive(ours) if each.pid in pids and each.status() != psutil.STATUS_STOPPED]

        return self.random.choice(wait_for(find, 300, "a busy worker"))

    def kill_a_busy_worker(self):
        self.busy_worker().kill()

    def freeze_a_busy_worker(self):
        """For longer than its lease, so that it wakes to find its job given away."""
        worker = self.busy_worker()
        worker.suspend()
        self.thaws.append(threading.Timer(2 * LEASE_SECONDS, lambda: [each.resume() for each in alive([worker])]))
        self.thaws[-1].start()

    def kill_and_restart(self, name):
        """kill -9 of the one process. Its children must go by themselves."""
        self.busy_worker()
        process = self.deployment.processes[name]
        family = process.family()
        process.stop(signal.SIGKILL)
        wait_for(lambda: not alive(family), 60, f"the children of the {name} to end")
        process.start()

    def kill_the_api(self):
        self.kill_and_restart("api")

    def kill_the_scheduler(self):
        self.kill_and_restart("scheduler")

    def kill_celery(self):
        self.kill_and_restart("worker")

    def restart_redis_empty(self):
        self.busy_worker()
        self.deployment.redis.process.kill()
        self.deployment.redis.process.start()

    def restart_postgresql(self):
        self.busy_worker()
        self.postgres.crash()
        self.postgres.start()


class Caller:
    """A client that repeats each call until it is answered, as a careful one would."""

    def __init__(self, deployment, provider):
        self.api, self.provider, self.buoy = Api(deployment.url), provider, Buoy(3)
        self.first_seen_ended = {}

    def call(self, method, url, **options):
        def attempt():
            response = self.api.request(method, url, **options)
            return response.status_code != 503 and response

        response = wait_for(attempt, 300, f"an answer to {url}")
        assert response.is_success, response.text
        return response.json()

    def prepare(self, kind, request):
        """Where to post a job, what to post, and the feed that it belongs to."""
        if kind != FEED:
            return f"/v1/analyses/{kind}", request, None
        url = self.provider.publish(f"/{request['days']}.txt", self.buoy.file(0, request["days"]))
        feed = created(self.api.post("/v1/feeds", json={"url": url, "schedule": None, "analyses": [QUICK_FIT]}))
        return f"/v1/feeds/{feed['id']}/runs", None, feed["id"]

    def submit(self, key, url, body, feed):
        return self.call("POST", url, json=body, headers={"Idempotency-Key": key})["id"], feed

    def note_endings(self):
        for job in self.call("GET", "/v1/jobs?limit=1000")["items"]:
            ending = (job["status"], job["finished"])
            if job["status"] in ENDED or job["id"] in self.first_seen_ended:
                assert self.first_seen_ended.setdefault(job["id"], ending) == ending, f"{job['id']} ended twice"

    def outcome(self, job_id, feed):
        """How a job ended, with the ids that differ from run to run taken out."""
        for _ in range(10):  # A split job's parts wait behind every other job of a long queue.
            if (job := self.call("GET", f"/v1/jobs/{job_id}", headers={"Prefer": "wait=500"}))["status"] in ENDED:
                break
        assert job["status"] in ENDED, job
        text = json.dumps([job["status"], job["error"], job["result"]]).replace(job_id, "JOB")
        return text.replace(feed, "FEED") if feed else text


@dataclass
class Report:
    jobs: int
    faults: Counter
    recovered: int
    differences: list


def _counts(database):
    with database.read() as connection:
        counted = (tables.jobs, tables.models, tables.datasets, tables.dataset_versions)
        return Counter(
            {table.name: connection.scalar(sa.select(sa.func.count()).select_from(table)) for table in counted}
        )


def fault_run(folder, postgres, jobs, rounds, seed=1):
    """`jobs` jobs under `rounds` rounds of every fault. With no `postgres`, on the embedded server."""
    with (
        Provider() as provider,
        Deployment(folder, postgres, ["--demo"], lease_seconds=LEASE_SECONDS, feed_hosts=provider.host) as deployment,
    ):
        caller, faults = Caller(deployment, provider), Faults(deployment, postgres, seed)
        last = [f"{deployment.url}/v1/jobs/example-{kind}" for kind in ("design", "simulation")]
        wait_for(lambda: all(httpx.get(url).json().get("result") for url in last), 300, "the example's jobs")

        start = _counts(faults.database)
        calm = [caller.submit(f"calm-{n}", *caller.prepare(*job)) for n, job in enumerate(workload(jobs))]
        expected = [caller.outcome(*job) for job in calm]
        middle = _counts(faults.database)

        plan = [fault for _ in range(rounds) for fault in faults.random.sample(faults.all(), len(faults.all()))]
        prepared, stormy = [caller.prepare(*job) for job in workload(jobs)], []
        for turn, fault in enumerate(plan):
            faults.spare_repeated_jobs()
            for n in range(len(stormy), jobs * (turn + 1) // len(plan)):
                stormy.append(caller.submit(f"stormy-{n}", *prepared[n]))
            fault()
            caller.note_endings()
        found = [caller.outcome(*job) for job in stormy]
        for thaw in faults.thaws:
            thaw.join()
        caller.note_endings()

        differences = [(a[:300], b[:300]) for a, b in zip(expected, found, strict=True) if a != b]
        added = {"calm": middle - start, "stormy": _counts(faults.database) - middle}
        assert added["stormy"] == added["calm"], f"something was lost or doubled: {added} {differences}"
        assert sum(outcome.startswith('["successful"') for outcome in expected) > 0.8 * jobs
        with faults.database.read() as connection:
            recovered = connection.scalar(
                sa.select(sa.func.count()).where(tables.jobs.c.attempt > 1, tables.jobs.c.parts.is_(None))
            )
        return Report(jobs, Counter(fault.__name__.replace("_", " ") for fault in plan), recovered, differences)
