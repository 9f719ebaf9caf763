"""From a table to its variables: which rows and columns are readings, and what the provider says of them."""

import re
from collections.abc import Iterator

import numpy as np
import polars as pl

from wavetail.arrays import Floats, Mask
from wavetail.errors import InputError
from wavetail.records import preamble, rows
from wavetail.records.flags import find_flags, flagged_rows
from wavetail.records.naming import Column, as_readings
from wavetail.records.notes import Notes
from wavetail.records.numbers import as_numbers, check_points, decimal_mark
from wavetail.records.options import ReadOptions
from wavetail.records.providers import Provider, find_provider, heading_of, said_of
from wavetail.records.qualifiers import Meaning
from wavetail.records.reprints import without_reprints
from wavetail.records.sites import site_of
from wavetail.records.source import FileFacts, Source
from wavetail.records.table import Table, read_table
from wavetail.records.times import Timeline, find_times
from wavetail.records.units import dimension, stated_unit
from wavetail.records.variables import QUANTITIES, interpret, key, split_header

_PLACE = re.compile(
    r"lat|lon|latitude|longitude|latitud|longitud|depth|id|stn|stnid|(stations?|site|buoy|platform|climate)(id|name|number)?"
    r"|index|year|month|day|hour"
)


def read_text_table(text: bytes, file_format: str, options: ReadOptions, notes: Notes) -> Source:
    if (heading := heading_of(text)) and heading.series:
        text, options = rows.one_series(text, heading.series, options)
    table = read_table(
        text, notes, options.decimal == "comma", heading, lambda row: find_provider(_keys(row)).short_rows
    )
    return read_columns(table, file_format, options, notes)


def read_columns(table: Table, file_format: str, options: ReadOptions, notes: Notes) -> Source:
    if not table.cells or not len(table):
        raise InputError("The table has no rows.")
    provider = find_provider(_keys(table.headers), "\n".join(table.preamble))
    for note in filter(None, (provider.note, None if options.timezone else provider.zone_note)):
        notes.add(note)
    table = rows.selected(provider.tidy(table) if provider.tidy else table, options.select)
    columns: list[Column] = []
    for part in rows.by_parameter(table):
        timeline = find_times(part, provider, options, notes)
        part, timeline = rows.timed(part, timeline, provider, notes)
        found = list(_columns(part, timeline, provider, options, notes))
        rows.check_repeats(part, timeline, [column.values for column in found])
        columns += without_reprints(found, provider.repeated, notes)
    if not columns:
        raise InputError(
            "No column but the times holds numbers. Check the file, and that its cells are separated alike."
        )
    variables = as_readings(columns, options, notes)
    level = next((each for each, named in zip(columns, variables, strict=True) if named.name == "water_level"), None)
    time_columns = [part.headers[index] for index in timeline.columns]
    facts = FileFacts(
        file_format,
        len(table),
        time_columns,
        timeline.zone,
        provider=provider.name,
        separator=table.separator,
        header_line=table.header_line,
        cut_off=table.cut_off,
        site=site_of(table, f"{level.header} {level.unit}" if level else None, provider.west_is_positive),
    )
    headers = [header for header in table.headers if header and header not in time_columns]
    return Source(facts, variables, headers, notes)


def _keys(headers: list[str]) -> list[str]:
    return [key(split_header(header)[0]) for header in headers]


def _columns(
    table: Table, timeline: Timeline, provider: Provider, options: ReadOptions, notes: Notes
) -> Iterator[Column]:
    keys = _keys(table.headers)
    flags = [(flag, flagged_rows(table, keys, flag)) for flag in find_flags(table, keys, provider, options, notes)]
    others = [n for n in range(len(keys)) if n not in timeline.columns]
    mark = options.decimal or decimal_mark([table.cells[n] for n in others])
    if mark is None and table.separator == ";":
        notes.add("The cells are separated by semicolons, so commas were read as decimal marks. If not, set decimal")
        mark = "comma"
    declared, described = preamble.missing_codes(table), preamble.described(table)
    row_units = rows.units_in_rows(table)
    for index in others:
        header, name, cells = table.headers[index], keys[index], table.cells[index]
        if any(flag.column == name for flag, _ in flags) or (row_units and name in rows.UNIT_HEADERS):
            continue
        if not header and (index == 0 or not cells.count()):
            continue
        skipped = re.fullmatch(provider.ignored, name) or (
            _PLACE.fullmatch(name) and len(others) > 1 and _is_place(name, cells)
        )
        if skipped or (numbers := as_numbers(cells, header, mark, notes)) is None:
            notes.add("Columns of text, dates, positions or identifiers were left out: {names}", header)
            continue
        label, unit = split_header(header or f"column_{index + 1}")
        description, stated = described.get(header, ("", None))
        stated = None if said_of(name, provider.units) else stated
        if options.decimal is None and table.separator in (";", "\t") and cells.dtype.is_float():
            check_points(numbers[0], header)
        unit = _unit([unit, table.units[index], numbers[1], stated], header, notes)
        values = _without_codes(numbers[0], name, provider, declared, notes)
        flagged: list[Mask] = [marked for flag, marked in flags if flag.covers(name)]
        label, description = provider.labels.get(name, label), said_of(name, provider.means) or description
        meant = interpret(label) or interpret(description)
        yield Column(
            header or label,
            label,
            timeline.time,
            values,
            unit=unit or _shared_unit(label, meant, table, row_units, notes) or said_of(name, provider.units),
            flagged=np.logical_or.reduce(flagged) if flagged else None,
            description=description,
            dated=timeline.dated,
            coded=said_of(name, provider.missing) is None,
            remark=preamble.direction_remark(table, meant.name if meant else None, label),
            objection=said_of(name, provider.doubts),
        )


def _unit(said: list[str | None], header: str, notes: Notes) -> str | None:
    """From what the header, the units row, the cells and the comments say. Brackets do not always hold a unit."""
    known = list(dict.fromkeys(filter(None, (stated_unit(each) for each in said if each))))
    if len(known) > 1:
        notes.add("Two units are given for {names}. The header's was taken; if it is wrong, set units", header)
    # Text beside the unit may qualify it, as with `Dir (going to)` over `deg`.
    others = [each for each in said[:2] if each and not stated_unit(each) and re.search(r"\w", each)]
    if known and others and interpret(split_header(header)[0]):
        return ", ".join([known[0], *others])
    return known[0] if known else next(filter(None, said), None)


def _shared_unit(label: str, meant: Meaning | None, table: Table, row_units: set[str], notes: Notes) -> str | None:
    """The one of the whole table's units that can be this variable's."""
    if meant is None:
        return None
    units = row_units | preamble.units(table, meant.name)
    fitting = [unit for unit in units if dimension(unit) == dimension(QUANTITIES[meant.name].unit)]
    if len(fitting) != 1:
        return None
    notes.add("Units were taken from a title or a column of units: {names}", f"{label} in {fitting[0]}")
    return fitting[0]


def _is_place(name: str, cells: pl.Series) -> bool:
    """A depth that changes all the time is a measurement."""
    return name != "depth" or cells.n_unique() <= 20


def _without_codes(values: Floats, name: str, provider: Provider, declared: list[float], notes: Notes) -> Floats:
    first, *others = (*(said_of(name, provider.missing) or ()), *declared) or (np.nan,)
    missing: Mask = values == first
    for code in others:
        missing |= values == code
    if name in provider.zero_is_missing:
        zero = values == 0
        notes.add(f"{{count}} {provider.zero_is_missing[name]} of 0.00 read as missing", count=np.count_nonzero(zero))
        missing |= zero
    return np.where(missing, np.nan, values) if missing.any() else values
