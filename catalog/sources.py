"""What a dataset remembers of the files that it was read from."""

from schemas.datasets import Dataset, DatasetSource
from wavetail.errors import InputError
from wavetail.records.notes import Notes
from wavetail.records.record import Record
from wavetail.records.source import Site
from wavetail.records.units import multiple

_MOST_NAMES = 200


def source_of(record: Record, before: DatasetSource | None = None) -> DatasetSource | None:
    """None for a record that was computed. What is known `before` stands, and the record's files add to it."""
    if record.origin is None:
        return before
    files, known = record.origin.files, before or DatasetSource(options=record.origin.options.stated())
    names = list(dict.fromkeys([*known.files, *(file.name for file in files)]))
    sites = [Site(known.latitude, known.longitude, known.datum), *(file.site for file in files)]
    placed = next((each for each in sites if each.latitude is not None), Site())
    return DatasetSource(
        files=names[:_MOST_NAMES],
        more_files=known.more_files or len(names) > _MOST_NAMES,
        providers=list(dict.fromkeys([*known.providers, *filter(None, (file.provider for file in files))])),
        options=known.options,
        latitude=placed.latitude,
        longitude=placed.longitude,
        datum=next(filter(None, (each.datum for each in sites)), None),
    )


def source_after(dataset: Dataset, record: Record, notes: Notes) -> DatasetSource | None:
    """Once a record is appended. A dataset of release 0.1.0 has no source, and the later files alone would mislead."""
    added = source_of(record)
    if dataset.source is None:
        _refuse_other_reading(dataset, record)
        return None
    if added and added.datum and dataset.source.datum not in (None, added.datum):
        notes.add("The new levels state another datum than the dataset's, and were not adjusted: {names}", added.datum)
    return source_of(record, dataset.source)


def _refuse_other_reading(dataset: Dataset, record: Record) -> None:
    """Release 0.1.0 stored `10s deg` as degrees and left `going to` unturned. Rows read rightly cannot join those."""
    for name, readings in record.origin.raw.items() if record.origin else ():
        stored = dataset.variables.get(name)
        if stored and stored.column == readings.column and readings.converted and not multiple(stored.unit or ""):
            raise InputError(
                f"The stored {name} was read without the scale or the sense that '{readings.column}' states, so new "
                "rows cannot be joined to it. Upload the whole record again as a new dataset."
            )
