"""API keys."""

from datetime import datetime
from enum import StrEnum

from schemas.base import Answer

# A server notices a new or revoked key within this time.
KEY_REFRESH_SECONDS = 0.5


class Scope(StrEnum):
    """Each scope includes those before it."""

    READ = "read"
    WRITE = "write"
    ADMIN = "admin"

    def includes(self, other: "Scope") -> bool:
        order = list(Scope)
        return order.index(self) >= order.index(other)


class ApiKey(Answer):
    id: str
    name: str
    scope: Scope
    created: datetime
    revoked: datetime | None
