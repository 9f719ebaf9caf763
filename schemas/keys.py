"""API keys."""

import re
from datetime import UTC, datetime
from enum import StrEnum

from schemas.base import TEAM_PATTERN, Answer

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


def claim_mapping(text: str, of_scopes: bool = False) -> dict[str, str]:
    """From `value=meaning,value=meaning`: the team or scope that each value of a token's claim stands for."""
    mapping = {}
    for pair in filter(str.strip, text.split(";" if ";" in text else ",")):  # A directory's group names hold commas.
        value, _, meaning = map(str.strip, pair.rpartition("="))
        known = meaning in list(Scope) if of_scopes else not meaning or re.fullmatch(TEAM_PATTERN, meaning)
        if not (value and known):
            raise ValueError(f"Write '{pair}' as VALUE={'read, write or admin' if of_scopes else 'TEAM'}")
        mapping[value] = meaning
    return mapping


class ApiKey(Answer):
    id: str
    name: str
    scope: Scope
    created: datetime
    revoked: datetime | None
    team: str = ""
    """Empty for the view that keys with no team share."""
    expires: datetime | None = None

    @property
    def expired(self) -> bool:
        return self.expires is not None and self.expires <= datetime.now(UTC)
