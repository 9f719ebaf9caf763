"""Tokens from a local OpenID Connect issuer, beside keys and cookies."""

import json
import time
from contextlib import ExitStack

import jwt
import pytest
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from pydantic import ValidationError

from schemas.settings import Settings
from service.http import sign_on
from service.http.keyring import SESSION_COOKIE
from store.database import Database
from store.migrate import migrate
from tests.support.company import YEARLY, Company, sort
from tests.support.provider import Provider

KEYS = {"RS256": rsa.generate_private_key(65537, 2048), "ES256": ec.generate_private_key(ec.SECP256R1())}


class Issuer(Provider):
    def __init__(self):
        super().__init__()
        self.name = self.url("/realm")
        discovery = {"issuer": self.name, "jwks_uri": self.url("/keys")}
        self.publish("/realm/.well-known/openid-configuration", json.dumps(discovery).encode())
        self.sign_with("RS256")

    def sign_with(self, algorithm):
        public = jwt.get_algorithm_by_name(algorithm).to_jwk(KEYS[algorithm].public_key(), as_dict=True)
        self.publish("/keys", json.dumps({"keys": [{**public, "kid": algorithm}]}).encode())

    def token(self, algorithm="RS256", key=None, **changes):
        claims = {"iss": self.name, "aud": ["waves", "other"], "exp": time.time() + 600, "sub": "u1"}
        claims |= {"email": "ann@example.com", "team": "ports", "scope": "openid write", **changes}
        present = {name: value for name, value in claims.items() if value is not None}
        return jwt.encode(present, key or KEYS.get(algorithm), algorithm, {"kid": algorithm})


@pytest.fixture(scope="module")
def start(tmp_path_factory):
    """Starts an issuer and a service that trusts it. `keys` are (name, team, expiry)."""
    with ExitStack() as stack:

        def started(keys=(), **settings):
            issuer = stack.enter_context(Issuer())
            migrate(database := Database(f"sqlite:///{tmp_path_factory.mktemp('sign-on')}/test.db"))
            settings = {"oidc_issuer": issuer.name, "oidc_audience": "waves", "oidc_team_claim": "team", **settings}
            company = Company(database, **settings)
            company.keys = {name: company.key(name, team, expires=expires) for name, team, expires in keys}
            return issuer, stack.enter_context(company.serving())

        yield started


@pytest.fixture(scope="module")
def usual(start):
    return start([("robot", "ports", time.time() + 3600), ("lapsed", "ports", time.time() - 1)])


def test_a_token_acts_in_its_team_with_its_scope(usual):
    issuer, company = usual
    ann = company.caller(issuer.token())
    made = ann.post("/v1/datasets", json=YEARLY, headers={"Idempotency-Key": "1"})
    url = made.headers["Location"]
    assert (made.json()["team"], made.json()["created_by"]) == ("ports", "ann@example.com")
    others = [company.keys["robot"], issuer.token(sub="u2", scope="wavetail:read"), issuer.token(team="wind")]
    assert [company.caller(each).get(url).status_code for each in others] == [200, 200, 404]
    assert sort(ann.delete(url)) == sort(company.caller(others[1]).post("/v1/datasets")) == "insufficient-scope"
    assert "ann@example.com · ports" in ann.get("/").text
    repeats = [company.caller(issuer.token(sub=sub)) for sub in ("u1", "u2")]
    answers = [each.post("/v1/datasets", json=YEARLY, headers={"Idempotency-Key": "1"}) for each in repeats]
    assert [each.headers["Location"] == url for each in answers] == [True, False]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"exp": 1_000_000}, "credentials-expired"),
        ({"exp": None}, "invalid-token"),
        ({"nbf": 9e9}, "invalid-token"),
        ({"sub": None}, "invalid-token"),
        ({"aud": "other"}, "invalid-token"),
        ({"aud": None}, "invalid-token"),
        ({"iss": "https://elsewhere.example"}, "invalid-token"),
        ({"key": rsa.generate_private_key(65537, 2048)}, "invalid-token"),
        ({"algorithm": "ES256"}, "invalid-token"),
        ({"algorithm": "HS256", "key": "s" * 32}, "invalid-token"),
        ({"algorithm": "none"}, "invalid-token"),
        ({"team": None}, "no-team"),
        ({"team": ""}, "no-team"),
        ({"team": {"name": 1}}, "no-team"),
        ({"team": ["ports", "wind"]}, "no-team"),
        ({"scope": "openid"}, "insufficient-scope"),
    ],
)
def test_a_wrong_token_is_refused_with_its_reason(usual, changes, expected):
    issuer, company = usual
    assert sort(company.caller(issuer.token(**changes)).get("/v1/jobs")) == expected


def test_a_gateways_token_overrides_neither_a_key_nor_the_cookie(usual, start):
    issuer, _ = usual
    _, keys_only = start([("robot", "ports", None)], oidc_issuer=None, oidc_audience=None)
    for company in (usual[1], keys_only):
        key = company.keys["robot"]
        for token in ("opaque", "a.b.c", issuer.token(iss="https://gateway.example"), issuer.token(team="wind")):
            for own in ({"X-API-Key": key}, {"Cookie": f"{SESSION_COOKIE}={key}"}):
                assert (
                    company.caller(token).post("/v1/datasets", json=YEARLY, headers=own).json()["created_by"] == "robot"
                )
            from_another_site = {"Cookie": f"{SESSION_COOKIE}={key}", "Origin": "https://elsewhere.example"}
            assert company.caller(token).post("/v1/datasets", json=YEARLY, headers=from_another_site).status_code == 403
        assert company.caller("a.b.c").get("/v1/jobs").status_code == 401


def test_a_gateways_own_api_key_overrides_neither_the_cookie_nor_a_token(usual):
    issuer, company = usual
    foreign, elsewhere = {"X-API-Key": "gateway-subscription"}, {"Origin": "https://elsewhere.example"}
    for own in ({"Cookie": f"{SESSION_COOKIE}={company.keys['robot']}"}, {"Authorization": f"Bearer {issuer.token()}"}):
        assert company.caller().get("/v1/jobs", headers=foreign | own).status_code == 200
        assert company.caller().post("/v1/datasets", headers=foreign | own | elsewhere).status_code == 403
    assert "unknown" in company.caller().get("/v1/jobs", headers=foreign).json()["detail"]


@pytest.mark.parametrize(("value", "shown"), [("Kyst & havn ø", "Kyst &amp; havn ø"), ("wind", "wind")])
def test_someone_in_two_teams_chooses_one_in_the_portal(usual, value, shown):
    issuer, company = usual
    ann = company.caller(issuer.token(team=["ports", value]))
    company.client.cookies.clear()
    asked = ann.get("/datasets", headers={"Accept": "text/html"})
    assert (asked.status_code, f'name="team" value="{shown}"' in asked.text) == (403, True)

    assert ann.post("/team", data={"team": value}).status_code == 303

    assert "Switch to ports" in ann.get("/datasets").text
    assert ann.post("/v1/datasets", json=YEARLY).json()["team"] == value
    assert company.caller(issuer.token(sub="u2")).post("/v1/datasets", json=YEARLY).json()["team"] == "ports"
    ann.post("/team", data={"team": "rivers"})
    assert sort(ann.get("/v1/datasets")) == "no-team"
    company.client.cookies.clear()


def test_an_expired_key_says_so_and_is_not_replaced_by_a_token(usual):
    issuer, company = usual
    key = company.keys["lapsed"]
    assert sort(company.caller(key).get("/v1/jobs")) == "credentials-expired"
    assert sort(company.caller(issuer.token()).get("/v1/jobs", headers={"X-API-Key": key})) == "credentials-expired"
    assert "failed=1" in company.caller().post("/sign-in", data={"key": key}).headers["Location"]


def test_groups_and_roles_are_mapped_and_a_sign_on_alone_closes_the_service(start):
    issuer, company = start(
        oidc_team_claim="groups",
        oidc_teams="CN=Ports,DC=corp=ports; CN=Wind,DC=corp=wind; Staff=",
        oidc_scope_claim="realm_access.roles",
        oidc_scopes="Wave Engineer=write",
    )
    assert company.caller().get("/v1/jobs").status_code == 401

    def upload(groups, role="Wave Engineer", **headers):
        token = issuer.token(groups=groups, realm_access={"roles": ["x", role]})
        answer = company.caller(token).post("/v1/datasets", json=YEARLY, headers=headers)
        return answer.json()["team"] if answer.is_success else sort(answer)

    both = ["CN=Ports,DC=corp", "CN=Wind,DC=corp"]
    assert [upload(groups) for groups in (["All", both[0]], ["Staff"], ["ports"])] == ["ports", None, "no-team"]
    assert [upload(both, **{"X-Team": team}) for team in ("wind", "rivers")] == ["wind", "no-team"]
    assert upload(["Staff"], "admin") == "insufficient-scope"


def test_keys_are_fetched_sparingly_follow_a_rotation_and_outlast_an_outage(start, monkeypatch):
    def status(token):
        return company.caller(token).get("/v1/jobs").status_code

    issuer, company = start()
    old, new = issuer.token(), issuer.token("ES256")
    issuer.answer("/keys", 500)
    assert [status(old) for _ in range(5)] == [503] * 5
    assert [each.path for each in issuer.requests].count("/keys") < 3
    monkeypatch.setattr(sign_on, "_ASK_AGAIN_SECONDS", 0)
    issuer.sign_with("RS256")
    assert [status(old), status(new)] == [200, 401]
    issuer.sign_with("ES256")
    assert [status(new), status(old)] == [200, 401]
    monkeypatch.setattr(sign_on, "_KEEP_KEYS_SECONDS", 0)
    issuer.answer("/keys", 200, b"<html>")
    assert status(issuer.token("ES256", sub="u2")) == 200


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"oidc_issuer": "https://id.example"}, "Set both"),
        ({"oidc_issuer": "http://id.example", "oidc_audience": "waves"}, "https://"),
        ({"oidc_scopes": "engineer=owner"}, "read, write or admin"),
        ({"oidc_teams": "a=b"}, "TEAM_CLAIM"),
    ],
)
def test_settings_that_cannot_work_are_refused(settings, words):
    with pytest.raises(ValidationError, match=words):
        Settings(**settings)
