from dataclasses import replace

from schemas.feeds import FeedRunResult
from service.reports.feed_history import refit_table
from wavetail.plots.chart import Chart
from wavetail.tables import Column, Table


def tables(result: FeedRunResult) -> list[Table]:
    counts = [
        Column("dataset", "Dataset"),
        Column("version", "Version"),
        Column("new_rows", "New rows"),
        Column("revised_rows", "Revised rows"),
    ]
    found = [Table("rows", "Rows merged", counts, [[getattr(result, column.name) for column in counts]])]
    if result.refits:
        found.append(refit_table(result.refits))
    if result.held:
        found.append(replace(refit_table(result.held), name="held", title="Held back, not published"))
    if result.alerts:
        rows = [(alert.code, alert.message) for alert in result.alerts]
        found.append(Table("alerts", "Alerts", [Column("code", "Alert"), Column("message", "What happened")], rows))
    return found


def charts(result: FeedRunResult) -> list[Chart]:
    """A single run has nothing to draw. Its feed has `history_chart`."""
    return []
