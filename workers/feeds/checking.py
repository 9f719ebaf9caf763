"""Reading what a feed fetched, and refusing what is not tonight's edition of its file."""

import re
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime

from catalog.datasets import load_readings
from catalog.uploads import read_upload
from schemas.datasets import Dataset, UploadOptions
from schemas.problems import InvalidError
from store.database import Database
from store.feeds import StoredFeed
from wavetail.arrivals.agreement import check_agreement, check_not_future, check_wave_agreement
from wavetail.errors import InputError
from wavetail.records.readings import Readings
from wavetail.records.record import Record
from wavetail.records.variables import QUANTITIES
from wavetail.waves.periods import STEEPEST, usual_periods
from workers.feeds.calling import RemoteError
from workers.feeds.fetching import Download
from workers.feeds.masking import file_name, scrub
from workers.feeds.planning import plan

_IN_FEET = re.compile(r"(?i)[?&]units=english\b")  # As CO-OPS has it.


def read_downloads(
    feed: StoredFeed, dataset: Dataset | None, downloads: Sequence[Download]
) -> tuple[Record, dict[str, object]]:
    """The files' record, and what the feed is to remember of them once it is stored."""
    record, endings = _read(feed, dataset, downloads), [_ends_with_newline(each.content) for each in downloads]
    # A number that has lost its last digits can still be read, and would revise a good one.
    if record.cut_off or (feed.memory.ends_with_newline and False in endings):
        raise RemoteError("The file is cut off in its last row, so it may be half written. Try again later.")
    _check_columns(feed, list(record.columns))
    _check_variables(record, dataset)
    seen = {"conditions": downloads[-1].conditions, "columns": list(record.columns), "ends_with_newline": all(endings)}
    return record, dict(seen)


def check_belongs(feed: StoredFeed, database: Database, dataset: Dataset | None, record: Record) -> None:
    """Refuse rows from the future, and recognised or analysed variables that disagree with `dataset`."""
    arrived = list(record.origin.raw.values()) if record.origin else []
    for incoming in arrived:
        try:
            check_not_future(incoming, datetime.fromtimestamp(feed.now, UTC))
        except InputError as error:
            raise RemoteError(f"{error} Check the source, and `reading.date_order`.") from None
    if dataset is None:
        return
    waves = {}
    try:
        for stored, incoming in _judged(feed, database, dataset, arrived):
            _check_unit_asked_for(feed, stored, incoming)
            check_agreement(stored, incoming)
            if stored.name in ("hs", *STEEPEST):
                waves[stored.name] = stored, incoming
        for period in usual_periods(waves) if "hs" in waves else ():
            check_wave_agreement(waves["hs"], waves[period])
    except InputError as error:
        raise RemoteError(
            f"{error} It may be of another place, unit, datum or time zone: check the URL, and `units` and "
            '`timezone` in `reading`. If the file is right, run the feed with {"accept": true}.'
        ) from None


def _judged(
    feed: StoredFeed, database: Database, dataset: Dataset, arrived: Sequence[Readings]
) -> Iterator[tuple[Readings, Readings]]:
    """The stored and the incoming readings of each variable that is recognised or analysed."""
    analysed = {name for each in plan(feed.definition) for name, _ in each.watched(dataset)}
    names = {name.casefold(): name for name in dataset.variables if name in QUANTITIES or name in analysed}
    for incoming in arrived:
        if name := names.get(incoming.name.casefold()):
            with database.read() as connection:
                stored = load_readings(connection, dataset, name)
            yield stored, incoming


def _check_unit_asked_for(feed: StoredFeed, stored: Readings, incoming: Readings) -> None:
    if incoming.unit is None and stored.unit in ("m", "m/s") and _IN_FEET.search(feed.definition.url):
        raise RemoteError(
            f"The URL asks for English units, the file does not name them, and the dataset has {stored.name} in "
            f"{stored.unit}. Ask for units=metric, or set `units` in `reading`."
        )


def _read(feed: StoredFeed, dataset: Dataset | None, downloads: Sequence[Download]) -> Record:
    files = [(file_name(feed.definition.url), each.content) for each in downloads]
    try:
        return read_upload(files, feed.definition.reading, dataset)[1]
    except (InputError, InvalidError) as error:
        is_option = getattr(error, "field", None) in UploadOptions.model_fields
        hint = " A feed takes the options of an upload in `reading`." if is_option else ""
        raise RemoteError(f"The file cannot be read. {scrub(str(error), feed.definition)}{hint}") from None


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
        f"The file's columns have changed ({scrub(listed, feed.definition)}). "
        'If it is still the right file, PATCH the feed with {"columns": null}.'
    )
