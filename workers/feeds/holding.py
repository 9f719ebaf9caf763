"""Which refits are published, and which are held back."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import timedelta
from functools import partial

import numpy as np

from catalog.variable_updates import Stored
from schemas.feed_approvals import DoubtedReading, Hold
from schemas.feeds import FeedRequest, HeldRefit, Refit
from store import datasets
from store.database import Database
from store.feeds import Confirmed, Fitted, Memory
from wavetail.arrivals.confirmation import Doubt, doubted_extremes
from wavetail.clock import as_datetime, instant
from wavetail.extremes.model import sign_of
from wavetail.plots.levels import design_period
from wavetail.records.readings import Readings
from wavetail.wording import amount
from workers.feeds.merging import Merged
from workers.feeds.planning import Planned
from workers.feeds.refitting import largest_move, move_text

_FIRST_LOOK = timedelta(days=45)
_MOST_LISTED = 20
_WHY = {
    "suspect": "quality control suspects",
    "implausible": "is beyond what the sea is known to do",
    "abrupt": "comes or goes too abruptly for a storm",
    "unconfirmed": "the readings around it do not confirm",
}

Doubts = dict[str, list[DoubtedReading]]
"""By the key of the analysis that rests on them."""


def find_doubts(
    database: Database, definition: FeedRequest, memory: Memory, merged: Merged, planned: Iterable[Planned]
) -> tuple[Doubts, dict[str, Confirmed]]:
    """The doubts about what has arrived since each variable last had none, and where each now stands confirmed.

    Excluding or approving a reading settles it for one analysis. The variable moves on when all have approved it.
    """
    watchers = defaultdict(list)
    for each in planned:
        for watch in each.watched(merged.dataset):
            watchers[watch].append(each)
    doubts: Doubts = defaultdict(list)
    confirmed, newest = dict(memory.confirmed), Confirmed(version=merged.dataset.version)
    for (name, tail), analyses in watchers.items():
        known = confirmed.get(key := f"{tail} {name}") or _first_confirmed(merged, name)
        confirmed[key] = newest
        if not definition.hold_back or known == newest:
            continue
        readings, trusted = (_readings(database, merged, name, each.version) for each in (newest, known))
        if known.until:
            trusted = trusted.take(slice(np.searchsorted(trusted.time, instant(known.until))))
        # With quality control off every reading is marked as kept, which is nobody's word for it.
        judge = partial(doubted_extremes, trusted=trusted, tail=tail, rulings=definition.reading.qc == "on")
        whole = judge(readings)
        for each in analyses if whole else ():
            accepted = fitted.accepted if (fitted := memory.fitted.get(each.key)) else []
            covered = each.covered(readings.time)
            own = _unsettled(whole if covered.all() else judge(readings.take(covered)), accepted)
            doubts[each.key] += own
            if own or _unsettled(whole, accepted):
                confirmed[key] = known
    return doubts, confirmed


def _unsettled(found: Iterable[Doubt], accepted: Iterable[DoubtedReading]) -> list[DoubtedReading]:
    peaks = {(instant(each.time), each.value) for each in accepted}
    return [
        DoubtedReading(
            value=each.value, why=each.why, **{x: as_datetime(getattr(each, x)) for x in ("time", "start", "end")}
        )
        for each in found
        if (each.time, each.value) not in peaks
    ]


def _first_confirmed(merged: Merged, name: str) -> Confirmed:
    """The history that a feed starts from is its owner's, and is trusted apart from its last weeks."""
    dataset = merged.before if merged.before and name in merged.before.variables else merged.dataset
    last = dataset.variables[name].last
    return Confirmed(version=dataset.version, until=last and last - _FIRST_LOOK)


def _readings(database: Database, merged: Merged, name: str, version: int) -> Readings:
    """At a stored version, or at the one that this run is about to commit."""
    data = []
    if merged.before:
        with database.read() as connection:
            data = list(datasets.read_segments(connection, merged.before.id, min(version, merged.before.version), name))
    if version == merged.dataset.version and name in merged.change.segments:
        data.append(merged.change.segments[name])
    return Stored(name, merged.dataset.variables[name], data).readings()


def spoils(database: Database, merged: Merged, published: Refit | None, refit: Refit | None) -> bool:
    """Whether an impossible level would replace a sound one that no storm since has proved too mild."""
    if not (refit and refit.failure and published) or published.failure:
        return False
    levels = {row.period: row.level for row in published.return_levels if row.level is not None}
    if not levels or published.variable not in merged.dataset.variables:
        return False
    sign = sign_of(published.tail)
    then, now = (
        (sign * _readings(database, merged, published.variable, each.version).used().values).max(initial=-np.inf)
        for each in (published, refit)
    )
    return bool(now <= max(then, sign * levels[design_period(list(levels))]))


def decide(
    fitted: Fitted, refit: Refit | None, doubts: Sequence[DoubtedReading], spoilt: bool, definition: FeedRequest
) -> Fitted:
    """Where an analysis stands once `refit`, its fit of the newest version, is published or held."""
    if refit is None:
        return fitted
    if hold := _hold(fitted, refit, doubts, spoilt, definition):
        return fitted.model_copy(update={"held": HeldRefit(**{**dict(refit), "hold": hold})})
    approved = (fitted.approved or fitted.good or refit) if definition.require_approval else None
    return fitted.model_copy(
        update={"good": as_refit(refit), "held": None, "approved": approved and as_refit(approved)}
    )


def as_refit(refit: Refit) -> Refit:
    """Less what a held or past one adds."""
    return Refit(**{name: getattr(refit, name) for name in Refit.model_fields})


def _hold(
    fitted: Fitted, refit: Refit, doubts: Sequence[DoubtedReading], spoilt: bool, definition: FeedRequest
) -> Hold | None:
    if doubts:
        worst, others = doubts[0], len(doubts) - 1
        message = (
            f"It rests on a reading of {amount(worst.value, refit.unit)} at "
            f"{worst.time:%Y-%m-%d %H:%M} UTC, which {_WHY[worst.why]}"
            f"{f', and on {others} more doubted' if others else ''}. "
            "Set the readings aside if they are wrong, or approve the refit if they are real."
        )
        return Hold(reason="doubted-readings", message=message, readings=list(doubts[:_MOST_LISTED]))
    if spoilt:
        message = f"{refit.failure} Check the newest readings, or change the analysis."
        return Hold(reason="impossible-level", message=message)
    if fitted.gone_back:
        return Hold(reason="gone-back", message="Someone went back to an earlier model. Approve this one to go on.")
    base, limit = fitted.approved or fitted.good, definition.alert_change
    if not definition.require_approval or base is None or limit is None:
        return None
    move = largest_move(base.return_levels, refit.return_levels)
    if move and abs(move.change) > limit:
        return Hold(reason="needs-approval", message=f"{move_text(refit, move)} That is from the last approved model.")
    if _periods(base) != _periods(refit):
        return Hold(reason="needs-approval", message="It has levels for other periods than the last approved model.")
    return None


def _periods(refit: Refit) -> set[float]:
    return {row.period for row in refit.return_levels if row.level is not None}
