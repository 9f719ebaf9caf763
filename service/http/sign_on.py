"""Tokens from a company's sign-on: JSON Web Tokens (RFC 7519) that an OpenID Connect issuer has signed."""

import asyncio
import hashlib
import json
import logging
import math
import re
import time
from collections import OrderedDict
from typing import Any

import httpx
import jwt
from starlette.concurrency import run_in_threadpool

from schemas.base import TEAM_PATTERN
from schemas.keys import Scope, claim_mapping
from schemas.problems import ForbiddenError, UnavailableError
from schemas.settings import Settings
from service.http.keyring import Caller, refusal
from store.teams import SHARED

log = logging.getLogger(__name__)

TEAM_HEADER, TEAM_COOKIE = "X-Team", "wavetail_team"

# Only signatures by a private key: with HMAC, whoever can check a token can also make one.
_ALGORITHMS = ["RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512", "EdDSA"]
_NAME_CLAIMS = ("preferred_username", "email", "upn", "sub")
_DEFAULT_SCOPES = {f"{prefix}{scope}": str(scope) for scope in Scope for prefix in ("", "wavetail:", "wavetail.")}
_CLOCK_SKEW_SECONDS = 30
_KEEP_KEYS_SECONDS, _ASK_AGAIN_SECONDS, _ANSWER_SECONDS = 300, 5, 5
_MOST_TOKENS = 4096

_Claims = dict[str, Any]


class TeamNeededError(ForbiddenError):
    def __init__(self, teams: list[str]) -> None:
        super().__init__(
            f"The token's teams are {teams}. Choose one of them with the header {TEAM_HEADER}.", sort="no-team"
        )
        self.teams = teams


class SignOn:
    """Call it from the event loop."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._teams = claim_mapping(settings.oidc_teams)
        self._scopes = claim_mapping(settings.oidc_scopes, of_scopes=True) or _DEFAULT_SCOPES
        self._keys: list[dict[str, Any]] = []
        self._asked = self._fetched = -math.inf
        self._fetching = asyncio.Lock()
        self._checked: OrderedDict[str, _Claims] = OrderedDict()

    async def caller(self, token: str, chosen_team: str | None, preferred_team: str | None = None) -> Caller:
        """A chosen team must be one of the token's. A preferred one that is not is ignored."""
        teams = self._teams_of(claims := await self._claims(token))
        team = chosen_team
        if team is None or self._settings.oidc_team_claim is None:
            team = teams[0] if len(teams) == 1 else preferred_team
        if team is None or team not in teams:
            raise TeamNeededError(teams)
        scope = self._scope(claims)
        names = [name for claim in (self._settings.oidc_name_claim, *_NAME_CLAIMS) for name in _values(claims, claim)]
        shown = "".join(filter(str.isprintable, names[0]))[:100] if names else None
        owner = hashlib.sha256(json.dumps([claims["iss"], claims["sub"], team]).encode()).hexdigest()
        return Caller(owner, shown, scope, team, signed_on=True, teams=tuple(teams))

    async def _claims(self, token: str) -> _Claims:
        if time.monotonic() - self._fetched > _KEEP_KEYS_SECONDS and not self._fetching.locked():
            await self._refresh()
        if (claims := self._checked.get(token)) and time.time() < float(claims["exp"]):
            return claims
        try:
            claims = self._checked[token] = await self._verified(token)
        except jwt.ExpiredSignatureError as error:
            raise refusal("The token has expired. Sign on again.", sort="credentials-expired") from error
        except jwt.PyJWTError as error:
            detail = f"The token is not one that the company's sign-on issued for Wavetail ({error})."
            raise refusal(detail, sort="invalid-token") from error
        if len(self._checked) > _MOST_TOKENS:
            self._checked.popitem(last=False)
        return claims

    async def _verified(self, token: str) -> _Claims:
        header = jwt.get_unverified_header(token)
        # First, so that another issuer's token never makes us fetch keys.
        if jwt.decode(token, options={"verify_signature": False}).get("iss") != self._settings.oidc_issuer:
            raise jwt.InvalidIssuerError("it has another issuer")
        if header.get("alg") not in _ALGORITHMS:
            raise jwt.InvalidAlgorithmError("it is not signed with a private key")
        if not self._keys_for(header):  # The issuer may have begun to sign with a new key.
            await self._refresh()
        if not self._keys:
            detail = "The keys of the company's sign-on cannot be fetched. Wavetail's log says why."
            raise UnavailableError(detail, headers={"Retry-After": str(_ASK_AGAIN_SECONDS)})
        for key in self._keys_for(header):
            try:
                return jwt.decode(
                    token,
                    jwt.PyJWK(key, header["alg"]),
                    algorithms=_ALGORITHMS,
                    audience=self._settings.oidc_audience,
                    issuer=self._settings.oidc_issuer,
                    leeway=_CLOCK_SKEW_SECONDS,
                    options={"require": ["exp", "sub"]},
                )
            except (jwt.InvalidSignatureError, jwt.InvalidKeyError, jwt.PyJWKError):
                continue
        raise jwt.InvalidSignatureError("no key of the issuer signed it")

    def _keys_for(self, header: dict[str, Any]) -> list[dict[str, Any]]:
        named = (key for key in self._keys if header.get("kid") in (None, key.get("kid")))
        return [key for key in named if key.get("alg") in (None, header["alg"])]

    async def _refresh(self) -> None:
        """While the issuer is down, the keys that are known stand."""
        async with self._fetching:
            if time.monotonic() - self._asked < _ASK_AGAIN_SECONDS:
                return
            try:
                keys = await run_in_threadpool(self._fetch_keys)
            except (httpx.HTTPError, httpx.InvalidURL, ValueError, LookupError, TypeError, AttributeError) as error:
                log.warning("sign-on keys unavailable: %r", error)
            else:
                if keys != self._keys:  # A key that was withdrawn takes its tokens with it.
                    self._checked.clear()
                self._keys, self._fetched = keys, time.monotonic()
            self._asked = time.monotonic()

    def _fetch_keys(self) -> list[dict[str, Any]]:
        issuer, url = self._settings.oidc_issuer or "", self._settings.oidc_jwks_url
        with httpx.Client(timeout=_ANSWER_SECONDS) as client:
            if url is None:
                discovery = client.get(f"{issuer.rstrip('/')}/.well-known/openid-configuration")
                url = discovery.raise_for_status().json()["jwks_uri"]
                if issuer.startswith("https://") and not url.startswith("https://"):
                    raise ValueError("the issuer's jwks_uri is not an https:// address")
            keys = client.get(url).raise_for_status().json()["keys"]
        return [key for key in keys if key.get("use", "sig") == "sig"]

    def _teams_of(self, claims: _Claims) -> list[str]:
        if (claim := self._settings.oidc_team_claim) is None:
            return [SHARED]
        values = _values(claims, claim)
        if self._teams:
            teams = {self._teams[value] for value in values if value in self._teams}
        else:
            teams = {value for value in values if re.fullmatch(TEAM_PATTERN, value) and value.isprintable()}
        if not teams:
            raise ForbiddenError(f"The token's claim '{claim}' names no team that Wavetail serves.", sort="no-team")
        return sorted(teams)

    def _scope(self, claims: _Claims) -> Scope:
        claim = self._settings.oidc_scope_claim
        granted = {self._scopes.get(word) for word in _values(claims, claim, separator=" ")}
        for scope in reversed(Scope):
            if scope in granted:
                return scope
        detail = f"The token's claim '{claim}' grants nothing in Wavetail. It needs one of {sorted(self._scopes)}."
        raise ForbiddenError(detail, sort="insufficient-scope")


def _claim(claims: _Claims, name: str | None) -> Any:
    """A dotted name, such as realm_access.roles, reaches inside an object unless a claim has that very name."""
    if name is None or name in claims:
        return claims.get(name or "")
    outer, _, inner = name.partition(".")
    return _claim(claims[outer], inner) if isinstance(claims.get(outer), dict) else None


def _values(claims: _Claims, name: str | None, separator: str | None = None) -> list[str]:
    """The strings in a claim. `separator` parts a claim that is one string, as OAuth writes scopes."""
    found = _claim(claims, name)
    if isinstance(found, str) and separator:
        found = found.split(separator)
    return [each for each in (found if isinstance(found, list) else [found]) if isinstance(each, str) and each]
