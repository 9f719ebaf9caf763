"""Headlines, tables and charts that several kinds share."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from types import ModuleType
from typing import TYPE_CHECKING

from schemas.analyses.gev import IncompleteBlocks
from schemas.fits import FitDiagnostics, FitResult, Result, ReturnLevel
from wavetail.clock import span_text
from wavetail.extremes import model
from wavetail.methods.fit import failure_of
from wavetail.plots.chart import Axis, Chart, Layer, Line, Panel, Points
from wavetail.plots.levels import design_period
from wavetail.plots.style import decimals_for, in_words
from wavetail.tables import Column, Table, display, level_columns

if TYPE_CHECKING:
    from schemas.analyses.mixture import LagCorrelation
    from schemas.analyses.simulation import SimulationResult

# The warnings that can explain a failed fit, the likeliest first.
_CAUSES = {
    "step-change": "The record changes part of the way through.",
    "storms-only": "The record holds only storms.",
    "short-record": "The record is too short to fix the tail's shape.",
    "heavy-tail": "A few storms far beyond the rest, such as hurricanes, have made the fitted tail too heavy.",
    "few-maxima": "There are too few maxima to fix the tail's shape.",
    "extrapolation": "The period is far longer than the record.",
}


@dataclass(frozen=True)
class Headline:
    """The one figure that a reader came for. If the fit `failed`, it says so and why in place of a figure."""

    label: str
    value: str
    detail: str = ""
    failed: bool = False


def level_table(levels: Sequence[ReturnLevel], unit: str | None, confidence: float) -> Table:
    columns = level_columns(unit, confidence)
    if hasattr(levels[0], "predictive"):
        columns.append(Column("predictive", "Predictive", unit))
    return Table(
        "return-levels", "Return levels", columns, [[getattr(row, each.name) for each in columns] for row in levels]
    )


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


def level_headline(result: "FitResult | SimulationResult") -> Headline:
    row = design_row(result.return_levels)
    period = span_text(row.period).replace(" ", "-")
    period = period if period.endswith("-s") else period.removesuffix("s")
    label = f"{period} {'low' if result.tail == 'lower' else 'level'} of {in_words(result.variable)}"
    if failure := failure_in(result):
        return Headline(label, "The fit failed", f"{failure} {_cause(result)}{_remedy(result)}", failed=True)
    unit = result.level_unit if isinstance(result, FitResult) else result.unit
    return with_interval(label, (row.level, row.lower, row.upper), unit, result.confidence)


def failure_in(result: "FitResult | SimulationResult") -> str | None:
    """A simulation, or a fit stored by release 0.1.0, has no `failure` of its own, and is judged by physics alone."""
    row = design_row(result.return_levels)
    level = model.ReturnLevel(row.period, math.nan if row.level is None else row.level, math.nan, math.nan)
    return getattr(result, "failure", None) or failure_of(result.variable, result.unit, [level])


def _cause(result: Result) -> str:
    codes = {each.code for each in result.warnings}
    return next((f"{cause} " for code, cause in _CAUSES.items() if code in codes), "")


def _remedy(result: Result) -> str:
    if any(each.code == "step-change" for each in result.warnings):
        return "Fit one period with start or end, or use a design analysis with the date of the step as detrend."
    if getattr(result, "interval", None) == "posterior":  # It is a design fit already.
        return "Check the record and its largest storms. If physics limits them, give that limit as maximum."
    return "The tables hold the arithmetic only. Use a design analysis, which keeps the tail within what is credible."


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


def correlation_panel(rows: "Sequence[LagCorrelation]", label: str) -> Panel:
    lags, record = [row.lag_hours for row in rows], [row.record for row in rows]
    layers: list[Layer] = [Line(lags, [row.model for row in rows], label)]
    if any(each is not None for each in record):
        layers.append(Line(lags, record, "Record", colour=1, dashed=True))
    return Panel(Axis("Lag", "h"), Axis("Autocorrelation of normal scores"), layers)


def headline_of(view: ModuleType, result: Result) -> Headline | None:
    """The view's own, or else a fit's design level. No view can put a figure over a fit that has failed."""
    if isinstance(result, FitResult) and failure_in(result):
        return level_headline(result)
    if own := getattr(view, "headline", None):
        return own(result)
    return level_headline(result) if isinstance(result, FitResult) else None
