"""The types of a feed's fields that need checks of their own."""

import re
from datetime import datetime, timedelta
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field

from schemas.times import Step, Time

_OWN_HEADERS = re.compile(r"(?i)host|connection|upgrade|te|range|(content|transfer|proxy|if)-.*|accept-encoding")


def _fraction(value: Any) -> Any:
    if isinstance(value, str) and (percentage := re.fullmatch(r"\s*(\d+\.?\d*)\s*%\s*", value)):
        value = float(percentage[1]) / 100
    if isinstance(value, int | float) and value > 1:
        raise ValueError('Give a fraction up to 1, or a percentage as text: 0.05 and "5%" both mean 5%')
    return value


def _sendable(headers: dict[str, str]) -> dict[str, str]:
    for name, value in headers.items():
        if not re.fullmatch(r"[A-Za-z0-9_-]{1,100}", name):
            raise ValueError("A header's name may hold only letters, digits, - and _")
        if _OWN_HEADERS.fullmatch(name):
            raise ValueError(f"Wavetail sets the header {name} itself")
        if not re.fullmatch(r"[!-~]([ -~]{0,3998}[!-~])?", value):
            raise ValueError(f"The value of {name} must be 1 to 4,000 ASCII characters, with no space at either end")
    return headers


def _a_window(window: timedelta) -> timedelta:
    if not timedelta(hours=1) <= window <= timedelta(days=3660):
        raise ValueError("Give a window from 1h to 10y")
    return window


def _a_start(start: datetime) -> datetime:
    if start.year < 1800:
        raise ValueError("A backfill can start in 1800 at the earliest")
    return start


Fraction = Annotated[float, Field(ge=0, le=1), BeforeValidator(_fraction)]
Headers = Annotated[dict[str, str], Field(max_length=20), AfterValidator(_sendable)]
Window = Annotated[Step, AfterValidator(_a_window)]
Start = Annotated[Time, AfterValidator(_a_start)]
