"""Who is calling, and how fast."""

import math
import time
from typing import NamedTuple

from starlette.concurrency import run_in_threadpool

from schemas.keys import KEY_REFRESH_SECONDS, ApiKey, Scope
from schemas.problems import TooManyError, UnauthorisedError, UnavailableError
from store import keys
from store.database import Database
from store.teams import SHARED

SESSION_COOKIE = "wavetail_key"


class Caller(NamedTuple):
    id: str
    name: str | None
    scope: Scope
    team: str = SHARED
    signed_on: bool = False
    """By a token, not by a key."""
    teams: tuple[str, ...] = ()
    """All that a token names."""


# On a service with no keys, whoever is on the machine.
LOCAL_USER = Caller("", None, Scope.ADMIN)


def refusal(detail: str, sort: str | None = None) -> UnauthorisedError:
    return UnauthorisedError(detail, headers={"WWW-Authenticate": "Bearer"}, sort=sort)


class Keyring:
    """The keys as they stood a moment ago, so that a request needs no query of its own."""

    def __init__(self, database: Database, requests_per_minute: int) -> None:
        self._database = database
        self._per_minute = requests_per_minute
        self._keys: dict[str, ApiKey] = {}
        self._read_at = -math.inf
        self._allowances: dict[str, tuple[float, float]] = {}

    async def in_use(self) -> bool:
        """Whether a key was ever made. Revoking the last one must not open the service."""
        if (now := time.monotonic()) - self._read_at > KEY_REFRESH_SECONDS:
            try:
                self._keys, self._read_at = await run_in_threadpool(self._read), now
            except UnavailableError:
                if self._read_at == -math.inf:
                    raise
                self._read_at = time.monotonic()  # In an outage the known keys stand, so that /metrics answers.
        return bool(self._keys)

    def is_key(self, secret: str) -> bool:
        """Whether this is meant as one of Wavetail's own keys, even one that does not work."""
        return secret.startswith(keys.PREFIX) or keys.digest(secret) in self._keys

    async def caller(self, secret: str) -> Caller:
        """Raises UnauthorisedError, which says what is wrong with the key."""
        key = self._keys.get(keys.digest(secret)) if await self.in_use() else None
        if key is None or key.revoked:
            raise refusal("The API key is unknown or revoked.")
        if key.expired:
            detail = f"The API key expired at {key.expires:%Y-%m-%d %H:%M} UTC. Ask for a new one."
            raise refusal(detail, sort="credentials-expired")
        return Caller(key.id, key.name, key.scope, key.team)

    def count_request(self, caller: Caller) -> None:
        """A token bucket that holds a minute's requests."""
        now, per_second = time.monotonic(), self._per_minute / 60
        left, then = self._allowances.get(caller.id, (self._per_minute, now))
        left = min(self._per_minute, left + (now - then) * per_second)
        if left < 1:
            wait = str(math.ceil((1 - left) / per_second))
            detail = f"This key may make {self._per_minute} requests a minute. Try again in {wait} s."
            raise TooManyError(detail, headers={"Retry-After": wait})
        self._allowances[caller.id] = (left - 1, now)

    def _read(self) -> dict[str, ApiKey]:
        with self._database.read() as connection:
            return keys.by_digest(connection)
