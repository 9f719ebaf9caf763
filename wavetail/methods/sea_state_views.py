"""Tables and charts of design sea states. They take a notebook's result or a job's, which have the same fields."""

import calendar
from collections.abc import Sequence
from typing import Any

from wavetail.clock import span_text
from wavetail.plots.chart import Axis, Band, Chart, Layer, Line, Panel, Points
from wavetail.plots.levels import design_period
from wavetail.tables import Cell, Column, Table, known

_RETURN_PERIOD = Column("return_period", "Return period", "years")
_HEIGHTS = {"hs": "Hs", "hmax": "Highest wave", "crest": "Crest"}
_POINTS = ("low", "median", "high")


def sea_state_tables(result: Any) -> list[Table]:
    seas = result.sea_states
    columns = _columns(result)
    tables = [Table("sea-states", "Design sea states", columns, [_cells(result, each) for each in seas])]
    limits = [(f"{name}{end}", title) for name, title in _HEIGHTS.items() for end in ("_lower", "_upper")]
    tables.append(
        Table(
            "intervals",
            f"{100 * result.confidence:g}% intervals",
            [_RETURN_PERIOD, *(Column(name, f"{title}, {name[-5:]}", result.unit) for name, title in limits)],
            [[each.return_period, *(known(getattr(each, name)) for name, _ in limits)] for each in seas],
        )
    )
    divisions = {
        "month": [(calendar.month_name[each.month], each) for each in result.monthly],
        "sector": [(f"{each.start:g}° to {each.end:g}°", each) for each in result.sectors],
    }
    for division, parts in divisions.items():
        if rows := [[label, *_cells(result, each)] for label, part in parts for each in part.sea_states]:
            heading = Column(division, division.capitalize())
            tables.append(Table(f"by-{division}", f"Sea states by {division}", [heading, *columns], rows))
    return tables


def _spreads(result: Any, sea: Any) -> list[tuple[str, str | None, Any]]:
    """The name, unit and values of each period and associated variable."""
    return [
        *((name, "s", each) for name, each in sea.periods.items()),
        *((name, result.associated_units[name], each) for name, each in sea.associated.items()),
    ]


def _label(result: Any, name: str) -> str:
    label = name.replace("_", " ").capitalize() if name.islower() else name
    return f"Assumed {label}" if name == "tp" and result.period is None else label


def _heights(result: Any) -> dict[str, str]:
    broken = any(each.hs and each.unbroken_hs < 0.999 * each.hs for each in result.sea_states)
    return {"hs": "Hs", **({"unbroken_hs": "Hs at this depth"} if broken else {}), **_HEIGHTS}


def _columns(result: Any) -> list[Column]:
    return [
        _RETURN_PERIOD,
        *(Column(name, title, result.unit) for name, title in _heights(result).items()),
        *(
            Column(f"{name}_{point}", f"{_label(result, name)}, {point}", unit)
            for name, unit, _ in _spreads(result, result.sea_states[0])
            for point in _POINTS
        ),
    ]


def _cells(result: Any, sea: Any) -> list[Cell]:
    spreads = [getattr(each, point) for _, _, each in _spreads(result, sea) for point in _POINTS]
    return [sea.return_period, *map(known, [*(getattr(sea, name) for name in _heights(result)), *spreads])]


def sea_state_charts(result: Any) -> list[Chart]:
    seas = sorted(result.sea_states, key=lambda each: each.return_period)
    years, x = [each.return_period for each in seas], Axis("Return period", "years", log=True)

    def curve(lower: list[Any], middle: list[Any], upper: list[Any], label: str | None, colour: int) -> list[Layer]:
        lower, middle, upper = ([known(value) for value in each] for each in (lower, middle, upper))
        if len(years) == 1:
            return [Points(years, middle, label, colour, lower, upper)]
        return [Band(years, lower, upper, colour=colour), Line(years, middle, label, colour)]

    heights: list[Layer] = []
    for colour, (name, title) in enumerate(_HEIGHTS.items()):
        lower, middle, upper = ([getattr(each, name + end) for each in seas] for end in ("_lower", "", "_upper"))
        heights += curve(lower, middle, upper, title, colour)
    panels = []
    for spreads in zip(*(_spreads(result, each) for each in seas), strict=True):
        lower, middle, upper = ([getattr(each, point) for _, _, each in spreads] for point in _POINTS)
        panels.append(
            Panel(x, Axis(_label(result, spreads[0][0]), spreads[0][1]), curve(lower, middle, upper, None, 0))
        )
    title = f"Hs, highest wave and crest, with {100 * result.confidence:g}% intervals"
    return [
        Chart("heights", title, [Panel(x, Axis("Height", result.unit), heights)]),
        Chart("associated", "Values that go with Hs: median, and 5% to 95%", panels, columns=2),
        *_by_month(result, years),
    ]


def _by_month(result: Any, years: Sequence[float]) -> list[Chart]:
    if not result.monthly:
        return []
    period, months = design_period(years), [each.month for each in result.monthly]
    seas = [next(each for each in part.sea_states if each.return_period == period) for part in result.monthly]
    lines = [
        Line(months, [known(getattr(each, name)) for each in seas], title, colour)
        for colour, (name, title) in enumerate(_HEIGHTS.items())
    ]
    x = Axis("Month", ticks={month: calendar.month_abbr[month] for month in months})
    panel = Panel(x, Axis("Height", result.unit, limits=(0, None)), lines)
    return [Chart("by-month", f"Each month, for a return period of {span_text(period)}", [panel])]
