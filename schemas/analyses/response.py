from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from schemas.base import Answer, Confidence, Id, Name, Number, Request, Seed, Version
from schemas.fits import Result
from schemas.processes import ProcessSpec, Symbol
from schemas.times import Duration, Step

ResponseMethod = Literal["upcrossing", "gev", "gpd", "monte-carlo"]

MAX_COMPONENTS = 400
"""Over all sea states."""

_Level = Annotated[float, Field(ge=-1e100, le=1e100)]
_Columns = Annotated[
    list[Name],
    Field(min_length=1, max_length=1000),
    BeforeValidator(lambda value: [value] if isinstance(value, str) else value),
]
_SPELLINGS = {"realisations": "realizations", "probabilities": "target_probabilities"}


class HistoryDataset(Request):
    """Also written as the bare id."""

    dataset: Id
    version: Version | None = None
    """By default, the newest when the job runs."""

    @model_validator(mode="before")
    @classmethod
    def _from_id(cls, value: Any) -> Any:
        return {"dataset": value} if isinstance(value, str) else value


class ResponseCondition(Request):
    """Where the histories of one stationary condition come from."""

    components: Annotated[dict[Symbol, ProcessSpec], Field(max_length=20)] = {}
    """Processes to simulate, by the names that `combine` uses."""
    dataset: Id | None = None
    """Uploaded time histories, in place of `components`."""
    version: Version | None = None
    """By default, the newest."""
    datasets: Annotated[list[HistoryDataset], Field(max_length=1000)] = []
    """Several datasets with the same channels, such as one for each seed of a simulator."""
    variable: Name | None = None
    """The one channel that is the response, in place of `combine`."""
    channels: Annotated[dict[Symbol, _Columns], Field(max_length=20)] = {}
    """Names for `combine`, each with its column, or with a list of columns that are separate realisations."""
    combine: Annotated[str, Field(min_length=1, max_length=2000)] | None = None
    """The response as a formula, such as sqrt(S^2 + 3*T^2). By default, the only component or channel."""
    step: Step | None = None
    """The time between values. By default, a twentieth of the shortest period, or 1s for series in discrete time."""
    duration: Step | None = None
    """The length of one realisation. By default 3h, or the length of an uploaded history."""
    realizations: Annotated[int, Field(ge=1, le=1_000_000)] | None = None
    """The number to simulate (by default 100), or the number that the uploaded histories hold end to end."""
    transient: Duration | None = None
    """The start-up to leave out of each uploaded history."""
    tail_marker: _Level | None = None
    """Where the fit of upcrossing rates starts. Chosen from the data if absent."""
    threshold: _Level | None = None
    """Where the GPD starts. Chosen from the data if absent."""
    separation: Duration | None = None
    """The longest time under the threshold within one cluster. Chosen from the data if absent."""

    @model_validator(mode="before")
    @classmethod
    def _respelled(cls, value: Any) -> Any:
        if not isinstance(value, dict):
            return value
        return {key if _SPELLINGS.get(key, key) in value else _SPELLINGS[key]: each for key, each in value.items()}


class ResponseSeaState(ResponseCondition):
    """What it leaves out is taken from the request. Its components replace those of the same name."""

    name: Name | None = None
    weight: Annotated[float, Field(ge=1e-30, le=1e30)]
    """Its share of the time. Weights that add up to more than 1, such as hours, are scaled to add up to 1."""


class ResponseRequest(ResponseCondition):
    sea_states: Annotated[list[ResponseSeaState], Field(max_length=200)] = []
    """Conditions that each hold for a share of `exposure`, for a long-term answer."""
    exposure: Step | None = None
    """The time that the probabilities refer to, such as 3h or 25y. By default `duration`; sea states need it."""
    levels: Annotated[list[_Level], Field(max_length=1000)] = []
    """The levels whose failure probabilities are wanted. By default, round ones that span the tail."""
    target_probabilities: Annotated[list[Annotated[float, Field(ge=1e-30, lt=1)]], Field(max_length=50)] = [
        1e-1,
        1e-2,
        1e-3,
        1e-4,
    ]
    """The failure probabilities whose levels are wanted."""
    methods: Annotated[list[ResponseMethod], Field(min_length=1, max_length=4)] = [
        "upcrossing",
        "gev",
        "gpd",
        "monte-carlo",
    ]
    """With sea states, the default is upcrossing alone."""
    confidence: Confidence = 0.95
    resamples: Annotated[int, Field(ge=50, le=2000)] = 400
    """For the interval of the upcrossing method."""
    seed: Seed = 0

    @model_validator(mode="before")
    @classmethod
    def _long_term_default(cls, value: Any) -> Any:
        return {"methods": ["upcrossing"], **value} if isinstance(value, dict) and value.get("sea_states") else value

    @model_validator(mode="after")
    def _within_limits(self) -> Self:
        if sum(len(self.components | state.components) for state in self.sea_states) > MAX_COMPONENTS:
            raise ValueError(f"The sea states may have {MAX_COMPONENTS} components in all. Use fewer")
        return self

    def variables_used(self) -> Iterator[tuple[str, str]]:
        if self.variable is not None:
            yield "variable", self.variable

    def datasets_used(self) -> Iterator[tuple[str, str]]:
        yield from ((f"datasets/{at}", each.dataset) for at, each in enumerate(self.datasets))
        for index, state in enumerate(self.sea_states):
            if state.dataset:
                yield f"sea_states/{index}/dataset", state.dataset
            for at, each in enumerate(state.datasets):
                yield f"sea_states/{index}/datasets/{at}", each.dataset


class LevelProbability(Answer):
    level: float
    pf: Number
    """The chance that the response exceeds the level at least once in the exposure."""
    lower: Number
    upper: Number


class ProbabilityLevel(Answer):
    probability: float
    level: Number
    lower: Number
    upper: Number


class ResponseEstimate(Answer):
    parameters: dict[str, Number]
    """With several sea states this is empty, and each state has its own."""
    failure_probabilities: list[LevelProbability]
    target_levels: list[ProbabilityLevel]
    curve: list[LevelProbability]
    """Failure probabilities across the tail, for drawing."""


class UpcrossingRate(Answer):
    """Per second, and averaged over the sea states."""

    level: float
    rate: float
    lower: float
    upper: float
    fitted: Number
    """Null where no curve was fitted."""


class ResponseSample(Answer):
    """The histories of one condition. Times are in seconds."""

    name: str | None
    weight: float
    realizations: int
    """The complete ones."""
    duration: float
    step: float
    steps: int
    """In all."""
    mean: float
    sd: float
    max: float
    cycles: int
    """The upcrossings of the level that has the most."""
    parameters: dict[ResponseMethod, dict[str, Number]]


class ResponseResult(Result):
    methods: dict[ResponseMethod, ResponseEstimate]
    exposure: float
    """The time that the probabilities refer to, in seconds."""
    confidence: float
    response: str
    """The formula or channel that the levels are of."""
    unit: str | None
    samples: list[ResponseSample]
    """One for each sea state."""
    upcrossing_rates: list[UpcrossingRate]
