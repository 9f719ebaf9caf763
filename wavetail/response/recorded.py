"""Tallies of recorded time histories."""

import math
from collections.abc import Mapping, Sequence
from datetime import timedelta
from functools import reduce

import numpy as np

from wavetail.arrays import Floats
from wavetail.clock import MICROSECOND
from wavetail.errors import InputError
from wavetail.extremes.blocks import block_maxima
from wavetail.records.record import Series
from wavetail.response.simulation import Combination, combined
from wavetail.response.tally import CUT_BLOCKS, ENOUGH_BLOCKS, GROUPS, Counter, Histories, Ladder

MIN_READINGS = 10
MIN_COVERAGE = 0.9
"""A realisation or block observed for less than this share of its length gives no maximum."""

_PILOT_VALUES = 100_000


def response_of(channels: Mapping[str, Series], combine: Combination) -> Series:
    """The combination, at the times when every channel has a reading."""
    times = [series.time for series in channels.values()]
    shared = reduce(lambda a, b: a if np.array_equal(a, b) else np.intersect1d(a, b, assume_unique=True), times)
    if shared.size < MIN_READINGS:
        raise InputError(
            f"There are {shared.size} times with a reading of {' and '.join(channels)}, and a history needs at least "
            f"{MIN_READINGS}. Upload a longer one, with its channels on the same times.",
            "dataset",
        )
    aligned = {
        name: each.values if len(each) == shared.size else each.values[np.searchsorted(each.time, shared)]
        for name, each in channels.items()
    }
    return Series(shared, combined(combine, aligned), name="The response")


def length_of(history: Series) -> timedelta:
    """From its first reading to the end of the time that its last one stands for."""
    return int((history.time[-1] - history.time[0]).astype(np.int64) + history.covered[-1]) * MICROSECOND


def tally_records(records: Sequence[Series], duration: timedelta | None = None, pieces: int | None = None) -> Histories:
    """Cut independent records of one condition into realisations, and tally them.

    Each record holds `pieces` realisations end to end. Without `pieces` a realisation lasts `duration`, but no
    longer than the typical record. Rates divide by the time observed, so a gap does not dilute them.
    """
    for record in records:
        _require_variation(record)
    steps = sum(map(len, records))
    step = sum(int(record.covered.sum()) for record in records) / steps / 1e6
    typical = sorted(map(length_of, records))[len(records) // 2]
    length = typical / pieces if pieces else min(duration or typical, typical)
    if length < max(record.step for record in records):
        raise InputError(
            f"A realisation of {length.total_seconds():g} s is shorter than the step between readings.",
            "realizations" if pieces else "duration",
        )
    maxima, block = _maxima(records, length), length
    if maxima.size < ENOUGH_BLOCKS:
        cuts = math.ceil(CUT_BLOCKS * length.total_seconds() / (steps * step))
        block = max(length / cuts, *(record.step for record in records))
    blocks = maxima if block == length else _maxima(records, block)
    tally = _count(records, min(GROUPS, max(blocks.size, ENOUGH_BLOCKS), steps)).tally(blocks)
    spanned = sum(length_of(record).total_seconds() for record in records)
    return Histories(tally, step, blocks, block.total_seconds(), maxima, length.total_seconds(), steps * step / spanned)


def _require_variation(record: Series) -> None:
    if np.ptp(record.values) == 0:
        raise InputError(
            f"The response is constant at {record.values[0]:g} in one of the histories. Choose channels that vary.",
            "combine",
        )


def _maxima(records: Sequence[Series], length: timedelta) -> Floats:
    return np.concatenate([block_maxima(record, length, 1, MIN_COVERAGE, "drop").values for record in records])


def _count(records: Sequence[Series], groups: int) -> Counter:
    steps = sum(map(len, records))
    # An odd stride does not lock on to a response whose period is a round number of steps.
    pilot = np.concatenate([record.values[:: steps // _PILOT_VALUES | 1] for record in records])
    counter, edges, position = Counter(Ladder.around(pilot), groups), np.arange(1, groups) * steps // groups, 0
    for record in records:
        before = np.array([np.nan])
        inside = edges[(edges > position) & (edges < position + len(record))]
        for values in np.split(record.values, inside - position):
            counter.add(values[None], before, np.searchsorted(edges, [position], side="right"), np.array([position]))
            before, position = values[-1:], position + values.size
    return counter
