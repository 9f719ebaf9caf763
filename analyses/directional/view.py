from dataclasses import replace

from analyses.shared.views import Headline, fit_tables, level_headline, probability_chart
from schemas.analyses.directional import DirectionalResult, SectorLevels
from wavetail.clock import span_text
from wavetail.plots.chart import Axis, Bars, Chart, Layer, Line, Panel, Points
from wavetail.tables import Column, Table, level_columns

_RANGE = [Column("from", "From", "deg"), Column("to", "To", "deg")]


def headline(result: DirectionalResult) -> Headline:
    figure = level_headline(result)
    return replace(figure, label=f"{figure.label}, from all directions")


def tables(result: DirectionalResult) -> list[Table]:
    return [_levels(result), _relation(result), _fits(result), *fit_tables(result)]


def charts(result: DirectionalResult) -> list[Chart]:
    return [_rose(result), probability_chart(result, result.diagnostics)]


def _levels(result: DirectionalResult) -> Table:
    columns = [
        *_RANGE,
        *level_columns(result.unit, result.confidence),
        Column("equal_risk", "Equal-risk level", result.unit),
    ]
    rows = [(0.0, 360.0, row.period, row.level, row.lower, row.upper, row.level) for row in result.return_levels]
    rows += [
        (sector.start, sector.end, row.period, row.level, row.lower, row.upper, shared.level)
        for sector in result.sectors
        for row, shared in zip(sector.return_levels, sector.equal_risk_levels, strict=True)
    ]
    return Table("sectors", "Levels for all directions, then by sector", columns, rows)


def _relation(result: DirectionalResult) -> Table:
    columns = [
        Column("period", "Return period", "years"),
        Column("all_directions", "All directions", result.unit),
        Column("worst_sector", "Worst sector", result.unit),
        Column("combined", "Sectors combined", result.unit),
        Column("period_of_any_sector", "Some sector passes its level every", "years"),
    ]
    rows = [[getattr(row, column.name) for column in columns] for row in result.relation]
    return Table("relation", "The sectors against all directions", columns, rows)


def _fits(result: DirectionalResult) -> Table:
    columns = [
        *_RANGE,
        Column("share", "Share of time"),
        Column("most_extreme", "Most extreme", result.unit),
        Column("storms", "Storms"),
        Column("threshold", "Threshold", result.unit),
        Column("scale", "Scale", result.unit),
        Column("shape", "Shape"),
        Column("reason", "Note"),
    ]
    rows = [
        (
            *(each.start, each.end, each.share, each.most_extreme, each.storms),
            *map(each.parameters.get, ("threshold", "scale", "shape")),
            each.reason,
        )
        for each in result.sectors
    ]
    return Table("sector-fits", "Each sector's fit", columns, rows)


def _width(sector: SectorLevels) -> float:
    return (sector.end - sector.start) % 360 or 360


def _centre(sector: SectorLevels) -> float:
    return (sector.start + _width(sector) / 2) % 360


def _rose(result: DirectionalResult) -> Chart:
    index, overall = max(enumerate(result.return_levels), key=lambda each: each[1].period)
    sectors, period = result.sectors, span_text(overall.period)
    fitted = [each for each in sectors if each.return_levels[index].level is not None]
    levels, widths = [each.return_levels[index].level for each in fitted], [0.94 * _width(each) for each in fitted]
    layers: list[Layer] = [
        *([Bars([_centre(each) for each in fitted], levels, f"Sector, {period}", width=widths)] if fitted else []),
        Line(range(0, 361, 3), [overall.level] * 121, f"All directions, {period}", 2, dashed=True),
        Points([_centre(each) for each in sectors], [each.most_extreme for each in sectors], "Most extreme reading"),
    ]
    panel = Panel(Axis(result.direction, "deg"), Axis(result.variable, result.unit), layers, compass=True)
    return Chart("rose", "Levels by direction", [panel])
