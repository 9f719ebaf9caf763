"""Holds, approvals and the scheduler's health, over HTTP and in the portal."""

import pytest
import sqlalchemy as sa

from schemas.keys import Scope
from store import tables, workers
from tests.support.api import created, pointers
from tests.support.company import Company
from tests.support.feeds import QUICK_FIT
from tests.support.provider import Buoy
from tests.support.servers import wait_for

pytestmark = pytest.mark.parametrize("database", ["sqlite"], indirect=True)


@pytest.fixture
def company(database, shared_provider):
    company = Company(database, feed_hosts=shared_provider.host, lease_seconds=3600)
    keys = [company.key("ann", "north"), company.key("bob", "south"), company.key("eve", "north", Scope.READ)]
    with company.serving():
        company.ann, company.bob, company.reader = map(company.caller, keys)
        yield company


def test_a_held_refit_from_the_alert_to_going_back(company, shared_provider):
    ann, buoy = company.ann, Buoy(3)
    url = shared_provider.publish("/held.txt", buoy.file(0, 700))
    page = "/feeds/" + created(ann.post("/v1/feeds", json={"url": url, "analyses": [QUICK_FIT]}))["id"]
    at = f"/v1{page}"
    ann.post(f"{at}/runs")
    company.finish_jobs()
    sound = ann.get(f"{at}/latest").json()

    def bad_night(day):
        buoy.hs[buoy.rows(day - 1, day)[5:8]] = [18, 19, 18.5]
        shared_provider.publish("/held.txt", buoy.realtime(day))
        ann.post(f"{page}/runs")
        company.finish_jobs()
        return ann.get(at).json()["held"][0]["model"]

    held = bad_night(701)
    assert ann.get(f"{at}/latest").json() == sound
    assert "too abruptly" in ann.get(page).text
    assert "Held back" in ann.get(f"/jobs/{held.partition('-')[0]}").text
    assert f'wavetail_feed_held_refits{{feed="{page[7:]}"}} 1.0' in ann.get("/metrics").text
    assert [each.post(f"{at}/approvals").status_code for each in (company.bob, company.reader)] == [404, 403]
    assert ann.post(f"{page}/set-aside", data={"model": held}).status_code == 303
    company.finish_jobs()
    assert ann.get(at).json()["health"] == "healthy"

    held = bad_night(705)
    assert ann.post(f"{page}/approvals", data={"model": held, "comment": "<b>Seen</b>"}).status_code == 303
    assert ann.get(f"{at}/latest").json()["models"][0]["id"] == held
    assert "ann: &lt;b&gt;Seen" in ann.get(page).text
    assert ann.post(f"{at}/approvals", json={"model": sound["models"][0]["id"]}).json()["health"] == "held"
    assert ann.get(f"{at}/latest").json()["models"] == sound["models"]


def test_an_idempotency_key_makes_one_feed_for_each_caller(company, shared_provider):
    wish = {"url": shared_provider.url("/a.txt"), "webhook": shared_provider.url("/hook"), "schedule": None}
    key = {"Idempotency-Key": "night-1"}
    first, again, other = (
        created(each.post("/v1/feeds", json=wish, headers=key)) for each in (company.ann, company.ann, company.bob)
    )
    assert first == again
    assert first["webhook_secret"]
    assert (first["team"], first["created_by"], other["id"] != first["id"]) == ("north", "ann", True)
    refused = company.ann.post("/v1/feeds", json={**wish, "name": "Other"}, headers=key)
    assert pointers(refused.json()) == ["/Idempotency-Key"]


def test_a_key_that_is_used_again_after_a_delete_makes_a_feed_with_no_past(company, shared_provider):
    def make():
        wish = {"url": shared_provider.url("/a.txt"), "webhook": shared_provider.url("/hook"), "schedule": None}
        return created(company.ann.post("/v1/feeds", json=wish, headers={"Idempotency-Key": "again"}))

    first = make()["id"]
    company.ann.patch(f"/v1/feeds/{first}", json={"webhook_secret": "new"})
    assert (make()["id"], make()["webhook_secret"]) == (first, None)
    assert company.ann.delete(f"/v1/feeds/{first}").status_code == 204
    assert make()["id"] != first


def test_a_wrong_source_is_refused_without_being_quoted(company, shared_provider):
    for fields, pointer in [
        ({"headers": {"X-Key": "hunter2\r\nX: y"}}, "/headers"),
        ({"headers": {"Host": "hunter2"}}, "/headers"),
        ({"backfill_from": "2001"}, "/backfill_from"),
        ({"window": "1s"}, "/window"),
        ({"url": shared_provider.url("/{today}?key=hunter2")}, "/url"),
        ({"url": shared_provider.url("/{start:%Q}")}, "/url"),
        ({"url": shared_provider.url("/a?k={secret:hunter2#b}")}, "/url"),
        ({"require_approval": True, "alert_change": None}, "/alert_change"),
    ]:
        refused = company.ann.post("/v1/feeds", json={"url": shared_provider.url("/a.txt"), **fields})
        assert (pointers(refused.json()), "hunter2" in refused.text) == ([pointer], False)


def test_a_dead_scheduler_shows_in_readiness_and_the_metrics(company):
    company.write(workers.announce, "a worker", 600)
    wait_for(lambda: company.ann.get("/readyz").status_code == 200)
    assert company.ann.get("/readyz").json()["workers"] == 1
    assert "wavetail_schedulers 1.0" in company.ann.get("/metrics").text

    silent = sa.update(tables.workers).where(tables.workers.c.id != "a worker").values(alive_until=0)
    company.write(lambda connection: connection.execute(silent))

    assert company.ann.get("/readyz").json()["detail"] == "Not ready: no scheduler is running."
    assert "wavetail_schedulers 0.0" in company.ann.get("/metrics").text
