"""Every release's data must open, and its requests must be answered, in every later release."""

import json
import lzma
from pathlib import Path

import pytest
from pytest import approx

import wavetail
from store.backup import restore
from store.database import Database
from tests.releases.record import KEY, answer
from tests.support.api import Api
from tests.support.servers import Deployment

RELEASES = sorted(file.parent for file in Path(__file__).parent.glob("*/wavetail.db.xz"))
CHANGES_WITH_THE_CLOCK = {"health", "stale"}


def assert_holds(new, old, where, values=True):
    """`new` has every field of `old`, and with `values`, the same in each."""
    if isinstance(old, dict):
        assert old.keys() <= new.keys(), where
        for key in old.keys() - CHANGES_WITH_THE_CLOCK:
            assert_holds(new[key], old[key], f"{where}/{key}", values)
    elif isinstance(old, list):
        assert len(new) == len(old) if values else isinstance(new, list), where
        for index, pair in enumerate(zip(new, old, strict=False)):
            assert_holds(*pair, f"{where}/{index}", values)
    elif values:
        assert new == (approx(old, rel=1e-6) if isinstance(old, float) else old), where


def test_this_release_is_recorded():
    assert wavetail.__version__ in [release.name for release in RELEASES]


@pytest.mark.parametrize("mode", ["embedded", "celery"])
@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_a_release_opens_and_answers(release, mode, tmp_path, request):
    file = tmp_path / "data" / "wavetail.db"
    file.parent.mkdir()
    file.write_bytes(lzma.decompress((release / "wavetail.db.xz").read_bytes()))
    settings = {"workers": 1, "keep_jobs_days": 0}
    if mode == "celery":
        postgres = request.getfixturevalue("postgres")
        settings |= {"postgres": postgres, "database_url": postgres.new_database()}
        restore(Database(settings["database_url"]), file)

    with Deployment(tmp_path, **settings) as service:
        api = Api(service.url, headers={"Authorization": f"Bearer {KEY}"})
        assert Api(service.url).get("/v1/jobs").status_code == 401
        for recorded in json.loads(lzma.decompress((release / "requests.json.xz").read_bytes())):
            (method, url, body), old = recorded["request"], recorded["answer"]
            new = answer(api, method, url, body)
            if method == "POST" and url.endswith("/compare"):
                # Which parameters these are depends on the recommendation. The released method's are under its name.
                new["result"] |= {
                    name: new["result"]["methods"][old["result"]["recommended"]][name]
                    for name in ("parameters", "standard_errors")
                }
            # What is stored must read the same. A new fit may be improved on, but keeps its fields.
            assert_holds(new, old, url, values=method == "GET")
            if method == "POST":
                assert new["status"] == "successful", (url, new["error"])
