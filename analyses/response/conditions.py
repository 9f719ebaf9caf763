"""The conditions of a response request, checked, and their simulations."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from datetime import timedelta

from schemas import processes as specs
from schemas.analyses.response import ResponseCondition, ResponseRequest
from wavetail.errors import InputError
from wavetail.reliability.formula import NAME, Formula, parse
from wavetail.response import processes
from wavetail.response.simulation import Simulation
from wavetail.response.system import System, natural_step
from wavetail.simulation.spectra import named_spectrum

MAX_DRAWS = 20_000_000_000

_DURATION, _REALIZATIONS, _LEAST_STEPS = timedelta(hours=3), 100, 10
_SOURCES = ("components", "dataset", "datasets")


def conditions_of(request: ResponseRequest) -> list[ResponseCondition]:
    """The request itself, or its sea states with what they leave out filled in."""
    conditions = []
    for state in request.sea_states:
        own = {name: value for name, value in state if value not in (None, [], {})}
        if own.keys() & {"dataset", "datasets"}:
            own = {"components": {}, "dataset": None, "version": None, "datasets": []} | own
        elif state.components:
            own |= {"components": request.components | state.components, "dataset": None, "datasets": []}
        if own.keys() & {"variable", "combine"}:
            own = {"variable": None, "combine": None} | own
        conditions.append(
            ResponseCondition.model_construct(
                **{name: own.get(name, getattr(request, name)) for name in ResponseCondition.model_fields}
            )
        )
    return conditions or [request]


@contextmanager
def located(request: ResponseRequest, index: int) -> Iterator[None]:
    """Point an error at the sea state that it arose in, or at the request's field that the state inherited."""
    try:
        yield
    except InputError as error:
        if not request.sea_states:
            raise
        head = (error.field or "").split("/")[0]
        inherited = getattr(request, head, None) and not getattr(request.sea_states[index], head, None)
        field = error.field if inherited else f"sea_states/{index}/{error.field or ''}".rstrip("/")
        raise InputError(f"Sea state {index + 1}: {error}", field) from error


def plan(request: ResponseRequest) -> list[Simulation | None]:
    """Each condition's simulation; None for uploaded histories. It refuses whatever needs no data to refuse."""
    simulations: list[Simulation | None] = []
    for index, condition in enumerate(conditions_of(request)):
        with located(request, index):
            _require_one_source(condition)
            simulations.append(_simulation(condition, request.seed, index) if condition.components else None)
        if (draws := sum(each.draws for each in simulations if each)) > MAX_DRAWS:
            raise InputError(
                f"The simulation needs {draws:.3g} random numbers or more, and the limit is {MAX_DRAWS:.0e}. Use fewer "
                "realizations, a shorter duration or a longer step. The exposure can be longer than the duration.",
                "realizations",
            )
    if request.sea_states and not request.exposure:
        raise InputError("Give the time that the long-term probabilities refer to, such as 25y.", "exposure")
    return simulations


def _require_one_source(condition: ResponseCondition) -> None:
    given = [name for name in _SOURCES if getattr(condition, name)]
    if len(given) != 1:
        raise InputError(
            "Give exactly one of components to simulate, a dataset of time histories, or a list of datasets.",
            given[-1] if given else "components",
        )
    if condition.variable and (condition.combine or condition.channels):
        raise InputError("Give either variable, or combine and its channels.", "variable")
    if len({len(columns) for columns in condition.channels.values()}) > 1:
        raise InputError("Give every channel the same number of columns, one for each realisation.", "channels")
    if condition.components:
        for name in ("variable", "channels", "transient"):
            if getattr(condition, name):
                raise InputError(f"{name} is for uploaded histories. Remove it from a simulation.", name)
    elif condition.combine:
        parse(condition.combine, re.findall(NAME, condition.combine), "combine")  # Its names need the dataset.


def response_formula(text: str | None, names: Collection[str]) -> Formula:
    if text is None and len(names) > 1:
        raise InputError(f"Say which response is meant, as a formula of: {', '.join(names)}.", "combine")
    formula = parse(text or next(iter(names)), names, "combine")
    if not formula.names:
        raise InputError(f"The formula is constant. Use at least one of: {', '.join(names)}.", "combine")
    return formula


def _simulation(condition: ResponseCondition, seed: int, stream: int) -> Simulation:
    formula = response_formula(condition.combine, condition.components)
    components = {name: _process(spec) for name, spec in condition.components.items()}
    step = condition.step or timedelta(seconds=natural_step(components))
    steps = round((condition.duration or _DURATION) / step)
    if steps < _LEAST_STEPS:
        raise InputError(
            f"A realisation needs at least {_LEAST_STEPS} steps of {step.total_seconds():g} s. Make it longer, or "
            "shorten the step.",
            "duration",
        )
    system = System(components, step.total_seconds(), formula.names)
    return Simulation(system, formula, steps, condition.realizations or _REALIZATIONS, seed, stream)


def _process(spec: specs.ProcessSpec) -> processes.Process:
    match spec:
        case specs.IndependentProcess(distribution="exponential"):
            return processes.Independent("exponential", 0.0, spec.mean or 1.0)
        case specs.IndependentProcess():
            location, scale = spec.mean or spec.location or 0.0, spec.sd or spec.scale or 1.0
            return processes.Independent(spec.distribution, location, scale, spec.shape or 0.0)
        case specs.Ar1Process():
            return processes.Autoregressive(spec.rho, spec.noise, spec.mean, spec.sd)
        case specs.OscillatorProcess():
            load = spec.load.component if isinstance(spec.load, specs.SharedLoad) else _load(spec.load)
            return processes.Oscillator(spec.angular_frequency, spec.damping, load, spec.load.power)
    return _load(spec)


def _load(spec: specs.OrnsteinUhlenbeckProcess | specs.SpectrumProcess) -> processes.Load:
    if isinstance(spec, specs.OrnsteinUhlenbeckProcess):
        return processes.OrnsteinUhlenbeck(spec.rate, spec.mean, spec.sd)
    return processes.Gaussian(named_spectrum(spec.spectrum.model_dump()), spec.mean)
