"""The tables and charts of acer and emc."""

from analyses.shared.views import fit_tables
from schemas.analyses.emc import EmcResult
from wavetail.clock import span_text
from wavetail.plots.chart import Axis, Band, Chart, Layer, Line, Panel, Points, Rule
from wavetail.tables import Column, Table

_MOST_CURVES = 6


def tables(result: EmcResult) -> list[Table]:
    columns = [
        Column("tail_marker", "Tail marker", result.unit),
        Column("exceedances", "Exceedances"),
        Column("c", "c"),
        Column("level", _longest(result), result.unit),
    ]
    rows = [(row.tail_marker, row.exceedances, row.c, row.level) for row in result.diagnostics.marker_sensitivity]
    found = [*fit_tables(result), Table("marker-sensitivity", "Sensitivity to the tail marker", columns, rows)]
    if index := result.diagnostics.tail_index:
        columns = [Column(name, name.replace("_", " ").capitalize()) for name, _ in index]
        found.append(Table("tail-index", "Tail index", columns, [[value for _, value in index]]))
    return found


def charts(result: EmcResult) -> list[Chart]:
    return [_rates(result), _sensitivity(result), *_tail_index(result)]


def _longest(result: EmcResult) -> str:
    return f"Level for {span_text(max(row.period for row in result.return_levels))}"


def _rates(result: EmcResult) -> Chart:
    curves, fit = result.diagnostics.curves, result.diagnostics.fit
    x, y = Axis(result.variable, result.unit), Axis("Rate a reading", log=True)
    used = [each for each in curves if each.k == fit.k]
    rest = [each for each in curves if each.k != fit.k]
    spread = {round(place * (len(rest) - 1) / (_MOST_CURVES - 2)) for place in range(_MOST_CURVES - 1)}
    shown = sorted([*used, *(each for at, each in enumerate(rest) if at in spread)], key=lambda each: each.k)
    by_k: list[Layer] = [
        Line(each.levels, each.rates, f"k = {each.k}", colour, dashed=each.k != fit.k)
        for colour, each in enumerate(shown)
    ]
    tail: list[Layer] = [
        Band(fit.levels, [low or None for low in fit.lower], fit.upper, f"{result.confidence:.0%} band"),
        Points(fit.levels, fit.rates, "Counted"),
        Line(fit.levels, fit.fitted, "Fitted"),
    ]
    panels = [
        Panel(x, y, [*by_k, Rule("x", result.tail_marker, "Tail marker")], "Counted rates"),
        Panel(x, y, tail, f"The fitted tail, k = {fit.k}"),
    ]
    return Chart("exceedance-rates", "Conditional exceedance rates", panels)


def _sensitivity(result: EmcResult) -> Chart:
    rows = result.diagnostics.marker_sensitivity
    markers, levels = [row.tail_marker for row in rows], [row.level for row in rows]
    layers: list[Layer] = [Line(markers, levels), Points(markers, levels), Rule("x", result.tail_marker, "Marker used")]
    design = max(result.return_levels, key=lambda row: row.period)
    if design.lower is not None and design.upper is not None:
        label = f"{result.confidence:.0%} interval of the fit"
        layers.insert(0, Band([markers[0], markers[-1]], [design.lower] * 2, [design.upper] * 2, label))
    panel = Panel(Axis("Tail marker", result.unit), Axis(_longest(result), result.unit), layers)
    return Chart("marker-sensitivity", "Sensitivity to the tail marker", [panel])


def _tail_index(result: EmcResult) -> list[Chart]:
    hill, weibull, c = result.diagnostics.hill_plot, result.diagnostics.weibull_plot, result.parameters["c"]
    if not hill.order_statistics or c is None:
        return []
    counts = [float(count) for count in hill.order_statistics]
    traces: list[Layer] = [Line(counts, hill.hill, "Hill"), Line(counts, hill.zipf, "Zipf", 1)]
    estimates = Panel(Axis("Largest readings used", log=True), Axis("c"), [*traces, Rule("y", c, "c of the fit")])
    fitted = f"ln {result.variable}" if result.log_transform else result.variable
    fitted = f"-{fitted}" if result.tail == "lower" else fitted
    paper = Panel(Axis(f"ln({fitted})"), Axis("ln(-ln(1 - F))"), [Points(weibull.log_value, weibull.variate)])
    return [Chart("hill", "Estimates of the tail index", [estimates]), Chart("weibull", "Weibull plot", [paper])]
