"""Stretches of a record whose clock was wrong, found by the tide coming early or late."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import uniform_filter1d

from wavetail.arrays import Floats, Integers, Mask
from wavetail.records.record import Series
from wavetail.tides.astronomy import DAY, Complexes, catalogue
from wavetail.tides.harmonics import Tide

SMALLEST_MINUTES = 20

# A clock that keeps summer time would be taken up by these yearly and half-yearly modulations, and so hidden.
_MODULATIONS = ("H1", "H2", "GAM2", "MKS2", "T2", "R2", "S1", "PI1", "PSI1", "PHI1", "TAU1")
_WINDOWS = (5, 15, 45)
_CLEAR = 6  # Standard deviations.


@dataclass(frozen=True)
class ClockError:
    """From `start` until `end` the clock was ahead of that of the rest of the record by `minutes`."""

    start: np.datetime64
    end: np.datetime64
    minutes: int


def find_clock_errors(series: Series, tide: Tide) -> list[ClockError]:
    """Each day's hourly readings are compared in phase with the stronger of the tide's daily and half-daily bands."""
    listed = catalogue()
    species = 1 if tide.form_factor > 2 else 2
    steady = tide.only(set(listed.names) - set(_MODULATIONS))
    band = [name for name, each in zip(listed.names, listed.frequencies, strict=True) if round(24 * each) == species]
    wave = steady.only(band).phasors(series.time)
    minutes_a_radian = 24.5 * 60 / (2 * np.pi * species)

    day = series.time.view(np.int64) // DAY
    starts = np.flatnonzero(np.diff(day, prepend=day[0] - 1))
    counts = np.diff(starts, append=day.size)
    residual = series.values - steady.heights(series.time)
    residual -= np.repeat(np.add.reduceat(residual, starts) / counts, counts)
    # The angle of each day's sum is how late its tide came. A day with few readings says nothing.
    daily = np.asarray(np.add.reduceat(wave * (wave.conj() / 2 + residual), starts) / counts, np.complex128)
    full = np.flatnonzero(np.add.reduceat(series.covered, starts) > 0.7 * DAY)
    if full.size < 3 * _WINDOWS[-1]:
        return []

    errors, days = [], day[starts[full]].astype("datetime64[D]")
    for first, last, angle in _late_spells(daily[full], SMALLEST_MINUTES / minutes_a_radian):
        minutes = angle * minutes_a_radian
        unit = 60 if abs(minutes - 60 * round(minutes / 60)) < 12 else 5
        errors.append(ClockError(days[first], days[last - 1] + 1, unit * round(minutes / unit)))
    return errors


def set_right(series: Series, errors: Sequence[ClockError]) -> Series:
    """The readings at their true times. Of those that then overlap, the first are kept."""
    time = series.time.copy()
    for error in errors:
        first, last = np.searchsorted(series.time, np.array([error.start, error.end], series.time.dtype))
        time[first:last] -= np.timedelta64(error.minutes, "m")
    ticks = time.view(np.int64)
    keep = np.append(True, ticks[1:] > np.maximum.accumulate(ticks)[:-1])
    return replace(series, time=time[keep], values=series.values[keep])


def _late_spells(daily: Complexes, smallest: float) -> list[tuple[int, int, float]]:
    """The first day, the day after the last, and the angle of each spell that is out of phase with most days."""
    for window in _WINDOWS:  # A weak tide needs more days to show its phase.
        smooth = uniform_filter1d(daily, window)
        noise = float(np.median(np.abs(np.angle(smooth[window:] * smooth[:-window].conj())))) / 0.954
        if _CLEAR * noise < 2 * smallest:
            break
    limit = max(smallest, _CLEAR * noise)
    usual = np.exp(-1j * _commonest(np.angle(smooth), limit / 2))
    daily, late = daily * usual, np.angle(smooth * usual)

    spells: list[tuple[int, int, float]] = []
    for first, last in _runs(np.abs(late) > limit / 2):
        if last - first < window or abs(angle := float(np.angle(daily[first:last].sum()))) < limit / 2:
            continue
        # The spell's ends are those between which a shifted tide fits best.
        low = max(first - window, spells[-1][1] if spells else 0)
        gain = np.append(0, np.cumsum((daily[low : last + window] * (np.exp(-1j * angle) - 1)).real))
        end = int(np.argmax(gain - np.minimum.accumulate(gain)))
        begin = int(np.argmin(gain[: end + 1]))
        # A median, as a storm hastens the tide for a day or two.
        days = daily[low + begin : low + end] * np.exp(-1j * angle)
        # A stuck gauge has no tide, and so no phase. Nor has a diurnal neap, when K1 and O1 cancel.
        tidal = days.size >= window and np.median(days.real) > 0.5 * np.median(np.abs(daily))
        if tidal and abs(angle := angle + float(np.median(np.angle(days)))) > limit:
            spells.append((low + begin, low + end, angle))
    return spells


def _commonest(angles: Floats, reach: float) -> float:
    """The centre of the thickest cluster."""
    trials = np.linspace(-np.pi, np.pi, 181)
    apart = [(angles - trial + np.pi) % (2 * np.pi) - np.pi for trial in trials]
    best = int(np.argmax([np.count_nonzero(np.abs(each) < reach) for each in apart]))
    return float(trials[best] + np.median(apart[best][np.abs(apart[best]) < reach]))


def _runs(flags: Mask) -> Integers:
    return np.flatnonzero(np.diff(flags, prepend=False, append=False)).reshape(-1, 2)
