"""Who may ask what. With no keys and no sign-on, the service is for this machine alone."""

import ipaddress
from collections.abc import Collection
from functools import lru_cache
from urllib.parse import unquote, urlencode

from starlette.requests import Request
from starlette.responses import RedirectResponse
from starlette.types import ASGIApp, Receive, Scope, Send

from schemas import keys
from schemas.problems import ForbiddenError, ServiceError, UnauthorisedError
from service.http.keyring import LOCAL_USER, SESSION_COOKIE, Caller, Keyring, refusal
from service.http.sign_on import TEAM_COOKIE, TEAM_HEADER, SignOn, TeamNeededError
from store import teams

_PROBES = ("/healthz", "/readyz")
_PUBLIC = (
    "/docs",
    "/openapi.json",
    "/sign-in",
    "/sign-out",
    "/team",
    "/static/",
    "/static-offline-docs/",
    "/favicon.ico",
)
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
    def __init__(self, app: ASGIApp, origins: Collection[str], sign_on: SignOn | None = None) -> None:
        self._app = app
        self._origins = origins
        self._sign_on = sign_on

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
        if not await keyring.in_use() and self._sign_on is None:
            self._require_local(request)
            return LOCAL_USER
        scheme, _, bearer = request.headers.get("authorization", "").partition(" ")
        bearer = bearer.strip() if scheme.lower() == "bearer" else ""
        key = bearer
        if not keyring.is_key(key) and not keyring.is_key(key := request.headers.get("x-api-key", "")):
            key = ""
        if not key and request.method not in ("GET", "HEAD"):
            # A browser sends the cookie from any site's form, and a gateway then adds its token.
            self._require_own_origin(request)
        public = request.scope["path"].startswith(_PUBLIC)
        try:
            caller = await (keyring.caller(key) if key else self._without_a_key(request, keyring, bearer))
        except ServiceError:
            if public:
                return _STRANGER
            raise
        if not public:
            keyring.count_request(caller)
            if not caller.scope.includes(needed := _NEEDED.get(request.method, keys.Scope.WRITE)):
                detail = f"{request.method} needs the {needed} scope, and this key or token has {caller.scope}."
                raise ForbiddenError(detail, sort="insufficient-scope")
        return caller

    async def _without_a_key(self, request: Request, keyring: Keyring, token: str) -> Caller:
        """The cookie goes first, since a gateway may add a token of its own to every request."""
        if cookie := request.cookies.get(SESSION_COOKIE):
            try:
                return await keyring.caller(cookie)
            except UnauthorisedError:
                if not (token and self._sign_on):
                    raise
        if token and self._sign_on:
            preferred = unquote(request.cookies[TEAM_COOKIE]) if TEAM_COOKIE in request.cookies else None
            try:
                return await self._sign_on.caller(token, request.headers.get(TEAM_HEADER), preferred)
            except TeamNeededError as error:
                request.state.teams = error.teams  # The portal's error page offers them.
                raise
        if token or "x-api-key" in request.headers:
            raise refusal("The API key is unknown or revoked.")
        raise refusal("Send an API key as Authorization: Bearer KEY.")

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
        if not origin or origin in self._origins:
            return
        # A proxy may replace the Host. No page can set the other two headers on a request to another site.
        hosts = (
            request.headers.get("host"),
            request.headers.get("x-forwarded-host", "").partition(",")[0].strip() or None,
        )
        if origin.partition("://")[2] not in hosts and request.headers.get("sec-fetch-site") != "same-origin":
            raise ForbiddenError("This request comes from another site. Add its origin to WAVETAIL_CORS_ORIGINS.")
