"""What a run finds that someone should look at."""

from collections.abc import Iterator, Mapping
from typing import Any

from schemas.base import Caution
from schemas.feed_approvals import Approval
from schemas.feeds import Alert, HeldRefit, Refit
from store.feeds import Fitted, StoredFeed
from wavetail.clock import as_datetime, as_text
from wavetail.wording import amount
from workers.feeds.merging import Merged
from workers.feeds.planning import Planned
from workers.feeds.refitting import largest_move, move_text

Finding = dict[str, Any]
"""The fields of an `Alert` that do not follow from its feed and run."""


def alert(feed: StoredFeed, alert_id: str, **fields: Any) -> Alert:
    return Alert(
        id=alert_id, feed=feed.id, feed_name=feed.definition.name or "", **{"dataset": feed.dataset_id} | fields
    )


def new_records(merged: Merged, watched: Mapping[str, set[str]]) -> Iterator[Finding]:
    """`watched` maps variables to their tails. A variable's first readings set no record."""
    known = merged.before.variables if merged.before else {}
    for name, tails in watched.items():
        before, now = known.get(name), merged.dataset.variables[name]
        if before is None or before.unit != now.unit:
            continue
        for tail, word, sign, previous, value in (
            ("upper", "high", 1, before.max, now.max),
            ("lower", "low", -1, before.min, now.min),
        ):
            if tail in tails and previous is not None and value is not None and sign * value > sign * previous:
                series = merged.change.series[name]
                time = series.time[(sign * series.values).argmax()]
                message = (
                    f"{name} reached a record {word} of {amount(value, now.unit)} at {as_text(time)} UTC. "
                    f"The record was {amount(previous, now.unit)}. Check that the reading is real."
                )
                measured = {"variable": name, "unit": now.unit, "value": value, "time": as_datetime(time)}
                yield {"code": "new-record", "message": message, "previous": previous, **measured}


def refit_findings(before: Fitted, after: Fitted, limit: float | None) -> Iterator[Finding]:
    """An analysis that has begun to fail, a hold that has begun or ended, or a level that moved more than `limit`."""
    if (held := after.held) and (not before.held or _cause(before.held) != _cause(held)):
        peak = held.hold.readings[0].model_dump(include={"time", "value"}) if held.hold.readings else {}
        yield {"code": "refit-held", "message": _held_text(held), **_of_model(held), **peak}
    if (refit := after.good) is None:
        return
    subject = f"The {refit.kind} fit of {refit.variable}"
    if after.error and not before.error:
        message = f"{subject} failed, so its last good model stands. {after.error.detail}"
        yield {"code": "refit-failed", "message": message, **_of_model(refit)}
    if before.held and not after.held and not after.error:
        message = f"{subject} is published again: the reason for holding it back has gone."
        yield {"code": "refit-released", "message": message, **_of_model(refit)}
    move = largest_move(before.good.return_levels if before.good else [], refit.return_levels)
    if move and limit is not None and abs(move.change) > limit:
        message = f"{move_text(refit, move)} {refit.failure or ''}".rstrip()
        yield {"code": "level-change", "message": message, **_of_model(refit), **vars(move)}


def standing_warnings(planned: Planned, fitted: Fitted) -> Iterator[Caution]:
    """Why an analysis' published model is not of the newest version. Every run repeats these."""
    if fitted.error:
        subject = f"The {planned.analysis.kind} fit of {planned.request.variable}"
        yield Caution(code="refit-failed", message=f"{subject} fails on this version. {fitted.error.detail}")
    if fitted.held:
        yield Caution(code="refit-held", message=_held_text(fitted.held))


def approval_finding(before: Refit | None, refit: Refit, approval: Approval) -> Finding:
    move = largest_move(before.return_levels if before else [], refit.return_levels)
    sentences = [
        f"{approval.by or 'The local user'} {'went back to' if approval.went_back else 'approved'} the {refit.kind} "
        f"fit of {refit.variable} on version {refit.version}.",
        move_text(refit, move) if move and move.change else None,
        approval.comment,
    ]
    found = {"code": "gone-back" if approval.went_back else "approved", "message": " ".join(filter(None, sentences))}
    return {**found, "by": approval.by, **_of_model(refit), **(vars(move) if move else {})}


def _cause(held: HeldRefit) -> object:
    """A hold is flagged once, and again only for another reason or a worse reading."""
    return held.hold.reason, [each.time for each in held.hold.readings[:1]]


def _held_text(held: HeldRefit) -> str:
    return f"A {held.kind} refit of {held.variable} is held back, and is not published. {held.hold.message}"


def _of_model(refit: Refit) -> Finding:
    return refit.model_dump(include={"variable", "unit", "model"})
