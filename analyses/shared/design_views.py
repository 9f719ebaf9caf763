"""The tables and charts of a design model."""

import calendar
from collections.abc import Sequence

from analyses.shared.views import fit_tables
from schemas.analyses.design import DesignLevel, DesignResult, DesignSector
from wavetail.clock import span_text
from wavetail.plots.chart import Axis, Band, Bars, Chart, Layer, Line, Panel, Points
from wavetail.plots.levels import design_period
from wavetail.tables import Cell, Column, Table

_LARGEST = 12
_MONTH = Axis("Month", limits=(0, 12), ticks={at + 0.5: name for at, name in enumerate(calendar.month_abbr[1:])})


def design_tables(result: DesignResult) -> list[Table]:
    levels, parameters = fit_tables(result)
    found = [levels, _storms(result)]
    if result.monthly:
        months = [(calendar.month_name[each.month], each.return_levels) for each in result.monthly]
        found.append(
            _matrix("monthly", "Levels by month", "Month", [*months, ("All year", result.return_levels)], result)
        )
    if result.sectors:
        own = [(_range(each), each.return_levels) for each in result.sectors]
        shared = [(_range(each), each.equal_risk_levels) for each in result.sectors]
        found.append(
            _matrix(
                "sectors", "Levels by sector", f"{_way(result)} (deg)", [*own, ("All", result.return_levels)], result
            )
        )
        found.append(_matrix("equal-risk", "Equal-risk levels by sector", f"{_way(result)} (deg)", shared, result))
    return [*found, parameters]


def _way(result: DesignResult) -> str:
    return "Towards" if result.direction == "current_direction" else "From"


def _range(sector: DesignSector) -> str:
    return f"{sector.start:g} to {sector.end:g}"


def _headline_index(result: DesignResult) -> int:
    periods = [row.period for row in result.return_levels]
    return periods.index(design_period(periods))


def _matrix(
    name: str, title: str, key: str, parts: Sequence[tuple[str, Sequence[DesignLevel]]], result: DesignResult
) -> Table:
    """A column for each period, then the interval of the one that heads the result."""
    at, unit = _headline_index(result), result.unit
    columns = [Column(f"level_{row.period:g}", span_text(row.period), unit) for row in result.return_levels]
    limits = [
        Column(side, f"{columns[at].title}, {side} {100 * result.confidence:g}%", unit) for side in ("lower", "upper")
    ]
    rows: list[list[Cell]] = [
        [label, *(row.level for row in levels), levels[at].lower, levels[at].upper] for label, levels in parts
    ]
    return Table(name, title, [Column(key.split()[0].lower(), key), *columns, *limits], rows)


def _storms(result: DesignResult) -> Table:
    storms = result.storms[:_LARGEST]
    columns: dict[Column, list[Cell]] = {
        Column("time", "Time", "UTC"): [each.time for each in storms if result.dated],
        Column("value", "Peak", result.unit): [each.value for each in storms],
        Column("direction", _way(result), "deg"): [
            None if each.direction is None else round(each.direction) % 360 for each in storms if result.direction
        ],
        Column("second_population", "Chance of being of the second population", "%"): [
            round(100 * each.second_population) for each in storms
        ],
    }
    shown = {column: cells for column, cells in columns.items() if cells}
    return Table("storms", "The largest storms", list(shown), list(zip(*shown.values(), strict=True)))


def design_charts(result: DesignResult) -> list[Chart]:
    return [
        *_populations(result),
        *([_months(result)] if result.monthly else []),
        *([_rose(result)] if result.sectors else []),
    ]


def _populations(result: DesignResult) -> list[Chart]:
    if (seasons := result.diagnostics.seasons) is None:
        return []
    layers: list[Layer] = []
    for colour, label in enumerate(("First population", "Second population")):
        if storms := [each for each in result.storms if (each.second_population > 0.5) == colour]:
            places = [each.time.month - 1 + (each.time.day - 0.5) / 31 for each in storms]
            layers.append(Points(places, [each.value for each in storms], label, colour))
    middles = [month + 0.5 for month in range(12)]
    rates: list[Layer] = [Line(middles, seasons.first, "First population")]
    if any(seasons.second):
        rates.append(Line(middles, seasons.second, "Second population", 1))
    panels = [
        Panel(_MONTH, Axis(result.variable, result.unit), layers, "Storm peaks"),
        Panel(_MONTH, Axis("Storms in the month", limits=(0, None)), rates, "How often they come"),
    ]
    return [Chart("populations", "The storm populations by season", panels)]


def _months(result: DesignResult) -> Chart:
    at = _headline_index(result)
    whole, rows = result.return_levels[at], [each.return_levels[at] for each in result.monthly]
    middles, period = [month + 0.5 for month in range(12)], span_text(whole.period)
    layers: list[Layer] = [
        Band(
            middles, [row.lower for row in rows], [row.upper for row in rows], f"{100 * result.confidence:g}% interval"
        ),
        Line(middles, [row.level for row in rows], f"Month, {period}"),
        Line([0, 12], [whole.level] * 2, f"All year, {period}", 2, dashed=True),
    ]
    return Chart("monthly", "Levels by month", [Panel(_MONTH, Axis(result.variable, result.unit), layers)])


def _rose(result: DesignResult) -> Chart:
    at = _headline_index(result)
    whole, period = result.return_levels[at], span_text(result.return_levels[at].period)
    fitted = [each for each in result.sectors if each.return_levels[at].level is not None]
    widths = [(each.end - each.start) % 360 or 360 for each in fitted]
    centres = [(each.start + width / 2) % 360 for each, width in zip(fitted, widths, strict=True)]
    levels, storms = (
        [each.return_levels[at].level for each in fitted],
        [each for each in result.storms if each.direction is not None],
    )
    layers: list[Layer] = [
        *([Bars(centres, levels, f"Sector, {period}", 5, [0.94 * width for width in widths])] if fitted else []),
        Line(range(0, 361, 3), [whole.level] * 121, f"All directions, {period}", 2, dashed=True),
        Points([each.direction for each in storms], [each.value for each in storms], "Storms"),
    ]
    panel = Panel(Axis(result.direction or "", "deg"), Axis(result.variable, result.unit), layers, compass=True)
    return Chart("rose", "Levels by direction", [panel])
