"""Times from numbers: calendar parts, packed digits, and counts from an epoch."""

import re
from datetime import UTC, datetime

import numpy as np
import polars as pl
from numpy.typing import NDArray

from wavetail.arrays import Floats, Mask, Times
from wavetail.clock import TIME_TYPE
from wavetail.records.blocks import blockwise
from wavetail.records.notes import Notes
from wavetail.records.variables import key

Spans = NDArray[np.timedelta64]

NO_TIME = np.datetime64("NaT", "us")
DAY = 86400.0
_FIRST, _LAST = -62135510400.0, 253402128000.0  # The years 1 to 9999, less a day for zones.
_MONTHS = (
    "jan ene gen",
    "feb fev",
    "mar mrt maa mrz mae",
    "apr abr avr",
    "may mai mei mag maj",
    "jun juin giu",
    "jul juil lug",
    "aug ago aou",
    "sep set",
    "oct okt out ott",
    "nov",
    "dec dic dez des",
)
_MONTH_OF = {start: number for number, starts in enumerate(_MONTHS, 1) for start in starts.split()}
# name: (the least and greatest count that is taken for it, seconds a count, the count at 1970-01-01)
_EPOCHS = {
    "Excel dates": (1e4, 8e4, DAY, 25569.0),
    "MATLAB date numbers": (6.6e5, 7.8e5, DAY, 719529.0),
    "Julian days": (2.38e6, 2.5e6, DAY, 2440587.5),
    "Unix seconds": (1e8, 5e9, 1.0, 0.0),
    "Unix milliseconds": (1e11, 5e12, 1e-3, 0.0),
}


def month_numbers(cells: pl.Series) -> Floats:
    """The month that each cell names in a western European language, or NaN."""
    words = cells.drop_nulls().unique().to_list()
    known = {word: float(_MONTH_OF.get(key(word)[:4]) or _MONTH_OF.get(key(word)[:3], np.nan)) for word in words}
    return cells.replace_strict(known, default=np.nan, return_dtype=pl.Float64).fill_null(np.nan).to_numpy()


@blockwise
def from_seconds(seconds: Floats) -> Times:
    """From seconds since 1970. NaN, and what lies outside the years 1 to 9999, give NaT."""
    valid = (seconds >= _FIRST) & (seconds <= _LAST)
    return _where_valid(np.rint(seconds * 1e6), valid)


def _where_valid(ticks: Floats, valid: Mask) -> Times:
    if valid.all():
        return ticks.astype(np.int64).view(TIME_TYPE)
    return np.where(valid, np.where(valid, ticks, 0).astype(np.int64).view(TIME_TYPE), NO_TIME)


def span(seconds: Floats) -> Spans:
    return from_seconds(seconds).view("m8[us]")


@blockwise
def from_parts(year: Floats, month: Floats, day: Floats) -> Times:
    """NaT where the parts make no date."""
    valid: Mask = (year >= 2) & (year <= 9998) & (month >= 1) & (month <= 12) & (day >= 1) & (day <= 31)
    valid &= (year == np.floor(year)) & (month == np.floor(month))
    months = np.where(valid, (year - 1970) * 12 + month - 1, 0).astype(np.int64)
    first = months.min() if months.size else 0
    starts = (
        np.arange(first, months.max(initial=first) + 2).astype("datetime64[M]").astype("datetime64[D]").view(np.int64)
    )
    days = starts[months - first] + day - 1
    valid &= days < starts[months - first + 1]
    return _where_valid(days * (DAY * 1e6), valid)


@blockwise
def clock_seconds(hour: Floats, minute: Floats | float = 0.0, second: Floats | float = 0.0) -> Floats:
    """Seconds from midnight, or NaN. 24:00 is allowed."""
    possible = (hour >= 0) & (hour + minute / 60 <= 24) & (minute >= 0) & (minute < 60) & (second >= 0) & (second < 61)
    return np.where(possible, hour * 3600 + minute * 60 + second, np.nan)


def is_whole(numbers: Floats) -> bool:
    return not (numbers > np.floor(numbers)).any()


def clock_parts(values: Floats, packed: bool, notes: Notes) -> list[Floats]:
    """Hours, minutes and seconds, or the first of them, from times of day written as one number."""
    top = np.nanmax(values, initial=0)
    if packed or top >= 100:
        digits = values * (100 if top <= 2400 else 1)
        return [digits // 10_000, digits // 100 % 100, digits % 100]
    if 0 < top < 1:  # A spreadsheet's fraction of a day.
        return [np.rint(values * DAY) / 3600]
    if is_whole(values):
        return [values]
    hundredths = np.round(values % 1 * 100, 6)
    # 23.40 is twenty to midnight if no fraction reaches 60, and they are not just quarters of an hour.
    if (hundredths % 25 > 0).any() and not ((hundredths >= 60) | (hundredths % 1 > 0)).any():
        notes.add("Times of day such as 6.30 were read as hours and minutes")
        return [np.floor(values), hundredths]
    notes.add("Times of day such as 6.50 were read as decimal hours")
    return [values]


def full_years(year: Floats, notes: Notes | None) -> Floats:
    """Two-digit years lie in the hundred years that end next year."""
    if not (short := (year >= 0) & (year < 100)).any():
        return year
    latest = datetime.now(UTC).year + 1
    if notes is not None:
        notes.add(f"Two-digit years were taken to lie between {latest - 99} and {latest}")
    return np.where(short, latest - (latest - year) % 100, year)


def from_packed(values: Floats, notes: Notes) -> Times | None:
    """From yyyymm up to yyyymmddhhmmss if nearly all values are such, or from yymmddhhmm if all are."""
    time = _from_digits(values)
    known = values[np.isfinite(values)]
    # Unix seconds have ten digits too, but those of a few hours cannot all be read so.
    if time is None and known.size >= 24 and np.ptp(known) > 2000 and 1e9 <= np.median(known) < 1e10:
        time = _from_digits(full_years(values // 1e8, None) * 1e8 + values % 1e8)
        if time is None or np.count_nonzero(~np.isnat(time)) < known.size:
            return None
        notes.add("Times of ten digits were read as yymmddhhmm")
    return time


def _from_digits(values: Floats) -> Times | None:
    known = values[np.isfinite(values)]
    digits = len(str(int(np.median(known))))
    if digits == 8 and (known % 1).any():  # SWAN's yyyymmdd.hhmmss
        return _from_digits(np.rint(values * 1e6))
    if digits not in (6, 8, 10, 12, 14) or (known % 1).any():
        return None
    full = values * 10.0 ** (14 - digits) + (1e6 if digits == 6 else 0)
    month, day, hour, minute, second = (full // 10.0**power % 100 for power in (8, 6, 4, 2, 0))
    year = np.where((full >= 1600e10) & (full < 2500e10), full // 1e10, np.nan)
    time = from_parts(year, month, day) + span(clock_seconds(hour, minute, second))
    return time if np.count_nonzero(~np.isnat(time)) >= 0.9 * known.size else None


def from_years(values: Floats) -> Times:
    """From years, which may have a fraction."""
    whole, one = np.floor(values), np.ones(values.size)
    start, end = (from_parts(year, one, one) for year in (whole, whole + 1))
    return start + span(np.rint((values - whole) * ((end - start) / np.timedelta64(1, "s"))))


def from_epoch(values: Floats) -> tuple[Times, str] | None:
    """Times counted from the epoch that the size of the values gives away, and that epoch's name."""
    known = values[np.isfinite(values)]
    low, high = np.quantile(known, [0.01, 0.99], method="nearest")
    for name, (least, greatest, seconds, origin) in _EPOCHS.items():
        if least <= low and high <= greatest:
            counted = np.where((values >= least / 10) & (values <= greatest * 2), (values - origin) * seconds, np.nan)
            return from_seconds(_rounded(counted) if seconds == DAY else counted), name
    return None


def _rounded(seconds: Floats) -> Floats:
    """Fractions of a day are written with few decimals. Whole minutes are meant if all are close to one."""
    minutes = np.rint(seconds / 60) * 60
    return minutes if np.nanmax(np.abs(seconds - minutes)) <= 4.4 else np.rint(seconds)


def since(values: Floats, unit: str, calendar: str = "standard") -> Times | None:
    """From a CF unit such as `days since 1950-01-01`. None if the unit or the calendar cannot be used."""
    if not re.match(r"\s*\w+\s+since\s", unit, re.IGNORECASE) or not np.isfinite(values).any():
        return None
    import cftime

    known = values[np.isfinite(values)]
    anchor = float(np.floor(np.median(known)))
    try:
        first, second = cftime.num2date([anchor, anchor + 1000], unit.strip(), calendar.casefold())
        if first.calendar not in ("standard", "gregorian", "proleptic_gregorian"):
            return None
        origin = datetime.fromisoformat(first.isoformat() + "Z").timestamp()
    except (ValueError, OverflowError, TypeError):
        return None
    size = (second - first).total_seconds() / 1000
    seconds = origin + (values - anchor) * size
    steps = np.abs(np.diff(known)) * size
    return from_seconds(
        np.rint(seconds) if size >= 60 and steps.size and np.median(steps) >= 10 else np.round(seconds, 4)
    )
