"""The period that goes with a significant wave height.

Steepness is 2 pi Hs / (g T^2), the height over the length that the period has in deep water.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.extremes.pairing import is_direction
from wavetail.records.readings import Readings
from wavetail.records.record import Series
from wavetail.records.units import dimension, factor
from wavetail.records.variables import QUANTITIES, key
from wavetail.waves.association import SPREAD, Association, Storms, fit_association

PeriodKind = Literal["tp", "tz"]

GRAVITY = 9.81
STEEPEST: dict[PeriodKind, float] = {"tp": 1 / 15, "tz": 1 / 10}
"""No storm sea is steeper. Design codes lower these for long periods, but hurricanes have passed the lower limits."""
ASSUMED_STEEPNESS = (1 / 20, 1 / 30, 1 / 50)
"""On Tp, for the low, median and high period of a record that has none."""
OF_PEAK_PERIOD = {"tp": 1.0, "tm01": 0.8348, "tz": 0.7777}
"""In a JONSWAP spectrum with a peak enhancement of 3.3."""

# A sea of constant steepness has 0.5. Storms grow a little steeper as they grow higher.
_EXPONENT = (0.42, 0.08)
_STEEPER_THAN_SEEN = 1.1


def steepness(metres: ArrayLike, seconds: ArrayLike) -> Floats:
    return 2 * np.pi * np.asarray(metres) / (GRAVITY * np.asarray(seconds) ** 2)


def period_at_steepness(metres: ArrayLike, steep: float) -> Floats:
    return np.sqrt(2 * np.pi * np.maximum(metres, 0) / (GRAVITY * steep))


def in_metres(height: Series | Readings) -> float:
    """The metres in one unit of a wave height. With no unit it is taken to be in metres."""
    return factor(height.unit, "m") or 1.0


def is_wave_height(series: Series) -> bool:
    """Hs, or a length or a bare number that is not known to be anything else."""
    unknown = series.name not in (*QUANTITIES, "surge") and not is_period(series) and series.values.min() >= 0
    return series.name == "hs" or (unknown and (series.unit is None or factor(series.unit, "m") is not None))


def is_period(series: Series) -> bool:
    """By its unit of seconds, or with no unit by a name such as Tm_Buoy or Te."""
    if series.name in STEEPEST or series.unit is not None:
        return series.name in STEEPEST or series.unit == "s"
    return bool(re.match(r"(?i)t[ _]?[pzme](-?\d+|[ _].*)?$|.*period", series.name))


def period_kind(name: str) -> PeriodKind:
    """Any period that is not named as a peak period is treated as a mean one."""
    return "tp" if re.search(r"^tp|peak|dominant", key(name)) else "tz"


def usual_periods(names: Collection[str]) -> list[str]:
    """Those of a record's variables that are its periods, the peak period first."""
    return [name for name in STEEPEST if name in names]


@dataclass(frozen=True)
class PeriodRelation:
    """The periods of storm seas, in seconds. `variable` is None if the steepness is assumed.

    `metres` is the size of the unit of Hs.
    """

    variable: str | None
    kind: PeriodKind
    line: Association
    steepest: float
    metres: float = 1.0

    def at(self, hs: ArrayLike, z: ArrayLike = 0.0) -> Floats:
        """The period with each Hs, at the standard normal score `z`: 0 is the median. The two broadcast."""
        shortest = period_at_steepness(self.metres * np.asarray(hs), self.steepest)
        # Where the line itself would be too steep, the scatter moves up with it.
        lift = np.maximum(shortest * np.exp(self.line.errors[0]) / self.line.at(hs), 1)
        return np.maximum(lift * self.line.at(hs, z), shortest)

    def converted(self, hs: ArrayLike, wanted: str, z: ArrayLike = 0.0) -> Floats:
        """As tp, tm01 or tz, by the ratios of a JONSWAP spectrum."""
        return self.at(hs, z) * OF_PEAK_PERIOD[wanted] / OF_PEAK_PERIOD[self.kind]


def period_relation(hs: Series, period: Series | None, storms: Storms | None = None) -> PeriodRelation:
    """From the periods at the peaks of the record's own storms, or with no `period` from an assumed steepness."""
    metres = in_metres(hs)
    if period is None:
        low, median, high = (float(np.log(period_at_steepness(metres, each))) for each in ASSUMED_STEEPNESS)
        below, above = (median - low) / SPREAD, (high - median) / SPREAD
        line = Association(power=True, centre=0, middle=median, slope=0.5, below=below, above=above)
        return PeriodRelation(None, "tp", line, STEEPEST["tp"], metres)
    if is_direction(period) or (not is_period(period) and (period.name in QUANTITIES or dimension(period.unit))):
        said = "a direction" if is_direction(period) else f"in {period.unit}"
        raise InputError(f"{period.name} is {said}, not a wave period in seconds.", "period")
    return fit_periods(storms or Storms.of(hs), period, metres)


def fit_periods(
    storms: Storms, period: Series, metres: float, exponent: tuple[float, float] = _EXPONENT
) -> PeriodRelation:
    """T = a Hs^b, with a prior on b. A reading steeper than any sea is a fault, and is left out."""
    kind, seconds = period_kind(period.name), storms.values_of(period)
    credible = (storms.peaks > 0) & (seconds >= period_at_steepness(metres * storms.peaks, STEEPEST["tz"]))
    if credible.sum() < np.isfinite(seconds).sum() / 2:
        raise InputError(
            f"{period.name} makes most storms steeper than any sea can be. Check that it is a wave period in "
            "seconds, and the unit of the wave height.",
            "period",
        )
    peaks, seconds = storms.paired(np.where(credible, seconds, np.nan), period.name, "period")
    steepest = min(STEEPEST[kind], _STEEPER_THAN_SEEN * float(steepness(metres * peaks, seconds).max()))
    return PeriodRelation(period.name, kind, fit_association(peaks, seconds, exponent), steepest, metres)
