"""When a feed is next due, and when it goes stale. Times are Unix seconds."""

from datetime import timedelta
from itertools import islice, pairwise

from schemas.feeds import FeedRequest
from schemas.schedules import slots_after
from store.feeds import StoredFeed

_QUICK_RETRIES = 7
_STALE_AFTER = timedelta(hours=72)


def next_slot(definition: FeedRequest, moment: float) -> float | None:
    """None for a feed that runs only when asked."""
    if not definition.enabled or definition.schedule is None:
        return None
    # In the hour that clocks go back, a slot may be given in its first pass, which is over.
    return next((slot for slot in slots_after(definition.schedule, definition.timezone, moment) if slot > moment), None)


def after_failure(feed: StoredFeed, failures: int, first_pause: float) -> float | None:
    """The pause doubles with each failure in a row. After a few, the feed waits for its schedule as well."""
    if next_slot(feed.definition, feed.now) is None:
        return None
    resume = max(feed.now + first_pause * 2 ** (min(failures, _QUICK_RETRIES) - 1), feed.not_before or 0)
    return resume if failures <= _QUICK_RETRIES else next_slot(feed.definition, resume)


def stale_after(definition: FeedRequest, created: float) -> timedelta | None:
    if definition.stale_after or definition.schedule is None:
        return definition.stale_after
    slots = islice(slots_after(definition.schedule, definition.timezone, created), 8)
    longest_turn = max((later - earlier for earlier, later in pairwise(slots)), default=0)
    return max(_STALE_AFTER, timedelta(seconds=2 * longest_turn))


def stale_at(definition: FeedRequest, created: float, fresh: float | None) -> float | None:
    patience = stale_after(definition, created)
    return (fresh or created) + patience.total_seconds() if patience and definition.enabled else None
