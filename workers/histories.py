"""From the conditions of a response request to simulations and uploaded histories."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import timedelta

import numpy as np

from schemas import processes as specs
from schemas.analyses.response import HistoryDataset, ResponseCondition, ResponseRequest
from schemas.datasets import Dataset
from schemas.problems import NotFoundError
from wavetail.errors import InputError
from wavetail.records.record import Series, find_variable
from wavetail.reliability.formula import CONSTANTS, NAME, Formula, parse
from wavetail.response import processes
from wavetail.response.recorded import response_of, tally_records
from wavetail.response.simulation import Simulation
from wavetail.response.system import System, natural_step
from wavetail.response.tally import Histories
from wavetail.simulation.spectra import named_spectrum
from workers.context import Context

MAX_DRAWS = 20_000_000_000
MAX_READINGS = 50_000_000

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


def _formula(text: str | None, names: Collection[str]) -> Formula:
    if text is None and len(names) > 1:
        raise InputError(f"Say which response is meant, as a formula of: {', '.join(names)}.", "combine")
    formula = parse(text or next(iter(names)), names, "combine")
    if not formula.names:
        raise InputError(f"The formula is constant. Use at least one of: {', '.join(names)}.", "combine")
    return formula


def _simulation(condition: ResponseCondition, seed: int, stream: int) -> Simulation:
    formula = _formula(condition.combine, condition.components)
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


@dataclass(frozen=True, eq=False)
class Upload:
    """A condition's datasets, and for each realisation in them, the variable behind each name of the formula."""

    condition: ResponseCondition
    datasets: list[Dataset]
    formula: Formula
    records: list[tuple[Dataset, dict[str, str]]]
    label: str

    @property
    def readings(self) -> int:
        return sum(dataset.variables[name].count for dataset, names in self.records for name in names.values())

    @property
    def unit(self) -> str | None:
        """Known only where the response is one channel, or its size or negative."""
        dataset, names = self.records[0]
        bare = re.sub(r"\s|^\s*-|abs\(|\)", "", self.formula.text)
        return dataset.variables[names[bare]].unit if bare in names else None

    @property
    def versions(self) -> dict[str, object]:
        """The fields that name these versions of the datasets."""
        if self.condition.dataset:
            return {"dataset": self.condition.dataset, "version": self.datasets[0].version}
        return {"datasets": [HistoryDataset(dataset=each.id, version=each.version) for each in self.datasets]}

    def tally(self, context: Context) -> Histories:
        condition, records = self.condition, []
        pieces, left = divmod(condition.realizations or 0, len(self.records))
        if left:
            raise InputError(
                f"{len(self.records)} histories cannot hold {condition.realizations} realisations equally. Give a "
                "multiple of their number, or leave it out.",
                "realizations",
            )
        for dataset, names in self.records:
            channels = {key: context.whole_series(dataset.id, dataset.version, name) for key, name in names.items()}
            records.append(response_of({key: self._settled(each) for key, each in channels.items()}, self.formula))
            context.progress(0.5 * len(records) / len(self.records))
        if condition.step and abs(records[0].step / condition.step - 1) > 0.01:
            raise InputError(
                f"The histories have their own step, {records[0].step.total_seconds():g} s. Leave step out here, or "
                "give it when uploading.",
                "step",
            )
        return tally_records(records, condition.duration, pieces)

    def _settled(self, series: Series) -> Series:
        if not self.condition.transient:
            return series
        if series.time[-1] < (start := series.time[0] + np.timedelta64(self.condition.transient)):
            raise InputError(f"The transient is longer than the history of {series.name}. Shorten it.", "transient")
        return series.take(series.time >= start)


def find_upload(condition: ResponseCondition, context: Context) -> Upload:
    """Look up the datasets and their channels, without reading them."""
    datasets: list[Dataset] = []
    named = [HistoryDataset(dataset=condition.dataset, version=condition.version)] if condition.dataset else []
    for index, each in enumerate(named or condition.datasets):
        field = "dataset" if named else f"datasets/{index}"
        if any(each.dataset == earlier.id for earlier in datasets):
            raise InputError("This dataset is listed twice, which would count its histories twice.", field)
        try:
            datasets.append(context.dataset(each.dataset, each.version))
        except NotFoundError as error:
            raise InputError(str(error), field) from error
    formula, channels, label = _channels(condition, _columns(datasets[0]))
    field = "variable" if condition.variable else "channels" if condition.channels else "combine"
    records = [
        (dataset, {key: find_variable(each, _columns(dataset), field) for key, each in zip(channels, row, strict=True)})
        for dataset in datasets
        for row in zip(*channels.values(), strict=True)
    ]
    return Upload(condition, datasets, formula, records, label)


def _columns(dataset: Dataset) -> dict[str, str]:
    return {name: variable.column for name, variable in dataset.variables.items()}


def _channels(condition: ResponseCondition, columns: Mapping[str, str]) -> tuple[Formula, dict[str, list[str]], str]:
    """The formula, the columns of each name that it uses, and what to call the response."""
    channels = condition.channels
    if not (channels or condition.combine):
        if not condition.variable and len(columns) > 1:
            raise InputError(
                f"Say which response is meant. Give a variable, or combine as a formula, from: {', '.join(columns)}. "
                'If the columns are separate realisations, list them in channels, as in {"X": ["run1", "run2"]}.',
                "combine",
            )
        name = find_variable(condition.variable or next(iter(columns)), columns)
        return _formula(None, ["X"]), {"X": [name]}, name
    if not channels:
        labels = {label.strip().casefold() for label in (*columns, *columns.values())}
        words = [word for word in re.findall(NAME, condition.combine or "") if word not in CONSTANTS]
        channels = {name: [name] for name in (*columns, *(word for word in words if word.casefold() in labels))}
    formula = _formula(condition.combine, channels)
    return formula, {name: channels[name] for name in formula.names}, formula.text
