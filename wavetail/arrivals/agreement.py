"""Whether a file continues a record, or is of another place, unit, datum or time zone."""

from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np

from wavetail.arrays import Floats
from wavetail.arrivals import seam, spells
from wavetail.clock import as_text, instant
from wavetail.errors import InputError
from wavetail.records.merging import positions
from wavetail.records.notes import Notes
from wavetail.records.readings import Readings, in_one_unit
from wavetail.waves.periods import in_metres, steepness

_CLOCK_SLACK = timedelta(days=1)
_FEWEST, _MANY = 12, 48
_THROUGHOUT, _GROSSLY = 0.2, 0.5
_SIZES = ("hs", "hmax", "wind_speed", "current_speed")
_STORMY = 0.99


def check_not_future(incoming: Readings, now: datetime) -> None:
    """A day's slack allows for any time zone."""
    if len(incoming) and incoming.time[-1] > instant(now + _CLOCK_SLACK):
        raise InputError(
            f"The file has a reading of {incoming.name} dated {as_text(incoming.time[-1])}, in the future."
        )


def check_agreement(stored: Readings, incoming: Readings) -> None:
    """Raises InputError, with the evidence, if the incoming readings cannot be of the stored record.

    The times that both have are compared, and the readings where the new ones begin. With no shared times, the file
    is also compared with every spell of its length in the record.
    """
    stored, incoming = _comparable(stored, incoming)
    if len(stored) < _FEWEST or len(incoming) < _FEWEST // 2:
        return
    at, shared = positions(stored.time, incoming.time)
    if np.count_nonzero(shared) >= _FEWEST:
        _check_shared(stored, stored.values[at[shared]], incoming.values[shared])
        later = incoming.take(incoming.time > stored.time[-1])
        if stored.name in (*_SIZES, "water_level") and len(later) >= _FEWEST:
            seam.check_no_jump(stored, later)
    elif stored.name == "water_level":
        seam.check_no_jump(stored, incoming)
        joins = seam.joins(stored, incoming)
        spells.check_range(stored, incoming, joins)
        spells.check_datum(stored, incoming, joins)
    elif stored.name in _SIZES:
        if not (joins := seam.joins(stored, incoming)):
            seam.check_no_jump(stored, incoming)
        spells.check_size(stored, incoming, joins)


def check_wave_agreement(heights: tuple[Readings, Readings], periods: tuple[Readings, Readings]) -> None:
    """Raises InputError if the incoming waves do not suit their periods, as in a file in feet.

    Each pair is the stored readings and the incoming ones. A storm that grows out of the record is not judged.
    """
    old, new = _comparable(*heights)
    if min(len(old), len(new)) < _FEWEST or np.count_nonzero(positions(old.time, new.time)[1]) >= _FEWEST:
        return
    old_periods, new_periods = _comparable(*periods)
    if min(len(old_periods), len(new_periods)) < _FEWEST:
        return
    if seam.joins(old, new):
        new = new.take(new.values <= np.quantile(old.values, _STORMY))
    stored, incoming = _steepness(old, old_periods), _steepness(new, new_periods)
    if min(len(stored), len(incoming)) >= _FEWEST:
        spells.check_steepness(stored, incoming)


def _comparable(stored: Readings, incoming: Readings) -> list[Readings]:
    return [each.used() for each in in_one_unit([stored, incoming], Notes())]


def _steepness(heights: Readings, periods: Readings) -> Readings:
    at, known = positions(periods.time, heights.time)
    paired = known & (periods.values[at] > 0)
    values = steepness(heights.values[paired] * in_metres(heights), periods.values[at[paired]])
    return replace(heights.take(paired), name=f"steepness on {periods.name}", values=values, unit=None)


def _check_shared(stored: Readings, old: Floats, new: Floats) -> None:
    """The first test is that for the files of one upload. The second finds a file that is wrong only in part."""
    changes, spread = np.abs(new - old), stored.values.std()
    if stored.name.endswith("_direction"):
        changes = np.abs((changes + 180) % 360 - 180)
    if np.median(changes) > _THROUGHOUT * spread or np.count_nonzero(changes > _GROSSLY * spread) >= _MANY:
        differ = changes > _THROUGHOUT * spread
        raise InputError(
            f"The file gives quite different values of {stored.name} for {np.count_nonzero(differ):,} of the "
            f"{changes.size:,} times that it shares with the dataset: typically {np.median(new[differ]):.3g} "
            f"where {np.median(old[differ]):.3g} is stored."
        )
