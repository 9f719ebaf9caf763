"""Times written as text."""

from itertools import pairwise

import numpy as np
import polars as pl

from wavetail.arrays import Floats, Mask, Times
from wavetail.clock import TIME_TYPE
from wavetail.errors import InputError
from wavetail.records.calendar import Spans, clock_seconds, from_parts, full_years, month_numbers, span
from wavetail.records.notes import Notes, shown
from wavetail.records.options import DateOrder
from wavetail.records.zones import parse_zone

_USUAL = [f"%Y-%m-%d{mark}%H:%M{rest}" for mark in "T " for rest in (":%S", "", ":%SZ", "Z", ":%S%.f", ":%S%.fZ")]
_CLOCK = (
    r"(?P<hour>\d\d?)(?:[-:.h ]?(?P<minute>\d\d)(?:[:. ]?(?P<second>\d\d(?:[.,]\d+)?))?)?(?: ?h| uhr)?"
    r" ?(?P<half>[ap])?(?:\.? ?m\.?)? ?\(?(?P<zone>[a-z]{1,4}|(?:utc|gmt)?[-+]\d\d?(?::?\d\d)?)?\)?"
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
)
_MOST_DAYS = 200_000


def parse_stamps(text: pl.Series, order: DateOrder | None, notes: Notes) -> tuple[Times, Floats]:
    """Wall-clock times, NaT where unreadable, and each one's own offset from UTC in seconds, NaN if it has none."""
    for form in _USUAL if order != "mixed" else ():
        if text.drop_nulls().head(1).str.to_datetime(form, strict=False, time_unit="us").count():
            time = text.str.to_datetime(form, strict=False, time_unit="us", cache=False)
            if time.null_count() == text.null_count() and time.dt.year().is_between(1000, 9998).all():
                return time.to_numpy().astype(TIME_TYPE), np.full(len(text), 0.0 if "Z" in form else np.nan)
    plain = text.str.to_lowercase()
    for pattern, replacement in _REWRITES:
        plain = plain.str.replace_all(pattern, replacement)
    parts = plain.str.strip_chars().str.extract_groups(_STAMP).struct.unnest()
    zones = {word: parse_zone(word) for word in parts["zone"].drop_nulls().unique()}
    offsets = {
        word: zone.total_seconds() for word, zone in zones.items() if zone is not None and not isinstance(zone, str)
    }
    if unknown := zones.keys() - offsets.keys():
        notes.add("The zone '{names}' after the times is not known, and was ignored", min(unknown))
    offset = parts["zone"].replace_strict(offsets, default=np.nan, return_dtype=pl.Float64).fill_null(np.nan)
    day = _days(parts, text, order, notes)
    return day + _time_of_day(parts), offset.to_numpy()


def _numbers(cells: pl.Series) -> Floats:
    return cells.cast(pl.Float64, strict=False).to_numpy()


def _time_of_day(parts: pl.DataFrame) -> Spans:
    hour, minute = (np.nan_to_num(_numbers(parts[name])) for name in ("hour", "minute"))
    second = np.nan_to_num(_numbers(parts["second"].str.replace(",", ".")))
    half = parts["half"]
    hour = np.where(
        half.is_null().to_numpy() | (hour > 12), hour, hour % 12 + 12 * (half == "p").fill_null(False).to_numpy()
    )
    seconds = clock_seconds(hour, minute, second)
    return span(np.where(seconds <= 86400, seconds, np.nan))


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
    if order == "mixed":  # A spreadsheet may have swapped the dates that it could, and then written them year first.
        day_first, month_first = (
            np.where(year_leads, day, day_first),
            np.where(year_leads, from_parts(year, c, b), month_first),
        )
    open_rows = (~year_leads | (order == "mixed")) & ~month_leads & ~month_follows
    open_rows &= ~(np.isnat(day_first) & np.isnat(month_first))
    if open_rows.any():
        day[open_rows] = _in_order(day_first[open_rows], month_first[open_rows], text.filter(open_rows), order, notes)
    return day


def _in_order(day_first: Times, month_first: Times, text: pl.Series, order: DateOrder | None, notes: Notes) -> Times:
    """Choose between two readings of dates such as 03/04/2020."""
    only_day, only_month = np.isnat(month_first), np.isnat(day_first)

    def example(rows: Mask) -> str:
        return f"'{shown(text[int(np.argmax(rows))])}'"

    if order == "mixed":
        notes.add("Day and month were put in whichever order keeps the rows in sequence")
        return _smoothest(day_first, month_first)
    if only_day.any() and only_month.any():
        raise InputError(
            f"Day and month swap places within the file: {example(only_month)} has the month first, and "
            f"{example(only_day)} the day. Set date_order=mixed to keep the rows in sequence, or split the file.",
            "date_order",
        )
    if order is not None:
        if order == "ymd" or (only_month if order == "dmy" else only_day).any():
            wrong = example(only_day | only_month)
            raise InputError(f"{wrong} is no date in the order {order}. Change date_order.", "date_order")
        return day_first if order == "dmy" else month_first
    if only_day.any() or only_month.any():
        chosen = day_first if only_day.any() else month_first
        if not _in_sequence(chosen) and _in_sequence(smooth := _smoothest(day_first, month_first, strict=False)):
            raise InputError(
                f"Day and month seem to swap places at {example(smooth != chosen)}. Set date_order=mixed to keep "
                "the rows in sequence, or dmy or mdy to read them all one way.",
                "date_order",
            )
        return chosen
    if (differ := day_first != month_first).any():
        raise InputError(
            f"Day and month cannot be told apart in {example(differ)} or in any other row. "
            "Set date_order to dmy or mdy.",
            "date_order",
        )
    return day_first


def _in_sequence(days: Times) -> bool:
    steps = np.diff(days.view(np.int64))
    return bool((steps >= 0).all() or (steps <= 0).all())


def _smoothest(one: Times, other: Times, strict: bool = True) -> Times:
    """For each row, the reading that makes the sum of the jumps between rows least (Viterbi's algorithm)."""
    pairs = np.stack([np.where(np.isnat(one), other, one), np.where(np.isnat(other), one, other)], 1).view(np.int64)
    starts = np.flatnonzero(np.append(True, (pairs[1:] != pairs[:-1]).any(axis=1)))
    if starts.size > _MOST_DAYS:
        if strict:
            raise InputError("date_order=mixed needs the rows in time order. Sort them.", "date_order")
        return pairs[:, 0].view(TIME_TYPE)
    days = (pairs[starts] // (86400 * 10**6)).tolist()
    costs, came_from = [0, 0], []
    for before, now in pairwise(days):
        # Of two equally short paths, the one that changes order less often wins.
        best = [min((costs[i] + 4 * abs(now[j] - before[i]) + (i != j), i) for i in (0, 1)) for j in (0, 1)]
        costs = [cost for cost, _ in best]
        came_from.append([origin for _, origin in best])
    path = [costs.index(min(costs))]
    for origins in reversed(came_from):
        path.append(origins[path[-1]])
    choice = np.repeat(path[::-1], np.diff(starts, append=one.size))
    return pairs[np.arange(one.size), choice].view(TIME_TYPE)
