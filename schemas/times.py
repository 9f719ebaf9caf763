"""Times, durations and return periods as requests write them."""

import re
from datetime import UTC, datetime, timedelta
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, PlainSerializer, TypeAdapter, WithJsonSchema, model_validator

from schemas.base import Request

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


class TimeRange(Request):
    """Both ends are included. Also written as a pair, or as start/end."""

    start: Time
    end: EndTime

    @model_validator(mode="before")
    @classmethod
    def _from_pair(cls, value: Any) -> Any:
        if isinstance(value, str) and len(value := value.split("/")) != 2:
            raise ValueError('Write each range as a pair, as in [["2003-01", "2003-03"]], or as 2003-01/2003-03')
        return {"start": value[0], "end": value[1]} if isinstance(value, list) and len(value) == 2 else value

    @model_validator(mode="after")
    def _ordered(self) -> "TimeRange":
        if self.end < self.start:
            raise ValueError("A range must not end before it starts")
        return self
