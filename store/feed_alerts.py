"""A feed's alerts, which are also the outbox of its webhook."""

from collections.abc import Iterable
from dataclasses import dataclass

import sqlalchemy as sa

from schemas.base import Page
from schemas.feeds import Alert, SentAlert
from store.database import Now, Row
from store.feeds import StoredFeed
from store.paging import page
from store.tables import feed_alerts, feeds

_DUE = feed_alerts.c.due <= Now()


@dataclass(frozen=True)
class Delivery:
    """One attempt, numbered from 1, at the webhook that the feed has now."""

    alert: SentAlert
    webhook: str | None
    secret: str | None


def _sent(row: Row) -> SentAlert:
    delivery = {name: getattr(row, name) for name in ("created", "delivery", "attempts", "delivery_error")}
    return SentAlert(**row.alert, **delivery)


def add(connection: sa.Connection, feed: StoredFeed, alerts: Iterable[Alert]) -> None:
    delivery = {"delivery": "pending", "due": Now()} if feed.definition.webhook else {"delivery": "none"}
    insert = sa.insert(feed_alerts).values(created=Now(), feed_id=feed.id, attempts=0, **delivery)
    for alert in alerts:
        connection.execute(insert.values(id=alert.id, alert=alert.model_dump(mode="json")))


def listing(connection: sa.Connection, feed_id: str, limit: int, cursor: str | None = None) -> Page[SentAlert]:
    rows, following = page(connection, sa.select(feed_alerts).filter_by(feed_id=feed_id), feed_alerts, limit, cursor)
    return Page(items=[_sent(row) for row in rows], next=following)


def due(connection: sa.Connection, limit: int) -> list[str]:
    return list(connection.scalars(sa.select(feed_alerts.c.id).where(_DUE).order_by(feed_alerts.c.due).limit(limit)))


def claim(connection: sa.Connection, alert_id: str, lease_seconds: float) -> Delivery | None:
    """Take an alert that is due. If no outcome is recorded, it is due again when the lease ends."""
    taken = sa.update(feed_alerts).where(feed_alerts.c.id == alert_id, _DUE)
    taken = taken.values(attempts=feed_alerts.c.attempts + 1, due=Now() + lease_seconds)
    row = connection.execute(taken.returning(feed_alerts)).first()
    if row is None:
        return None
    definition = connection.execute(sa.select(feeds.c.definition).filter_by(id=row.feed_id)).scalar_one()
    return Delivery(_sent(row), definition["webhook"], definition["webhook_secret"])


def record(connection: sa.Connection, alert: SentAlert, error: str | None, retry_seconds: float | None) -> None:
    """The outcome of an attempt. After an error, no `retry_seconds` means that it was the last."""
    outcome: dict[str, object] = {"delivery": "failed" if error else "delivered", "due": None}
    if error and retry_seconds is not None:
        outcome = {"delivery": "pending", "due": Now() + retry_seconds}
    current = sa.update(feed_alerts).filter_by(id=alert.id, attempts=alert.attempts)
    connection.execute(current.values(**outcome, delivery_error=error))
