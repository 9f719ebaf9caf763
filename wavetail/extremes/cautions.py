"""Warnings that an engineer can act on, about a record, a fitted tail and its return levels."""

import calendar
from collections.abc import Iterator, Sequence
from datetime import timedelta

import numpy as np

from wavetail.clock import MICROSECOND, YEAR, as_text, in_years, month_of, span_text
from wavetail.errors import Caution
from wavetail.examination import examine
from wavetail.examination.cautions import finding_cautions
from wavetail.extremes.blocks import BlockMaxima
from wavetail.extremes.credibility import level_cautions as level_cautions
from wavetail.extremes.credibility import physical_cautions as physical_cautions
from wavetail.extremes.gev import GevFit
from wavetail.extremes.goodness import GoodnessOfFit
from wavetail.extremes.model import FittedModel, ReturnLevel, Tail, sign_of
from wavetail.extremes.pot import PotFit
from wavetail.extremes.set_aside import set_aside_cautions
from wavetail.extremes.storms import Peaks
from wavetail.records.record import Series
from wavetail.wording import amount

SHORT_RECORD_YEARS = 10
EXTRAPOLATION_FACTOR = 4
HEAVY_SHAPE = 0.3
UNLIKELY = 0.02


def record_cautions(series: Series, tail: Tail, longest_period: float) -> Iterator[Caution]:
    """Whether the record can stand for the climate over the longest return period, in years."""
    years = series.years_observed
    if years < SHORT_RECORD_YEARS - 0.5 and longest_period >= 1:
        yield Caution(
            "short-record",
            f"The record covers {span_text(years)}, too little to show how years differ. Design on the "
            "interval, not the estimate, and check against a hindcast or a nearby station.",
        )
    yield from extrapolation_cautions(years, longest_period)
    yield from finding_cautions(series, tail)
    yield from set_aside_cautions(series, tail)
    found = examine(series, tail)
    if not (found.storms_only or found.season):  # Their gaps are meant.
        yield from _gaps_at_peaks(series, tail)
    if series.stated_years or found.storms_only or found.season:
        return
    if series.lists_events:
        yield Caution(
            "event-list",
            f"The readings have no regular step, so they are taken as a list of all the events in {span_text(years)}. "
            "If the list has gaps the levels are too mild: set years_observed in a fit of storms, or max_step to the "
            "longest true time between events.",
        )
    elif series.dated and longest_period >= 1 and series.step < timedelta(days=20):
        yield from _lopsided_seasons(series)


def extrapolation_cautions(years_observed: float, period: float) -> Iterator[Caution]:
    if 0 < EXTRAPOLATION_FACTOR * years_observed < period:
        yield Caution(
            "extrapolation",
            f"A period of {span_text(period)} is {period / years_observed:.0f} times the "
            f"{span_text(years_observed)} observed. Beyond {span_text(EXTRAPOLATION_FACTOR * years_observed)} "
            "the level rests on the assumed tail more than on the data: compare several methods.",
        )


def _gaps_at_peaks(series: Series, tail: Tail) -> Iterator[Caution]:
    """Long gaps that open just after a reading as extreme as the fifth most extreme year's."""
    values, ticks = sign_of(tail) * series.values, series.time.view(np.int64)
    year = (ticks - ticks[0]) // (YEAR // MICROSECOND)
    yearly = np.sort(np.maximum.reduceat(values, np.flatnonzero(np.diff(year, prepend=-1))))
    notable = yearly[-min(5, (yearly.size + 1) // 2)]
    missing = np.diff(ticks) - series.covered[:-1]
    found = []
    for last in np.flatnonzero(missing > np.maximum(6 * series.covered[:-1], 24 * 3600e6)):
        first = np.searchsorted(ticks, ticks[last] - 6 * 3600 * 10**6)
        peak = first + np.argmax(values[first : last + 1])
        if values[peak] >= notable:
            length = span_text(float(in_years(missing[last])))
            found.append(
                f"{amount(series.values[peak], series.unit)} on {as_text(series.time[peak])} ({length} missing)"
            )
    if found:
        yield Caution(
            "gap-at-peak",
            f"The record stops within 6 hours of a major peak: {'; '.join(found[:5])}. The instrument may have "
            "failed before the storm's height, which would make the levels too mild. Check another source.",
        )


def _lopsided_seasons(series: Series) -> Iterator[Caution]:
    observed = np.bincount(month_of(series.time) - 1, weights=series.covered, minlength=12)
    thin = np.flatnonzero(observed < 0.6 * observed.mean())
    if thin.size:
        months = ", ".join(calendar.month_name[month + 1] for month in thin.tolist())
        yield Caution(
            "seasonal-imbalance",
            f"{months}: observed for under 60% as long as the average month. If that is the stormy season the levels "
            "are too mild; if the calm one, too severe. Fill the season from another source or fit by month, or if "
            "it brings no storms, set years_observed in a fit of storms.",
        )


def block_cautions(maxima: BlockMaxima, unit: str | None = None) -> Iterator[Caution]:
    if maxima.values.size < 15:
        yield Caution(
            "few-maxima",
            f"The fit rests on {maxima.values.size} maxima, too few to fix a shape. A pot analysis uses more "
            "of the record.",
        )
    if 1.05 < maxima.blocks_per_year <= 53:
        yield Caution(
            "sub-annual-blocks",
            f"The fit treats {maxima.blocks_per_year:.3g} blocks a year as alike. If the climate has seasons "
            "they are not: use annual blocks, or seasonal-gev.",
        )
    sign = sign_of(maxima.tail)
    if lost := [block for block in maxima.dropped if sign * block.value > np.max(sign * maxima.values)]:
        worst = max(lost, key=lambda block: sign * block.value)
        yield Caution(
            "extreme-dropped",
            f"{amount(worst.value, unit)} on {as_text(worst.time)} is beyond every value in the fit, but its block is "
            "incomplete and was left out. Use keep-high or a lower min_coverage.",
        )


def storm_cautions(peaks: Peaks, unit: str | None = None) -> Iterator[Caution]:
    if peaks.merged_share > 0.2:
        yield Caution(
            "merged-storms",
            f"The threshold {amount(peaks.threshold, unit)} is exceeded for over {peaks.merged_share:.0%} of the "
            "record, so separate storms run together and their peaks do not follow a tail distribution. Use a more "
            "extreme one.",
        )


def rounding_cautions(series: Series, peaks: Peaks, asked: float | None) -> Iterator[Caution]:
    """That the threshold `asked` for has been moved. Coarse rounding is told of by every fit."""
    rounding = examine(series, peaks.tail).rounding
    if rounding and asked is not None and abs(peaks.threshold - asked) > 1e-3 * rounding.step:
        yield Caution(
            "rounded-values",
            f"The readings are rounded to {amount(rounding.step, series.unit, 3)}, so those beyond "
            f"{amount(asked, series.unit, 6)} stand for the values beyond {amount(peaks.threshold, series.unit, 6)}. "
            "The fit allows for the rounding, and uses that threshold.",
        )


def shape_cautions(shape: float) -> Iterator[Caution]:
    if shape > HEAVY_SHAPE:
        yield Caution(
            "heavy-tail",
            f"The shape is {shape:.2f}, a very heavy tail. This often means two populations (hurricanes among "
            "winter storms) or a bad reading. Inspect the largest events, and treat the populations apart.",
        )
    elif shape < -0.5:
        yield Caution(
            "short-tail",
            f"The shape is {shape:.2f}. Below -0.5 standard errors and intervals are unreliable. Check for a "
            "saturated sensor or a physical limit, and compare with a fit that has no shape.",
        )


def fit_cautions(
    fit: GevFit | PotFit, goodness: GoodnessOfFit, fell_back: bool, unit: str | None = None
) -> Iterator[Caution]:
    """`fell_back` says that L-moments stood in for maximum likelihood."""
    if fit.estimate.free_shape:
        yield from shape_cautions(fit.estimate.shape)
    most_extreme = fit.observations()[1][-1]
    if sign_of(fit.tail) * (fit.bound - most_extreme) < 0.5 * fit.estimate.scale:
        yield Caution(
            "bound-near-maximum",
            f"The fit allows nothing beyond {amount(fit.bound, unit)}, and {amount(most_extreme, unit)} has been "
            "observed. Unless physics sets that limit, long-period levels are too mild: compare with a fit that has "
            "no shape.",
        )
    if goodness.p_value < 0.05:
        yield Caution(
            "poor-fit",
            f"The Anderson-Darling test rejects this distribution (p = {goodness.p_value:.3f}). Look at the "
            "QQ plot, and try a higher threshold, longer blocks or another distribution.",
        )
    if fell_back:
        yield Caution(
            "no-likelihood-maximum",
            "The likelihood of this sample has no regular maximum, so the fit is by L-moments with a "
            "bootstrap interval. The sample says little about the tail: use more data.",
        )


def unexplained_extreme(fit: FittedModel, series: Series) -> Iterator[Caution]:
    """Whether the model gives under a 2% chance to a record as extreme as this one, or as mild."""
    record = float(series.values.max() if fit.tail == "upper" else series.values.min())
    expected = float(fit.rate(record)[0]) * series.years_observed
    reading = amount(record, series.unit)
    if np.exp(-expected) < UNLIKELY:
        yield Caution(
            "tail-too-heavy",
            f"The model expects {expected:.0f} events beyond {reading} in the time observed, and there were none. Its "
            "levels are probably too severe: compare other methods, or start the fit further into the tail.",
        )
    elif expected < UNLIKELY:
        yield Caution(
            "unexplained-extreme",
            f"The model gives {reading} under a 2% chance of occurring in {span_text(series.years_observed)}, and it "
            "was observed. Unless that reading is wrong, the tail is heavier than the fit or has a second "
            "population, such as hurricanes, and the levels are too mild.",
        )


def null_cautions(model: FittedModel, levels: Sequence[ReturnLevel]) -> Iterator[Caution]:
    """Why a level or a limit is missing."""
    if outside := [row for row in levels if not np.isfinite(row.level)]:
        yield Caution("outside-model", f"There is no level for {_periods(outside)}. {model.reach()}")
    if model.tail == "lower" and (floored := [row for row in levels if row.level == model.floor]):
        yield Caution(
            "level-at-zero",
            f"The fitted tail runs below {model.floor:g}, which the quantity cannot, so the level for "
            f"{_periods(floored)} is given as {model.floor:g}.",
        )
    open_ended = [row for row in levels if np.isfinite(row.level) and not np.isfinite(row.upper - row.lower)]
    if open_ended:
        yield Caution(
            "unbounded-interval",
            f"The data do not bound the level for {_periods(open_ended)}, so a limit is null. Use more data "
            "or a distribution with fewer parameters.",
        )


def _periods(levels: Sequence[ReturnLevel]) -> str:
    return ", ".join(span_text(row.period) for row in levels)
