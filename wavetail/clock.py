"""Times are `datetime64[us]` in UTC, and a year is 365.25 days."""

from datetime import UTC, datetime, timedelta

import numpy as np

from wavetail.arrays import Floats, Integers, Times

YEAR = timedelta(days=365.25)
MICROSECOND = timedelta(microseconds=1)
TIME_TYPE = np.dtype("datetime64[us]")


def instant(moment: datetime) -> np.datetime64:
    """A datetime as a NumPy time. One with no zone is taken as UTC."""
    offset = moment.utcoffset() or timedelta()
    return np.datetime64(moment.replace(tzinfo=None), "us") - np.timedelta64(offset)


def as_datetime(time: np.datetime64) -> datetime:
    return datetime(1970, 1, 1, tzinfo=UTC) + int(time.astype(TIME_TYPE).astype(np.int64)) * MICROSECOND


def as_text(time: np.datetime64) -> str:
    """A time for a message, to the minute."""
    return str(time.astype("datetime64[m]")).replace("T", " ")


def in_years(microseconds: Integers | Floats) -> Floats:
    return microseconds / (YEAR / MICROSECOND)


def month_of(time: Times) -> Integers:
    """The calendar month, 1 to 12."""
    return time.astype("datetime64[M]").astype(np.int64) % 12 + 1


def span_text(years: float) -> str:
    """A length of time for a message, in the largest unit that it fills."""
    seconds = years * YEAR.total_seconds()
    for unit, size in (("year", YEAR.total_seconds()), ("day", 86400), ("hour", 3600), ("minute", 60)):
        if seconds >= 0.999 * size:
            amount = f"{float(f'{seconds / size:.3g}'):g}"
            return f"{amount} {unit}{'' if amount == '1' else 's'}"
    return f"{seconds:.3g} s"
