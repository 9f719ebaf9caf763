from analyses.shared.views import fit_tables, probability_chart
from schemas.analyses.pot import Band as Limits
from schemas.analyses.pot import PotResult
from wavetail.clock import span_text
from wavetail.plots.chart import Axis, Band, Chart, Line, Panel, Rule
from wavetail.tables import Table


def tables(result: PotResult) -> list[Table]:
    return fit_tables(result)


def charts(result: PotResult) -> list[Chart]:
    return [probability_chart(result, result.diagnostics), *_stability(result)]


def _stability(result: PotResult) -> list[Chart]:
    rows, chosen = result.diagnostics.thresholds, result.parameters["threshold"]
    if not rows or chosen is None:
        return []
    x = [row.threshold for row in rows]

    def panel(y: Axis, limits: list[Limits]) -> Panel:
        band = Band(x, [each.lower for each in limits], [each.upper for each in limits])
        line = Line(x, [each.value for each in limits])
        return Panel(Axis("Threshold", result.unit), y, [band, line, Rule("x", chosen, "Threshold used")])

    longest = span_text(max(row.period for row in result.return_levels))
    # A symmetric band can reach far past the threshold, where no level can lie.
    floor = min(x) if result.tail == "upper" and any((row.level.lower or 0) < min(x) for row in rows) else None
    panels = [
        panel(Axis("Mean excess", result.unit), [row.mean_excess for row in rows]),
        panel(Axis("Shape"), [row.shape for row in rows]),
        panel(Axis(f"Level for {longest}", result.unit, limits=(floor, None)), [row.level for row in rows]),
    ]
    return [Chart("threshold-stability", "Stability across thresholds", panels)]
