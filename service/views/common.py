"""Tables and charts that several kinds share."""

from collections.abc import Sequence

from schemas.fits import FitDiagnostics, FitResult, ReturnLevel
from service.tables import Column, Table
from wavetail.plots.chart import Axis, Chart, Line, Panel, Points


def level_columns(unit: str | None, confidence: float) -> list[Column]:
    return [
        Column("period", "Return period", "years"),
        Column("level", "Level", unit),
        Column("lower", f"Lower {100 * confidence:g}%", unit),
        Column("upper", f"Upper {100 * confidence:g}%", unit),
    ]


def level_table(levels: Sequence[ReturnLevel], unit: str | None, confidence: float) -> Table:
    rows = [(row.period, row.level, row.lower, row.upper) for row in levels]
    return Table("return-levels", "Return levels", level_columns(unit, confidence), rows)


def fit_tables(result: FitResult) -> list[Table]:
    """Return levels, then parameters."""
    columns = [Column("name", "Parameter"), Column("value", "Value"), Column("standard_error", "Standard error")]
    rows = [(name, value, result.standard_errors.get(name)) for name, value in result.parameters.items()]
    return [
        level_table(result.return_levels, result.unit, result.confidence),
        Table("parameters", "Parameters", columns, rows),
    ]


def probability_chart(result: FitResult, diagnostics: FitDiagnostics) -> Chart:
    plot = diagnostics.probability_plot
    levels = [*plot.observed, *(level for level in plot.fitted if level is not None)]
    ends = [min(levels), max(levels)]
    quantiles = Panel(
        Axis(f"Fitted {result.variable}", result.unit),
        Axis(f"Observed {result.variable}", result.unit),
        [Line(ends, ends), Points(plot.fitted, plot.observed)],
        "Quantiles",
    )
    probabilities = Panel(
        Axis("Fitted probability"),
        Axis("Observed probability"),
        [Line([0, 1], [0, 1]), Points(plot.fitted_probability, plot.observed_probability)],
        "Probabilities",
    )
    return Chart("qq", "The sample against the fit", [quantiles, probabilities], columns=2)
