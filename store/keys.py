"""API keys. Only a key's SHA-256 digest is stored; 256 random bits need no slower hash."""

import hashlib
import secrets

import sqlalchemy as sa

from schemas.keys import ApiKey, Scope
from schemas.problems import ConflictError, NotFoundError
from store.database import Now, new_id
from store.tables import api_keys
from store.teams import SHARED

PREFIX = "wt_"

_ALL = sa.select(*api_keys.c[tuple(ApiKey.model_fields)]).order_by(api_keys.c.seq)
_ACTIVE = _ALL.where(api_keys.c.revoked.is_(None))


def digest(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def create(connection: sa.Connection, name: str, scope: Scope, team: str = SHARED, expires: float | None = None) -> str:
    """Returns the secret, which cannot be recovered later."""
    if connection.execute(_ACTIVE.filter_by(name=name)).first():
        raise ConflictError(f"A key named '{name}' exists. Choose another name, or revoke it first.")
    secret = f"{PREFIX}{secrets.token_urlsafe(32)}"
    row = {"id": new_id()[:12], "created": Now(), "name": name, "scope": scope, "digest": digest(secret)}
    connection.execute(sa.insert(api_keys).values(**row, team=team, expires=expires))
    return secret


def listing(connection: sa.Connection) -> list[ApiKey]:
    return [ApiKey.model_validate(row) for row in connection.execute(_ALL)]


def revoke(connection: sa.Connection, name_or_id: str) -> None:
    chosen = (api_keys.c.id == name_or_id) | (api_keys.c.name == name_or_id)
    revoked = sa.update(api_keys).where(chosen, api_keys.c.revoked.is_(None)).values(revoked=Now())
    if not connection.execute(revoked).rowcount:
        raise NotFoundError(f"No active key has the name or id '{name_or_id}'. `wavetail keys list` shows them.")


def by_digest(connection: sa.Connection) -> dict[str, ApiKey]:
    """Every key ever made, revoked ones too."""
    return {row.digest: ApiKey.model_validate(row) for row in connection.execute(_ALL.add_columns(api_keys.c.digest))}


def lock(connection: sa.Connection, key_id: str) -> None:
    """Make this key's submissions take turns until the transaction ends."""
    connection.execute(sa.select(api_keys.c.id).filter_by(id=key_id).with_for_update())
