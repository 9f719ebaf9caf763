"""Reading what a feed fetched, and refusing what is not tonight's edition of its file."""

import re

from schemas.datasets import Dataset
from schemas.problems import InvalidError
from store.feeds import Memory, StoredFeed
from wavetail.errors import InputError
from wavetail.records.record import Record
from workers.feeds.addresses import file_name, scrub
from workers.feeds.calling import RemoteError
from workers.feeds.fetching import Download
from workers.uploads import read_upload

_TAIL_BYTES = 1 << 16


def read_download(feed: StoredFeed, dataset: Dataset | None, download: Download) -> tuple[Record, Memory]:
    """The file's record, and the feed's memory once the record is stored."""
    content, url = download.content, feed.definition.url
    start = content[:1024].lstrip(b"\xef\xbb\xbf \t\r\n")
    if not start:
        raise RemoteError("The file is empty. Check the URL, or try again later.")
    if re.match(rb"<(!doctype|\?xml|!--|html|head|body|title|h1|p|div|pre)\b|<!--", start, re.IGNORECASE):
        raise RemoteError("The server sent a web page (HTML) in place of the file. Check the URL, or try again later.")
    ends_with_newline = _is_plain_text(content) and content.rstrip(b" \t").endswith((b"\n", b"\r"))
    if not ends_with_newline and _is_cut_off(content, feed.memory):
        raise RemoteError("The file is cut off in its last row, so it may be half written. Try again later.")
    try:
        _, record = read_upload([(file_name(url), content)], feed.definition.reading)
    except (InputError, InvalidError) as error:
        hint = " A feed takes the options of an upload in `reading`." if getattr(error, "field", None) else ""
        raise RemoteError(f"The file cannot be read. {scrub(str(error), url)}{hint}") from None
    if not all(series.dated for series in record.variables.values()):
        raise RemoteError("The file has no calendar times, so its rows cannot be merged from run to run.")
    columns = [series.column for series in record.variables.values()]
    _check_columns(feed, columns)
    if dataset and not dataset.variables.keys() & record.variables.keys():
        raise RemoteError(
            f"The file's columns ({', '.join(record.variables)}) hold none of the dataset's variables "
            f"({', '.join(dataset.variables)}). Check the URL and the dataset."
        )
    seen = {"conditions": download.conditions, "columns": columns, "ends_with_newline": ends_with_newline}
    return record, feed.memory.model_copy(update=seen)


def _is_plain_text(content: bytes) -> bool:
    """A table in an 8-bit encoding. Other formats show in reading whether they are whole."""
    return not content.lstrip().startswith(b"{") and not re.search(rb"[\x00-\x08]", content[:_TAIL_BYTES])


def _is_cut_off(content: bytes, memory: Memory) -> bool:
    """For a file with no final line end: a number that has lost its last digits would still be read."""
    if not _is_plain_text(content):
        return False
    lines = content[-_TAIL_BYTES:].splitlines()[-4:]
    *before, last = (
        len(re.split(rb"[,;\t]" if re.search(rb"[,;\t]", line) else rb" +", line.strip())) for line in lines
    )
    return memory.ends_with_newline or (len(before) > 1 and last < min(before[1:]))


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
