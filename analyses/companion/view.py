import calendar

from analyses.shared.seasonal_charts import seasonal_charts
from analyses.shared.seasonal_tables import MONTH, NOTE, seasonal_tables
from schemas.analyses.companion import CompanionPair, CompanionRelation, CompanionResult
from wavetail.plots.chart import Axis, Band, Chart, Layer, Line, Panel, Points, Rule
from wavetail.tables import Column, Table


def tables(result: CompanionResult) -> list[Table]:
    return [_design(result), _regressions(result), *seasonal_tables(result)]


def charts(result: CompanionResult) -> list[Chart]:
    by_month = [
        _panel(
            result,
            calendar.month_name[each.month],
            each,
            [p for p in result.observations if p.time.month == each.month],
        )
        for each in result.monthly
        if each.pairs
    ]
    found = (
        [Chart("companion", f"{result.companion} with each month's extreme", by_month, columns=3)] if by_month else []
    )
    pooled = _panel(result, "All year", result.all_year, result.observations)
    return [
        *found,
        Chart("companion-all-year", f"{result.companion} with all the extremes", [pooled]),
        _residuals(result),
        *seasonal_charts(result),
    ]


def _relations(result: CompanionResult) -> list[tuple[str, CompanionRelation]]:
    return [*((calendar.month_name[each.month], each) for each in result.monthly), ("All year", result.all_year)]


def _design(result: CompanionResult) -> Table:
    unit, percent = result.companion_unit, f"{100 * result.confidence:g}%"
    columns = [
        Column("period", "Return period", "years"),
        Column("level", result.variable, result.unit),
        Column("companion", result.companion, unit),
        Column("lower", f"Lower {percent}", unit),
        Column("upper", f"Upper {percent}", unit),
        Column("simplified_lower", "Simplified lower", unit),
        Column("simplified_upper", "Simplified upper", unit),
        Column("cross_check", "Its own GEV", unit),
    ]
    rows = [
        (label, *(getattr(row, column.name) for column in columns))
        for label, relation in _relations(result)
        for row in relation.design
    ]
    return Table("design", "Design values", [MONTH, *columns], rows)


def _regressions(result: CompanionResult) -> Table:
    columns = [
        Column("form", "Form"),
        Column("b", "b"),
        Column("a", "a"),
        Column("rmse", "RMSE"),
        Column("correlation", "Correlation"),
        Column("p_value", "p, no correlation"),
        Column("normality_p", "p, normal"),
        Column("constant_variance_p", "p, constant variance"),
    ]
    rows = [
        (label, each.pairs, *(getattr(each.fits[0], c.name) if each.fits else None for c in columns), each.reason)
        for label, each in _relations(result)
    ]
    return Table("regressions", "Regressions", [MONTH, Column("pairs", "Pairs"), *columns, NOTE], rows)


def _panel(result: CompanionResult, title: str, relation: CompanionRelation, pairs: list[CompanionPair]) -> Panel:
    layers: list[Layer] = [Points([each.value for each in pairs], [each.companion for each in pairs], "Observed")]
    if relation.form:
        curve = sorted(
            (*relation.curve, *(row for row in relation.design if row.level)), key=lambda row: row.level or 0
        )
        x, label = [row.level for row in curve], f"{100 * result.confidence:g}% prediction"
        layers = [
            Band(x, [row.lower for row in curve], [row.upper for row in curve], label),
            Line(x, [row.companion for row in curve], "Regression"),
            *layers,
            Points(
                [row.level for row in relation.design], [row.companion for row in relation.design], "Design values", 2
            ),
        ]
        title = f"{title}: {relation.form}"
    return Panel(Axis(result.variable, result.unit), Axis(result.companion, result.companion_unit), layers, title)


def _residuals(result: CompanionResult) -> Chart:
    pairs = result.observations
    points = Points([each.value for each in pairs], [each.residual for each in pairs])
    panel = Panel(Axis(result.variable, result.unit), Axis("Residual, in RMSEs"), [Rule("y", 0), points])
    return Chart("residuals", "Residuals of the companion's regressions", [panel])
