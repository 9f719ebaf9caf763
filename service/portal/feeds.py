"""Feeds: their health, their levels over time, and adding one."""

from typing import Any

import httpx
from fastapi import Request, Response
from starlette.concurrency import run_in_threadpool

from schemas.feed_approvals import ApprovalRequest
from schemas.feeds import Feed, FeedChanges, FeedRequest, FeedRunOptions
from schemas.problems import Problem, ServiceError
from service.choices.options import Typed, build
from service.http.feed_runs import FeedId, start_run
from service.http.parameters import Cursor
from service.http.runtime import Runtime, Service
from service.portal.forms import folds, form_for, typed_in
from service.portal.listing import dataset_menu, listed_models
from service.portal.pages import PAGE_SIZE, go_to, page_router, render
from store import feed_alerts, feed_runs, feeds
from wavetail.errors import InputError
from workers.feeds import approving, describing, managing
from workers.feeds.masking import without_credentials
from workers.problems import as_service_error

router = page_router()

_RECENT = 10
_EXAMPLE = {"analyses": ['[{"kind": "pot", "variable": "hs"}]']}


@router.get("/feeds")
def feed_list(request: Request, service: Service, cursor: Cursor | None = None) -> Response:
    with service.database.read() as connection:
        return render(request, "feeds", page=describing.list_feeds(connection, PAGE_SIZE, cursor))


@router.get("/feeds/new")
def feed_form(request: Request, service: Service) -> Response:
    return _form(request, service, _EXAMPLE)


@router.post("/feeds")
async def add_feed(request: Request, service: Service) -> Response:
    async with request.form(max_files=0) as form:
        typed = typed_in(form)

    def add() -> Response:
        try:
            feed = managing.create_feed(service.database, service.settings, build(FeedRequest, typed))
        except (InputError, ServiceError) as error:
            return _form(request, service, _without_secrets(typed), as_service_error(error).problem)
        # A secret that was made for it can be shown only now.
        return _page(request, service, feed) if feed.webhook_secret else go_to(f"/feeds/{feed.id}")

    return await run_in_threadpool(add)


@router.get("/feeds/{id}")
def feed_page(id: FeedId, request: Request, service: Service) -> Response:
    with service.database.read() as connection:
        feed = describing.get_feed(connection, id)
    return _page(request, service, feed)


@router.post("/feeds/{id}/runs")
async def run_now(id: FeedId, request: Request, fetch: bool = True, accept: bool = False) -> Response:
    return go_to(f"/jobs/{await start_run(request, id, options=FeedRunOptions(fetch=fetch, accept=accept))}")


@router.post("/feeds/{id}/approvals")
async def approve(id: FeedId, request: Request, service: Service) -> Response:
    async with request.form(max_files=0) as form:
        wish = build(ApprovalRequest, typed_in(form))
    await run_in_threadpool(approving.approve, service.database, id, wish)
    return go_to(f"/feeds/{id}")


@router.post("/feeds/{id}/set-aside")
async def set_aside_and_refit(id: FeedId, request: Request, service: Service) -> Response:
    async with request.form(max_files=0) as form:
        wish = build(ApprovalRequest, typed_in(form))
    await run_in_threadpool(approving.set_aside, service.database, id, wish)
    return await run_now(id, request, fetch=False)


@router.post("/feeds/{id}/approval-rule")
def require_approval(id: FeedId, required: bool, service: Service) -> Response:
    managing.change_feed(service.database, service.settings, id, FeedChanges(require_approval=required))
    return go_to(f"/feeds/{id}")


@router.post("/feeds/{id}/schedule")
def pause_or_resume(id: FeedId, enabled: bool, service: Service) -> Response:
    managing.change_feed(service.database, service.settings, id, FeedChanges(enabled=enabled))
    return go_to(f"/feeds/{id}")


def _page(request: Request, service: Runtime, feed: Feed) -> Response:
    with service.database.read() as connection:
        published = [each.model for each in feeds.get(connection, feed.id).memory.latest]
        parts: dict[str, Any] = {
            "published": published,
            "models": listed_models(connection, published),
            "runs": feed_runs.listing(connection, feed.id, _RECENT, None).items,
            "alerts": feed_alerts.listing(connection, feed.id, _RECENT).items,
            "history": feed_runs.history(connection, feed.id, _RECENT).items,
        }
    return render(request, "feed", feed=feed, **parts)


def _form(request: Request, service: Runtime, typed: Typed, problem: Problem | None = None) -> Response:
    with service.database.read() as connection:
        menus = {"dataset": [("", "A new one"), *dataset_menu(connection)]}
    form = form_for(FeedRequest, typed, problem, menus)
    by_name = {each.name: each for each in form.fields}
    main = [by_name.pop(name) for name in ("url", "name", "dataset", "analyses")]
    rest = folds(list(by_name.values()), "Schedule, source and alerts")
    status = problem.status if problem else 200
    return render(request, "feed_form", status, form=form, main=main, folds=rest)


def _without_secrets(typed: Typed) -> Typed:
    """A page never holds a secret or a URL's credentials, so a refused form has to be given them again."""
    addresses = {
        name: [url for url in typed.get(name, ()) if _is_open(url, name == "webhook")] for name in ("url", "webhook")
    }
    return {**typed, **addresses, "webhook_secret": [], "headers": []}


def _is_open(url: str, webhook: bool) -> bool:
    try:
        return "@" not in url and without_credentials(url, webhook) == url
    except (ValueError, httpx.InvalidURL):
        return False
