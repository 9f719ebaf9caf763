from analyses.shared.views import fit_tables, incomplete_table, probability_chart
from schemas.analyses.gev import GevResult
from wavetail.plots.chart import Chart
from wavetail.tables import Table


def tables(result: GevResult) -> list[Table]:
    return [*fit_tables(result), incomplete_table(result.diagnostics.incomplete_blocks, result.unit)]


def charts(result: GevResult) -> list[Chart]:
    return [probability_chart(result, result.diagnostics)]
