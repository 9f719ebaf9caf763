"""Which rows of a table are readings, and of what."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
import polars as pl

from wavetail.arrays import Floats, Mask
from wavetail.errors import InputError
from wavetail.records.notes import Notes, listed, shown
from wavetail.records.options import ReadOptions
from wavetail.records.providers import Provider
from wavetail.records.table import FEW, Table
from wavetail.records.times import Timeline
from wavetail.records.units import dimension, known_unit, stated_unit
from wavetail.records.variables import key, recognise, split_header

_PARAMETER = ("grootheidcode", "parameter", "variable", "param", "parametercode", "variablename")
_VALUE = ("numeriekewaarde", "meting", "value", "waarde", "valor", "wert")
UNIT_HEADERS = ("eenheidcode", "eenheid", "unit", "units")
_MOST_PARAMETERS = 100
_STATION = (
    *("station", "stationid", "stationsid", "stn", "stnid", "platformid", "climateid", "climateidentifier"),
    *("site", "sitename", "buoy", "location", "locatie", "meetpuntidentificatie", "recordid"),
)


def _text(cells: pl.Series) -> pl.Series:
    return cells.cast(pl.String).str.strip_chars().str.replace(r"\.0$", "").replace("", None)


def _find(table: Table, names: Sequence[str]) -> int | None:
    keys = [key(split_header(header)[0]) for header in table.headers]
    return next((keys.index(name) for name in names if name in keys), None)


def selected(table: Table, select: Mapping[str, str]) -> Table:
    """The rows that hold the wanted value in each named column."""
    for column, wanted in select.items():
        if (index := _find(table, [key(column)])) is None:
            raise InputError(f"There is no column '{column}'. Choose from: {listed(table.headers, 30)}.", "select")
        cells = _text(table.cells[index])
        keep = (cells.str.to_lowercase() == wanted.lower().removesuffix(".0")).fill_null(False)
        if not keep.any():
            values = listed(cells.drop_nulls().unique(maintain_order=True).head(100), 12)
            raise InputError(f"No row has {column} '{wanted}'. Choose from: {values}.", "select")
        table = table.filter(keep)
    return table


def one_series(text: bytes, opening: str, options: ReadOptions) -> tuple[bytes, ReadOptions]:
    """The chosen one of the series that follow each other in a text, each under a line that matches `opening`."""
    starts = list(re.finditer(f"(?m)^{opening}".encode(), text))
    labels = [shown(b" ".join(each.groups()).decode().strip()) for each in starts]
    select = dict(options.select)
    wanted = next((select.pop(name) for name in options.select if key(name) in _STATION), None)
    if wanted is None and len(set(labels)) > 1:
        raise several_series("station", pl.Series(list(dict.fromkeys(labels))))
    if wanted is None or not starts:
        return text, options
    fitting = [n for n, each in enumerate(starts) if key(wanted) in (key(labels[n]), key(each[1].decode()))]
    if len({labels[n] for n in fitting}) != 1:
        raise InputError(f"Choose one station from: {listed(dict.fromkeys(labels), 12)}.", "select")
    bounds = [*(each.start() for each in starts), len(text)]
    return text[: bounds[0]] + b"".join(text[bounds[n] : bounds[n + 1]] for n in fitting), replace(
        options, select=select
    )


def by_parameter(table: Table) -> Iterator[Table]:
    """A table with one column of values and another that says what they are is split into one for each."""
    parameter, value, unit = (_find(table, names) for names in (_PARAMETER, _VALUE, UNIT_HEADERS))
    if parameter is None or value is None or table.cells[parameter].dtype != pl.String:
        yield table
        return
    names = _text(table.cells[parameter])
    names = names.set(names == table.headers[parameter], None)
    distinct = names.drop_nulls().unique(maintain_order=True)
    if len(distinct) > _MOST_PARAMETERS or not len(distinct):
        raise InputError(
            f"{table.headers[parameter]} must name 1 to {_MOST_PARAMETERS} parameters. Use select.", "select"
        )
    for name in distinct:
        part = table.filter((names == name).fill_null(False))
        texts = [each for n, each in enumerate(part.cells) if each.dtype == pl.String and n not in (parameter, value)]
        if len(part) <= 2 < len(table) and texts and not any(each.count() for each in texts):
            continue  # A total or a footer, whose first word stands among the parameters.
        stated: list[str] = sorted(_text(part.cells[unit]).drop_nulls().unique()) if unit is not None else []
        if len(stated) > 1:
            raise InputError(f"{shown(name)} is given in {listed(stated)}. Take one at a time with select.", "select")
        headers, units = list(part.headers), list(part.units)
        # Rijkswaterstaat goes on to name the datum or the frequencies.
        label = (
            brief[0]
            if (brief := re.match(r"(?i)\S+(?= .*t\.o\.v\.)|significante golfhoogte|windsnelheid", name))
            else name
        )
        headers[value], units[value] = shown(label), stated[0] if len(stated) else units[value]
        of_value = re.compile(rf"(?i){re.escape(table.headers[value])}(?=[_ ](qc|flag|quality))")
        headers = [headers[value] + each[m.end() :] if (m := of_value.match(each)) else each for each in headers]
        spare = {parameter, unit}
        if len(distinct) > 1:
            spare |= {n for n, header in enumerate(headers) if n != value and recognise(split_header(header)[0])}
        kept = [n for n in range(len(headers)) if n not in spare]
        yield replace(
            part,
            headers=[headers[n] for n in kept],
            units=[units[n] for n in kept],
            cells=[part.cells[n] for n in kept],
        )


def units_in_rows(table: Table) -> set[str]:
    """What a column of units holds. One that changes is refused, since its readings cannot be compared."""
    if (index := _find(table, UNIT_HEADERS)) is None:
        return set()
    spellings = _text(table.cells[index]).drop_nulls().unique(maintain_order=True).head(100)
    units = set(filter(None, map(stated_unit, spellings)))
    if len(units) > len(set(map(dimension, units))):
        raise several_series(table.headers[index], spellings)
    return units


def timed(table: Table, timeline: Timeline, provider: Provider, notes: Notes) -> tuple[Table, Timeline]:
    """The rows that have a time. Blank rows, totals and repeated headers go, but many bad times refuse the table."""
    drop = np.isnat(timeline.time)
    if drop.any():
        _check_untimed(table.filter(pl.Series(drop)), drop, timeline, notes)
    if table.separator == " " and not provider.short_rows:
        # With only spaces between cells, nothing shows which cell a short row lacks.
        short = table.cells[-1].is_null().to_numpy() & ~drop
        if (short | drop).all():
            raise InputError(
                f"The header has {len(table.headers)} names, but the rows have fewer cells. "
                "Take the spaces out of the names, or separate the cells with commas or tabs."
            )
        notes.add(
            "{count} rows with fewer cells than the header were left out, as nothing shows which cells they lack. "
            "To keep them, separate the cells with commas or tabs",
            count=np.count_nonzero(short),
        )
        drop |= short
    if not drop.any():
        return table, timeline
    return table.filter(pl.Series(~drop)), replace(timeline, time=timeline.time[~drop])


def _check_untimed(rest: Table, untimed: Mask, timeline: Timeline, notes: Notes) -> None:
    texts = pl.DataFrame({str(n): _text(cells) for n, cells in enumerate(rest.cells)})
    stamps = texts.select(pl.concat_str(map(str, timeline.columns), separator=" ", ignore_nulls=True)).to_series()
    filled = texts.select(pl.any_horizontal(pl.all().is_not_null())).to_series()
    for row in texts.filter(~stamps.str.contains(r"\d") & filled).unique(maintain_order=True).head(50).iter_rows():
        if _changes_header(rest, row):
            raise InputError(
                "The header changes, or its units do, part-way through the file. Send its parts as separate files."
            )
    wrong = stamps.str.contains(r"^\W*\d|\d[-/:]\d")
    count, good = int(wrong.sum()), int(np.count_nonzero(~untimed))
    if count > FEW * good or not good:
        first = int(wrong.arg_max() or 0)
        raise InputError(
            f"The time '{shown(stamps[first])}' in data row {np.flatnonzero(untimed)[first] + 1} cannot be read"
            f"{f', nor can {count - 1} more' if count > 1 else ''}. Write times as 2020-01-31 23:00, "
            "or set time_column or date_order.",
            "time_column",
        )
    if (left := stamps.filter(filled)).len():
        notes.add("{count} rows with no readable time were left out: {names}", f"'{left[0]}'", len(left))


def _changes_header(table: Table, row: Sequence[str | None]) -> bool:
    cells = {n: cell[:200] for n, cell in enumerate(row) if cell}
    renamed = any(recognise(split_header(cell)[0]) and key(cell) != key(table.headers[n]) for n, cell in cells.items())
    units = ((known_unit(cell), known_unit(table.units[n] or "")) for n, cell in cells.items())
    is_header = not set(map(key, table.headers)).isdisjoint(key(cell or "") for cell in row)
    return (renamed and is_header) or any(new and old and new != old for new, old in units)


def check_repeats(table: Table, timeline: Timeline, columns: Sequence[Floats]) -> None:
    """Refuse a table of several places, or with incomplete times: keeping each time's last row would mislead."""
    if (station := _find(table, _STATION)) is not None:
        places = _text(table.cells[station]).drop_nulls()
        places = places.filter(places.is_duplicated()) if len(places) > 20 else places  # One odd cell is damage.
        if places.n_unique() > 1:
            raise several_series(table.headers[station], places.unique(maintain_order=True))
    ticks = timeline.time.view(np.int64)
    if ticks.size < 8 or (ticks[1:] > ticks[:-1]).all() or (ticks[1:] < ticks[:-1]).all():
        return
    order = np.argsort(ticks, kind="stable")
    again = np.flatnonzero(np.diff(ticks[order]) == 0)
    earlier, later = order[again], order[again + 1]
    with np.errstate(invalid="ignore", over="ignore"):
        conflicts = max((np.count_nonzero(np.abs(each[earlier] - each[later]) > 0) for each in columns), default=0)
    if conflicts < 0.4 * ticks.size:
        return
    for index, cells in enumerate(table.cells):
        few_values = index not in timeline.columns and cells.n_unique() <= min(50, ticks.size / 3)
        if few_values and cells.gather(earlier).ne_missing(cells.gather(later)).all():
            raise several_series(table.headers[index], _text(cells).drop_nulls().unique(maintain_order=True))
    raise InputError(
        f"{conflicts} of the {ticks.size} rows repeat a time with other values, so the times seem incomplete. "
        "Name all their columns, as in time_column=date,hour, or pick one series with select=column:value.",
        "time_column",
    )


def several_series(header: str, values: pl.Series) -> InputError:
    return InputError(
        f"The table holds several series, by {header}: {listed(values.head(100))}. "
        f"Pick one with select={header}:{shown(values.first())}.",
        "select",
    )
