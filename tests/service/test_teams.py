"""A team's things do not exist for anyone else. The routes and kinds are listed from the app, so new ones are tried."""

import json

import pytest

from analyses.registry import ANALYSES
from store import feeds, lifecycle, teams
from store.database import Database
from store.migrate import migrate
from tests.support.api import created
from tests.support.company import YEARLY, Company, filled
from tests.support.feeds import QUICK_FIT
from tests.support.provider import Buoy
from tests.support.servers import wait_for

SECRET = "Quay-seven"
BODIES = {"observations": YEARLY, "quality": {"variable": "hs", "action": "keep", "start": "1950-01-01"}}


@pytest.fixture(scope="module")
def company(tmp_path_factory, shared_provider):
    database = Database(f"sqlite:///{tmp_path_factory.mktemp('teams')}/test.db")
    migrate(database)
    company = Company(database, feed_hosts=shared_provider.host, requests_per_minute=10**6)
    made = {name: company.key(name, team) for name, team in (("ann", "ports"), ("amy", "ports"), ("bob", "wind"))}
    made["old"] = company.key("old")
    with company.serving():
        company.callers = {name: company.caller(key) for name, key in made.items()}
        ann = company.callers["ann"]
        company.ids = company.fit(ann, SECRET)
        company.feed_request = {"url": f"http://{shared_provider.host}/none", "dataset": company.ids["datasets"]}
        company.ids["feeds"] = created(ann.post("/v1/feeds", json={**company.feed_request, "name": SECRET}))["id"]
        yield company
    database.close()


@pytest.mark.parametrize("outsider", ["bob", "old"])
def test_on_every_route_anothers_id_is_like_one_that_does_not_exist(company, outsider):
    ann, other, ids = company.callers["ann"], company.callers[outsider], company.ids
    unknown = dict.fromkeys(ids, "f" * 32)
    routes = [(method, path) for method, path in company.routes() if "{id}" in path]
    assert len(routes) > 40
    for method, path in routes:
        query = {"level": 9} if path.endswith("exceedance") else {"variable": "hs"} if "quality" in path else {}
        options = {"params": query, "json": None if method == "GET" else BODIES.get(path.rpartition("/")[2], {})}
        if method == "GET":  # The owner goes first, so that whatever is cached is there to be leaked.
            assert ann.get(filled(path, ids), **options).status_code < 500, path
        refused = other.request(method, filled(path, ids), **options)
        absent = other.request(method, filled(path, unknown), **options)
        assert refused.status_code == absent.status_code, (method, path)
        assert refused.status_code in ((404,) if method in ("GET", "DELETE") else (404, 422)), (method, path)
        assert SECRET not in refused.text
    assert [ann.get(f"/v1/{name}/{id}").status_code for name, id in ids.items()] == [200] * 4
    assert ann.get(f"/v1/datasets/{ids['datasets']}").json()["version"] == 1


@pytest.mark.parametrize("outsider", ["bob", "old"])
def test_no_listing_page_or_menu_shows_anothers_things(company, outsider):
    ids = company.ids
    queries = [{}, {"format": "csv"}, {"search": "quay"}, {"from": ids["jobs"]}]
    queries += [{name[:-1]: id} for name, id in ids.items()]
    seen_by_the_team = set()
    for method, path in company.routes():
        if method != "GET" or "{id}" in path or path == "/openapi.json" or (path, outsider) == ("/metrics", "old"):
            continue
        for query in queries:
            text = company.callers[outsider].get(filled(path, ids), params=query).text
            assert [each for each in (SECRET, *ids.values()) if each in text and each not in query.values()] == []
        text = company.callers["amy"].get(filled(path, ids)).text
        seen_by_the_team |= {name for name, id in ids.items() if id in text}
    assert seen_by_the_team == ids.keys()


def test_no_request_can_name_anothers_dataset_or_model(company):
    bob, ids = company.callers["bob"], company.ids
    named = 0
    for kind, analysis in ANALYSES.items():
        text = json.dumps(analysis.example).replace('"example"', f'"{ids["datasets"]}"')
        for model in ("example-1", "example-mixture-1"):
            text = text.replace(f'"{model}"', f'"{ids["models"]}"')
        if text != json.dumps(analysis.example):
            refused, named = bob.post(f"/v1/analyses/{kind}", content=text), named + 1
            assert (refused.status_code, "There is no" in refused.text) == (422, True), (kind, refused.text)
    assert named > 8
    assert "There is no dataset" in bob.post("/v1/feeds", json=company.feed_request).json()["detail"]


def test_a_job_reads_only_its_teams_data_even_if_its_request_was_never_checked(company):
    with teams.acting(teams.Actor("wind", "bob")):
        company.write(lifecycle.submit, "unchecked", "gev", {"dataset": company.ids["datasets"], "variable": "hs"})
    company.finish_jobs()
    assert "There is no dataset" in company.callers["bob"].get("/v1/jobs/unchecked").json()["error"]["detail"]


def test_a_scheduled_run_and_all_that_it_makes_belong_to_the_feeds_team(company, shared_provider):
    ann, amy = company.callers["ann"], company.callers["amy"]
    request = {"url": shared_provider.publish("/teams.txt", Buoy(5).file(0, 1800)), "analyses": [QUICK_FIT]}
    feed = created(ann.post("/v1/feeds", json=request))
    assert (feed["team"], feed["created_by"], feed["changed_by"]) == ("ports", "ann", None)
    url = f"/v1/feeds/{feed['id']}"
    assert amy.patch(url, json={"alert_change": 0.2}).json()["changed_by"] == "amy"
    with teams.acting(teams.Actor("ports")), company.database.write() as connection:
        feeds.update(connection, feed["id"], due=1)
    (run,) = wait_for(lambda: ann.get(f"{url}/runs").json()["items"], what="the scheduler")
    company.finish_jobs()
    result = ann.get(f"/v1/jobs/{run['id']}").json()["result"]
    for made in (f"jobs/{run['id']}", f"datasets/{result['dataset']}", f"models/{result['models'][0]}"):
        assert ann.get(f"/v1/{made}").json()["created_by"] == "schedule"
        assert [company.callers[other].get(f"/v1/{made}").status_code for other in ("bob", "old")] == [404, 404]
    assert ann.get(url).json()["changed_by"] == "amy"
    assert (run["team"], run["created_by"]) == ("ports", "schedule")


def test_who_made_and_changed_each_thing_is_recorded(company):
    ann, amy = company.callers["ann"], company.callers["amy"]
    ids = company.fit(ann)
    for name, id in ids.items():
        found = amy.get(f"/v1/{name}/{id}").json()
        assert (found["team"], found["created_by"], found.get("changed_by")) == ("ports", "ann", None), name
    url = f"/v1/datasets/{ids['datasets']}"
    grown = amy.post(f"{url}/observations", json={**YEARLY, "start": "1990-01-01"}).json()
    assert (grown["created_by"], grown["changed_by"], grown["version_by"]) == ("ann", "amy", "amy")
    assert ann.get(url, params={"version": 1}).json()["version_by"] == "ann"
    job = created(ann.post("/v1/analyses/gev", json={"dataset": ids["datasets"], "variable": "hs"}))["id"]
    assert amy.post(f"/v1/jobs/{job}/cancel").json()["changed_by"] == "amy"
