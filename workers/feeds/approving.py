"""A person publishes a held model, rejects its readings, or goes back to an earlier one."""

from datetime import UTC, datetime

import sqlalchemy as sa

from catalog.quality import overrule
from schemas.feed_approvals import Approval, ApprovalRequest, Hold
from schemas.feeds import Feed, HeldRefit, PastRefit
from schemas.problems import ConflictError, InvalidError, NotFoundError
from schemas.quality import Overruling
from store import feed_alerts, feed_runs, feeds, models, teams
from store.database import Database, new_id
from store.feeds import Fitted, StoredFeed
from workers.feeds import alerts
from workers.feeds.describing import get_feed
from workers.feeds.holding import as_refit
from workers.feeds.refitting import since
from workers.feeds.studies import renew_studies

_DISPLACED = Hold(reason="gone-back", message="Someone went back from this model. Approve it to return to it.")


def approve(database: Database, feed_id: str, request: ApprovalRequest) -> Feed:
    """A run that is under way starts again on the outcome."""
    with database.write() as connection:
        feed = feeds.lock(connection, feed_id)
        fitted = dict(feed.memory.fitted)
        for key, chosen, run_id in _chosen(connection, feed, request.model):
            before, went_back = fitted[key], not isinstance(chosen, HeldRefit)
            is_published = before.good is not None and before.good.model == chosen.model
            refit = since(before.good, as_refit(chosen))
            state: dict[str, object] = {"good": refit, "approved": refit}
            if not went_back:
                listed = before.held.hold.readings if before.held else []
                state |= {"held": None, "gone_back": False, "accepted": [*before.accepted, *listed]}
            elif not is_published:
                state |= {"held": _waiting(before), "gone_back": True, "accepted": []}
            fitted[key] = before.model_copy(update=state)
            approval = Approval(
                by=teams.actor().name,
                time=datetime.fromtimestamp(feed.now, UTC),
                comment=request.comment,
                went_back=went_back and not is_published,
            )
            feed_runs.add_refits(connection, feed.id, run_id, [refit], approval)
            finding = alerts.approval_finding(before.good, refit, approval)
            feed_alerts.add(connection, feed, [alerts.alert(feed, new_id(), **finding)])
        memory = feed.memory.model_copy(update={"fitted": fitted})
        memory = renew_studies(connection, feed, feed.dataset_id, memory)
        feeds.update(connection, feed.id, revision=feed.revision + 1, memory=memory)
        return get_feed(connection, feed.id)


def set_aside(database: Database, feed_id: str, request: ApprovalRequest) -> None:
    """Reject the readings that a held model is doubted for."""
    with database.read() as connection:
        feed = feeds.get(connection, feed_id)
    held = next((each for each in feed.memory.held if each.model == request.model), None)
    if held is None or feed.dataset_id is None:
        raise ConflictError("This model is no longer held. Look at the feed again.")
    for each in held.hold.readings:
        ruling = Overruling(
            variable=held.variable, action="set-aside", start=each.start, end=each.end, comment=request.comment
        )
        overrule(database, feed.dataset_id, ruling)


def _waiting(before: Fitted) -> HeldRefit | None:
    """The newest model, which stays on offer after going back."""
    if before.held or before.good is None or before.good.version != before.version:
        return before.held
    return HeldRefit(**dict(before.good), hold=_DISPLACED)


def _chosen(
    connection: sa.Connection, feed: StoredFeed, model: str | None
) -> list[tuple[str, HeldRefit | PastRefit, str]]:
    """(the analysis' key, its refit, the run that fitted it) for each model that is to be published."""
    held = [(key, each.held) for key, each in feed.memory.fitted.items() if each.held]
    if waiting := [(key, refit) for key, refit in held if model in (None, refit.model)]:
        return [(key, refit, models.summary(connection, refit.model).job) for key, refit in waiting]
    if model is None:
        raise ConflictError("No refit is held. To go back, name a `model` from the feed's history.")
    if (past := feed_runs.published(connection, feed.id, model)) is None:
        raise InvalidError(
            "This model is neither held nor in the feed's history. A later run may have replaced it: look at the "
            "feed's `held` again.",
            "model",
        )
    try:
        fitted_to = models.summary(connection, model).dataset
    except NotFoundError:
        raise InvalidError("This model has been deleted. Choose another from the history.", "model") from None
    alike = [key for key, each in feed.memory.fitted.items() if each.good and _same_subject(each, past)]
    keys = [past.analysis] if past.analysis in feed.memory.fitted else alike
    if len(keys) != 1 or fitted_to != feed.dataset_id:
        raise InvalidError("This model is of an analysis or a dataset that the feed no longer has.", "model")
    return [(keys[0], past, past.run)]


def _same_subject(fitted: Fitted, past: PastRefit) -> bool:
    """An analysis whose options have changed since can still go back, if it is the only one of its sort."""
    good = fitted.good
    return good is not None and (good.kind, good.variable, good.tail) == (past.kind, past.variable, past.tail)
