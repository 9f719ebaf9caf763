from typing import Annotated

from fastapi import APIRouter, Body, Query, Request, Response
from pydantic_core import to_json

from schemas.base import Answer, Id, Name, Page
from schemas.feed_approvals import ApprovalRequest
from schemas.feeds import FEED_RUN, Feed, FeedChanges, FeedRequest, FeedRun, FeedRunOptions, PastRefit, Refit, SentAlert
from service.http.feed_runs import FeedId, start_run
from service.http.job_types import JOB_TYPES, AnyModel
from service.http.parameters import ALSO_CSV, Format, Listing, csv_response, json_response, page_response
from service.http.runtime import Service
from service.http.waiting import IdempotencyKey, Prefer, job_response
from service.reports.feed_history import history_table, refit_table
from store import feed_alerts, feed_runs, feeds, models
from workers.feeds import approving, describing, managing

router = APIRouter(prefix="/v1/feeds", tags=["feeds"])

Paging = Annotated[Listing, Query()]

_EXAMPLE = {
    "name": "Boston buoy",
    "url": "https://www.ndbc.noaa.gov/data/realtime2/44013.txt",
    "analyses": [{"kind": "pot", "variable": "hs", "return_periods": [10, 50, 100]}],
}


class HistoryListing(Listing):
    kind: Id | None = None
    variable: Name | None = None


class LatestModels(Answer):
    feed: str
    dataset: str | None
    stale: bool
    models: list[AnyModel]
    """The last good model of each analysis, with the `version` that it was fitted to."""
    refits: list[Refit]
    """The same in brief. For a comparison, these levels have its interval across methods."""


@router.post("", status_code=201)
def create_feed(
    request: Annotated[FeedRequest, Body(openapi_examples={"example": {"value": _EXAMPLE}})],
    http: Request,
    response: Response,
    service: Service,
    key: IdempotencyKey = None,
) -> Feed:
    """Fetch a file on a schedule, merge its rows into a dataset, and refit. Its host must be in WAVETAIL_FEED_HOSTS."""
    feed = managing.create_feed(service.database, service.settings, request, http.state.caller.id, key)
    response.headers["Location"] = f"/v1/feeds/{feed.id}"
    return feed


@router.get("", response_model=Page[Feed], responses=ALSO_CSV)
def list_feeds(service: Service, query: Paging) -> Response:
    """Newest first."""
    with service.database.read() as connection:
        page = describing.list_feeds(connection, query.limit, query.cursor)
    return page_response(page, query, ["id", "name", "url", "dataset", "health", "last_new_data", "next_run"])


@router.get("/{id}")
def get_feed(id: FeedId, service: Service) -> Feed:
    with service.database.read() as connection:
        return describing.get_feed(connection, id)


@router.patch("/{id}")
def change_feed(
    id: FeedId,
    changes: Annotated[FeedChanges, Body(openapi_examples={"example": {"value": {"alert_change": 0.1}}})],
    service: Service,
) -> Feed:
    """Change the fields that are sent. New or changed analyses are fitted in the next run."""
    return managing.change_feed(service.database, service.settings, id, changes)


@router.delete("/{id}", status_code=204)
def delete_feed(id: FeedId, service: Service) -> None:
    """Its runs, history and alerts go with it. Its dataset and models stay."""
    with service.database.write() as connection:
        feeds.delete(connection, id)


@router.post("/{id}/runs", status_code=201, response_model=JOB_TYPES[FEED_RUN])
async def run_feed(
    id: FeedId,
    http: Request,
    service: Service,
    prefer: Prefer = None,
    key: IdempotencyKey = None,
    options: Annotated[FeedRunOptions | None, Body(openapi_examples={"example": {"value": {"fetch": True}}})] = None,
) -> Response:
    """Run the feed now. The job ends when the refits have."""
    return await job_response(service, await start_run(http, id, key, options), prefer, 201)


@router.post("/{id}/approvals")
def approve_feed_refit(
    id: FeedId,
    service: Service,
    request: Annotated[
        ApprovalRequest | None, Body(openapi_examples={"example": {"value": {"comment": "Seen"}}})
    ] = None,
) -> Feed:
    """Publish a held refit, or go back to a model of the history. The history records who did."""
    return approving.approve(service.database, id, request or ApprovalRequest())


@router.get("/{id}/runs", response_model=Page[FeedRun], responses=ALSO_CSV)
def list_feed_runs(id: FeedId, service: Service, query: Paging) -> Response:
    """Newest first, with the result of each or the reason why it failed."""
    with service.database.read() as connection:
        page = feed_runs.listing(connection, feeds.get(connection, id).id, query.limit, query.cursor)
    return page_response(page, query, ["id", "status", "slot", "created", "started", "finished"])


@router.get("/{id}/latest", response_model=LatestModels, responses=ALSO_CSV)
def get_feed_latest(id: FeedId, service: Service, format: Format = "json") -> Response:
    """The published models, whatever has failed or been held back since. As CSV, their return levels."""
    with service.database.read() as connection:
        feed = feeds.get(connection, id)
        if format == "csv":
            return csv_response(refit_table(feed.memory.latest))
        rows = [models.get(connection, refit.model) for refit in feed.memory.latest]
    documents = [{**row.summary.model_dump(mode="json"), **row.result} for row in rows]
    latest = {
        "feed": id,
        "dataset": feed.dataset_id,
        "stale": feed.stale,
        "models": documents,
        "refits": feed.memory.latest,
    }
    return Response(to_json(latest, inf_nan_mode="null"), media_type="application/json")


@router.get("/{id}/history", response_model=Page[PastRefit], responses=ALSO_CSV)
def get_feed_history(id: FeedId, service: Service, query: Annotated[HistoryListing, Query()]) -> Response:
    """The return levels of every refit that was published, newest first. As CSV, a row for each period."""
    with service.database.read() as connection:
        page = feed_runs.history(connection, feeds.get(connection, id).id, **query.model_dump(exclude={"format"}))
    if query.format == "json":
        return json_response(page)
    response = csv_response(history_table(page.items))
    response.headers["Next-Cursor"] = page.next or ""
    return response


@router.get("/{id}/alerts", response_model=Page[SentAlert], responses=ALSO_CSV)
def list_feed_alerts(id: FeedId, service: Service, query: Paging) -> Response:
    """What has been flagged, newest first, and whether the webhook has received it."""
    with service.database.read() as connection:
        page = feed_alerts.listing(connection, feeds.get(connection, id).id, query.limit, query.cursor)
    return page_response(page, query, ["id", "created", "code", "message", "delivery", "attempts"])
