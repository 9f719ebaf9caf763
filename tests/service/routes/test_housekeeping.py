"""Renaming, finding and deleting things, and requests that are repeated."""

import re
from concurrent.futures import ThreadPoolExecutor

from schemas import problems
from tests.support.api import created, pointers
from tests.support.company import YEARLY, sort
from tests.support.feeds import QUICK_FIT
from tests.support.provider import Buoy
from tests.support.servers import ROOT


def test_datasets_are_found_by_the_words_of_their_names(served):
    _, api = served
    for name in ("Ålesund outer buoy", "Outer quay, 100%", "Inner_quay"):
        api.post("/v1/datasets", json={**YEARLY, "name": name})

    def found(words):
        return [each["name"][0] for each in api.get("/v1/datasets", params={"search": words}).json()["items"]]

    searches = ("OUTER", "buoy Ålesund", "%", "r_q", "' OR 1=1")
    assert [found(words) for words in searches] == [["O", "Å"], ["Å"], ["O"], ["I"], []]
    assert found("") == ["I", "O", "Å"]
    assert found("ålesund") == ["Å"]
    page = api.get("/datasets?search=inner").text
    assert ("Inner_quay" in page, "Outer quay" in page) == (True, False)


def test_a_new_name_reaches_every_version_and_reports_already_drawn(served):
    company, api = served
    ids = company.fit(api, "Old name")
    url, report = f"/v1/datasets/{ids['datasets']}", f"/v1/jobs/{ids['jobs']}/report"
    assert "Old name" in api.get(report).text
    assert [api.patch(url, json={"name": name}).status_code for name in (" ", "a\nb", None)] == [422] * 3
    renamed = api.patch(url, json={"name": "New name"}).json()
    assert (renamed["name"], renamed["version"], bool(renamed["changed"])) == ("New name", 1, True)
    assert "Old name" not in api.get(report).text
    assert api.post(f"/datasets/{ids['datasets']}/name", data={"name": "By form"}).status_code == 303
    assert api.get(url, params={"version": 1}).json()["name"] == "By form"


def test_jobs_and_models_are_deleted_apart(served):
    company, api = served
    for gone, kept in (("jobs", "models"), ("models", "jobs")):
        ids = company.fit(api)
        levels = f"/v1/models/{ids['models']}/return-levels"
        assert api.get(levels).status_code == 200
        assert [api.delete(f"/v1/{gone}/{ids[gone]}").status_code for _ in range(2)] == [204, 404]
        assert [api.get(f"/{each}/{ids[each]}").status_code for each in (gone, kept)] == [404, 200]
        assert api.get(levels).status_code == (404 if gone == "models" else 200)
    waiting = api.post("/v1/analyses/gev", json={"dataset": ids["datasets"], "variable": "hs"}).headers["Location"]
    assert "Cancel it first" in api.delete(waiting).json()["detail"]
    api.post(f"{waiting}/cancel")
    assert api.delete(waiting).status_code == 204


def test_a_forced_delete_leaves_no_result_of_the_dataset_and_takes_no_other(served):
    company, api = served
    doomed, other = company.fit(api), company.fit(api)
    for ids in (doomed, other):
        variables = {"Hs": {"model": ids["models"], "years": 1}}
        created(api.post("/v1/analyses/reliability", json={"variables": variables, "limit_state": "20 - Hs"}))
        created(api.post("/v1/analyses/gev", json={"dataset": ids["datasets"], "variable": "hs"}))
    before = [job["id"] for job in api.get("/v1/jobs").json()["items"]]
    url = f"/v1/datasets/{doomed['datasets']}"
    assert sort(api.delete(url)) == "in-use"
    assert len(api.get("/v1/jobs").json()["items"]) == 6
    assert api.delete(url, params={"force": True}).status_code == 204
    assert [job["id"] for job in api.get("/v1/jobs").json()["items"]] == [*before[:2], other["jobs"]]
    assert [model["id"] for model in api.get("/v1/models").json()["items"]] == [other["models"]]


def test_a_forced_delete_reaches_results_whose_model_was_deleted_first(served):
    company, api = served
    doomed, other = company.fit(api), company.fit(api)
    for ids in (doomed, other):
        variables = {"Hs": {"model": ids["models"], "years": 1}}
        last = created(api.post("/v1/analyses/reliability", json={"variables": variables, "limit_state": "20 - Hs"}))
        created(api.post("/v1/analyses/sea-state", json={"model": ids["models"]}))
        company.finish_jobs()
        assert api.delete(f"/v1/models/{ids['models']}").status_code == 204
    assert api.delete(f"/v1/datasets/{doomed['datasets']}?force=true").status_code == 204
    left = [job["id"] for job in api.get("/v1/jobs").json()["items"]]
    assert left[1:] == [last["id"], other["jobs"]]


def test_a_missing_dataset_is_refused_wherever_a_request_names_it(served):
    company, api = served
    own = {"dataset": company.fit(api)["datasets"], "variable": "hs"}
    for kind, fields, pointer in [
        ("seasonal-gev", {**own, "covariate": "nao", "covariate_dataset": "absent"}, "/covariate_dataset"),
        ("response", {"datasets": [own["dataset"], "absent"]}, "/datasets/1"),
        ("response", {"sea_states": [{"dataset": "absent", "weight": 1}], "exposure": "1y"}, "/sea_states/0/dataset"),
    ]:
        assert pointers(api.post(f"/v1/analyses/{kind}", json=fields).json()) == [pointer]


def test_twin_requests_make_one_feed(served, shared_provider):
    def make(_):
        wish = {"url": shared_provider.url("/a.txt"), "schedule": None}
        return created(served[1].post("/v1/feeds", json=wish, headers={"Idempotency-Key": "twin"}))["id"]

    with ThreadPoolExecutor(6) as pool:
        assert len(set(pool.map(make, range(6)))) == 1


def test_a_feeds_model_is_kept_and_its_runs_go_with_their_dataset(served, shared_provider):
    company, api = served
    feed = company.create(url=shared_provider.publish("/kept.txt", Buoy(5).file(0, 1800)), analyses=[QUICK_FIT])
    result = company.run(feed)
    assert sort(api.delete(f"/v1/models/{result['models'][0]}")) == "in-use"
    assert api.delete(f"/v1/feeds/{feed}").status_code == 204
    assert api.delete(f"/v1/datasets/{result['dataset']}?force=true").status_code == 204
    assert api.get("/v1/jobs").json()["items"] == []


def test_an_upload_with_an_idempotency_key_is_stored_once(served):
    _, api = served
    content = b"time,hs\n2020-01-01,1.5\n2020-01-02,2.5\n"

    def send(key="night-1", content=content, **params):
        files = {"file": ("a.csv", content)}  # Each request has its own multipart boundary.
        return api.post("/v1/datasets", files=files, params=params, headers={"Idempotency-Key": key})

    assert send(dry_run=True).status_code == 200
    with ThreadPoolExecutor(4) as pool:
        (dataset,) = {created(answer)["id"] for answer in pool.map(send, ["night-1"] * 4)}
    assert len(api.get("/v1/datasets").json()["items"]) == 1
    assert [sort(each) for each in (send(content=content + b"\n"), send(name="b"))] == ["idempotency-key-reused"] * 2
    assert created(send("night-2"))["id"] != dataset


def test_every_prefer_header_counts(served):
    company, api = served
    headers = [("Prefer", "respond-async"), ("Prefer", "wait=7")]
    answer = company.client.get(f"/v1/jobs/{company.fit(api)['jobs']}", headers=headers)
    assert answer.headers["Preference-Applied"] == "wait=7"


def test_problems_have_stable_types(served):
    company, api = served
    answers = [api.get("/v1/jobs/none"), api.get("/v1/none"), api.put("/v1/jobs"), api.get("/v1/jobs?limit=0")]
    assert list(map(sort, answers)) == ["not-found", "not-found", "method-not-allowed", "invalid-request"]
    request = {"dataset": company.fit(api)["datasets"], "variable": "hs", "threshold": 99}
    job = api.post("/v1/analyses/pot", json=request).headers["Location"]
    company.finish_jobs()
    assert api.get(job).json()["error"]["type"] == "urn:wavetail:problem:invalid-request"


def test_the_manual_lists_every_problem_type():
    sources = [file for part in ("service", "workers", "catalog", "store") for file in (ROOT / part).rglob("*.py")]
    named = {name for file in sources for name in re.findall(r'\bsort="([a-z-]+)"', file.read_text())}
    named |= {
        problems.problem_type(status).rpartition(":")[2]
        for status in (400, 401, 403, 404, 409, 413, 422, 429, 500, 503)
    }
    assert named <= set(re.findall(r"`([a-z-]+)`", (ROOT / "docs/api.md").read_text()))
