from collections.abc import Iterator
from dataclasses import replace

from analyses.shared.factor_views import factor_table
from analyses.shared.views import Headline, with_interval
from schemas.analyses.reliability import FailureEstimate, ReliabilityResult, SweepResult
from wavetail.plots.chart import Axis, Band, Bars, Chart, Layer, Line, Panel, Points, Rule
from wavetail.tables import Cell, Column, Table

_METHOD = Column("method", "Method")
_MOST_BARS = 20


def headline(result: ReliabilityResult) -> Headline | None:
    if result.recommended is None:
        return None
    best = result.methods[result.recommended]
    label = f"{_title(result)}, by {result.recommended}"
    figure = with_interval(label, (best.pf, best.lower, best.upper), None, result.confidence)
    beta = "" if best.beta is None else f"beta {best.beta:.3f}"
    checks = [
        (each.upper - each.lower, name, each.pf) for name, each in result.checks.items() if each.lower and each.upper
    ]
    check = "a check by {1} gives {2:.3g}".format(*min(checks)) if checks and best.upper is None else ""
    return replace(figure, detail="; ".join(filter(None, (figure.detail, beta, check))))


def tables(result: ReliabilityResult) -> list[Table]:
    found = [
        _methods(result),
        *_sweep_tables(result),
        _design_points(result),
        factor_table("partial-factors", "Partial safety factors", result.partial_factors),
        _components(result),
        _variables(result),
    ]
    return [table for table in found if table.rows]


def charts(result: ReliabilityResult) -> list[Chart]:
    return [*_sweep_chart(result.sweep), *_sensitivities(result), *_comparison(result)]


def _limit_columns(result: ReliabilityResult) -> list[Column]:
    level = f"{100 * result.confidence:g}%"
    return [Column("lower", f"Lower {level}"), Column("upper", f"Upper {level}")]


def _estimate_columns(result: ReliabilityResult) -> list[Column]:
    return [Column("beta", "Beta"), Column("pf", "Failure probability"), *_limit_columns(result)]


def _cells(estimate: FailureEstimate) -> tuple[Cell, ...]:
    return estimate.beta, estimate.pf, estimate.lower, estimate.upper


def _methods(result: ReliabilityResult) -> Table:
    columns = [_METHOD, *_estimate_columns(result), Column("recommended", "Recommended")]
    rows = [(name, *_cells(each), "yes" * (name == result.recommended)) for name, each in result.methods.items()]
    rows += [
        (f"{name}, as a check", *_cells(each), "") for name, each in result.checks.items() if name not in result.methods
    ]
    return Table("methods", _title(result), columns, rows)


def _title(result: ReliabilityResult) -> str:
    return "Failure probability" if result.period.basis == "as-given" else result.period.description.rstrip(".")


def _swept(sweep: SweepResult) -> str:
    return f"mean of {sweep.constant}" if sweep.keep else sweep.constant


def _sweep_tables(result: ReliabilityResult) -> Iterator[Table]:
    if not (sweep := result.sweep):
        return
    value, curves = Column("value", _swept(sweep)), sweep.methods.items()
    if sweep.target_beta is not None:
        title = f"{_swept(sweep)} for a beta of {sweep.target_beta:.4g}, a probability of {sweep.target_pf:.3g}"
        solutions = [(name, curve.value, curve.lower, curve.upper) for name, curve in curves]
        yield Table("target", title, [_METHOD, value, *_limit_columns(result)], solutions)
        yield factor_table("target-factors", "Partial safety factors at the target", sweep.partial_factors)
    rows = [(name, point.value, *_cells(point)) for name, curve in curves for point in curve.points]
    yield Table("sweep", f"Beta against {_swept(sweep)}", [_METHOD, value, *_estimate_columns(result)], rows)


def _design_points(result: ReliabilityResult) -> Table:
    columns = [_METHOD, Column("variable", "Variable"), Column("value", "Design value"), Column("alpha", "Alpha")]
    rows = [
        (method, name, (each.design_point or {}).get(name), alpha)
        for method, each in result.methods.items()
        for name, alpha in (each.alpha or {}).items()
    ]
    return Table("design-points", "Design points and sensitivities", columns, rows)


def _components(result: ReliabilityResult) -> Table:
    columns = [_METHOD, Column("limit_state", "Limit state"), *_estimate_columns(result)]
    rows = [
        (method, name, *_cells(component))
        for method, each in result.methods.items()
        for name, component in (each.components or {}).items()
    ]
    return Table("components", "Each limit state on its own", columns, rows)


def _variables(result: ReliabilityResult) -> Table:
    titles = {"variable": "Variable", "distribution": "Distribution", "mean": "Mean", "sd": "Standard deviation"}
    columns = [*(Column(*each) for each in titles.items()), Column("unit", "Unit"), Column("parameters", "Parameters")]
    rows = []
    for name, each in result.variables.items():
        parameters = [f"{key} {value:.5g}" for key, value in each.parameters.items() if value is not None]
        source = [f"model {each.model}"] if each.model else []
        rows.append((name, each.distribution, each.mean, each.sd, each.unit or "", ", ".join([*parameters, *source])))
    return Table("variables", "Variables", columns, rows)


def _sweep_chart(sweep: SweepResult | None) -> Iterator[Chart]:
    if not sweep:
        return
    layers: list[Layer] = []
    for colour, (name, curve) in enumerate(sweep.methods.items()):
        x, betas = [point.value for point in curve.points], [point.beta for point in curve.points]
        lower, upper = [point.beta_lower for point in curve.points], [point.beta_upper for point in curve.points]
        if any(each is not None for each in upper):
            layers.append(Band(x, lower, upper, colour=colour))
        if any(each is not None for each in betas):
            layers.append(Line(x, betas, name, colour, dashed=name in ("form", "sorm", "mean-value")))
    if not layers:
        return
    if sweep.target_beta is not None:
        layers.append(Rule("y", sweep.target_beta, f"Target {sweep.target_beta:.3g}"))
    if sweep.value is not None:
        layers.append(Rule("x", sweep.value, f"{_swept(sweep)} = {sweep.value:.4g}"))
    panel = Panel(Axis(_swept(sweep)), Axis("Reliability index, beta"), layers)
    yield Chart("beta-sweep", f"Reliability against {_swept(sweep)}", [panel])


def _sensitivities(result: ReliabilityResult) -> Iterator[Chart]:
    alphas = {method: each.alpha for method, each in result.methods.items() if each.alpha}
    if not alphas:
        return
    first, width = alphas.get("form") or next(iter(alphas.values())), 0.8 / len(alphas)
    names = sorted(first, key=lambda name: -abs(first[name] or 0))[:_MOST_BARS]
    layers: list[Layer] = []
    for colour, (method, alpha) in enumerate(alphas.items()):
        x = [position - 0.4 + width * (colour + 0.5) for position in range(len(names))]
        layers.append(Bars(x, [alpha[name] for name in names], method, colour, width))
    variables = Axis("Variable", ticks=dict(enumerate(names)))
    panel = Panel(variables, Axis("Alpha: loads above 0, resistances below", limits=(-1, 1)), [*layers, Rule("y", 0)])
    yield Chart("sensitivities", "Sensitivities" if len(first) == len(names) else "The largest sensitivities", [panel])


def _comparison(result: ReliabilityResult) -> Iterator[Chart]:
    answered = {name: each for name, each in result.methods.items() if each.beta is not None}
    if not answered:
        return
    x, estimates = range(len(answered)), answered.values()
    lower, upper = [each.beta_lower for each in estimates], [each.beta_upper for each in estimates]
    points = Points(x, [each.beta for each in estimates], colour=0, lower=lower, upper=upper)
    ticks = {float(position): str(name) for position, name in enumerate(answered)}
    panel = Panel(
        Axis("Method", limits=(-0.5, len(answered) - 0.5), ticks=ticks), Axis("Reliability index, beta"), [points]
    )
    yield Chart("methods", "The methods compared", [panel])
