"""The everyday climate of a record: statistics, exceedance, roses, scatter tables and operability."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import timedelta
from typing import TYPE_CHECKING, Annotated, Any

import numpy as np
from pydantic import Field

from wavetail.arrays import Mask
from wavetail.clock import YEAR, month_of, span_text
from wavetail.description.described import Described
from wavetail.description.workability import HOUR_TICKS, Workability
from wavetail.errors import Caution, InputError
from wavetail.examination import examine
from wavetail.examination.cautions import finding_cautions
from wavetail.extremes.directional import equal_sectors, usual_direction, with_directions
from wavetail.extremes.pairing import default_tolerance, is_direction, values_at
from wavetail.methods.climate_views import climate_charts, climate_tables
from wavetail.methods.display import as_html, as_plain_text
from wavetail.methods.options import Listed, RecordOptions
from wavetail.methods.variables import Variables
from wavetail.notation import Step
from wavetail.progress import Progress, unwatched
from wavetail.records.coverage import maxima_a_year
from wavetail.records.record import Series
from wavetail.records.units import factor

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_USUAL = ("hs", "tp", "tz", "wind_speed", "current_speed", "water_level")
_DIRECTED, _PERIODS = ("hs", "wind_speed", "current_speed"), ("tp", "tz")
_USUAL_LIMITS = (1.5, 2.5)  # Of Hs, in metres.
_MOST_VARIABLES = 12
_LONGEST_STEP = timedelta(days=1)


class ClimateOptions(RecordOptions):
    variable: str | None = None  # type: ignore[assignment]
    variables: Annotated[list[str], Field(max_length=_MOST_VARIABLES), Listed] = []
    sectors: Annotated[int, Field(ge=4, le=36)] = 12
    limits: Annotated[list[Annotated[dict[str, float], Field(min_length=1)]], Listed] | None = None
    windows: Annotated[list[Step], Listed] = [timedelta(hours=hours) for hours in (12, 24, 72)]


@dataclass(frozen=True, eq=False, repr=False)
class Climate:
    """Each field is that of the job's result, as plain lists and dictionaries. Shares run from 0 to 1."""

    statistics: list[dict[str, Any]]
    exceedance: list[dict[str, Any]]
    roses: list[dict[str, Any]]
    scatter: list[dict[str, Any]]
    operability: list[dict[str, Any]]
    warnings: list[Caution]
    notes: Sequence[str] = field(default=())

    def plot(self) -> "Figure":
        """The first rose, or with no direction the statistics by month."""
        from wavetail.plots.render import as_figure

        return as_figure(climate_charts(vars(self))[0])

    def _repr_html_(self) -> str:
        return as_html(climate_tables(vars(self)), self.warnings)

    def __repr__(self) -> str:
        return as_plain_text(climate_tables(vars(self)), self.warnings)


def climate(variables: Variables, options: ClimateOptions, progress: Progress = unwatched) -> Climate:
    """Statistics by month and direction, exceedance and scatter tables, roses, downtime and weather windows."""
    described = []
    for at, series in enumerate(chosen := _chosen(variables, options)):
        progress(0.5 * at / len(chosen))
        described.append(_describe(variables, options, series))
    scatter: list[dict[str, Any]] = []
    for each in (each for each in described if each.series.name == "hs"):
        for name in (name for name in _PERIODS if name in variables.columns):
            with suppress(InputError):
                scatter += filter(None, [each.scatter(variables.selected(options, name))])
    directed = [each for each in described if each.direction]
    return Climate(
        statistics=[each.statistics() for each in described],
        exceedance=[each.exceedance() for each in described],
        roses=[each.rose() for each in directed],
        scatter=[*scatter, *(each.direction_scatter() for each in directed)],
        operability=[_operability(variables, options, at, each) for at, each in enumerate(_limits(options, chosen))],
        warnings=list(_cautions(chosen)),
    )


def _chosen(variables: Variables, options: ClimateOptions) -> list[Series]:
    """Variables that were named must serve. Of the usual ones, those that can."""
    named = {f"variables/{at}": name for at, name in enumerate(options.variables)}
    found = [
        variables.selected(options, name, at) for at, name in ({"variable": options.variable} | named).items() if name
    ]
    for series in found:
        if is_direction(series):
            raise InputError(f"{series.name} is a direction. It is described with its height or speed.", "variables")
        _everyday(series)
    refusal = InputError("The record holds only directions. A climate needs a height, a speed or a level.", "variables")
    for name in (
        []
        if found
        else [name for name in _USUAL if name in variables.columns] or list(variables.columns)[:_MOST_VARIABLES]
    ):
        try:
            found += [_everyday(series) for series in [variables.selected(options, name)] if not is_direction(series)]
        except InputError as error:
            refusal = error
    if not found:
        raise refusal
    return list({series.name: series for series in found}.values())


def _everyday(series: Series) -> Series:
    """Refuses a record of extremes, whose shares of the time would be far too severe."""
    if series.lists_events or maxima_a_year(series.time) or examine(series).storms_only:
        raise InputError(
            f"{series.name} holds only storms, or one value a month or a year. A climate needs the calm weather too, "
            "best read at least once a day.",
            "variables",
        )
    return series


def _describe(variables: Variables, options: ClimateOptions, series: Series) -> Described:
    sector, name = np.full(len(series), -1), usual_direction(series.name)
    if series.name in _DIRECTED and name in variables.columns:
        with suppress(InputError):
            direction = variables.whole(name)
            directed = with_directions(series, direction, default_tolerance(direction) / 2)
            at = np.searchsorted(series.time, directed.series.time)
            for index, each in enumerate(equal_sectors(options.sectors)):
                sector[at[each.holds(directed.bearings)]] = index
            return Described(series, name, sector, options.sectors)
    return Described(series, None, sector, options.sectors)


def _limits(options: ClimateOptions, chosen: Sequence[Series]) -> list[dict[str, float]]:
    if options.limits is not None:
        return options.limits
    metres = next(
        (factor(each.unit or "m", "m") for each in chosen if each.name == "hs" and each.step <= timedelta(hours=6)),
        None,
    )
    return [{"hs": round(limit / metres, 2)} for limit in _USUAL_LIMITS] if metres else []


def _operability(
    variables: Variables, options: ClimateOptions, index: int, limits: Mapping[str, float]
) -> dict[str, Any]:
    """Judged at the times of the most finely sampled variable, wherever all of them are known."""
    limited = [(variables.selected(options, name, f"limits/{index}"), limit) for name, limit in limits.items()]
    base = min((series for series, _ in limited), key=lambda series: series.step)
    known: Mask = np.ones(len(base), bool)
    workable = known.copy()
    for series, limit in limited:
        if is_direction(series):
            raise InputError(f"{series.name} is a direction, which has no upper limit.", f"limits/{index}")
        if series.lists_events or series.step > _LONGEST_STEP:
            raise InputError(
                f"{series.name} is a list of storms or maxima, and downtime needs a reading at least once a day.",
                f"limits/{index}",
            )
        values = values_at(series, base.time, series.step / 2)
        known &= np.isfinite(values)
        workable &= values <= limit
    if known.sum() < 2:
        raise InputError(f"{' and '.join(limits)} were never observed together.", f"limits/{index}")
    found = Workability(base.time[known], np.maximum(base.covered[known], 1), workable[known], base.dated)
    annual, *monthly = map(vars, found.downtime())
    windows = []
    for duration in dict.fromkeys(options.windows):
        whole, *by_month = map(vars, found.windows(duration))
        windows.append({"duration": duration, "annual": whole, "monthly": by_month})
    return {
        "limits": {series.name: limit for series, limit in limited},
        "units": {series.name: series.unit for series, _ in limited},
        "years_observed": float(found.covered.sum() / HOUR_TICKS / (YEAR / timedelta(hours=1))),
        "downtime": {"annual": annual, "monthly": monthly},
        "windows": windows,
    }


def _cautions(chosen: Sequence[Series]) -> Iterator[Caution]:
    for series in chosen:
        about, years = f"{series.name}: " * (len(chosen) > 1), series.years_observed
        for each in finding_cautions(series):
            if each.code in ("step-change", "trend", "bounded-record"):
                yield Caution(each.code, f"{about}{each.message.partition('. ')[0]}. These tables take it as it is.")
        observed = np.bincount(month_of(series.time) - 1, series.covered, 12)
        if series.dated and observed.min() < 0.6 * observed.mean():
            yield Caution(
                "seasonal-imbalance",
                f"{about}Some months were observed for under 60% as long as the average one, so the figures for the "
                "whole year lean to the others. Use those by month.",
            )
        if years < 4.5 and series is chosen[0]:
            yield Caution(
                "short-record", f"{about}The record covers {span_text(years)}, too little to show how years differ."
            )
