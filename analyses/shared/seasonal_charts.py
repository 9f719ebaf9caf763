"""The charts of a seasonal fit. The year runs from 0 to 12 along the axis."""

import calendar
from datetime import UTC, datetime

from analyses.shared.views import probability_chart
from schemas.analyses.seasonal_gev import SeasonalGevResult
from wavetail.clock import span_text
from wavetail.plots.chart import Axis, Band, Chart, Layer, Line, Panel, Points

_MONTHS = Axis("Month", limits=(0, 12), ticks={month - 0.5: calendar.month_abbr[month] for month in range(1, 13)})
_MOST_CASES = 6


def seasonal_charts(result: SeasonalGevResult) -> list[Chart]:
    found = [_levels(result), _parameters(result), _sensitivity(result)] if result.monthly else []
    if result.years:
        found.append(_trend(result))
    standardised = result.model_copy(update={"variable": "Gumbel variate", "unit": None})
    return [*found, probability_chart(standardised, result.diagnostics)]


def _drawn_periods(result: SeasonalGevResult) -> list[int]:
    """The places among the return periods of the longest, the middle one and the shortest."""
    order = sorted(range(len(result.return_levels)), key=lambda index: -result.return_levels[index].period)
    return list(dict.fromkeys([order[0], order[len(order) // 2], order[-1]]))


def _period(result: SeasonalGevResult, index: int) -> str:
    return span_text(result.return_levels[index].period)


def _place(time: datetime) -> float:
    return time.month - 1 + (time.day - 0.5) / calendar.monthrange(time.year, time.month)[1]


def _levels(result: SeasonalGevResult) -> Chart:
    cycle, extremes, drawn = result.diagnostics.cycle, result.diagnostics.extremes, _drawn_periods(result)
    x = [12 * point.fraction for point in cycle]
    longest = [result.monthly[index % 12].return_levels[drawn[0]] for index in range(-1, 13)]  # Out to both edges.
    layers: list[Layer] = [
        Band(
            [index + 0.5 for index in range(-1, 13)],
            [row.lower for row in longest],
            [row.upper for row in longest],
            f"{100 * result.confidence:g}% interval, {_period(result, drawn[0])}",
        ),
        Points([_place(each.time) for each in extremes], [each.value for each in extremes], "Monthly extremes"),
        *(
            Line(x, [point.levels[index] for point in cycle], _period(result, index), colour)
            for index, colour in zip(drawn, (0, 2, 3), strict=False)
        ),
    ]
    if (whole := result.return_levels[drawn[0]].level) is not None:
        layers.append(Line([0, 12], [whole, whole], f"Whole year, {_period(result, drawn[0])}", dashed=True))
    values = [each.value for each in extremes]
    dwarfed = min(values) > 0 and max(row.upper or row.level or 0 for row in longest) > 3 * max(values)
    y = Axis(result.variable, result.unit, log=dwarfed)
    return Chart("seasonal-levels", "Levels through the year", [Panel(_MONTHS, y, layers)])


def _parameters(result: SeasonalGevResult) -> Chart:
    cycle, own = result.diagnostics.cycle, result.month_by_month

    def panel(name: str, unit: str | None) -> Panel:
        line = Line([12 * point.fraction for point in cycle], [getattr(point, name) for point in cycle], "Seasonal fit")
        points = Points(
            [each.month - 0.5 for each in own], [each.parameters.get(name) for each in own], "Each month alone"
        )
        return Panel(_MONTHS, Axis(name.capitalize(), unit), [line, points])

    panels = [panel("location", result.unit), panel("scale", result.unit), panel("shape", None)]
    return Chart("seasonal-parameters", "Parameters through the year", panels)


def _sensitivity(result: SeasonalGevResult) -> Chart:
    longest = _drawn_periods(result)[0]
    cases = sorted((case for case in result.sensitivity if case.monthly), key=lambda case: case.case == "without-event")
    lines = [
        Line(
            [each.month - 0.5 for each in case.monthly],
            [each.return_levels[longest].level for each in case.monthly],
            case.label,
            colour,
            dashed=case.case != "whole",
        )
        for colour, case in enumerate(cases[:_MOST_CASES])
    ]
    y = Axis(f"{result.variable} for {_period(result, longest)}", result.unit)
    return Chart("sensitivity", "Monthly levels from parts of the record", [Panel(_MONTHS, y, lines)])


def _trend(result: SeasonalGevResult) -> Chart:
    extremes, drawn = result.diagnostics.extremes, _drawn_periods(result)
    x = [datetime(each.year, 7, 1, tzinfo=UTC) for each in result.years]
    longest = [each.return_levels[drawn[0]] for each in result.years]
    limits = {"lower": [row.lower for row in longest], "upper": [row.upper for row in longest]}
    layers: list[Layer] = [
        Points([each.time for each in extremes], [each.value for each in extremes], "Extremes"),
        Points(x, [row.level for row in longest], f"{100 * result.confidence:g}% interval", 0, **limits),
        *(
            Line(x, [each.return_levels[index].level for each in result.years], _period(result, index), colour)
            for index, colour in zip(drawn, (0, 2, 3), strict=False)
        ),
    ]
    return Chart(
        "trend", "The whole year's levels over time", [Panel(Axis("Year"), Axis(result.variable, result.unit), layers)]
    )
