"""Environmental contours of two variables, on a model of one of them."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from pydantic import Field

from wavetail.arrays import Floats
from wavetail.clock import span_text
from wavetail.contours.direct_iform import direct_iform
from wavetail.contours.outline import Outline
from wavetail.contours.pairs import Pairs
from wavetail.errors import Caution, InputError
from wavetail.extremes.model import ReturnLevel, rate_of_period
from wavetail.extremes.storms import DEFAULT_SEPARATION
from wavetail.methods.contour_views import contour_chart, contour_tables
from wavetail.methods.derived import Derived, DerivedOptions
from wavetail.methods.fit import Fit
from wavetail.methods.variables import Variables
from wavetail.plots.chart import Chart
from wavetail.progress import Progress, unwatched
from wavetail.tables import Table
from wavetail.waves.periods import is_period, steepness

_USUAL_SECONDS = ("tp", "tz", "hs", "wind_speed", "water_level", "current_speed")
_MOSTLY_PAIRED = 0.5
# A contour can be left in many directions, so several storms pass it in each return period.
_USUAL_STORMS_OUTSIDE, _CHANCE_STORMS = 15, 10


class ContourOptions(DerivedOptions):
    variables: Annotated[list[str], Field(min_length=2, max_length=2)] | None = None
    response: str | None = None


@dataclass(frozen=True)
class DesignPoint:
    label: str
    point: list[float]
    response: float | None = None


@dataclass(frozen=True, kw_only=True)
class Contour:
    """Points are in the order of the variables. `level` is the model's, and `steepest` is None without a period."""

    period: float
    level: float
    points: list[list[float]]
    design_points: list[DesignPoint]
    worst: DesignPoint | None
    hours_outside: float
    storms_outside: int
    steepest: float | None


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class Contours(Derived):
    """`fit` is the model of `variable`. `record` is a thinned copy of the pairs, for drawing."""

    fit: Fit
    variable: str
    variables: list[str]
    units: list[str | None]
    years_paired: float
    contours: list[Contour]
    record: list[list[float]]

    def tables(self) -> list[Table]:
        return contour_tables(self)

    def chart(self) -> Chart:
        return contour_chart(self)


def contour(variables: Variables, options: ContourOptions, progress: Progress = unwatched) -> Contours:
    """The combinations of two variables that have each return period, with design points along them."""
    lead, names = _names(variables, options)
    order = slice(None, None, 1 if names[0] == lead else -1)
    response = _response(options.response, names)
    pairs = Pairs.of(options.readings(variables, lead), variables.whole(names[order][1], "variables"))
    fit = options.fit(Variables({lead: variables.columns[lead]}, variables.load), lead)
    progress(0.6)
    convention = options.convention or fit.options.convention or fit.model.default_convention
    periods = sorted(set(options.return_periods))
    outlines = direct_iform(pairs, fit.model, rate_of_period(periods, convention))
    found, outside = {}, np.arange(pairs.x.size)
    for period, outline in zip(periods, outlines, strict=True):
        outside = outside[outline.excludes(pairs.x[outside], pairs.y[outside])]
        found[period] = _described(period, outline, pairs, outside, order, response)
    levels = [ReturnLevel(each.period, each.level, each.level, each.level) for each in found.values()]
    return Contours(
        fit=fit,
        variable=lead,
        variables=names,
        units=[pairs.lead.unit, pairs.other.unit][order],
        convention=convention,
        failure=fit.failure_at(levels, pairs.lead),
        years_paired=pairs.years,
        contours=[found[period] for period in options.return_periods],
        record=pairs.thinned()[:, order].tolist(),
        warnings=[*fit.lasting_cautions(levels), *_cautions(pairs, found[periods[-1]])],
    )


def _names(variables: Variables, options: ContourOptions) -> tuple[str, list[str]]:
    """The variable that leads, and the two in the order of the points."""
    if options.variables is None:
        lead = options.modelled(variables)
        usual = _USUAL_SECONDS if lead in ("hs", "value") else ("hs", *_USUAL_SECONDS)
        if not (others := [name for name in usual if name in variables.columns and name != lead]):
            others = [name for name in variables.columns if name != lead]
            if len(others) != 1:
                advice = f"Name two of: {', '.join(variables.columns)}." if others else f"The record has only {lead}."
                raise InputError(f"A contour needs two variables. {advice}", "variables")
        return ("hs" if others[0] == "hs" and lead in ("tp", "tz") and not options.model else lead), [lead, others[0]]
    names = [variables.name(name, "variables") for name in options.variables]
    if names[0] == names[1]:
        raise InputError(f"Both variables are {names[0]}. Name two different ones.", "variables")
    if options.model:
        if (lead := options.modelled(variables)) not in names:
            raise InputError(f"The model is of {lead}, so that must be one of the two variables.", "variables")
        return lead, names
    asked = options.variable and variables.name(options.variable)
    return min(names, key=lambda name: (is_period(variables.whole(name)), name != asked, name != "hs")), names


def _response(text: str | None, names: list[str]) -> Callable[[Floats], Floats] | None:
    """The formula as a function of points. It may call the variables x and y."""
    if text is None:
        return None
    from wavetail.reliability.formula import NAME, parse

    columns = {"x": 0, "y": 1} | {name: at for at, name in enumerate(names) if re.fullmatch(NAME, name)}
    formula = parse(text, columns, "response")
    if not formula.names:
        raise InputError(f"The response uses neither {names[0]} nor {names[1]}.", "response")

    def response(points: Floats) -> Floats:
        values = formula({name: points[:, at] for name, at in columns.items()})
        if (undefined := np.isnan(values) | (values == np.inf)).any():
            x, y = points[np.argmax(undefined)]
            raise InputError(f"The response has no finite value at {names[0]} {x:.3g}, {names[1]} {y:.3g}.", "response")
        return values

    return response


def _described(
    period: float,
    outline: Outline,
    pairs: Pairs,
    outside: np.ndarray,
    order: slice,
    response: Callable[[Floats], Floats] | None,
) -> Contour:
    def marked(label: str, point: Floats) -> DesignPoint:
        return DesignPoint(label, point.tolist(), float(response(point[None])[0]) if response else None)

    points = outline.fine_points[:, order]
    named = outline.design_points(pairs.lead.name, pairs.other.name)
    storms = np.count_nonzero(np.diff(pairs.time[outside]) > np.timedelta64(DEFAULT_SEPARATION)) + bool(outside.size)
    return Contour(
        period=period,
        level=float(outline.x[-1]),
        points=outline.points[:, order].tolist(),
        design_points=[marked(label, np.array([x, y])[order]) for label, x, y in named],
        worst=marked("Worst response", points[np.argmax(response(points))]) if response else None,
        hours_outside=float(pairs.covered[outside].sum() / 3.6e9),
        storms_outside=int(storms),
        steepest=float(steepness(pairs.metres * outline.x, outline.low).max()) if pairs.metres else None,
    )


def _cautions(pairs: Pairs, longest: Contour) -> Iterator[Caution]:
    if pairs.years < _MOSTLY_PAIRED * pairs.lead.years_observed:
        yield Caution(
            "partial-overlap",
            f"{pairs.other.name} is known for {span_text(pairs.years)} of the {span_text(pairs.lead.years_observed)} "
            f"of {pairs.lead.name}. The top of each contour rests on the whole record, and its sides on that part.",
        )
    if longest.storms_outside > _CHANCE_STORMS + _USUAL_STORMS_OUTSIDE * pairs.years / longest.period:
        yield Caution(
            "many-outside",
            f"{longest.storms_outside} events of the record lie outside the contour for {span_text(longest.period)}, "
            "more than chance explains. Look at the plot for faulty readings, such as seas too steep to exist.",
        )
