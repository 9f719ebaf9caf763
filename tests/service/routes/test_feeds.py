"""Feeds over HTTP, on a running service in each mode."""

import csv
import hmac
import uuid

import pytest

from tests.support.api import WAIT, created, pointers
from tests.support.feeds import QUICK_FIT
from tests.support.provider import Buoy, Provider
from tests.support.servers import wait_for


@pytest.fixture
def provider(shared_provider):
    return shared_provider


@pytest.fixture
def deployment(request):
    """The service behind `api`."""
    return request.getfixturevalue(f"{request.node.callspec.params['api']}_deployment")


@pytest.fixture(scope="module")
def buoy():
    return Buoy(3)


@pytest.fixture
def path():
    return f"/{uuid.uuid4().hex}.txt"


def make(api, **fields):
    """A feed that runs only when asked, and its address."""
    feed = created(api.post("/v1/feeds", json={"schedule": None, **fields}))
    return feed, f"/v1/feeds/{feed['id']}"


def test_a_feed_from_its_making_to_its_deletion(api, provider, buoy, path):
    dataset = created(api.post("/v1/datasets", content=buoy.file(0, 700)))["id"]
    url = provider.publish(path, buoy.realtime(701))
    feed, at = make(api, name="Buoy", url=url, dataset=dataset, analyses=[QUICK_FIT])
    assert (feed["health"], feed["analyses"], api.get(f"{at}/latest").json()["models"]) == ("new", [QUICK_FIT], [])

    job = created(api.post(f"{at}/runs", headers={**WAIT, "Idempotency-Key": path}))
    assert api.post(f"{at}/runs", headers={"Idempotency-Key": path}).json() == job
    provider.answer(path, 500)
    failed = created(api.post(f"{at}/runs", headers=WAIT))

    assert (job["result"]["dataset"], job["result"]["new_rows"]) == (dataset, 24)
    assert (failed["status"], failed["error"]["status"]) == ("failed", 424)
    (model,) = api.get(f"{at}/latest").json()["models"]
    assert model == api.get(f"/v1/models/{job['result']['models'][0]}").json()
    assert model["return_levels"] == api.analyse("pot", **model["provenance"]["request"])["return_levels"]
    assert [each["id"] for each in api.get("/v1/models", params={"feed": feed["id"]}).json()["items"]] == [model["id"]]
    runs = api.get(f"{at}/runs").json()["items"]
    assert [{name: run[name] for name in ("id", "status", "error", "result")} for run in runs] == [
        {name: each[name] for name in ("id", "status", "error", "result")} for each in (failed, job)
    ]
    (refit,) = api.get(f"{at}/history").json()["items"]
    assert (refit["return_levels"], refit["warnings"]) == (model["return_levels"], model["warnings"])
    assert api.get(f"{at}/history", params={"kind": "gev"}).json()["items"] == []
    for table in ("history", "latest"):
        rows = csv.DictReader(api.get(f"{at}/{table}", params={"format": "csv"}).text.splitlines())
        assert [float(row["level"]) for row in rows] == [row["level"] for row in model["return_levels"]]
    assert api.get("/v1/feeds").json()["items"][0]["health"] == "failing"

    changed = api.patch(at, json={"alert_change": "2%"}).json()
    assert (changed["alert_change"], changed["name"], changed["dataset"]) == (0.02, "Buoy", dataset)
    assert api.delete(at).status_code == 204
    for rest in ("", "/runs", "/latest", "/history", "/alerts"):
        assert api.get(at + rest).status_code == 404
    assert api.post(f"{at}/runs").status_code == 404
    assert api.get(f"/v1/models/{model['id']}").status_code == 200


def test_runs_at_once_store_each_row_once(api, provider, buoy, path):
    _, at = make(api, url=provider.publish(path, buoy.file(0, 700)), analyses=[QUICK_FIT])
    queued = [created(api.post(f"{at}/runs"))["id"] for _ in range(4)]
    results = [api.get(f"/v1/jobs/{job}", headers=WAIT).json()["result"] for job in queued]
    assert sorted(result["new_rows"] for result in results) == [0, 0, 0, len(buoy.rows(0, 700))]
    assert len({(result["dataset"], result["version"]) for result in results}) == 1
    assert len(api.get(f"{at}/history").json()["items"]) == 1


def test_the_scheduler_runs_a_feed_and_retries_its_webhook(api, provider, buoy, path):
    hook = f"{path}.hook"
    provider.routes[hook] = lambda handler: handler.reply(500 if len(provider.posts(hook)) == 1 else 200)
    url = provider.publish(path, buoy.file(0, 3))
    feed, at = make(api, url=url, schedule="* * * * * *", analyses=[], webhook=provider.url(hook))
    wait_for(lambda: api.get(at).json()["dataset"], what="a scheduled run")

    api.patch(at, json={"schedule": None, "stale_after": "1ms"})

    wait_for(lambda: [each for each in api.get(f"{at}/alerts").json()["items"] if each["delivery"] == "delivered"])
    assert [alert["code"] for alert in provider.alerts(hook)] == ["stale", "stale"]
    post = provider.posts(hook)[-1]
    signature = hmac.new(feed["webhook_secret"].encode(), post.body, "sha256").hexdigest()
    assert post.headers["X-Wavetail-Signature"] == f"sha256={signature}"
    assert api.get(at).json()["webhook_secret"] is None


def test_credentials_appear_in_no_answer_and_no_log(api, deployment, provider, path):
    url = f"http://hunter1:hunter2@{provider.host}{path}?station=1&token=hunter3"
    provider.answer(path, 401, b"hunter2")
    feed, at = make(api, url=url, webhook=url, webhook_secret="hunter4")
    texts = [str(feed), api.patch(at, json={"url": feed["url"], "name": "Renamed"}).text]
    texts.append(api.post(f"{at}/runs", headers=WAIT).text)
    wait_for(lambda: "401" in str([each["delivery_error"] for each in api.get(f"{at}/alerts").json()["items"]]))
    provider.answer(path, 200, b"time,hs\nhunter3,1\nhunter2,2\n")
    texts.append(api.post(f"{at}/runs", headers=WAIT).text)
    texts += [api.get(each).text for each in (at, f"{at}/runs", f"{at}/alerts", "/v1/feeds?format=csv", "/v1/jobs")]
    texts.append(api.post("/v1/feeds", json={"url": url, "schedule": "never"}).text)

    assert "hunter" not in "".join([*texts, deployment.logs()])
    sent = [each for each in provider.requests if each.path.startswith(path)]
    assert all(each.headers["Authorization"] and each.path.endswith("hunter3") for each in sent)


def test_hosts_off_the_list_are_refused_and_never_called(api, provider, path):
    with Provider() as stranger:
        listed = provider.answer(path, 302, headers={"Location": stranger.url("/file")})
        _, at = make(api, url=listed)
        for field in ("url", "webhook"):
            wish = {"url": listed, field: stranger.url("/file")}
            for response in (api.post("/v1/feeds", json=wish), api.patch(at, json=wish)):
                assert pointers(response.json()) == [f"/{field}"]
        assert "WAVETAIL_FEED_HOSTS" in api.post(f"{at}/runs", headers=WAIT).json()["error"]["detail"]
    assert stranger.requests == []


def test_a_wrong_field_is_named(api, provider, buoy, path):
    dataset = created(api.post("/v1/datasets", content=buoy.file(0, 3)))["id"]
    undated = api.upload_columns(start=None, hs=[1, 2, 3])["id"]
    before = api.get("/v1/feeds").json()["items"]
    for fields, pointer in [
        ({"schedule": "0 25 * * *"}, "/schedule"),
        ({"schedule": "0 0 30 2 *"}, "/schedule"),
        ({"timezone": "Madrid"}, "/timezone"),
        ({"alert_change": 5}, "/alert_change"),
        ({"dataset": "absent"}, "/dataset"),
        ({"dataset": undated}, "/dataset"),
        ({"analyses": [{"kind": "nothing", "variable": "hs"}]}, "/analyses/0/kind"),
        ({"analyses": [QUICK_FIT, {**QUICK_FIT, "treshold": 3}]}, "/analyses/1/treshold"),
        ({"analyses": [{**QUICK_FIT, "version": 1}]}, "/analyses/0/version"),
        ({"analyses": [{**QUICK_FIT, "variable": "tide"}], "dataset": dataset}, "/analyses/0/variable"),
        ({"analyses": [QUICK_FIT] * 21}, "/analyses"),
    ]:
        response = api.post("/v1/feeds", json={"url": provider.url(path), **fields})
        assert (response.status_code, pointers(response.json())) == (422, [pointer])
    assert len(api.get("/v1/feeds").json()["items"]) == len(before)
