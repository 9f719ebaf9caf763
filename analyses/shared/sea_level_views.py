"""The headline, tables and charts of a sea-level analysis."""

from collections.abc import Sequence
from dataclasses import replace

from analyses.shared.views import Headline, fit_tables, level_headline, level_table
from schemas.analyses.sea_level import SeaLevelResult
from schemas.fits import ReturnLevel
from wavetail.plots.chart import Axis, Bars, Chart, Layer, Line, Panel, Points, Rule
from wavetail.tables import Column, Table

_PLANES = {
    "HAT": "Highest astronomical tide",
    "MHWS": "Mean high water springs",
    "MHHW": "Mean higher high water",
    "MSL": "Mean sea level",
    "MLLW": "Mean lower low water",
    "MLWS": "Mean low water springs",
    "LAT": "Lowest astronomical tide",
}
_LISTED_CONSTITUENTS = 20
_PERIOD = Column("period", "Return period", "years")


def sea_level_headline(result: SeaLevelResult) -> Headline:
    headline = level_headline(result)
    period = headline.label.split()[0]
    return replace(headline, label=f"{period} {'low' if result.tail == 'lower' else 'high'} water {_when(result)}")


def sea_level_tables(result: SeaLevelResult) -> list[Table]:
    unit = result.level_unit
    planes = Table(
        "tidal-planes",
        f"Tidal planes in {result.trend.base_year}",
        [Column("plane", "Plane"), Column("meaning", "Meaning"), Column("level", "Level", unit)],
        [(name, _PLANES[name], round(level, 3)) for name, level in result.tidal_planes.items()],
    )
    return [
        replace(level_table(result.return_levels, unit, result.confidence), title=f"Return levels {_when(result)}"),
        planes,
        _flooding(result),
        _second_opinions(result),
        _storms(result),
        _constituents(result),
        replace(fit_tables(result)[1], title="Parameters of the skew surge"),
    ]


def sea_level_charts(result: SeaLevelResult) -> list[Chart]:
    return [*_opinions_chart(result), _storms_chart(result), *_trend_chart(result), _constituents_chart(result)]


def _when(result: SeaLevelResult) -> str:
    return f"in {result.year}" if result.year else "after the rise"


def _flooding(result: SeaLevelResult) -> Table:
    life = result.flooding
    span = (
        f"from {life.first_year} to {life.first_year + life.years - 1}" if life.first_year else f"in {life.years} years"
    )
    columns = [_PERIOD, Column("level", "Level", result.level_unit), Column("probability", "Chance", "%")]
    rows = [(row.period, row.level, round(100 * row.probability, 2)) for row in life.chances]
    return Table("flooding", f"The chance of reaching each level {span}", columns, rows)


def _second_opinions(result: SeaLevelResult) -> Table:
    unit, confidence = result.level_unit, f"{100 * result.confidence:g}%"
    columns = [
        _PERIOD,
        Column("level", "Level", unit),
        Column("classical", "Classical method", unit),
        Column("direct", "Direct fit", unit),
        Column("direct_lower", f"Its lower {confidence}", unit),
        Column("direct_upper", f"Its upper {confidence}", unit),
    ]
    rows = [
        (own.period, own.level, classical.level, direct.level, direct.lower, direct.upper)
        for own, classical, direct in zip(result.return_levels, result.classical, result.direct, strict=True)
    ]
    return Table("second-opinions", "Second opinions", columns, rows)


def _storms(result: SeaLevelResult) -> Table:
    columns = [
        Column("time", "Time", "UTC"),
        Column("level", "Level", result.level_unit),
        Column("tide", "Predicted tide", result.level_unit),
        Column("skew_surge", "Skew surge", result.unit),
    ]
    rows = [(each.time, each.level, each.tide, each.skew_surge) for each in result.storms]
    return Table("storms", f"The {'lowest' if result.tail == 'lower' else 'highest'} tides observed", columns, rows)


def _constituents(result: SeaLevelResult) -> Table:
    columns = [
        Column("name", "Constituent"),
        Column("period", "Period", "h"),
        Column("amplitude", "Amplitude", result.unit),
        Column("phase", "Greenwich phase lag", "deg"),
    ]
    rows = [
        (each.name, round(each.period_hours, 2), round(each.amplitude, 3), round(each.phase, 1))
        for each in result.constituents[:_LISTED_CONSTITUENTS]
    ]
    return Table("constituents", "The largest tidal constituents", columns, rows)


def _opinions_chart(result: SeaLevelResult) -> list[Chart]:
    if len(result.return_levels) < 2:
        return []
    opinions: dict[str, Sequence[ReturnLevel]] = {
        "Joint probability": result.return_levels,
        "Direct fit": result.direct,
        "Classical": result.classical,
    }
    layers: list[Layer] = []
    for colour, (label, levels) in enumerate(opinions.items()):
        rows = sorted(levels, key=lambda row: row.period)
        layers.append(Line([row.period for row in rows], [row.level for row in rows], label, colour, dashed=colour > 0))
    panel = Panel(Axis("Return period", "years", log=True), Axis("Level", result.level_unit), layers)
    return [Chart("second-opinions", "The levels beside the direct fit", [panel])]


def _storms_chart(result: SeaLevelResult) -> Chart:
    plane = "LAT" if result.tail == "lower" else "HAT"
    layers: list[Layer] = [
        Points([each.tide for each in result.storms], [each.skew_surge for each in result.storms]),
        Rule("x", result.tidal_planes[plane], plane),
    ]
    panel = Panel(Axis("Predicted tide", result.level_unit), Axis("Skew surge", result.unit), layers)
    return Chart("storms", "Tide and surge in the most extreme levels observed", [panel])


def _trend_chart(result: SeaLevelResult) -> list[Chart]:
    trend = result.trend
    years = [each.year for each in trend.yearly_means]
    if len(years) < 2:
        return []
    slope = trend.per_year if trend.applied and trend.per_year else 0.0
    ends = [years[0], trend.base_year]
    layers: list[Layer] = [
        Line(ends, [trend.mean_level + slope * (year - trend.base_year) for year in ends], "Mean level used"),
        Points(years, [each.level for each in trend.yearly_means], "Yearly mean"),
    ]
    ticks = {float(year): str(year) for year in range(ends[0], ends[1] + 1, 1 + (ends[1] - ends[0]) // 8)}
    panel = Panel(Axis("Year", ticks=ticks), Axis("Mean level", result.level_unit), layers)
    return [Chart("mean-level", "The mean level", [panel])]


def _constituents_chart(result: SeaLevelResult) -> Chart:
    largest = result.constituents[:10]
    names = Axis("Constituent", ticks={float(at): each.name for at, each in enumerate(largest)})
    bars = Bars(range(len(largest)), [each.amplitude for each in largest])
    return Chart(
        "constituents", "The largest tidal constituents", [Panel(names, Axis("Amplitude", result.unit), [bars])]
    )
