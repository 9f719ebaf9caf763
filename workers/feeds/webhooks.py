"""Posting alerts to webhooks: signed, at least once, and retried."""

import asyncio
import hmac
import logging

from schemas.feeds import Alert
from schemas.settings import Settings
from store import feed_alerts
from store.database import Database
from store.feed_alerts import Delivery
from workers.feeds.calling import RemoteError, call, status_text

log = logging.getLogger(__name__)

MOST_ATTEMPTS = 10
_AT_ONCE = 50


def deliver_alerts(database: Database, settings: Settings) -> None:
    with database.read() as connection:
        due = feed_alerts.due(connection, _AT_ONCE)
    deliveries = []
    for alert_id in due:
        with database.write() as connection:
            if delivery := feed_alerts.claim(
                connection, alert_id, settings.feed_timeout_seconds + settings.lease_seconds
            ):
                deliveries.append(delivery)
    if deliveries:
        asyncio.run(_deliver_all(database, settings, deliveries))


async def _deliver_all(database: Database, settings: Settings, deliveries: list[Delivery]) -> None:
    async def deliver(delivery: Delivery) -> None:
        alert, error = delivery.alert, await _post(settings, delivery)
        if error:
            log.warning("webhook failed: %s", error, extra={"fields": {"feed": alert.feed, "attempt": alert.attempts}})
        again = delivery.webhook and alert.attempts < MOST_ATTEMPTS
        pause = settings.feed_retry_seconds * 3.0 ** (alert.attempts - 3) if again else None
        with database.write() as connection:
            feed_alerts.record(connection, alert, error, pause)

    await asyncio.gather(*map(deliver, deliveries))


async def _post(settings: Settings, delivery: Delivery) -> str | None:
    """Why the alert was not delivered, or None."""
    if not (delivery.webhook and delivery.secret):
        return "The feed no longer has a webhook."
    body = delivery.alert.model_dump_json(include=set(Alert.model_fields)).encode()
    signature = hmac.new(delivery.secret.encode(), body, "sha256").hexdigest()
    headers = {"Content-Type": "application/json", "X-Wavetail-Signature": f"sha256={signature}"}
    try:
        async with call(settings, "POST", delivery.webhook, headers, body) as response:
            return None if response.is_success else f"{status_text(response)}."
    except RemoteError as error:
        return str(error)
