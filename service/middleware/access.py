"""Who may ask what. With no keys the service is for this machine alone."""

import ipaddress
from collections.abc import Collection
from functools import lru_cache
from urllib.parse import urlencode

from starlette.requests import Request
from starlette.responses import RedirectResponse
from starlette.types import ASGIApp, Receive, Scope, Send

from schemas import keys
from schemas.problems import ForbiddenError, UnauthorisedError
from service.http.keyring import LOCAL_USER, SESSION_COOKIE, Caller, Keyring
from store import teams

_PROBES = ("/healthz", "/readyz")
_PUBLIC = ("/docs", "/openapi.json", "/sign-in", "/sign-out", "/static/", "/static-offline-docs/", "/favicon.ico")
_NEEDED = {"GET": keys.Scope.READ, "HEAD": keys.Scope.READ, "DELETE": keys.Scope.ADMIN}
_STRANGER = Caller("", None, keys.Scope.READ)
_MAKE_A_KEY = "Make a key with `wavetail keys create NAME` to serve other machines."


@lru_cache(maxsize=256)
def is_loopback(host: str) -> bool:
    try:
        return host.lower() == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


class Access:
    def __init__(self, app: ASGIApp, origins: Collection[str]) -> None:
        self._app = app
        self._origins = origins

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        answer, caller = self._app, _STRANGER
        if scope["type"] == "http" and scope["path"] not in _PROBES:
            request = Request(scope)
            try:
                caller = request.state.caller = await self._admit(request)
            except UnauthorisedError:
                if scope["path"].startswith(("/v1/", "/metrics")):
                    raise
                query = scope["query_string"].decode("latin-1")
                wanted = "/" if request.method != "GET" else f"{scope['path']}?{query}" if query else scope["path"]
                answer = RedirectResponse(f"/sign-in?{urlencode({'next': wanted})}", 303)
        with teams.acting(teams.Actor(caller.team, caller.name)):
            await answer(scope, receive, send)

    async def _admit(self, request: Request) -> Caller:
        keyring: Keyring = request.app.state.runtime.keyring
        if not await keyring.in_use():
            self._require_local(request)
            return LOCAL_USER
        scheme, _, secret = request.headers.get("authorization", "").partition(" ")
        secret = secret.strip() if scheme.lower() == "bearer" else request.headers.get("x-api-key", "")
        if not secret and request.method not in ("GET", "HEAD"):
            self._require_own_origin(request)  # A browser sends the cookie from any site's form.
        caller = await keyring.caller(secret or request.cookies.get(SESSION_COOKIE, ""))
        if request.scope["path"].startswith(_PUBLIC):
            return caller or _STRANGER
        if caller is None:
            detail = "The API key is unknown or revoked." if secret else "Send an API key as Authorization: Bearer KEY."
            raise UnauthorisedError(detail, headers={"WWW-Authenticate": "Bearer"})
        keyring.count_request(caller)
        if not caller.scope.includes(needed := _NEEDED.get(request.method, keys.Scope.WRITE)):
            raise ForbiddenError(f"{request.method} needs a key with the {needed} scope, and this has {caller.scope}.")
        return caller

    def _require_local(self, request: Request) -> None:
        if request.client is None or not is_loopback(request.client.host):
            raise ForbiddenError(f"With no API keys, Wavetail answers only its own machine. {_MAKE_A_KEY}")
        # A foreign name that resolves here is how a web page would reach a local service.
        host = request.headers.get("host", "")
        if not is_loopback(host[1:].partition("]")[0] if host.startswith("[") else host.partition(":")[0]):
            raise ForbiddenError(f"With no API keys, the Host must be localhost or a loopback address. {_MAKE_A_KEY}")
        self._require_own_origin(request)

    def _require_own_origin(self, request: Request) -> None:
        origin = request.headers.get("origin")
        if origin and origin not in self._origins and origin.partition("://")[2] != request.headers.get("host"):
            raise ForbiddenError("This request comes from another site. Add its origin to WAVETAIL_CORS_ORIGINS.")
