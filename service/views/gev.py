from schemas.analyses.gev import GevResult, IncompleteBlocks
from service.tables import Column, Table
from service.views.common import fit_tables, probability_chart
from wavetail.plots.chart import Chart


def incomplete_table(blocks: IncompleteBlocks, unit: str | None) -> Table:
    columns = [
        Column("start", "Block start"),
        Column("coverage", "Coverage"),
        Column("value", "Extreme", unit),
        Column("outcome", "Outcome"),
    ]
    rows = [
        (block.start, block.coverage, block.value, outcome)
        for outcome, listed in (("kept", blocks.kept), ("dropped", blocks.dropped))
        for block in listed
    ]
    return Table("incomplete-blocks", "Incomplete blocks", columns, sorted(rows))


def tables(result: GevResult) -> list[Table]:
    return [*fit_tables(result), incomplete_table(result.diagnostics.incomplete_blocks, result.unit)]


def charts(result: GevResult) -> list[Chart]:
    return [probability_chart(result, result.diagnostics)]
