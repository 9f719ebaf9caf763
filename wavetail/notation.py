"""How durations, times, ranges, seasons and pairs are written, alike in a request and in a notebook."""

import calendar
import re
from datetime import UTC, date, datetime, timedelta
from itertools import pairwise
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, Field, PlainSerializer, TypeAdapter, WithJsonSchema

_AROUND_A_DATE = timedelta(hours=72)
_YEAR = timedelta(days=365.25)
_UNITS = {
    "y": _YEAR,
    "d": timedelta(days=1),
    "h": timedelta(hours=1),
    "min": timedelta(minutes=1),
    "s": timedelta(seconds=1),
    "ms": timedelta(milliseconds=1),
}
_LONGEST = 10_000 * _YEAR
_ISO_DURATION = TypeAdapter(timedelta)


def parse_duration(value: Any) -> timedelta:
    text = value.strip() if isinstance(value, str) else ""
    if isinstance(value, timedelta):
        duration = value
    elif match := re.fullmatch(r"(\d{1,12}\.?\d{0,12})\s*(y|d|h|min|s|ms)", text):
        unit = _UNITS[match[2]]
        duration = unit * min(float(match[1]), 2 * _LONGEST / unit)
    elif match := re.fullmatch(r"P(\d{1,5})Y", text):  # Pydantic's ISO year has 365 days.
        duration = int(match[1]) * _YEAR
    elif text.startswith("P"):
        duration = _ISO_DURATION.validate_python(text)
    else:
        raise ValueError("Write a duration with its unit, as in 72h, 30min, 1d, 0.1s, 1y or PT72H")
    if not timedelta() <= duration <= _LONGEST:
        raise ValueError("A duration must lie between 0 and 10,000 years")
    return duration


def duration_text(duration: timedelta) -> str:
    for unit in ("y", "h", "min", "s"):
        if duration >= _UNITS[unit] and not duration % _UNITS[unit]:
            return f"{duration // _UNITS[unit]}{unit}"
    return f"{duration.total_seconds():.6f}".rstrip("0").rstrip(".") + "s"


def _parse_step(value: Any) -> timedelta:
    if not (duration := parse_duration(value)):
        raise ValueError("This duration must be longer than 0")
    return duration


def _parse_period(value: Any) -> Any:
    if isinstance(value, str) and re.fullmatch(r"\s*(P.*|.*[ydhns])\s*", value):
        return parse_duration(value) / _YEAR
    return value


def _parse_time(value: Any, to_end: bool = False) -> datetime:
    try:
        if isinstance(value, str) and (match := re.fullmatch(r"(\d{4})(?:-(\d\d))?(?:-(\d\d))?", value)):
            year, month, day = (int(part or 1) for part in match.groups())
            value = datetime(year, month, day)
            if to_end:
                later = value + timedelta(days=1 if match[3] else 31 if match[2] else 366)
                value = (later if match[3] else later.replace(day=1)) - timedelta(microseconds=1)
        moment = value if isinstance(value, datetime) else datetime.fromisoformat(value)
        return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
    except (TypeError, ValueError, OverflowError):
        raise ValueError("Write a time in ISO 8601, as in 2005-08-29 or 2005-08-29T11:00:00Z") from None


_AS_TEXT = PlainSerializer(duration_text, return_type=str, when_used="json")
_TEXT_SCHEMA = WithJsonSchema({"type": "string", "examples": ["72h", "30min", "0.1s"]})

Duration = Annotated[timedelta, BeforeValidator(parse_duration), _AS_TEXT, _TEXT_SCHEMA]
Step = Annotated[timedelta, BeforeValidator(_parse_step), _AS_TEXT, _TEXT_SCHEMA]
"""A duration above 0."""
Period = Annotated[
    float,
    Field(ge=1e-12, le=1e9),
    BeforeValidator(_parse_period),
    WithJsonSchema(
        {"anyOf": [{"type": "number", "minimum": 1e-12, "maximum": 1e9}, {"type": "string"}]}, mode="validation"
    ),
]
"""Years, which may be written as a duration."""
Time = Annotated[datetime, BeforeValidator(lambda value: _parse_time(value))]
EndTime = Annotated[datetime, BeforeValidator(lambda value: _parse_time(value, to_end=True))]
"""A bare year, month or day means its last instant."""


def range_fields(value: Any) -> Any:
    """The `start` and `end` of a range that may be written as a pair, or as start/end."""
    if isinstance(value, str) and len(value := value.split("/")) != 2:
        raise ValueError('Write each range as a pair, as in [["2003-01", "2003-03"]], or as 2003-01/2003-03')
    return {"start": value[0], "end": value[1]} if isinstance(value, list | tuple) and len(value) == 2 else value


def event_fields(value: Any) -> Any:
    """A bare date or time stands for the 72 hours either side of it."""
    fields = {"time": value} if isinstance(value, str) else value
    if not isinstance(fields, dict) or "time" not in fields:
        return value
    first, last = (TypeAdapter(kind).validate_python(fields["time"]) for kind in (Time, EndTime))
    if not 1 < first.year < 9999:
        raise ValueError("An event must lie between the years 2 and 9998")
    rest = {key: each for key, each in fields.items() if key != "time"}
    return {"name": fields["time"], "start": first - _AROUND_A_DATE, "end": last + _AROUND_A_DATE, **rest}


_MONTHS = {name.casefold(): n for names in (calendar.month_name, calendar.month_abbr) for n, name in enumerate(names)}
_LEAP_YEAR = 2000


def month_and_day(text: str) -> tuple[int, int | None]:
    """Of a validated `Day` or `MonthOrDay`."""
    month, _, day = text.partition("-")
    return int(month), int(day) if day else None


def _month_or_day(value: Any) -> str:
    text = str(value).strip().casefold() if isinstance(value, str | int) else ""
    if match := re.fullmatch(r"([0-9]{1,2})(?:-([0-9]{1,2}))?", str(_MONTHS.get(text, text))):
        month, day = int(match[1]), int(match[2] or 1)
        if 1 <= month <= 12 and 1 <= day <= calendar.monthrange(_LEAP_YEAR, month)[1]:
            return f"{month:02}-{day:02}" if match[2] else f"{month:02}"
    raise ValueError("Write a month as 5 or May, or a day as month-day, as in 05-15")


def _day(value: Any) -> str:
    if isinstance(value, str) and re.fullmatch(r"\s*[0-9]{1,2}-[0-9]{1,2}\s*", value):
        return _month_or_day(value)
    raise ValueError("Write a day of the year as month-day with no year, as in 09-15")


Day = Annotated[str, BeforeValidator(_day), WithJsonSchema({"type": "string", "examples": ["09-15"]})]
MonthOrDay = Annotated[
    str,
    BeforeValidator(_month_or_day),
    WithJsonSchema(
        {"anyOf": [{"type": "integer", "minimum": 1, "maximum": 12}, {"type": "string"}], "examples": [5, "05-15"]}
    ),
]


def _ends(months: Any) -> dict[str, str]:
    listed = [_month_or_day(each) for each in months[:13]] if isinstance(months, list) else []
    numbers = [month_and_day(each)[0] for each in listed]
    if not 1 <= len(listed) <= 12 or any((later - earlier) % 12 != 1 for earlier, later in pairwise(numbers)):
        raise ValueError("List a season's months in order with none missing, as in [12, 1, 2], or give start and end")
    return {"start": listed[0], "end": listed[-1]}


def season_fields(value: Any) -> Any:
    """The `start` and `end` of a season that may be written as a pair, a list of months or May-Aug."""
    if isinstance(value, str) and (match := re.fullmatch(r"\s*([A-Za-z]+)(?:\s*-\s*| to )([A-Za-z]+)\s*", value)):
        value = list(match.groups())
    if isinstance(value, list | tuple):
        return {"start": value[0], "end": value[1]} if len(value) == 2 else _ends(list(value))
    if not isinstance(value, dict | BaseModel):
        raise ValueError('Write a season as {"start": 5, "end": 8}, [5, 8] or "May-Aug", within a list of seasons')
    if isinstance(value, dict):
        value = {{"from": "start", "to": "end"}.get(key, key): each for key, each in value.items()}
        if "months" in value and not value.keys() & {"start", "end"}:
            value |= _ends(value.pop("months"))
    return value


def season_label(start: str, end: str) -> str:
    return " to ".join(
        f"{day or ''} {calendar.month_name[month]}".strip() for month, day in map(month_and_day, (start, end))
    )


def affected_parameters(value: Any) -> Any:
    """Those that a trend or a covariate acts on. True means the location."""
    if value is True or value is False or value is None:
        return ["location"] if value else []
    return ["location", "scale"] if value == "both" else [value] if isinstance(value, str) else value


def pairs(text: str | None) -> dict[str, str]:
    """From `hs:ft,wind_speed:kn`."""
    found = [re.fullmatch(r"\s*(\S.*?)\s*[:=]\s*([^:=\s][^:=]*?)\s*", part) for part in text.split(",")] if text else []
    if not all(found):
        raise ValueError("Write name:value pairs with commas between them, as in hs:ft,wind_speed:kn")
    return {match[1]: match[2] for match in found if match}


def parse_detrend(value: Any) -> Any:
    """`linear`, `none`, or the time of a step."""
    if value in (None, "linear", "none"):
        return value
    try:
        return _parse_time(str(value) if isinstance(value, date) or type(value) is int else value)
    except ValueError:
        raise ValueError("Write linear, none, or the date of a step, as in 2003-01-01") from None


def storm_range(value: Any) -> Any:
    """A storm from history is a number or a pair, which may be written as an object."""
    if isinstance(value, dict):
        for keys in (("value",), ("low", "high"), ("from", "to"), ("lower", "upper"), ("min", "max")):
            if value.keys() >= set(keys):
                return [value[key] for key in keys] if keys[1:] else value["value"]
    return value


def level_unit(unit: str | None, datum: str | None) -> str | None:
    """What follows a level, such as "m above NAP". A difference of levels takes the unit alone."""
    return f"{unit or ''} above {datum}".lstrip() if datum else unit
