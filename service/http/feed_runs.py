"""Starting a feed's run on request."""

from typing import Annotated

from fastapi import Path, Request
from starlette.concurrency import run_in_threadpool

from schemas.base import ID_PATTERN
from schemas.feeds import FEED_RUN, FeedRunOptions, FeedRunRequest
from service.http.runtime import Runtime
from service.http.submitting import start_job
from store import feeds
from workers.feeds.run import register_run

FeedId = Annotated[str, Path(pattern=ID_PATTERN, description="From the answer to POST /v1/feeds.")]


async def start_run(
    http: Request, feed_id: str, idempotency_key: str | None = None, options: FeedRunOptions | None = None
) -> str:
    """Queue a run for the caller, and return its job's id."""
    service: Runtime = http.app.state.runtime
    await run_in_threadpool(_require_feed, service, feed_id)
    job_id = await start_job(http, FEED_RUN, FeedRunRequest(feed=feed_id, **dict(options or ())), idempotency_key)
    await run_in_threadpool(register_run, service.database, feed_id, job_id)
    return job_id


def _require_feed(service: Runtime, feed_id: str) -> None:
    with service.database.read() as connection:
        feeds.get(connection, feed_id)
