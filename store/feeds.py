"""Feeds. A transaction that changes anything of a feed locks the feed's row first."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

import sqlalchemy as sa
from pydantic import BaseModel

from schemas.feed_approvals import DoubtedReading
from schemas.feeds import FeedRequest, FeedStudy, HeldRefit, Refit
from schemas.problems import Problem
from store.database import Now, Row, changed_now
from store.paging import find, page
from store.tables import feeds


class Fitted(BaseModel):
    """Where one analysis stands: its published fit, and how its last attempt, at `version`, went."""

    version: int
    good: Refit | None = None
    error: Problem | None = None
    held: HeldRefit | None = None
    """The fit of `version`, while it is not published."""
    approved: Refit | None = None
    """What a change that needs approval is measured from. Failing this, `good` is."""
    accepted: list[DoubtedReading] = []
    """The doubted readings that were listed with a model when it was approved."""
    gone_back: bool = False
    """A person chose an earlier model, so none replaces it until one is approved."""


class Confirmed(BaseModel):
    """The readings of a variable that are beyond doubt: those of `version`, and with `until` only those before it."""

    version: int
    until: datetime | None = None


class Creation(BaseModel):
    """The request that made a feed under an Idempotency-Key, and the webhook secret that its answer showed."""

    fingerprint: str
    secret: str | None


class Memory(BaseModel):
    """What a run leaves for the next. It is stored as JSON, so a new field needs a default."""

    conditions: dict[str, str] = {}
    """The headers that ask for the file only if it has changed."""
    columns: list[str] | None = None
    ends_with_newline: bool = False
    fitted: dict[str, Fitted] = {}
    confirmed: dict[str, Confirmed] = {}
    studies: dict[str, FeedStudy] = {}
    failing_studies: list[str] = []
    """The keys of those whose failure has been flagged."""
    fetched_until: datetime | None = None
    creation: Creation | None = None

    @property
    def held(self) -> list[HeldRefit]:
        return [fitted.held for fitted in self.fitted.values() if fitted.held]

    @property
    def latest(self) -> list[Refit]:
        """The last good fits, in the order of their analyses."""
        return [fitted.good for fitted in self.fitted.values() if fitted.good]


@dataclass(frozen=True)
class StoredFeed:
    """Times are Unix seconds. `now` is the database's clock when the row was read."""

    id: str
    created: float
    dataset_id: str | None
    revision: int
    definition: FeedRequest
    memory: Memory
    due: float | None
    not_before: float | None
    """The end of a pause that the provider asked for."""
    failures: int
    """Runs that have failed in a row."""
    fresh: float | None
    """When a run last brought new readings."""
    stale_at: float | None
    stale_flagged: bool
    now: float
    team: str = ""
    created_by: str | None = None
    changed: float | None = None
    """When its definition last changed."""
    changed_by: str | None = None

    @property
    def stale(self) -> bool:
        return self.stale_at is not None and self.stale_at <= self.now


_FEEDS = sa.select(feeds, Now().label("now"))


def _stored(row: Row) -> StoredFeed:
    fields = {name: getattr(row, name) for name in StoredFeed.__dataclass_fields__}
    fields.update(definition=FeedRequest.model_validate(row.definition), memory=Memory.model_validate(row.memory))
    return StoredFeed(**fields)


def _columns(values: dict[str, Any]) -> dict[str, Any]:
    return {
        name: each.model_dump(mode="json") if isinstance(each, BaseModel) else each for name, each in values.items()
    }


def create(connection: sa.Connection, feed_id: str, definition: FeedRequest) -> StoredFeed:
    values = _columns({"definition": definition, "memory": Memory()})
    connection.execute(
        sa.insert(feeds).values(id=feed_id, created=Now(), revision=0, failures=0, stale_flagged=False, **values)
    )
    return get(connection, feed_id)


def claim_ids(connection: sa.Connection, start: str) -> StoredFeed | None:
    """The feed whose id starts with these hex digits. Others who ask wait until the transaction ends."""
    if connection.dialect.name != "sqlite":  # There, writers take turns anyway.
        connection.execute(sa.select(sa.func.pg_advisory_xact_lock(sa.cast(int(start[:15], 16), sa.BigInteger))))
    row = connection.execute(_FEEDS.where(feeds.c.id.startswith(start))).first()
    return _stored(row) if row else None


def get(connection: sa.Connection, feed_id: str) -> StoredFeed:
    return _stored(find(connection, _FEEDS, feeds, feed_id))


def lock(connection: sa.Connection, feed_id: str) -> StoredFeed:
    """The feed, which no other transaction can change until this one ends."""
    return _stored(find(connection, _FEEDS.with_for_update(), feeds, feed_id))


def update(connection: sa.Connection, feed_id: str, **values: Any) -> None:
    if "definition" in values and values.get("revision") != 1:  # The first revision is the feed's making.
        values |= changed_now()
    connection.execute(sa.update(feeds).filter_by(id=feed_id).values(**_columns(values)))


def delete(connection: sa.Connection, feed_id: str) -> None:
    """Its runs, history and alerts go with it. Its dataset and models stay."""
    lock(connection, feed_id)
    connection.execute(sa.delete(feeds).filter_by(id=feed_id))


def listing(connection: sa.Connection, limit: int, cursor: str | None) -> tuple[list[StoredFeed], str | None]:
    rows, following = page(connection, _FEEDS, feeds, limit, cursor)
    return [_stored(row) for row in rows], following


def needing_attention(connection: sa.Connection) -> list[str]:
    """The feeds that are due to run, or have just gone stale."""
    gone_stale = sa.and_(feeds.c.stale_at <= Now(), ~feeds.c.stale_flagged)
    query = sa.select(feeds.c.id).where(sa.or_(feeds.c.due <= Now(), gone_stale))
    return list(connection.scalars(query.order_by(feeds.c.seq)))


def overdue_seconds(connection: sa.Connection) -> float:
    """How long the feed that is furthest past its turn has waited for a scheduler."""
    return max(connection.scalar(sa.select(Now() - sa.func.min(feeds.c.due))) or 0, 0)


def count_held(connection: sa.Connection) -> dict[str, int]:
    """By feed id, the refits that are held back."""
    rows = connection.execute(sa.select(feeds.c.id, feeds.c.memory))
    return {row.id: sum(bool(each.get("held")) for each in row.memory["fitted"].values()) for row in rows}


def staleness(connection: sa.Connection) -> dict[str, float]:
    """By feed id, the seconds since a run brought new readings, or else since the feed was made."""
    seconds = (Now() - sa.func.coalesce(feeds.c.fresh, feeds.c.created)).label("seconds")
    return {row.id: row.seconds for row in connection.execute(sa.select(feeds.c.id, seconds))}
