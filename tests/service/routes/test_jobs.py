import uuid
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.api import WAIT, created
from tests.support.servers import wait_for

EXAMPLE = {"dataset": "example", "variable": "hs"}
SLOW = {**EXAMPLE, "threshold": 4, "separation": "0h", "interval": "bootstrap", "resamples": 100_000}


def test_a_job_is_found_at_its_location_and_can_be_waited_for(api):
    response = api.post("/v1/analyses/gev", json=EXAMPLE)
    assert created(response).keys() == {
        "team",
        "created_by",
        "changed",
        "changed_by",
        "id",
        "kind",
        "status",
        "progress",
        "created",
        "started",
        "finished",
        "error",
        "result",
    }
    job = api.get(response.headers["Location"], headers=WAIT).json()
    assert (job["status"], job["progress"], job["error"]) == ("successful", 100, None)
    assert api.post(f"/v1/jobs/{job['id']}/cancel").status_code == 409


def test_a_running_job_shows_progress_and_cancels_without_a_model(api):
    before = api.get("/v1/models?kind=pot&limit=1").json()["items"]
    job = created(api.post("/v1/analyses/pot", json=SLOW, headers={"Prefer": "wait=1"}))
    assert job["status"] in ("accepted", "running")
    url = f"/v1/jobs/{job['id']}"
    wait_for(lambda: 0 < api.get(url).json()["progress"] < 100)
    for _ in range(2):
        cancelled = api.post(f"{url}/cancel").json()
        assert (cancelled["status"], cancelled["result"]) == ("dismissed", None)
    assert api.get("/v1/models?kind=pot&limit=1").json()["items"] == before


def test_an_idempotency_key_gives_one_job_even_to_simultaneous_posts(api):
    headers = {"Idempotency-Key": uuid.uuid4().hex, **WAIT}
    with ThreadPoolExecutor(8) as pool:
        jobs = pool.map(lambda _: created(api.post("/v1/analyses/gev", json=EXAMPLE, headers=headers)), range(8))
        assert len({job["id"] for job in jobs}) == 1
    assert api.post("/v1/analyses/gev", json={**EXAMPLE, "seed": 1}, headers=headers).status_code == 422
    assert api.post("/v1/analyses/pot", json=EXAMPLE, headers=headers).status_code == 422


def test_paging_lists_each_job_once_newest_first(api):
    made = [api.job("gev", **EXAMPLE, end="2001")["id"] for _ in range(5)]
    listed, query = [], {"limit": 2, "kind": "gev", "status": "failed"}
    while query.get("cursor", "") is not None:
        page = api.get("/v1/jobs", params=query).json()
        listed += [job["id"] for job in page["items"]]
        query["cursor"] = page["next"]
    assert listed[:5] == made[::-1]
    assert len(listed) == len(set(listed))


@pytest.mark.parametrize(
    ("method", "url", "options", "status"),
    [
        ("GET", "/v1/jobs/absent", {}, 404),
        ("POST", "/v1/jobs/absent/cancel", {}, 404),
        ("POST", "/v1/analyses/absent", {"json": {}}, 404),
        ("PUT", "/v1/jobs", {}, 405),
        ("GET", "/v1/jobs?cursor=x", {}, 422),
        ("POST", "/v1/analyses/pot", {"content": "{", "headers": {"Content-Type": "application/json"}}, 422),
        ("POST", "/v1/analyses/pot", {"json": []}, 422),
    ],
)
def test_errors_are_problems(api, method, url, options, status):
    response = api.request(method, url, **options)
    assert response.headers["Content-Type"] == "application/problem+json"
    assert response.status_code == response.json()["status"] == status
    assert bool(response.json()["errors"]) == (status == 422)
