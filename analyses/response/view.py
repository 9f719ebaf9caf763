from collections.abc import Iterator, Sequence

from schemas.analyses.response import ResponseResult
from wavetail.plots.chart import Axis, Band, Chart, Layer, Line, Panel, Points
from wavetail.response.cautions import seconds_text
from wavetail.tables import Column, Table

_TITLES = {"upcrossing": "Upcrossing rates", "gev": "GEV of maxima", "gpd": "GPD of clusters", "monte-carlo": "Counted"}
_METHOD = Column("method", "Method")


def tables(result: ResponseResult) -> list[Table]:
    return [_probabilities(result), _levels(result), _parameters(result), _samples(result), _rates(result)]


def charts(result: ResponseResult) -> list[Chart]:
    return [_probability_chart(result), _rate_chart(result)]


def _limits(result: ResponseResult, unit: str | None = None) -> list[Column]:
    return [Column(side, f"{side.title()} {100 * result.confidence:g}%", unit) for side in ("lower", "upper")]


def _probabilities(result: ResponseResult) -> Table:
    columns = [_METHOD, Column("level", "Level", result.unit), Column("pf", "Failure probability"), *_limits(result)]
    rows = [
        (method, row.level, row.pf, row.lower, row.upper)
        for method, estimate in result.methods.items()
        for row in estimate.failure_probabilities
    ]
    return Table("failure-probabilities", f"Failure probabilities in {seconds_text(result.exposure)}", columns, rows)


def _levels(result: ResponseResult) -> Table:
    columns = [_METHOD, Column("probability", "Failure probability"), Column("level", "Level", result.unit)]
    rows = [
        (method, row.probability, row.level, row.lower, row.upper)
        for method, estimate in result.methods.items()
        for row in estimate.target_levels
    ]
    title = f"Levels for target probabilities in {seconds_text(result.exposure)}"
    return Table("target-levels", title, [*columns, *_limits(result, result.unit)], rows)


def _by_sea_state(result: ResponseResult, table: Table, states: Sequence[int]) -> Table:
    """With several sea states, each row starts with its own."""
    if len(result.samples) == 1:
        return table
    rows = [(result.samples[at].name or str(at + 1), *row) for at, row in zip(states, table.rows, strict=True)]
    return Table(table.name, table.title, [Column("sea_state", "Sea state"), *table.columns], rows)


def _parameters(result: ResponseResult) -> Table:
    rows = [
        (at, method, name, value)
        for at, sample in enumerate(result.samples)
        for method, parameters in sample.parameters.items()
        for name, value in parameters.items()
    ]
    columns = [_METHOD, Column("name", "Parameter"), Column("value", "Value")]
    table = Table("parameters", "Parameters", columns, [row[1:] for row in rows])
    return _by_sea_state(result, table, [row[0] for row in rows])


def _samples(result: ResponseResult) -> Table:
    columns = [
        Column("weight", "Share of time"),
        Column("realizations", "Realisations"),
        Column("duration", "Duration", "s"),
        Column("step", "Step", "s"),
        Column("cycles", "Cycles"),
        Column("mean", "Mean", result.unit),
        Column("sd", "Standard deviation", result.unit),
        Column("max", "Highest", result.unit),
    ]
    rows = [[getattr(sample, column.name) for column in columns] for sample in result.samples]
    return _by_sea_state(result, Table("histories", "Time histories", columns, rows), range(len(rows)))


def _rates(result: ResponseResult) -> Table:
    columns = [Column("level", "Level", result.unit), Column("rate", "Counted", "1/s"), *_limits(result, "1/s")]
    rows = [(row.level, row.rate, row.lower, row.upper, row.fitted) for row in result.upcrossing_rates]
    return Table("upcrossing-rates", "Mean upcrossing rates", [*columns, Column("fitted", "Fitted", "1/s")], rows)


def _level_axis(result: ResponseResult) -> Axis:
    name = result.response if len(result.response) <= 40 else "the response"
    return Axis(f"Level of {name}", result.unit)


def _probability_chart(result: ResponseResult) -> Chart:
    """A panel for each fit, since their bands would hide one another. The counted shares are in all."""
    targets = [row.probability for estimate in result.methods.values() for row in estimate.target_levels]
    floor = min(targets, default=1e-4) / 10
    y = Axis("Probability", log=True, limits=(floor, 1.5))
    counted = list(_counted(result, floor))
    panels = []
    for method, estimate in result.methods.items():
        if method != "monte-carlo" and estimate.curve:
            x = [row.level for row in estimate.curve]
            pf, lower, upper = (
                _floored([getattr(row, name) for row in estimate.curve], floor) for name in ("pf", "lower", "upper")
            )
            band = Band(x, lower, upper, f"{100 * result.confidence:g}% interval")
            panels.append(Panel(_level_axis(result), y, [band, Line(x, pf, "Fit"), *counted], _TITLES[method]))
    panels = panels or [Panel(_level_axis(result), y, counted)]
    return Chart("failure-probability", f"Failure probability in {seconds_text(result.exposure)}, by level", panels)


def _counted(result: ResponseResult, floor: float) -> Iterator[Layer]:
    if "monte-carlo" in result.methods:
        # One point for each step of the staircase, at its right-hand end.
        rows = list({row.pf: row for row in result.methods["monte-carlo"].curve if row.pf}.values())
        lower, upper = _floored([row.lower for row in rows], floor), [row.upper for row in rows]
        yield Points([row.level for row in rows], [row.pf for row in rows], _TITLES["monte-carlo"], 1, lower, upper)


def _rate_chart(result: ResponseResult) -> Chart:
    rows = [row for row in result.upcrossing_rates if row.rate > 0]
    x, floor = [row.level for row in rows], min((row.rate for row in rows), default=1.0) / 5
    lower, upper = _floored([row.lower for row in rows], floor), [row.upper for row in rows]
    layers: list[Layer] = [
        Band(x, lower, upper, f"{100 * result.confidence:g}% band", 1),
        Points(x, [row.rate for row in rows], "Counted"),
    ]
    if any(row.fitted for row in rows):
        layers.append(Line(x, [row.fitted or None for row in rows], "Fit"))
    y = Axis("Mean upcrossing rate", "1/s", log=True, limits=(floor, None))
    return Chart("upcrossing-rates", "Mean upcrossing rates", [Panel(_level_axis(result), y, layers)])


def _floored(values: Sequence[float | None], floor: float) -> list[float | None]:
    """A logarithmic axis has no zero, so what lies under it is drawn just off the panel."""
    return [None if value is None else max(value, floor / 10) for value in values]
