"""Return levels for each sector, beside those for all directions."""

from typing import Annotated, Any

from pydantic import Field, model_validator

from wavetail.extremes.directional import Sector, equal_sectors, usual_direction, with_directions, without_strays
from wavetail.extremes.pairing import default_tolerance
from wavetail.extremes.threshold import choose_peaks
from wavetail.methods.exposure import over_years
from wavetail.methods.fit import Fit
from wavetail.methods.options import Options
from wavetail.methods.pot import PotOptions, conclude_storms
from wavetail.methods.sectors import Rose
from wavetail.methods.variables import Variables
from wavetail.notation import Duration
from wavetail.progress import Progress, unwatched


class SectorRange(Options):
    """Clockwise in degrees. Also written as a pair, or with `from` and `to`."""

    start: Annotated[float, Field(ge=-360, le=360)]
    end: Annotated[float, Field(ge=-360, le=360)]

    @model_validator(mode="before")
    @classmethod
    def _from_pair(cls, value: Any) -> Any:
        if isinstance(value, dict) and value.keys() == {"from", "to"}:
            value = [value["from"], value["to"]]
        return {"start": value[0], "end": value[1]} if isinstance(value, list | tuple) and len(value) == 2 else value


class DirectionalOptions(PotOptions):
    direction: str | None = None
    sectors: Annotated[int, Field(ge=1, le=36)] | Annotated[list[SectorRange], Field(min_length=1)] = 8
    tolerance: Duration | None = None


def directional(variables: Variables, options: DirectionalOptions, progress: Progress = unwatched) -> Fit:
    """Return levels for each sector from its storm peaks. `direction` names a variable in degrees."""
    series, assumed = over_years(variables.selected(options), options.years_observed, options.tail)
    usual = usual_direction(series.name)
    direction = variables.beside(options, "direction", options.direction, usual)
    tolerance = default_tolerance(direction) if options.tolerance is None else options.tolerance
    directed = without_strays(with_directions(series, direction, tolerance))
    peaks = choose_peaks(series, options.threshold, options.separation, options.tail, None, options.distribution)
    fit = conclude_storms(options.fitted(peaks), series, peaks, options, direction=direction.name, tolerance=tolerance)
    if isinstance(options.sectors, int):
        sectors = equal_sectors(options.sectors)
    else:
        sectors = [Sector(each.start, each.end) for each in options.sectors]
    rose = Rose.fit(directed, sectors, options.but(**fit.settled), fit.levels, progress)
    return fit.adding(
        [*assumed, *rose.cautions(series, peaks)],
        direction=direction.name,
        years_with_direction=directed.series.years_observed,
        sectors=rose.rows,
        relation=rose.relation,
        explanation=rose.explanation,
    )
