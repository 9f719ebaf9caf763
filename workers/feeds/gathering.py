"""The first half of a run: from the source to a merged dataset."""

from dataclasses import dataclass
from datetime import UTC, datetime

from schemas.datasets import Dataset
from store import feeds
from store.database import Now
from store.feeds import Memory, StoredFeed
from workers.context import JobContext
from workers.feeds.calling import RemoteError
from workers.feeds.checking import check_belongs, read_downloads
from workers.feeds.fetching import Download, MissingError, fetch
from workers.feeds.merging import Merged, merge, unchanged
from workers.feeds.placeholders import dates_in, requests_for

MOST_REQUESTS = 60


@dataclass(frozen=True)
class Gathered:
    """`merged` is None while the feed has no dataset. `behind` means that a backfill has further to go."""

    merged: Merged | None
    memory: Memory
    behind: bool = False


def gather(feed: StoredFeed, context: JobContext, accept: bool) -> Gathered:
    """With `accept`, a file that disagrees with the dataset is merged all the same."""
    now, memory = datetime.fromtimestamp(feed.now, UTC), feed.memory
    try:
        if dates_in(feed.definition.url):
            answers, reached = _fetch_span(feed, context, now)
            memory = memory.model_copy(update={"fetched_until": reached})
        else:
            answer = fetch(context.settings, feed.definition.url, memory.conditions, feed.definition.headers)
            answers, reached = [answer] if answer else [], now
    except RemoteError as error:
        if error.retry_after:
            with context.database.write() as connection:
                feeds.update(connection, feed.id, not_before=Now() + error.retry_after)
        raise
    context.progress(0.5)
    before = _dataset(feed, context)
    if not (downloads := [each for each in answers if not each.no_rows]):
        note = "The source has no rows for this time" if answers else "The file has not changed since the last run"
        return Gathered(unchanged(before, note) if before else None, memory, reached < now)
    record, seen = read_downloads(feed, before, downloads)
    check_belongs(feed, context.database, None if accept else before, record)
    merged = merge(context, before, feed.definition.name or "", record)
    return Gathered(merged, memory.model_copy(update=seen), reached < now)


def stored(feed: StoredFeed, context: JobContext) -> Gathered:
    """The dataset as it is, with no call to the source."""
    dataset = _dataset(feed, context)
    return Gathered(unchanged(dataset, "The source was not called") if dataset else None, feed.memory)


def _dataset(feed: StoredFeed, context: JobContext) -> Dataset | None:
    return context.dataset(feed.dataset_id, None) if feed.dataset_id else None


def _fetch_span(feed: StoredFeed, context: JobContext, now: datetime) -> tuple[list[Download], datetime]:
    """The answers for as much of the time still wanted as one run may hold, and the time that they reach."""
    definition, answers, missing = feed.definition, [], []
    reached = start = _wanted_from(feed, context, now)
    for url, stop in requests_for(definition.url, start, now, definition.window):
        try:
            answers.append(fetch(context.settings, url, {}, definition.headers) or Download(b"", {}, no_rows=True))
        except MissingError as error:
            if "date" not in dates_in(definition.url):
                raise
            missing.append(error)  # A station has no file for a period in which it was silent.
            answers.append(Download(b"", {}, no_rows=True))
        reached = stop
        context.progress(0.5 * len(answers) / MOST_REQUESTS)
        size = sum(len(each.content) for each in answers)
        if len(answers) == MOST_REQUESTS or size > context.settings.feed_max_bytes / 2:
            break
    if reached == now and len(missing) == len(answers):
        raise missing[-1]
    return [Download(each.content, {}, each.no_rows) for each in answers], reached


def _wanted_from(feed: StoredFeed, context: JobContext, now: datetime) -> datetime:
    """The last window is always asked for again, as providers add to and revise their recent rows."""
    start = feed.memory.fetched_until or feed.definition.backfill_from
    if start is None and (dataset := _dataset(feed, context)):
        start = max((each.last for each in dataset.variables.values() if each.last), default=None)
    return min(start or now, now - feed.definition.window)
