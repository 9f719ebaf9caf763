from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AliasChoices,
    BeforeValidator,
    Discriminator,
    Field,
    Tag,
    ValidationInfo,
    field_validator,
    model_validator,
)

from schemas.analyses.reliability_result import (
    ComponentEstimate,
    CorrelationEcho,
    FailureEstimate,
    JointEcho,
    MethodEstimate,
    PartialFactor,
    ReferencePeriod,
    ReliabilityMethod,
    ReliabilityResult,
    SweepCurve,
    SweepPoint,
    SweepResult,
    VariableEcho,
)
from schemas.base import Confidence, Id, Name, Request, Seed
from schemas.distributions import NamedDistribution, Quantity, Truncation
from schemas.times import Period

__all__ = [
    "MAX_VARIABLES",
    "ComponentEstimate",
    "CorrelatedPair",
    "CorrelationEcho",
    "FailureEstimate",
    "JointEcho",
    "JointWaves",
    "MethodEstimate",
    "ModelVariable",
    "PartialFactor",
    "ReferencePeriod",
    "ReliabilityMethod",
    "ReliabilityRequest",
    "ReliabilityResult",
    "SweepCurve",
    "SweepPoint",
    "SweepRequest",
    "SweepResult",
    "VariableEcho",
]

MAX_VARIABLES = 200

_Symbol = Annotated[str, Field(min_length=1, max_length=40)]
_Formula = Annotated[str, Field(min_length=1, max_length=10_000)]
_Scale = Annotated[float, Field(ge=1e-9, le=1e9)]
_Values = Annotated[list[Quantity], Field(min_length=2, max_length=100)]


class ModelVariable(Request):
    """A stored model as a variable. A design model brings its own uncertainty, and any other is taken as exact."""

    model: Id
    distribution: Literal["model"] = "model"
    basis: Annotated[
        Literal["extreme", "point-in-time"], BeforeValidator(lambda name: "point-in-time" if name == "hourly" else name)
    ] = "extreme"
    """extreme: the maximum over `years`, or a lower tail's minimum. point-in-time: a mixture's hourly value."""
    years: Period = Field(1.0, validation_alias=AliasChoices("years", "design_life"))
    """1 for the annual extreme, or the design life."""
    truncate: Truncation | None = None

    @model_validator(mode="after")
    def _one_basis(self) -> Self:
        if self.basis == "point-in-time" and self.years != 1:
            raise ValueError("A point-in-time value has no years. Remove years, or the basis")
        return self


def _variable_kind(variable: Any) -> str:
    stored = isinstance(variable, ModelVariable) or (isinstance(variable, dict) and "model" in variable)
    return "stored" if stored else "named"


def _not_a_number(variable: Any) -> Any:
    if isinstance(variable, int | float):
        raise ValueError("A variable needs a distribution or a model. Put a fixed number in constants")
    return variable


_Variable = Annotated[
    Annotated[NamedDistribution, Tag("named")] | Annotated[ModelVariable, Tag("stored")],
    Discriminator(_variable_kind),
    BeforeValidator(_not_a_number),
]


class JointWaves(Request):
    """The height and period of one wave, taken at random from a sea state."""

    distribution: Literal["longuet-higgins"] = "longuet-higgins"
    names: Annotated[list[_Symbol], Field(min_length=2, max_length=2)]
    """Of the height, then the period."""
    height_scale: _Scale
    """The rms height, Hs / sqrt(2), in the distribution's own theory. Setting it to Hs gives waves 41% higher."""
    period_scale: _Scale
    """The mean period."""
    bandwidth: Annotated[float, Field(ge=0.01, le=2)]


class CorrelatedPair(Request):
    """Also written as ["R", "L", 0.3]."""

    variables: Annotated[list[_Symbol], Field(min_length=2, max_length=2)] = Field(
        validation_alias=AliasChoices("variables", "between", "names")
    )
    rho: Annotated[float, Field(gt=-1, lt=1)]
    """Pearson's coefficient between the variables themselves."""

    @model_validator(mode="before")
    @classmethod
    def _from_triple(cls, value: Any) -> Any:
        return {"variables": value[:2], "rho": value[2]} if isinstance(value, list) and len(value) == 3 else value


class SweepRequest(Request):
    """Give `values`, or `start` and `stop`. With neither, the range is from half to 1.5 times the present value."""

    constant: _Symbol | None = None
    variable: _Symbol | None = Field(None, validation_alias=AliasChoices("variable", "mean"))
    """In place of a constant: a named distribution whose mean is moved."""
    keep: Literal["sd", "cov"] | None = None
    """What stays as the mean moves. By default cov if the variable was given by that, and otherwise sd."""
    values: _Values | None = None
    start: Quantity | None = Field(None, validation_alias=AliasChoices("start", "from"))
    stop: Quantity | None = Field(None, validation_alias=AliasChoices("stop", "to"))
    points: Annotated[int, Field(ge=2, le=100)] = 11
    """From start to stop."""
    target_beta: Annotated[float, Field(ge=-8, le=20)] | None = None
    target_pf: Annotated[float, Field(ge=1e-80, lt=1)] | None = None
    """In place of target_beta."""
    samples: Annotated[int, Field(ge=100, le=10**8)] | None = None
    """At each value. By default the request's own, up to a million."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.constant is None) == (self.variable is None):
            raise ValueError("Give either a constant, or a variable whose mean is to move")
        if self.keep and self.constant:
            raise ValueError("A constant has no sd or cov to keep. Remove keep")
        if self.target_beta is not None and self.target_pf is not None:
            raise ValueError("Give target_beta or target_pf, not both")
        if (self.start is None) != (self.stop is None) or (self.values and self.start is not None):
            raise ValueError("Give either values, or both start and stop")
        if len(set(self.values or (self.start, self.stop)) - {None}) == 1:
            raise ValueError("A sweep needs at least two different values")
        return self

    @property
    def name(self) -> str:
        return self.constant or self.variable or ""


def _formula_kind(limit_state: Any) -> str | None:
    if isinstance(limit_state, list | dict):
        members = limit_state.values() if isinstance(limit_state, dict) else limit_state
        if any(isinstance(member, list | dict) for member in members):
            return None
    return "listed" if isinstance(limit_state, list) else "named" if isinstance(limit_state, dict) else "single"


class ReliabilityRequest(Request):
    variables: Annotated[dict[_Symbol, _Variable], Field(max_length=MAX_VARIABLES)] = {}
    """Each is a named distribution, or a stored model such as {"model": id, "years": 50}."""
    joint: Annotated[list[JointWaves], Field(max_length=5)] = []
    correlation: Annotated[list[CorrelatedPair], Field(max_length=MAX_VARIABLES * (MAX_VARIABLES - 1) // 2)] = []
    """Pairs that are not listed are independent. A full matrix, in the order of `variables`, is accepted too."""
    constants: Annotated[dict[_Symbol, Quantity], Field(max_length=200)] = {}
    limit_state: Annotated[
        Annotated[_Formula, Tag("single")]
        | Annotated[list[_Formula], Field(min_length=1, max_length=20), Tag("listed")]
        | Annotated[dict[Name, _Formula], Field(min_length=1, max_length=20), Tag("named")],
        Discriminator(
            _formula_kind,
            custom_error_type="nested_system",
            custom_error_message="Systems do not nest. Write min(a, b) for a series and max(a, b) for a parallel pair",
        ),
    ]
    """A formula that is at or below 0 on failure, such as R - L. For a system, several: listed, or by name."""
    system: Literal["series", "parallel"] = "series"
    """series fails when any limit state does, and parallel when all do."""
    methods: Annotated[list[ReliabilityMethod], Field(min_length=1, max_length=9)] = [
        "form",
        "importance-sampling",
        "monte-carlo",
        "subset",
    ]
    """Whichever are chosen, their answers are checked against a small independent sample."""
    samples: Annotated[int, Field(ge=100, le=10**9)] = 1_000_000
    seed: Seed = 0
    confidence: Confidence = 0.95
    regression_tolerance: Annotated[float, Field(ge=0.001, le=1)] = 0.05
    """multilinear-regression keeps the samples with |g| under this share of |min g|."""
    sweep: SweepRequest | None = None
    """Beta against one constant or mean, and the value of it that meets a target."""
    characteristic: Annotated[dict[_Symbol, Quantity], Field(max_length=MAX_VARIABLES)] = {}
    """The values of variables that the partial safety factors refer to. By default their means."""

    @model_validator(mode="before")
    @classmethod
    def _system_in_limit_state(cls, request: Any) -> Any:
        if not isinstance(request, dict):
            return request
        request, given = dict(request), request.get("limit_state")
        if isinstance(given, dict) and len(given) == 1 and (system := next(iter(given))) in ("series", "parallel"):
            if request.setdefault("system", system) != system:
                raise ValueError(f"limit_state says {system}, but system does not. Remove system")
            request["limit_state"] = given[system]
        return request

    @field_validator("correlation", mode="before")
    @classmethod
    def _as_pairs(cls, given: Any, info: ValidationInfo) -> Any:
        if isinstance(given, dict):
            return [pair for key, value in given.items() for pair in _keyed_pairs(key, value)]
        if not _is_matrix(given):
            return given
        return _pairs_of(given, list(info.data["variables"])) if "variables" in info.data else []

    def models_used(self) -> Iterator[tuple[str, str]]:
        for name, variable in self.variables.items():
            if isinstance(variable, ModelVariable):
                yield f"variables/{name}/model", variable.model


def _keyed_pairs(key: str, value: Any) -> list[list[Any]]:
    """From {"R,L": 0.3} or {"R": {"L": 0.3}}."""
    if isinstance(value, dict):
        return [[key, other, rho] for other, rho in value.items()]
    return [[*(name.strip() for name in key.split(",")), value]]


def _is_matrix(rows: Any) -> bool:
    return (
        isinstance(rows, list)
        and 0 < len(rows) <= MAX_VARIABLES
        and all(isinstance(row, list) and all(isinstance(cell, int | float) for cell in row) for row in rows)
    )


def _pairs_of(matrix: list[list[float]], names: list[str]) -> list[list[Any]]:
    size = len(names)
    if (
        [len(row) for row in matrix] != [size] * size
        or matrix != [list(column) for column in zip(*matrix, strict=True)]
        or any(matrix[i][i] != 1 for i in range(size))
    ):
        raise ValueError(f"A correlation matrix must be symmetric and {size} by {size}, with 1 on its diagonal")
    return [[names[i], names[j], matrix[i][j]] for i in range(size) for j in range(i + 1, size) if matrix[i][j]]
