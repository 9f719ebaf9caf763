"""How the mean level moves from the record's last year to the year that levels are wanted for."""

from dataclasses import dataclass

import numpy as np

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.tides.mean_level import TRUSTED_TREND_YEARS, MeanLevel

_NEAR_YEARS = 10


@dataclass(frozen=True)
class Outlook:
    """In `year` the mean level stands above that of `base_year` by a normal `rise`, and goes on by `pace` a year.

    `year` is None for a rise that was given with no date, which is then taken as complete. `error` is the standard
    error that the record itself leaves in that year's mean level.
    """

    base_year: int
    year: int | None
    rise: float = 0.0
    rise_sd: float = 0.0
    pace: float = 0.0
    error: float = 0.0

    def rises(self, years_on: Floats, scores: Floats) -> Floats:
        """Standard normal scores by years after `year`. A sea that rises faster than expected does so throughout."""
        ahead = (self.year or self.base_year) - self.base_year
        spread = self.rise_sd * (1 + years_on / ahead if ahead > 0 else np.ones(years_on.size))
        return self.rise + self.pace * years_on + np.outer(scores, spread)


def outlook_for(mean: MeanLevel, year: int | None, rise: tuple[float, float] | None) -> Outlook:
    """`rise` is a mean and an sd, counted from the base year. It takes the place of the record's trend."""
    base = mean.base_year
    ahead = 0 if year is None else year - base
    if rise is not None:
        if ahead < 0:
            raise InputError(
                f"A rise is counted from {base}, the record's last year, so it cannot hold for {year}. Give a later "
                "year, or leave out rise to follow the record's own trend.",
                "year",
            )
        return Outlook(base, year if ahead else None, *rise, rise[0] / ahead if ahead else 0.0, mean.level_error)
    if abs(ahead) > _NEAR_YEARS and not (mean.long and mean.applied):
        cause = "is turned off" if mean.long else f"needs a record of {TRUSTED_TREND_YEARS} years"
        raise InputError(
            f"The trend of the mean level {cause}, so the levels cannot be carried to {year}. Give the rise that you "
            f"expect from {base} to then, even if it is 0.",
            "rise",
        )
    error = mean.level_error + (mean.trend_error * abs(ahead) if mean.applied else 0.0)
    return Outlook(base, base + ahead, mean.slope * ahead, 0.0, mean.slope, error)
