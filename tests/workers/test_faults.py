"""One fault at a time, on real processes. `test_fault_run.py` mixes them."""

import json
import resource
import signal
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import psutil
import pytest
import sqlalchemy as sa

from store.database import Database
from store.tables import jobs
from tests.support.api import WAIT, Api, created
from tests.support.servers import Deployment, Postgres, alive, wait_for


def requests(api):
    """A quick fit, and one that spends minutes in a kernel."""
    dataset = api.upload_columns(step="1d", x=np.random.default_rng(0).exponential(size=30_000))
    quick = {"dataset": dataset["id"], "variable": "x", "threshold": 5}
    return quick, {**quick, "threshold": 0, "separation": "0h", "interval": "bootstrap", "resamples": 100_000}


def row(deployment, job):
    database = Database(deployment.database_url)
    with database.read() as connection:
        found = connection.execute(sa.select(jobs).filter_by(id=job["id"])).one()
    database.close()
    return found


def process_running(deployment, job, attempt):
    held = wait_for(lambda: (now := row(deployment, job)).attempt == attempt and now.worker)
    process = psutil.Process(int(held.split(":")[1]))
    assert any(process in each.family() for each in deployment.processes.values())
    return process


def test_a_job_that_crashes_or_overruns_fails_and_blocks_nothing(deploy):
    deployment = deploy(workers=2, lease_seconds=3, job_seconds=3)
    api = Api(deployment.url)
    quick, slow = requests(api)
    job = created(api.post("/v1/analyses/pot", json=slow))
    for attempt in (1, 2, 3):
        process_running(deployment, job, attempt).kill()
    ended = api.get(f"/v1/jobs/{job['id']}", headers=WAIT).json()
    assert ended["status"] == "failed"
    assert "crashed" in ended["error"]["detail"]

    job = created(api.post("/v1/analyses/pot", json=slow))
    overrunning = process_running(deployment, job, 1)
    assert "time limit of 3 s" in api.get(f"/v1/jobs/{job['id']}", headers=WAIT).json()["error"]["detail"]
    assert api.job("pot", **quick)["status"] == "successful"
    wait_for(lambda: not alive([overrunning]), 30, "the worker to be ended")


@pytest.mark.parametrize("how", [signal.SIGTERM, signal.SIGKILL], ids=["term", "kill"])
def test_a_stopped_server_hands_its_work_back_and_leaves_no_process(deploy, how):
    deployment = deploy(workers=1, lease_seconds=600)
    api = Api(deployment.url)
    job = created(api.post("/v1/analyses/pot", json=requests(api)[1]))
    process_running(deployment, job, 1)
    host = deployment.processes.get("worker", deployment.processes["api"])
    family = host.family()
    host.stop(how)
    wait_for(lambda: not alive(family), 20, "every process to end")
    handed_back = row(deployment, job)
    # On kill -9 Celery's pool dies with it at once, and the job waits for its lease to lapse.
    waits = how == signal.SIGKILL and "worker" in deployment.processes
    assert (handed_back.phase, handed_back.lost_attempts) == ("leased" if waits else "queued", 0)


def test_a_caller_that_waits_on_a_stopping_server_gets_its_job(tmp_path):
    with Deployment(tmp_path, ready=False, workers=0) as deployment, ThreadPoolExecutor() as pool:
        api = Api(deployment.url)
        wait_for(lambda: api.get("/healthz"))
        waiting = pool.submit(api.job, "pot", **requests(api)[0])
        wait_for(lambda: api.get("/v1/jobs").json()["items"])
        deployment.processes["api"].stop()
        assert waiting.result()["status"] == "accepted"


def test_a_full_disk_gives_503_and_damages_nothing(tmp_path):
    with Deployment(tmp_path, workers=1) as deployment:
        api, server = Api(deployment.url), deployment.processes["api"].family()[0]
        quick, _ = requests(api)
        large = {"columns": {"x": np.random.default_rng(1).random(400_000).tolist()}, "step": "1h"}
        server.rlimit(resource.RLIMIT_FSIZE, (2 << 20, resource.RLIM_INFINITY))
        spooled = api.post("/v1/datasets", files={"file": ("x.json", json.dumps(large))})
        for refused in (api.post("/v1/datasets", json=large), spooled):
            assert refused.status_code == 503
            assert "full" in refused.json()["detail"]
        assert len(api.get("/v1/datasets").json()["items"]) == 1
        server.rlimit(resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY, resource.RLIM_INFINITY))
        assert api.post("/v1/datasets", json=large).status_code == 201
        assert api.job("pot", **quick)["status"] == "successful"
        with Database(deployment.database_url).read() as connection:
            assert connection.exec_driver_sql("PRAGMA integrity_check").scalar() == "ok"


@pytest.mark.usefixtures("postgres")
def test_outages_show_in_readiness_and_the_service_comes_back(tmp_path):
    with Postgres() as own, Deployment(tmp_path, own, workers=1, lease_seconds=5) as deployment:
        api = Api(deployment.url)
        quick, _ = requests(api)

        deployment.redis.process.popen.send_signal(signal.SIGSTOP)
        job = created(api.post("/v1/analyses/pot", json=quick, timeout=20))
        assert "broker" in api.get("/readyz").json()["detail"]
        deployment.redis.process.kill()
        deployment.redis.process.start()
        assert api.get(f"/v1/jobs/{job['id']}", headers=WAIT).json()["status"] == "successful"

        stalled = own.process.family()
        for process in alive(stalled):
            process.suspend()
        try:
            assert api.get("/readyz", timeout=60).status_code == 503
        finally:
            for process in alive(stalled):
                process.resume()

        own.crash()
        for refused in (api.get("/readyz"), api.get("/v1/jobs"), api.post("/v1/analyses/pot", json=quick)):
            assert (refused.status_code, "Retry-After" in refused.headers) == (503, True)
            assert "database" in refused.json()["detail"]
        assert (api.get("/healthz").status_code, api.head("/healthz").status_code) == (200, 200)
        assert "wavetail_database_up 0" in api.get("/metrics").text
        own.start()
        assert api.job("pot", **quick)["status"] == "successful"

        deployment.processes["worker"].stop()
        assert "no worker" in api.get("/readyz").json()["detail"]
