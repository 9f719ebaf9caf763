"""Headlines, tables and charts that several kinds share."""

from collections.abc import Sequence

from schemas.analyses.simulation import SimulationResult
from schemas.fits import FitDiagnostics, FitResult, ReturnLevel
from service.tables import Column, Table, display
from service.views import Headline
from wavetail.clock import span_text
from wavetail.plots.chart import Axis, Chart, Line, Panel, Points
from wavetail.plots.levels import design_period
from wavetail.plots.style import decimals_for, in_words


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


def design_row(levels: Sequence[ReturnLevel]) -> ReturnLevel:
    period = design_period([row.period for row in levels])
    return next(row for row in levels if row.period == period)


def with_interval(label: str, estimate: Sequence[float | None], unit: str | None, confidence: float) -> Headline:
    """`estimate` is the value, then its lower and upper limits."""
    value, lower, upper = estimate
    if value is None:
        return Headline(label, "No value")

    def amount(number: float | None, unit: str | None = None) -> str:
        return "no limit" if number is None else f"{display(number, decimals)} {unit or ''}".strip()

    decimals = decimals_for(value) if abs(value) >= 0.01 else None
    limits = f"{100 * confidence:g}% interval: {amount(lower)} to {amount(upper, unit)}"
    return Headline(label, amount(value, unit), "" if lower is None and upper is None else limits)


def level_headline(result: FitResult | SimulationResult) -> Headline:
    row = design_row(result.return_levels)
    period = span_text(row.period).replace(" ", "-")
    period = period if period.endswith("-s") else period.removesuffix("s")
    label = f"{period} {'low' if result.tail == 'lower' else 'level'} of {in_words(result.variable)}"
    return with_interval(label, (row.level, row.lower, row.upper), result.unit, result.confidence)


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
