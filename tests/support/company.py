"""The API in this process, with keys of several teams and with its jobs run a step at a time."""

import re
from contextlib import contextmanager

import numpy as np
from fastapi.routing import iter_route_contexts
from fastapi.testclient import TestClient

from schemas.keys import Scope
from service.app import create_app
from store import keys, teams
from tests.support.api import created
from tests.support.feeds import FeedService

YEARLY = {"columns": {"hs": np.random.default_rng(0).gumbel(8, size=40).tolist()}, "step": "1y", "start": "1950-01-01"}
_PARAMETER = re.compile(r"\{(\w+)(:\w+)?\}")


class Caller:
    """Requests with one set of headers. Redirects are not followed."""

    def __init__(self, client, headers):
        self.client, self.headers = client, headers

    def request(self, method, url, headers=None, **options):
        sent = {**self.headers, **(headers or {})}
        return self.client.request(method, url, headers=sent, follow_redirects=False, **options)

    def __getattr__(self, method):
        return lambda url, **options: self.request(method.upper(), url, **options)


class Company(FeedService):
    def key(self, name, team=teams.SHARED, scope=Scope.ADMIN, expires=None):
        """Make keys before serving, or a server takes a moment to notice them."""
        return self.write(keys.create, name, scope, team, expires)

    @contextmanager
    def serving(self):
        url = self.database.url.render_as_string(hide_password=False)
        self.app = create_app(self.settings.model_copy(update={"database_url": url, "workers": 0}))
        with TestClient(self.app, base_url="http://localhost", client=("127.0.0.1", 1)) as self.client:
            yield self

    def caller(self, key=None):
        return Caller(self.client, {"Authorization": f"Bearer {key}"} if key else {})

    def claim(self):
        with teams.across_teams():
            return super().claim()

    def finish_jobs(self):
        while claim := self.claim():
            with teams.acting(teams.Actor(claim.team)):
                self.work(claim)

    def fit(self, caller, name="Harbour mouth"):
        """The ids of a new dataset, a job on it, and its model, by collection."""
        dataset = created(caller.post("/v1/datasets", json={**YEARLY, "name": name}))["id"]
        request = {"dataset": dataset, "variable": "hs", "block": "none", "interval": "delta"}
        job = created(caller.post("/v1/analyses/gev", json=request))["id"]
        self.finish_jobs()
        return {"datasets": dataset, "jobs": job, "models": caller.get(f"/v1/jobs/{job}").json()["result"]["model"]}

    def routes(self):
        """(method, path) of every route and page."""
        found = iter_route_contexts(self.app.routes)
        return [(method, route.path) for route in found for method in sorted(route.methods or ()) if method != "HEAD"]


def sort(response):
    """The name in the type of a problem."""
    return response.json()["type"].removeprefix("urn:wavetail:problem:")


def filled(path, ids):
    """A route's path with these ids, by collection, and with a likely value for each other parameter."""
    collection = path.removeprefix("/v1").split("/")[1]
    values = {"kind": "gev", "name": "return-levels" if "/tables" in path else "return-level"}
    values |= {"format": "csv" if "/tables" in path else "svg", "id": ids.get(collection, "")}
    assert values["id"] or "{id}" not in path, f"Give these tests one of the {collection}."
    return _PARAMETER.sub(lambda found: values.get(found[1], "1"), path)
