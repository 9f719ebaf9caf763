"""Reading what a feed fetched, and refusing what is not tonight's edition of its file."""

import re

from catalog.uploads import read_upload
from schemas.datasets import Dataset, UploadOptions
from schemas.problems import InvalidError
from store.feeds import Memory, StoredFeed
from wavetail.errors import InputError
from wavetail.records.record import Record
from workers.feeds.addresses import file_name, scrub
from workers.feeds.calling import RemoteError
from workers.feeds.fetching import Download


def read_download(feed: StoredFeed, dataset: Dataset | None, download: Download) -> tuple[Record, Memory]:
    """The file's record, and the feed's memory once the record is stored."""
    record, ends_with_newline = _read(feed, dataset, download.content), _ends_with_newline(download.content)
    # A number that has lost its last digits can still be read, and would revise a good one.
    if record.cut_off or (feed.memory.ends_with_newline and ends_with_newline is False):
        raise RemoteError("The file is cut off in its last row, so it may be half written. Try again later.")
    _check_columns(feed, list(record.columns))
    _check_variables(record, dataset)
    seen = {"conditions": download.conditions, "columns": list(record.columns)}
    return record, feed.memory.model_copy(update={**seen, "ends_with_newline": bool(ends_with_newline)})


def _read(feed: StoredFeed, dataset: Dataset | None, content: bytes) -> Record:
    url = feed.definition.url
    try:
        return read_upload([(file_name(url), content)], feed.definition.reading, dataset)[1]
    except (InputError, InvalidError) as error:
        is_option = getattr(error, "field", None) in UploadOptions.model_fields
        hint = " A feed takes the options of an upload in `reading`." if is_option else ""
        raise RemoteError(f"The file cannot be read. {scrub(str(error), url)}{hint}") from None


def _ends_with_newline(content: bytes) -> bool | None:
    """None for JSON and binary formats, which show in reading whether they are whole."""
    if re.search(rb"\A\s*[\[{]|[\x00-\x08]", content[:4096]):
        return None
    return content[-4096:].rstrip(b" \t").endswith((b"\n", b"\r"))


def _check_variables(record: Record, dataset: Dataset | None) -> None:
    found = record.origin.raw if record.origin else {}
    if not all(each.dated for each in found.values()):
        raise RemoteError("The file has no calendar times, so its rows cannot be merged from run to run.")
    if dataset and {name.casefold() for name in found}.isdisjoint(map(str.casefold, dataset.variables)):
        raise RemoteError(
            f"The file's columns ({', '.join(found)}) hold none of the dataset's variables "
            f"({', '.join(dataset.variables)}). Check the URL and the dataset."
        )


def _check_columns(feed: StoredFeed, columns: list[str]) -> None:
    known = feed.memory.columns
    if known is None or set(known) == set(columns):
        return
    changes = {"gone": [each for each in known if each not in columns], "new": [x for x in columns if x not in known]}
    listed = "; ".join(f"{what}: {', '.join(names)}" for what, names in changes.items() if names)
    raise RemoteError(
        f"The file's columns have changed ({scrub(listed, feed.definition.url)}). "
        'If it is still the right file, PATCH the feed with {"columns": null}.'
    )
