"""Days of the year and seasons, as requests write them."""

from pydantic import model_validator

from schemas.base import Name, Request
from wavetail.notation import Day, MonthOrDay, month_and_day, season_fields, season_label

__all__ = ["Day", "MonthOrDay", "Season", "month_and_day"]


class Season(Request):
    """Both ends are included, and it may run over the new year. Also written as a pair, a list of months or May-Aug."""

    start: MonthOrDay
    end: MonthOrDay
    name: Name | None = None

    _from_other_spellings = model_validator(mode="before")(season_fields)

    @property
    def label(self) -> str:
        return self.name or season_label(self.start, self.end)
