"""Times written as text."""

import numpy as np
import polars as pl

from wavetail.arrays import Floats, Times
from wavetail.records.calendar import Spans, clock_seconds, from_parts, full_years, month_numbers, span
from wavetail.records.dates import check_year_is_last, choose_order, settle_swaps
from wavetail.records.notes import Notes
from wavetail.records.options import DateOrder
from wavetail.records.zones import fixed_offsets, row_offsets

_USUAL = [f"%Y-%m-%d{mark}%H:%M{rest}" for mark in "T " for rest in (":%S", "", ":%SZ", "Z", ":%S%.f", ":%S%.fZ")]
_CLOCK = (
    r"(?P<hour>\d\d?)(?:[-:.h ]?(?P<minute>\d\d)(?:[:. ]?(?P<second>\d\d(?:[.,]\d+)?))?)?(?: ?h| uhr)?"
    r" ?(?:(?P<half>[ap])\.? ?m\.?)? ?\(?(?P<zone>[a-z]{1,4}|(?:utc|gmt)?[-+]\d\d?(?::?\d\d)?)?\)?"
)
_STAMP = (
    r"^(?:\pL{2,10}\.?,? )??(?P<a>\d{1,4}|\pL{3,10})(?:st|nd|rd|th)?[-/., ]+(?P<b>\d\d?|\pL{3,10})(?:st|nd|rd|th)?"
    rf"[-/., ]+(?P<c>\d{{4}}|\d\d?)\.?(?:(?:[-t ,_:]+| at ){_CLOCK})?$"
)
_REWRITES = (
    (r"\s+(de )?", " "),
    (r"^(\d{4})(\d\d)(\d\d)[t _-]?", "${1}-${2}-${3} "),
    (r"^(\d\d?)(\pL{3})(\d{2,4})", "${1}-${2}-${3}"),
    (r"^(\d{4})[-/](\d\d?)$", "${1}-${2}-01"),
    (r"^(\pL{3,10})[-/. ]+(\d{4})$", "1-${1}-${2}"),
    (r"^\pL{3} (\pL{3} \d\d?) ([\d:]+(?: \pL+)?) (\d{4})$", "${1} ${3} ${2}"),
)


def parse_stamps(text: pl.Series, order: DateOrder | None, notes: Notes) -> tuple[Times, Floats]:
    """Wall-clock times, NaT where unreadable, and each one's own offset from UTC in seconds, NaN if it has none."""
    time, offset = _parse(text, order, notes)
    return settle_swaps(time, text, order, notes), offset


def _parse(text: pl.Series, order: DateOrder | None, notes: Notes) -> tuple[Times, Floats]:
    for form in _USUAL:
        if text.drop_nulls().head(1).str.to_datetime(form, strict=False, time_unit="us").count():
            time = text.str.to_datetime(form, strict=False, time_unit="us", cache=False)
            if time.null_count() == text.null_count() and time.dt.year().is_between(1000, 9998).all():
                return time.to_numpy(writable=True), np.broadcast_to(0.0 if "Z" in form else np.nan, len(text))
    plain = text.str.to_lowercase()
    for pattern, replacement in _REWRITES:
        plain = plain.str.replace_all(pattern, replacement)
    parts = plain.str.strip_chars().str.extract_groups(_STAMP).struct.unnest()
    zones = set(parts["zone"].drop_nulls().unique())
    offsets = fixed_offsets(zones)
    if unknown := zones - offsets.keys():
        notes.add("The zone '{names}' after the times is not known, and was ignored", min(unknown))
    day = _days(parts, text, order, notes)
    return day + _time_of_day(parts), row_offsets(parts["zone"], offsets)


def _numbers(cells: pl.Series) -> Floats:
    return cells.cast(pl.Float64, strict=False).to_numpy()


def _time_of_day(parts: pl.DataFrame) -> Spans:
    hour, minute = (np.nan_to_num(_numbers(parts[name])) for name in ("hour", "minute"))
    second = np.nan_to_num(_numbers(parts["second"].str.replace(",", ".")))
    half = parts["half"]
    hour = np.where(
        half.is_null().to_numpy() | (hour > 12), hour, hour % 12 + 12 * (half == "p").fill_null(False).to_numpy()
    )
    return span(clock_seconds(hour, minute, second))


def _days(parts: pl.DataFrame, text: pl.Series, order: DateOrder | None, notes: Notes) -> Times:
    a, b, c = (_numbers(parts[name]) for name in "abc")
    named_a, named_b = (month_numbers(parts[name]) for name in "ab")
    month_leads, month_follows = ~np.isnan(named_a), ~np.isnan(named_b)
    a, b = np.where(month_leads, named_a, a), np.where(month_follows, named_b, b)
    short = (parts["c"].str.len_bytes() <= 2).fill_null(False).to_numpy()
    year_leads = short & ((a > 99) | (order == "ymd") | bool((short & (a > 31) & (a < 100)).mean() > 0.01))
    year = full_years(np.where(year_leads, a, c), notes)
    day_first, month_first = from_parts(year, b, a), from_parts(year, a, b)
    day = np.where(year_leads, from_parts(year, b, c), np.where(month_leads, month_first, day_first))
    rows = ~(year_leads | month_leads | month_follows | (np.isnat(day_first) & np.isnat(month_first)))
    if rows.any():
        if order is None and short[rows].all():
            year_first = from_parts(full_years(a, None), b, c)
            check_year_is_last(year_first[rows], (day_first[rows], month_first[rows]), text.filter(rows))
        day[rows] = choose_order(day_first[rows], month_first[rows], text.filter(rows), order)
    return day
