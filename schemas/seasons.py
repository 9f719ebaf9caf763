"""Days of the year and seasons, as requests write them."""

import calendar
import re
from itertools import pairwise
from typing import Annotated, Any

from pydantic import BeforeValidator, WithJsonSchema, model_validator

from schemas.base import Name, Request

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


class Season(Request):
    """Both ends are included, and it may run over the new year. Also written as a pair, a list of months or May-Aug."""

    start: MonthOrDay
    end: MonthOrDay
    name: Name | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_other_spellings(cls, value: Any) -> Any:
        if isinstance(value, str) and (match := re.fullmatch(r"\s*([A-Za-z]+)(?:\s*-\s*| to )([A-Za-z]+)\s*", value)):
            value = list(match.groups())
        if isinstance(value, list):
            return {"start": value[0], "end": value[1]} if len(value) == 2 else _ends(value)
        if not isinstance(value, dict | cls):
            raise ValueError('Write a season as {"start": 5, "end": 8}, [5, 8] or "May-Aug", within a list of seasons')
        if isinstance(value, dict):
            value = {{"from": "start", "to": "end"}.get(key, key): each for key, each in value.items()}
            if "months" in value and not value.keys() & {"start", "end"}:
                value |= _ends(value.pop("months"))
        return value

    @property
    def label(self) -> str:
        def text(end: str) -> str:
            month, day = month_and_day(end)
            return f"{day or ''} {calendar.month_name[month]}".strip()

        return self.name or f"{text(self.start)} to {text(self.end)}"
