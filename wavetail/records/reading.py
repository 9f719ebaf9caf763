"""From files to a `Record`."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from wavetail.errors import InputError
from wavetail.records.columns import read_columns, read_text_table
from wavetail.records.documents import nested_rows, parse_json, rows_as_table
from wavetail.records.isolation import Isolated, Reader
from wavetail.records.limits import check_size
from wavetail.records.naming import check_columns_option, check_units_option
from wavetail.records.netcdf import read_netcdf
from wavetail.records.notes import Notes
from wavetail.records.options import ReadOptions
from wavetail.records.providers import PROVIDERS
from wavetail.records.quality import passing, report, screen
from wavetail.records.readings import Readings, join
from wavetail.records.record import Origin, Record
from wavetail.records.sheets import read_parquet, read_workbook
from wavetail.records.source import Source
from wavetail.records.table import Table
from wavetail.records.text import as_utf8
from wavetail.records.unpack import unpack
from wavetail.records.vectors import formed

_BINARY: dict[bytes, Reader] = {
    **dict.fromkeys((b"CDF\x01", b"CDF\x02", b"CDF\x05", b"\x89HDF"), read_netcdf),
    **dict.fromkeys((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"), read_workbook),
    b"PAR1": read_parquet,
}


def files_in(paths: Iterable[Path]) -> list[Path]:
    """A folder stands for the files directly in it, in order of name, other than hidden ones and a README."""
    files = []
    for path in paths:
        if not path.exists():
            raise InputError(f"There is no file '{path}'.", "paths")
        inside = sorted(path.iterdir()) if path.is_dir() else []
        listed = [
            each
            for each in inside
            if each.is_file() and not re.match(r"(?i)\.|~\$|readme|thumbs\.db|desktop\.ini", each.name)
        ]
        if path.is_dir() and not listed:
            raise InputError(f"The folder '{path}' holds no files.", "paths")
        files += listed or [path]
    return files


def read_paths(paths: Iterable[str | Path], options: ReadOptions | None = None) -> Record:
    return read_files([(Path(path).name, Path(path).read_bytes()) for path in paths], options)


def read_files(
    files: Iterable[tuple[str, bytes]], options: ReadOptions | None = None, read_object: Reader | None = None
) -> Record:
    """Read (name, content) pairs, join them in time, and run quality control.

    Where a time repeats, the last reading stands. `read_object` is given any file that is one JSON object.
    """
    options, notes = options or ReadOptions(), Notes()
    sources: list[Source] = []
    rows = 0
    with Isolated() as isolated, np.errstate(all="ignore"):
        for name, content in unpack(files, notes):
            try:
                reader = _BINARY.get(content[:4])
                source = (
                    isolated.read(reader, content, options) if reader else _read_text(content, options, read_object)
                )
                check_size(rows := rows + source.facts.rows, len(source.variables))
            except InputError as error:
                raise type(error)(f"{name}: {error}", error.field) from error
            sources.append(replace(source, facts=replace(source.facts, name=name)))
        return _joined(sources, options, notes)


def _read_text(content: bytes, options: ReadOptions, read_object: Reader | None) -> Source:
    notes = Notes()
    text, encoding = as_utf8(content, options.encoding, notes)
    if not re.search(rb"\S", text):
        raise InputError("The file is empty.")
    if re.match(rb'\s*(```|//|#)[^\n]*\n\s*(\[\s*)?\{\s*"', text):
        raise InputError("This is JSON under a comment or a code fence. Take out whatever is not JSON.")
    if not re.match(rb"\s*(\[\s*[\[{\]]|\{)", text):
        source = read_text_table(text, "text", options, notes)
    elif (table := _json_table(text, read_object is not None)) is not None:
        source = read_columns(table, "json", options, notes)
    else:
        assert read_object
        return read_object(text, options)
    return replace(source, facts=replace(source.facts, encoding=encoding))


def _json_table(text: bytes, takes_objects: bool) -> Table | None:
    """None for an object that is left to the caller: one of columns, or one in which no rows are found."""
    is_left = takes_objects and re.match(rb"\s*\{", text)
    if is_left and re.search(rb'"columns"\s*:', text):
        return None
    if isinstance(document := parse_json(text), dict):
        for provider in PROVIDERS:
            if provider.document and (table := provider.document(document)) is not None:
                return table
        if len(lists := nested_rows(document)) > 1:
            raise InputError(f"The JSON holds {len(lists)} lists of rows. Send the one that is wanted.")
        if is_left and not lists:
            return None
        document = lists[0] if lists else document
    return rows_as_table(document)


def _joined(sources: Sequence[Source], options: ReadOptions, notes: Notes) -> Record:
    parts: dict[str, list[Readings]] = defaultdict(list)
    for source in sources:
        notes.merge(source.notes)
        for readings in source.variables:
            parts[readings.name.casefold()].append(readings)
    files = [source.variables for source in sources]
    for readings in formed(files, notes):
        parts[readings.name].insert(0, readings)
    check_size(0, len(parts))
    every = [readings for pieces in parts.values() for readings in pieces]
    if len({readings.dated for readings in every}) > 1:
        raise InputError(
            "Some files have calendar times and some have none, so they cannot be joined. Send them apart."
        )
    if len(sources) > 1 and options.step and not any(source.facts.time_columns for source in sources):
        raise InputError("Files without times cannot be joined. Put their rows in one file.", "step")
    headers = list(dict.fromkeys(header for source in sources for header in source.headers))
    times = [header for source in sources for header in source.facts.time_columns]
    check_units_option(every, headers + times, options)
    check_columns_option(files, options)
    joined = []
    for pieces in parts.values():
        if any(map(len, pieces)):
            joined.append(join(pieces, notes))
        else:
            notes.add("Columns with no values were left out: {names}", pieces[0].column)
    if not joined:
        raise InputError("Every value in the file is missing.")
    if len(datums := dict.fromkeys(filter(None, (source.facts.site.datum for source in sources)))) > 1:
        notes.add("The files state different datums, and their levels were not adjusted: {names}", " and ".join(datums))
    findings = Notes()
    raw = {readings.name: screen(readings, findings) for readings in joined}
    for readings in raw.values():
        report(readings, findings)
    series = {name: each for name, readings in raw.items() if len(each := passing(readings))}
    origin = Origin(raw, list(notes), [source.facts for source in sources], options)
    return Record(series, [*notes, *findings], headers, origin)
