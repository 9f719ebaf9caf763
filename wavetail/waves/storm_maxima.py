"""The T-year wave and crest, by integrating over storms (after Tromans and Vanderschuren).

A storm has a wave over x with the chance 1 - exp(-sum over its sea states of (duration / Tz) P(H > x | Hs)). The
record gives the shapes of storms, and a model of Hs how often their peaks reach each height.
"""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta

import numpy as np

from wavetail.arrays import Floats
from wavetail.extremes.design.curves import level_on
from wavetail.records.record import Series
from wavetail.waves.association import Storms
from wavetail.waves.heights import HIGHEST_CREST, Seabed
from wavetail.waves.periods import PeriodRelation

ASSUMED_HOURS = 12
"""How long an assumed storm stays over 80% of its peak."""

# Shares of the peak. A sea under half of it adds nothing to the storm's highest wave.
_SHARE_STEP = 0.02
_SHARES = 1 - _SHARE_STEP * np.arange(26)
_AROUND, _CORE = np.timedelta64(36, "h"), np.timedelta64(9, "h")
_LONGEST_STEP = timedelta(hours=6)
_WELL_OBSERVED = 0.7
_FEWEST_SHAPES, _NEIGHBOURS, _MOST_SHAPES = 5, 20, 120
_PEAK_RATIO, _WAVE_RATIO = 1.025, 1.04
_MOST_STORMS_A_YEAR = 1e3


@dataclass(frozen=True, eq=False)
class StormShapes:
    """`seconds` has a row for each storm: the time that it spent at each share of its peak."""

    peaks: Floats
    seconds: Floats
    assumed: bool = False

    @classmethod
    def of(cls, hs: Series, storms: Storms) -> "StormShapes":
        """Of the storms that were observed through their peaks. A record too coarse for any gets a triangle."""
        peaks, rows = [], []
        if not hs.lists_events and hs.step <= _LONGEST_STEP:
            for rank in np.unique(np.geomspace(1, storms.peaks.size, _MOST_SHAPES).round().astype(int)) - 1:
                time, peak = storms.time[rank], storms.peaks[rank]
                first, start, end, last = np.searchsorted(hs.time, time + np.array([-_AROUND, -_CORE, _CORE, _AROUND]))
                if peak > 0 and hs.covered[start:end].sum() >= _WELL_OBSERVED * 2 * _CORE / np.timedelta64(1, "us"):
                    bins = np.rint(np.clip(1 - hs.values[first:last] / peak, 0, 1) / _SHARE_STEP).astype(int)
                    rows.append(np.bincount(bins, hs.covered[first:last] / 1e6, _SHARES.size)[: _SHARES.size])
                    peaks.append(peak)
        if len(rows) >= _FEWEST_SHAPES:
            return cls(np.array(peaks), np.array(rows))
        triangle = np.where(_SHARES == 1, 0.5, 1) * 3600 * ASSUMED_HOURS * _SHARE_STEP / 0.2
        return cls(np.ones(1), triangle[None], assumed=True)

    def nearest(self, peaks: Floats) -> np.ndarray:
        """For each peak, the rows of the storms most like it in height. High storms are the shorter ones."""
        return np.argsort(np.abs(np.log(peaks[:, None] / self.peaks)), axis=1, kind="stable")[:, :_NEIGHBOURS]


@dataclass(frozen=True, eq=False)
class StormMaxima:
    """The chance that a storm passes each of `levels` with a wave and with a crest, for a peak between each two
    of `peaks` and for one above the last. `peaks` and `levels` are in the unit of Hs."""

    peaks: Floats
    levels: Floats
    wave_chances: Floats
    crest_chances: Floats
    periods: PeriodRelation
    seabed: Seabed

    @classmethod
    def of(
        cls, shapes: StormShapes, periods: PeriodRelation, seabed: Seabed, lowest: float, highest: float
    ) -> "StormMaxima":
        """For design values of Hs from `lowest` to `highest`."""
        metres = periods.metres
        peaks = _ladder(0.4 * lowest, 1.8 * highest, _PEAK_RATIO)
        least, most = seabed.unbroken(metres * np.array([lowest, highest])) / metres
        levels = _ladder(0.5 * least, 3 * most, _WAVE_RATIO)
        middles = peaks * np.sqrt(peaks[1] / peaks[0])
        offshore = middles[:, None, None] * _SHARES[:, None]
        hs, tz = seabed.unbroken(metres * offshore), periods.converted(offshore, "tz")
        waves = shapes.seconds[shapes.nearest(middles)] / tz.transpose(0, 2, 1)

        def over_storms(chances: Floats) -> Floats:
            return -np.expm1(-waves @ chances).mean(axis=1)

        heights = seabed.height_chance(metres * levels, hs)
        crests = seabed.crest_chance(metres * levels, hs, periods.converted(offshore, "tm01"))
        return cls(peaks, levels, over_storms(heights), over_storms(crests), periods, seabed)

    def at_rates(self, peak_rate: Callable[[Floats], Floats], rates: Floats, hs: Floats) -> tuple[Floats, Floats]:
        """The wave and the crest that storms pass at each yearly rate, if their peaks pass h `peak_rate(h)` times a
        year. `hs` is the design Hs of each rate, whose period sets the height at which a wave breaks."""
        storms = -np.diff(_extended(self.peaks, peak_rate(self.peaks)), append=0)
        wave, crest = (level_on(self.levels, storms @ each, rates) for each in (self.wave_chances, self.crest_chances))
        wave = np.minimum(wave, self.seabed.breaking_height(self.periods.converted(hs, "tp")) / self.periods.metres)
        wave = np.where(np.isfinite(hs), wave, np.nan)
        return wave, np.minimum(crest, HIGHEST_CREST * wave)


def _ladder(low: float, high: float, ratio: float) -> Floats:
    """Whole powers of `ratio`, so that an answer does not move with the other periods that were asked for."""
    return ratio ** np.arange(np.floor(np.log(low) / np.log(ratio)), np.log(high) / np.log(ratio) + 1)


def _extended(peaks: Floats, rates: Floats) -> Floats:
    """Storms just under a model's threshold have high waves too, so its rate is carried on down as an exponential."""
    known = np.flatnonzero(rates > 0)
    if known.size > 1:
        first, second = known[:2]
        with np.errstate(all="ignore"):
            growth = (rates[first] / rates[second]) ** ((peaks[first] - peaks[:first]) / (peaks[second] - peaks[first]))
        rates = np.concatenate([rates[first] * growth, rates[first:]])
    return np.maximum.accumulate(np.minimum(np.nan_to_num(rates), _MOST_STORMS_A_YEAR)[::-1])[::-1]
