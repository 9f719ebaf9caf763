"""What a run finds that someone should look at."""

from collections.abc import Iterator, Mapping
from typing import Any

from schemas.feeds import Alert
from store.feeds import Fitted, StoredFeed
from wavetail.clock import as_datetime, as_text, span_text
from workers.feeds.merging import Merged
from workers.feeds.refitting import largest_move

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
                    f"{name} reached a record {word} of {_amount(value, now.unit)} at {as_text(time)} UTC. "
                    f"The record was {_amount(previous, now.unit)}. Check that the reading is real."
                )
                measured = {"variable": name, "unit": now.unit, "value": value, "time": as_datetime(time)}
                yield {"code": "new-record", "message": message, "previous": previous, **measured}


def refit_findings(before: Fitted | None, after: Fitted, limit: float | None) -> Iterator[Finding]:
    """A level that has moved by more than `limit`, or an analysis that has begun to fail."""
    if before is None or before.good is None or after.good is None:
        return
    refit = after.good
    of_model = refit.model_dump(include={"variable", "unit", "model"})
    if after.error and not before.error:
        message = (
            f"The {refit.kind} fit of {refit.variable} failed, so its last good model stands. {after.error.detail}"
        )
        yield {"code": "refit-failed", "message": message, **of_model}
    move = largest_move(before.good.return_levels, refit.return_levels)
    if move and limit is not None and abs(move.change) > limit:
        message = (
            f"The {refit.kind} level of {refit.variable} for {span_text(move.period)} changed by "
            f"{100 * move.change:+.3g}%, from {move.previous:.4g} to {_amount(move.value, refit.unit)}."
        )
        yield {"code": "level-change", "message": message, **of_model, **vars(move)}


def _amount(value: float, unit: str | None) -> str:
    return f"{value:.4g} {unit or ''}".rstrip()
