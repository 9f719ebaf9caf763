"""Cron schedules and their time zones."""

from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Annotated
from zoneinfo import ZoneInfo

from cronsim import CronSim, CronSimError
from pydantic import AfterValidator, Field

NIGHTLY = "0 2 * * *"
_NAMED = {
    "hourly": "0 * * * *",
    "nightly": NIGHTLY,
    "daily": "0 0 * * *",
    "weekly": "0 0 * * 0",
    "monthly": "0 0 1 * *",
}


def slots_after(schedule: str, timezone: str, moment: float) -> Iterator[float]:
    """The schedule's times after `moment`, all in Unix seconds."""
    return (slot.timestamp() for slot in CronSim(schedule, datetime.fromtimestamp(moment, ZoneInfo(timezone))))


def _cron(text: str) -> str:
    schedule = _NAMED.get(text.strip().lower().removeprefix("@"), " ".join(text.split()))
    try:
        next(CronSim(schedule, datetime.now(UTC)))
    except (CronSimError, StopIteration) as error:
        raise ValueError(
            f"{str(error) or 'This time never comes'}. Write minute, hour, day, month and weekday as in cron "
            f"({NIGHTLY} is 02:00 each night), or one of: {', '.join(_NAMED)}"
        ) from None
    return schedule


def _zone(name: str) -> str:
    try:
        return ZoneInfo("UTC" if name.upper() == "UTC" else name).key
    except (KeyError, ValueError, OSError):
        raise ValueError("Unknown time zone. Give an IANA name, such as UTC or Europe/Madrid") from None


Schedule = Annotated[str, Field(max_length=200), AfterValidator(_cron)]
Zone = Annotated[str, Field(max_length=64), AfterValidator(_zone)]
