"""Times, durations and return periods as requests write them."""

from pydantic import model_validator

from schemas.base import Request
from wavetail.notation import Duration, EndTime, Period, Step, Time, duration_text, parse_duration, range_fields

__all__ = ["Duration", "EndTime", "Period", "Step", "Time", "TimeRange", "duration_text", "parse_duration"]


class TimeRange(Request):
    """Both ends are included. Also written as a pair, or as start/end."""

    start: Time
    end: EndTime

    _from_pair = model_validator(mode="before")(range_fields)

    @model_validator(mode="after")
    def _ordered(self) -> "TimeRange":
        if self.end < self.start:
            raise ValueError("A range must not end before it starts")
        return self
