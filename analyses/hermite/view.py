from analyses.shared.views import fit_tables
from schemas.analyses.hermite import HermiteResult
from wavetail.plots.chart import Axis, Chart, Line, Panel, Points
from wavetail.tables import Table


def tables(result: HermiteResult) -> list[Table]:
    return fit_tables(result)


def charts(result: HermiteResult) -> list[Chart]:
    observed, fitted = result.diagnostics.observed, result.diagnostics.fitted
    ends = [observed[0], observed[-1]]
    axes = Axis(f"Fitted {result.variable}", result.unit), Axis(f"Observed {result.variable}", result.unit)
    return [Chart("qq", "The readings against the fit", [Panel(*axes, [Line(ends, ends), Points(fitted, observed)])])]
