from analyses.shared.views import correlation_panel, fit_tables, probability_chart
from schemas.analyses.mixture import MixtureResult
from wavetail.plots.chart import Axis, Chart, Layer, Line, Panel, Points, Rule
from wavetail.tables import Cell, Column, Table


def tables(result: MixtureResult) -> list[Table]:
    columns = [Column("period", "Fitted period", "years"), Column("realised_period", "Period in simulation", "years")]
    rows = [(row.period, row.realised_period) for row in result.realised_periods]
    return [*fit_tables(result), _parts(result), Table("realised-periods", "Realised return periods", columns, rows)]


def charts(result: MixtureResult) -> list[Chart]:
    fit = result.diagnostics.extremes_fit
    return [
        _common_scale(result),
        Chart("autocorrelation", "Persistence", [correlation_panel(result.diagnostics.autocorrelation, "ARMA")]),
        *([probability_chart(result, fit)] if fit else []),
    ]


def _parts(result: MixtureResult) -> Table:
    arma, join = result.arma, result.diagnostics.join
    rows: list[tuple[str, str, Cell]] = [
        ("bulk", "distribution", result.bulk.distribution),
        *(("bulk", name, value) for name, value in result.bulk.parameters.items()),
        *(("arma", f"phi{lag}", value) for lag, value in enumerate(arma.phi, 1)),
        *(("arma", f"theta{lag}", value) for lag, value in enumerate(arma.theta, 1)),
        ("arma", "sd", arma.sd),
        ("splice", "method", result.splice),
        ("splice", "x_lim", result.x_lim),
        ("splice", "bulk until", join.bulk_until),
        ("splice", "extremes from", join.extremes_from),
    ]
    columns = [Column("part", "Part"), Column("name", "Parameter"), Column("value", "Value")]
    return Table("parts", "Bulk, persistence and splice", columns, rows)


def _common_scale(result: MixtureResult) -> Chart:
    curves, join = result.curves, result.diagnostics.join
    layers: list[Layer] = [
        Points(curve.periods, curve.levels, label, colour)
        for curve, label, colour in ((curves.record, "Record", 0), (curves.observed_extremes, "Observed extremes", 1))
        if curve
    ]
    layers += [
        Line(curves.point_in_time.periods, curves.point_in_time.levels, "Point-in-time fit"),
        Line(curves.extremes.periods, curves.extremes.levels, "Extremes fit", colour=1),
        Line(curves.spliced.periods, curves.spliced.levels, "Simulated steps", colour=2, dashed=True),
        Rule("y", result.x_lim, "x_lim") if result.splice == "paper" else Rule("y", join.extremes_from, "Splice"),
    ]
    panel = Panel(Axis("Equivalent return period", "years", log=True), Axis(result.variable, result.unit), layers)
    return Chart("common-scale", "The bulk and the tail on one scale", [panel])
