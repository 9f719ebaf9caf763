"""The sectors of a directional fit: their levels, their relation to all directions, and their warnings."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from wavetail.clock import as_text, span_text
from wavetail.errors import Caution, InputError
from wavetail.extremes.cautions import HEAVY_SHAPE
from wavetail.extremes.credibility import within_range
from wavetail.extremes.directional import DirectedSeries, Sector, combined_level, tile_the_circle
from wavetail.extremes.model import Convention, ReturnLevel, period_of_rate, rate_of_period, sign_of
from wavetail.extremes.pot import PotFit
from wavetail.extremes.storms import Peaks
from wavetail.methods.fit import null_levels
from wavetail.methods.pot import PotOptions
from wavetail.progress import Progress
from wavetail.records.record import Series
from wavetail.wording import amount

_MOSTLY_KNOWN = 0.9
# Among many sectors, one often holds a reading a little beyond its level by chance.
_CLEARLY = 0.1


@dataclass(frozen=True, kw_only=True)
class SectorLevels:
    """`share` is of the time with a known direction. `reason` says why levels are NaN."""

    start: float
    end: float
    share: float
    most_extreme: float
    return_levels: list[ReturnLevel]
    equal_risk_levels: list[ReturnLevel]
    storms: int | None = None
    parameters: dict[str, float] = field(default_factory=dict)
    interval: str | None = None
    reason: str | None = None


@dataclass(frozen=True)
class SectorRelation:
    period: float
    all_directions: float
    worst_sector: float
    combined: float
    period_of_any_sector: float


@dataclass(frozen=True, eq=False)
class Rose:
    """`fits` are those of the sectors that have one. `overall` are the levels for all directions."""

    directed: DirectedSeries
    sectors: Sequence[Sector]
    options: PotOptions
    overall: Sequence[ReturnLevel]
    fits: Sequence[PotFit]
    rows: list[SectorLevels]

    @classmethod
    def fit(
        cls,
        directed: DirectedSeries,
        sectors: Sequence[Sector],
        options: PotOptions,
        overall: Sequence[ReturnLevel],
        progress: Progress,
    ) -> "Rose":
        fits, rows = [], []
        for index, sector in enumerate(sectors):
            progress(index / len(sectors))
            fit, row = _fit_sector(directed, sector, len(sectors), options)
            fits += [fit] if fit else []
            rows.append(row)
        return cls(directed, sectors, options, overall, fits, rows)

    @cached_property
    def relation(self) -> list[SectorRelation]:
        sign, convention = sign_of(self.options.tail), _convention(self.options)
        rates = rate_of_period(self.options.return_periods, convention).tolist()
        found = []
        for overall, rate in zip(self.overall, rates, strict=True):
            levels = np.array([sign * fit.level(rate)[0] for fit in self.fits])
            levels = levels[np.isfinite(levels)]
            found.append(
                SectorRelation(
                    period=overall.period,
                    all_directions=overall.level,
                    worst_sector=sign * levels.max() if levels.size else math.nan,
                    combined=combined_level(self.fits, rate)
                    if levels.size and tile_the_circle(self.sectors)
                    else math.nan,
                    period_of_any_sector=float(period_of_rate(levels.size * rate, convention)),
                )
            )
        return found

    @property
    def explanation(self) -> str:
        row, unit = max(self.relation, key=lambda each: each.period), self.directed.series.unit
        text = "The level for all directions is exceeded from any direction, so no sector's true level is more severe."
        if not math.isfinite(row.all_directions + row.worst_sector + row.period_of_any_sector):
            return text
        text += (
            f" For {span_text(row.period)} it is {amount(row.all_directions, unit)}, and the worst sector's is "
            f"{amount(row.worst_sector, unit)}."
        )
        if math.isfinite(row.combined):
            text += f" The fitted sectors together give {amount(row.combined, unit)}."
        elif not tile_the_circle(self.sectors):
            text += " These sectors overlap or leave gaps, so they have no combined level."
        if len(self.fits) > 1:
            text += (
                " A structure built to each sector's own level would meet one of them as often as every "
                f"{span_text(row.period_of_any_sector)}. To keep to {span_text(row.period)} overall, use the level "
                "for all directions, or the equal-risk levels."
            )
        return text

    def cautions(self, series: Series, peaks: Peaks) -> Iterator[Caution]:
        """`series` and `peaks` are those of all directions."""
        sign, median = sign_of(self.options.tail), float(np.median(series.values))

        def above_overall(row: SectorLevels) -> bool:
            pairs = zip(row.return_levels, self.overall, strict=True)
            return any(sign * (own.level - overall.level) > 0 for own, overall in pairs)

        def open_ended(row: SectorLevels) -> bool:
            levels = (*row.return_levels, *row.equal_risk_levels)
            return any(math.isfinite(each.level) and not math.isfinite(each.upper - each.lower) for each in levels)

        def heavy(row: SectorLevels) -> bool:
            free = self.options.distribution == "gpd" and self.options.shape is None
            return free and (row.parameters.get("shape") or 0) > HEAVY_SHAPE

        def already_exceeded(row: SectorLevels) -> bool:
            rare = (each for each in row.return_levels if each.period > 2 * self.directed.series.years_observed)
            longest = max(rare, key=lambda each: each.period, default=None)
            if longest is None:
                return False
            return sign * (row.most_extreme - longest.level) > _CLEARLY * abs(longest.level - median)

        for code, applies, message in (
            (
                "sector-level-already-exceeded",
                already_exceeded,
                "a reading is well beyond the level for the longest period. The fit misses the sector's worst storms, "
                "which may be of another kind. Do not design below its most_extreme.",
            ),
            (
                "sector-above-all-directions",
                above_overall,
                "a level is more severe than that for all directions, which cannot be true of both. Separate fits "
                "differ by chance, or the sector holds storms of another kind. Compare the intervals.",
            ),
            ("sector-without-levels", lambda row: row.reason is not None, "levels are null. See each one's reason."),
            ("sector-heavy-tail", heavy, "a very heavy tail, resting on few storms. Try wider sectors."),
            ("unbounded-sector-interval", open_ended, "the data do not bound a level, so a limit is null."),
        ):
            if found := [f"{row.start:g} to {row.end:g}°" for row in self.rows if applies(row)]:
                yield Caution(code, f"Sector{'s' * (len(found) > 1)} {', '.join(found)}: {message}")
        yield from _missing_directions(self.directed.series, series, peaks)


def _convention(options: PotOptions) -> Convention:
    return options.convention or PotFit.default_convention


def _fit_sector(
    directed: DirectedSeries, sector: Sector, count: int, options: PotOptions
) -> tuple[PotFit | None, SectorLevels]:
    sign, periods, convention = sign_of(options.tail), options.return_periods, _convention(options)
    values = sign * directed.series.values[sector.holds(directed.bearings)]
    known = {**vars(sector), "share": directed.share(sector), "most_extreme": sign * values.max(initial=-np.inf)}
    try:
        peaks = directed.peaks(sector, options.threshold, options.separation, options.tail, options.distribution)
        fit = within_range(options.fitted(peaks), directed.series)
    except InputError as error:
        nulls = null_levels(periods)
        return None, SectorLevels(**known, return_levels=nulls, equal_risk_levels=nulls, reason=str(error))
    interval = options.interval if options.interval in fit.intervals else fit.intervals[0]
    how = (interval, options.confidence, options.resamples, options.seed)
    levels = fit.return_levels(periods, convention, *how)
    shared = fit.return_levels(count / rate_of_period(periods, convention), "recurrence", *how)
    return fit, SectorLevels(
        **known,
        storms=peaks.values.size,
        parameters=fit.parameters,
        interval=interval,
        return_levels=levels,
        equal_risk_levels=[replace(row, period=period) for row, period in zip(shared, periods, strict=True)],
        reason=fit.reach() if any(np.isnan(row.level) for row in levels) else None,
    )


def _missing_directions(directed: Series, series: Series, peaks: Peaks) -> Iterator[Caution]:
    known = np.isin(peaks.time, directed.time)
    worst = np.argmax(peaks.excesses)
    if (
        directed.years_observed < _MOSTLY_KNOWN * series.years_observed
        or known.mean() < _MOSTLY_KNOWN
        or not known[worst]
    ):
        storm = f"{amount(peaks.values[worst], series.unit)} on {as_text(peaks.time[worst])}"
        lost = "" if known[worst] else f", but not the worst, {storm}"
        yield Caution(
            "direction-missing",
            f"The direction is known for {span_text(directed.years_observed)} of the "
            f"{span_text(series.years_observed)} observed, and for {known.sum()} of the {known.size} storms{lost}. The "
            "sectors rest on that part alone, and the level for all directions on the whole.",
        )
