"""Requests that are safe to repeat."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass

import sqlalchemy as sa

from schemas.problems import InvalidError
from store.tables import datasets


def key_reused() -> InvalidError:
    return InvalidError("This Idempotency-Key was used for a different request. Use a new key.", "Idempotency-Key")


def _digest(parts: Iterable[str | bytes]) -> str:
    encoded = (part if isinstance(part, bytes) else part.encode(errors="replace") for part in parts)
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in encoded)).hexdigest()


@dataclass(frozen=True)
class Upload:
    """An upload that came with an Idempotency-Key. Both fields are digests, and columns of its dataset."""

    idempotency_key: str
    fingerprint: str

    @classmethod
    def of(cls, owner: str, key: str, content: Iterable[str | bytes]) -> "Upload":
        return cls(_digest([owner, key]), _digest(content))

    def earlier(self, connection: sa.Connection) -> str | None:
        """The id of the dataset that this upload has already made."""
        query = sa.select(datasets.c.id, datasets.c.fingerprint).filter_by(idempotency_key=self.idempotency_key)
        row = connection.execute(query).first()
        if row and row.fingerprint != self.fingerprint:
            raise key_reused()
        return row.id if row else None
