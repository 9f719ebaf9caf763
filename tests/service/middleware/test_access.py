import json
from datetime import UTC, datetime, timedelta

import httpx
import pytest

from schemas.problems import InvalidError
from service.cli.keys import create as create_key
from tests.support.api import Api
from tests.support.servers import Deployment, free_port

PORTAL = "https://portal.example"
YEARLY = {"columns": {"x": [3.9, 4.1, 3.7, 4.4, 3.8, 4.0]}, "step": "1y"}


@pytest.fixture(scope="module")
def guarded(tmp_path_factory):
    """A service with keys and no workers, so that jobs stay queued."""
    settings = {"workers": 0, "requests_per_minute": 30, "max_queued_jobs": 2, "cors_origins": PORTAL}
    with Deployment(tmp_path_factory.mktemp("guarded"), ready=False, **settings) as deployment:
        deployment.processes["api"].wait_for_output("Wavetail is at")
        yield deployment


def new_key(deployment, name, scope="write"):
    made = deployment.command("keys", "create", name, "--scope", scope)
    assert made.returncode == 0, made.stderr
    return made.stdout.strip()


def client(deployment, key):
    return Api(deployment.url, headers={"Authorization": f"Bearer {key}"})


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:8000", "Origin": "http://localhost:8000"}, 200),
        ({"Host": "[::1]:8000"}, 200),
        ({"Host": "elsewhere.example"}, 403),
        ({"Host": "127.0.0.1.elsewhere.example"}, 403),
        ({"Origin": "https://elsewhere.example"}, 403),
        ({"Origin": "null"}, 403),
        ({"X-Forwarded-For": "203.0.113.9"}, 403),
    ],
)
def test_with_no_key_only_this_machine_is_served(embedded_api, headers, status):
    assert embedded_api.get("/v1/datasets", headers=headers).status_code == status


def test_with_no_key_the_server_will_not_start_on_another_address(embedded_deployment):
    refused = embedded_deployment.command("serve", "--host", "0.0.0.0", "--port", free_port())
    assert refused.returncode == 1
    assert "wavetail keys create" in refused.stderr


def test_scopes_revocation_and_what_is_stored(guarded):
    keys = {scope: new_key(guarded, scope, scope) for scope in ("read", "write", "admin")}
    read, write, admin = (client(guarded, key) for key in keys.values())
    for stranger in (Api(guarded.url), client(guarded, "wt_wrong")):
        assert [stranger.get(url).status_code for url in ("/v1/jobs", "/metrics", "/healthz")] == [401, 401, 200]
    assert read.post("/v1/datasets", json=YEARLY).status_code == 403
    url = write.post("/v1/datasets", json=YEARLY).headers["Location"]
    assert [each.get(url).status_code for each in (read, write, admin)] == [200] * 3
    assert [each.delete(url).status_code for each in (read, write, admin)] == [403, 403, 204]

    assert guarded.command("keys", "revoke", "read").returncode == 0
    assert read.get("/v1/jobs").status_code == 401
    listed = guarded.command("keys", "list").stdout
    assert "revoked" in listed
    stored = b"".join(path.read_bytes() for path in guarded.settings["data_dir"].glob("wavetail.db*"))
    for key in keys.values():
        assert key.encode() not in stored + (listed + guarded.logs()).encode()


def test_a_key_is_made_for_a_team_and_with_an_expiry(guarded):
    key = guarded.command("keys", "create", "visitor", "--team", "Coastal North", "--expires", "90d").stdout.strip()
    assert client(guarded, key).post("/v1/datasets", json=YEARLY).json()["team"] == "Coastal North"
    end = datetime.now(UTC) + timedelta(days=90)
    assert f"expires {end:%Y-%m-%d}  visitor  (team Coastal North)" in guarded.command("keys", "list").stdout


@pytest.mark.parametrize(
    ("options", "words"),
    [({"team": ""}, "team's name"), ({"expires": "2001-01-01"}, "in the past"), ({"expires": "90"}, "such as 90d")],
)
def test_a_key_that_could_not_work_as_meant_is_not_made(options, words):
    with pytest.raises(InvalidError, match=words):
        create_key("name", **options)


def test_limits_are_per_key_and_say_when_to_retry(guarded):
    busy, other = (client(guarded, new_key(guarded, name)) for name in ("busy", "other"))
    request = {"dataset": busy.post("/v1/datasets", json=YEARLY).json()["id"], "variable": "x"}
    posts = [each.post("/v1/analyses/gev", json=request) for each in (busy, busy, busy, other)]
    assert [response.status_code for response in posts] == [201, 201, 429, 201]
    busy.post(f"{posts[0].headers['Location']}/cancel")
    assert busy.post("/v1/analyses/gev", json=request).status_code == 201

    refused = next(response for _ in range(60) if (response := busy.get("/v1/jobs")).status_code != 200)
    assert refused.status_code == 429
    assert min(int(each.headers["Retry-After"]) for each in (refused, posts[2])) >= 1
    assert other.get("/v1/jobs").status_code == 200


def test_the_portal_signs_in_with_a_key_and_other_sites_cannot_use_its_cookie(guarded):
    key, browser = new_key(guarded, "person"), Api(guarded.url)
    assert browser.get("/jobs?limit=5").headers["Location"] == "/sign-in?next=%2Fjobs%3Flimit%3D5"
    assert "failed=1" in browser.post("/sign-in", data={"key": "wrong"}).headers["Location"]
    for wanted, reached in (("/jobs", "/jobs"), ("//elsewhere.example", "/"), ("/\\elsewhere.example", "/")):
        signed_in = browser.post("/sign-in", data={"key": key, "next": wanted})
        assert signed_in.headers["Location"] == reached
    assert "HttpOnly" in signed_in.headers["Set-Cookie"]
    for origin, status in ((guarded.url, 201), ("https://elsewhere.example", 403)):
        assert browser.post("/v1/datasets", json=YEARLY, headers={"Origin": origin}).status_code == status
    browser.post("/sign-in", data={"key": new_key(guarded, "reader", "read")})
    refused = browser.post("/datasets", headers={"Accept": "text/html"})
    assert (refused.status_code, refused.headers["Content-Type"]) == (403, "text/html; charset=utf-8")
    assert "write scope" in refused.text
    browser.post("/sign-out")
    assert browser.get("/v1/jobs").status_code == 401


def test_cors_is_for_the_listed_origins_and_covers_errors(guarded):
    def allowed(origin):
        headers = {"Origin": origin, "Access-Control-Request-Method": "POST"}
        answers = (
            httpx.options(f"{guarded.url}/v1/jobs", headers=headers),
            httpx.get(f"{guarded.url}/v1/x", headers=headers),
        )
        return [answer.headers.get("Access-Control-Allow-Origin") for answer in answers]

    assert allowed(PORTAL) == [PORTAL, PORTAL]
    assert allowed("https://elsewhere.example") == [None, None]


def test_bodies_have_ceilings(embedded_api):
    def post(content):
        return embedded_api.post("/v1/analyses/pot", content=content)

    assert "nested more than 32" in post("[" * 100_000).json()["detail"]
    assert "no variable" in post(json.dumps({"dataset": "example", "variable": '\\"' + "[" * 99})).json()["detail"]
    assert post(b" " * (5 << 20)).status_code == 413
    assert post(iter([b" " * (1 << 20)] * 5)).status_code == 413
