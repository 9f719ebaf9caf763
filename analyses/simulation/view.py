import calendar
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from analyses.shared.views import Headline, correlation_panel, level_headline, level_table
from schemas.analyses.simulation import Percentiles, SimulationChecks, SimulationResult
from schemas.times import duration_text
from wavetail.extremes.model import period_of_rate, sign_of
from wavetail.plots.chart import Axis, Band, Chart, Layer, Line, Panel, Points
from wavetail.tables import Cell, Column, Table

_MONTHS = list(range(1, 13))
_MONTH_AXIS = Axis("Month", ticks={month: calendar.month_abbr[month] for month in _MONTHS})
_ROW_NAMES = [*calendar.month_name[1:], "Year"]
_MOST_PANELS = 8


def headline(result: SimulationResult) -> Headline:
    figure = level_headline(result)
    if figure.failed:
        return figure
    detail = figure.detail and f"{figure.detail}, from the noise of simulation alone"
    return replace(figure, label=f"{figure.label}, in {result.years:,} simulated years", detail=detail)


def tables(result: SimulationResult) -> list[Table]:
    found = [
        level_table(result.return_levels, result.unit, result.confidence),
        _quantiles(result),
        _downtime(result),
        _windows(result),
        *_checks(result.checks, result.unit),
    ]
    return [table for table in found if table.rows]


def charts(result: SimulationResult) -> list[Chart]:
    def limit(value: float) -> str:
        return f"{value:g} {result.unit or ''}".strip()

    side = "Above" if result.tail == "upper" else "Below"
    downtime = [_by_month("Downtime", each.monthly, f"{side} {limit(each.limit)}") for each in result.downtime]
    waiting = [
        _by_month(
            "Wait for a window",
            [month.waiting_hours for month in each.monthly],
            f"{duration_text(each.duration)} within {limit(each.limit)}",
        )
        for each in result.windows
    ]
    found = [
        ("annual-maxima", "Simulated annual extremes", [_maxima(result)]),
        ("downtime", "Downtime by month", downtime),
        ("waiting", "Waiting time by month", waiting),
        ("checks", "The simulation against the record", _against_record(result)),
    ]
    return [Chart(name, title, panels[:_MOST_PANELS], min(len(panels), 2)) for name, title, panels in found if panels]


def _spread_columns(name: str, title: str, unit: str | None) -> list[Column]:
    return [Column(f"{name}_{each.lower()}", f"{title} {each}", unit) for each in ("mean", "P10", "P50", "P90")]


def _spread(found: Percentiles) -> list[Cell]:
    return [found.mean, found.p10, found.p50, found.p90]


def _quantiles(result: SimulationResult) -> Table:
    record = {row.probability: row.record for row in result.checks.distribution}
    columns = [
        Column("probability", "Probability"),
        Column("value", "Simulated", result.unit),
        Column("record", "Record", result.unit),
    ]
    rows = [(row.probability, row.value, record.get(row.probability)) for row in result.quantiles]
    return Table("quantiles", "Quantiles", columns, rows)


def _downtime(result: SimulationResult) -> Table:
    columns = [
        Column("limit", "Limit", result.unit),
        Column("month", "Month"),
        Column("percent", "Time lost", "%"),
        *_spread_columns("hours", "Downtime", "h"),
    ]
    rows = [
        [each.limit, name, 100 * row.share, *_spread(row)]
        for each in result.downtime
        for name, row in zip(_ROW_NAMES, [*each.monthly, each.annual], strict=True)
    ]
    return Table("downtime", "Downtime", columns, rows)


def _windows(result: SimulationResult) -> Table:
    columns = [
        Column("limit", "Limit", result.unit),
        Column("duration", "Length"),
        Column("month", "Month"),
        Column("percent_ready", "No wait", "%"),
        *_spread_columns("count", "Windows", None),
        *_spread_columns("waiting_hours", "Wait", "h"),
    ]
    rows = [
        [
            each.limit,
            duration_text(each.duration),
            name,
            100 * row.probability,
            *_spread(row.count),
            *_spread(row.waiting_hours),
        ]
        for each in result.windows
        for name, row in zip(_ROW_NAMES, [*each.monthly, each.annual], strict=True)
    ]
    return Table("windows", "Weather windows", columns, rows)


def _checks(checks: SimulationChecks, unit: str | None) -> Iterator[Table]:
    columns = [
        Column("period", "Return period", "years"),
        Column("fitted_level", "Fitted level", unit),
        Column("expected_years", "Years expected"),
        Column("simulated_years", "Years simulated"),
        Column("p_value", "Binomial p"),
    ]
    rows = [[getattr(row, column.name) for column in columns] for row in checks.levels]
    yield Table("level-check", "Years beyond the fitted levels", columns, rows)
    columns = [
        Column("share", "Most severe share of time"),
        Column("record_mean", "Record mean", "h"),
        Column("simulated_mean", "Simulated mean", "h"),
        Column("record_p90", "Record P90", "h"),
        Column("simulated_p90", "Simulated P90", "h"),
    ]
    rows = [[getattr(row, column.name) for column in columns] for row in checks.storm_durations]
    yield Table("storm-durations", "Storm durations", columns, rows)


def _by_month(label: str, months: Sequence[Percentiles], title: str) -> Panel:
    layers: list[Layer] = [
        Band(_MONTHS, [each.p10 for each in months], [each.p90 for each in months], "P10 to P90"),
        Line(_MONTHS, [each.p50 for each in months], "P50"),
        Line(_MONTHS, [each.mean for each in months], "Mean", colour=1, dashed=True),
    ]
    return Panel(_MONTH_AXIS, Axis(label, "h", limits=(0, None)), layers, title)


def _maxima(result: SimulationResult) -> Panel:
    def ranked(maxima: list[float]) -> tuple[list[float], list[float]]:
        """Plotting positions, thinned where they crowd."""
        sign, size = sign_of(result.tail), len(maxima)
        ranks = np.unique(np.geomspace(1, size, 400).round().astype(int)) if size > 400 else np.arange(1, size + 1)
        periods = period_of_rate(-np.log1p(-ranks / (size + 1)), result.convention)
        return periods.tolist(), (sign * np.sort(sign * np.array(maxima))[-ranks]).tolist()

    checks = result.checks
    layers: list[Layer] = [
        Line(*ranked(result.annual_maxima), "Simulated"),
        Points([row.period for row in checks.levels], [row.fitted_level for row in checks.levels], "Fitted", colour=2),
    ]
    if checks.maxima:
        layers.append(Points(*ranked(checks.maxima.record), "Record"))
    return Panel(Axis("Return period", "years", log=True), Axis(result.variable, result.unit), layers)


def _against_record(result: SimulationResult) -> list[Panel]:
    checks = result.checks
    if not checks.distribution:
        return []
    record = [row.record for row in checks.distribution]
    quantiles = Panel(
        Axis("Record's quantile", result.unit),
        Axis("Simulated quantile", result.unit),
        [Line(record, record), Points(record, [row.simulated for row in checks.distribution])],
    )
    means = Panel(
        _MONTH_AXIS,
        Axis(f"Mean {result.variable}", result.unit),
        [
            Line(_MONTHS, [row.simulated for row in checks.monthly_means], "Simulated"),
            Points(_MONTHS, [row.record for row in checks.monthly_means], "Record"),
        ],
    )
    shares = [100 * row.share for row in checks.storm_durations]
    durations = Panel(
        Axis("Most severe share of time", "%"),
        Axis("Mean storm duration", "h", limits=(0, None)),
        [
            Line(shares, [row.simulated_mean for row in checks.storm_durations], "Simulated"),
            Points(shares, [row.record_mean for row in checks.storm_durations], "Record"),
        ],
    )
    return [quantiles, means, correlation_panel(checks.autocorrelation, "Simulated"), durations]
