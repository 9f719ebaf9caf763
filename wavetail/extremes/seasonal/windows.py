"""Parts of the year. A month is a twelfth of it, so mid-month is at (month - 0.5) / 12."""

from dataclasses import dataclass

from wavetail.errors import InputError

_DAYS_IN_MONTH = (31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)


@dataclass(frozen=True)
class Stretch:
    """`share` of a month's exposure, centred on `fraction` of the year."""

    month: int
    fraction: float
    share: float = 1.0


Window = tuple[Stretch, ...]


def month_window(month: int) -> Window:
    return season_window(month, month)


def day_window(month: int, day: int) -> Window:
    """A month's exposure centred on one day: the thesis's quantile curve (Eq. 15)."""
    return (Stretch(month, (month - 1 + _elapsed(month, day - 0.5)) / 12),)


def season_window(first_month: int, last_month: int, first_day: int = 1, last_day: int = 31) -> Window:
    """Both ends are included, and a season may run over the new year. Part of a month counts in proportion."""
    start, end = _elapsed(first_month, first_day - 1), _elapsed(last_month, last_day)
    count = (last_month - first_month) % 12 + 1
    if count == 1 and last_day < first_day:
        count = 13
    stretches = []
    for index in range(count):
        month = (first_month - 1 + index) % 12 + 1
        opens, closes = start if index == 0 else 0.0, end if index == count - 1 else 1.0
        stretches.append(Stretch(month, (month - 1 + (opens + closes) / 2) / 12, closes - opens))
    return tuple(stretches)


def _elapsed(month: int, days: float) -> float:
    """The share of a month gone after so many days."""
    if not 1 <= month <= 12:
        raise InputError(f"There is no month {month}. Use 1 to 12.", "month")
    return min(days / _DAYS_IN_MONTH[month - 1], 1.0)


WHOLE_YEAR = season_window(1, 12)
ANNUAL_BLOCK = (Stretch(1, 0.5),)
"""The whole year, for a model of annual maxima."""
