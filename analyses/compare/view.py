from collections.abc import Iterator
from dataclasses import replace

from analyses.shared.views import Headline, level_headline
from schemas.analyses.compare import CompareResult, VariableComparison
from schemas.fits import ReturnLevel
from wavetail.clock import span_text
from wavetail.plots import levels
from wavetail.plots.chart import Axis, Band, Chart, Layer, Line, Panel, Points
from wavetail.tables import Cell, Column, Table, level_columns


def headline(result: CompareResult) -> Headline:
    figure = level_headline(result)
    return replace(figure, label=f"{figure.label}, by {result.recommended}", detail=f"{figure.detail}. {result.reason}")


def tables(result: CompareResult) -> list[Table]:
    unit = _common_unit(result)
    names, limits = [Column("variable", "Variable"), Column("method", "Method")], level_columns(unit, result.confidence)
    recommended = [
        (each.variable, each.recommended, row.period, row.level, row.lower, row.upper)
        for each in result.variables
        for row in each.return_levels
    ]
    periods = [Column(f"level_{row.period:g}", span_text(row.period), unit) for row in result.return_levels]
    return [
        Table("return-levels", "Recommended levels", [*names, *limits], recommended),
        Table(
            "methods",
            "Levels by method",
            [*names, *periods, Column("note", "Note")],
            [row for each in result.variables for row in _method_rows(each, len(periods))],
        ),
    ]


def _method_rows(comparison: VariableComparison, periods: int) -> Iterator[list[Cell]]:
    for name, method in comparison.methods.items():
        note = "recommended" if name == comparison.recommended else "" if method.counted else "left out"
        yield [comparison.variable, name, *(row.level for row in method.return_levels), note]
    for name in comparison.failures:
        yield [comparison.variable, name, *[None] * periods, "not fitted"]


def charts(result: CompareResult) -> list[Chart]:
    periods = [row.period for row in result.return_levels]
    at = periods.index(levels.design_period(periods))
    return [_methods(result, at), _levels(result), *([_profile(result, at)] if len(result.variables) > 1 else [])]


def _common_unit(result: CompareResult) -> str | None:
    return result.unit if all(each.unit == result.unit for each in result.variables) else None


def _bars(places: list[float], rows: list[ReturnLevel], label: str | None, colour: int) -> Points:
    return Points(
        places, [row.level for row in rows], label, colour, [row.lower for row in rows], [row.upper for row in rows]
    )


def _range(rows: list[ReturnLevel], chosen: ReturnLevel) -> tuple[float | None, float | None]:
    """Cuts off only what lies far outside the recommended interval, so that one wild method cannot flatten the rest."""
    if chosen.lower is None or chosen.upper is None or chosen.lower == chosen.upper:
        return None, None
    reach = chosen.upper - chosen.lower
    ends = [end for row in rows for end in (row.lower, row.level, row.upper) if end is not None]
    low, high = max(min(ends), chosen.lower - reach), min(max(ends), chosen.upper + reach)
    return low - 0.05 * (high - low), high + 0.05 * (high - low)


def _methods(result: CompareResult, at: int) -> Chart:
    chosen, rows = result.return_levels[at], [each.return_levels[at] for each in result.methods.values()]
    places = [float(place) for place in range(len(rows))]
    ends = [-0.5, len(rows) - 0.5]
    layers: list[Layer] = [
        Band(ends, [chosen.lower] * 2, [chosen.upper] * 2, f"Recommended {result.confidence:.0%} interval"),
        Line(ends, [chosen.level] * 2, f"Recommended: {result.recommended}"),
        _bars(places, rows, "Each method, with its own interval", 1),
    ]
    x = Axis("Method", ticks=dict(zip(places, result.methods, strict=True)))
    y = Axis(result.variable, result.unit, limits=_range(rows, chosen))
    return Chart("comparison", f"The level for {span_text(chosen.period)}, by method", [Panel(x, y, layers)])


def _levels(result: CompareResult) -> Chart:
    order = sorted(range(len(result.return_levels)), key=lambda at: result.return_levels[at].period)
    rows = [result.return_levels[at] for at in order]
    x = [row.period for row in rows]
    layers: list[Layer] = [Band(x, [row.lower for row in rows], [row.upper for row in rows])]
    for colour, name in enumerate(sorted(result.methods, key=lambda name: name != result.recommended)):
        heights = [result.methods[name].return_levels[at].level for at in order]
        layers.append(Line(x, heights, name if colour else f"{name} (recommended)", colour, dashed=colour > 0))
    layers.append(Points(x, [row.level for row in rows], colour=0))
    ends = [end for row in rows for end in (row.lower, row.level, row.upper) if end is not None]
    margin = 0.1 * (max(ends) - min(ends))  # A wild method runs off the chart.
    y = Axis(result.variable, result.unit, limits=(min(ends) - margin, max(ends) + margin) if margin else (None, None))
    axes = Axis("Return period", "years", log=True), y
    return Chart(levels.NAME, levels.TITLE, [Panel(*axes, layers)])


def _profile(result: CompareResult, at: int) -> Chart:
    fitted = [each for each in result.variables if each.recommended]
    places = [float(place) for place in range(len(fitted))]
    names = {place: each.variable for place, each in zip(places, fitted, strict=True)}
    x = Axis("Variable", limits=(-0.5, len(fitted) - 0.5), ticks=names)
    bars = _bars(places, [each.return_levels[at] for each in fitted], None, 0)
    title = f"The recommended level for {span_text(result.return_levels[at].period)}, by variable"
    return Chart("profile", title, [Panel(x, Axis("Level", _common_unit(result)), [bars])])
