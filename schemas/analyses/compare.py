from collections.abc import Iterator
from datetime import timedelta
from typing import Annotated, Any, Literal, get_args

from pydantic import Field, ValidationInfo, field_validator, model_validator

from schemas.analyses.acer import AcerResult, Order
from schemas.analyses.design import DesignLevel, DesignResult, StormBeliefs
from schemas.analyses.emc import BlockResamples, TailIndexEstimator
from schemas.analyses.gev import GevResult
from schemas.analyses.pot import PotResult
from schemas.base import Answer, Name, Number
from schemas.fits import Convention, FitRequest, FitResult, ReturnLevel, YearsObserved
from schemas.times import Duration, Step

ComparedMethod = Literal["design", "pot", "acer", "acer-corrected", "gev", "gumbel", "pot-exponential", "pot-weibull"]
MethodResult = GevResult | PotResult | AcerResult | DesignResult

MAX_VARIABLES = 30
_MOST_RESAMPLES_IN_ALL = 60_000


class CompareRequest(StormBeliefs, FitRequest):
    variable: Name = Field(default_factory=str)
    """A recognised name or a source column. It may be left out if `variables` is given."""
    variables: Annotated[list[Name], Field(max_length=MAX_VARIABLES)] = []
    """Several variables for one table, such as the layers of a current profile."""
    methods: Annotated[list[ComparedMethod], Field(min_length=1, max_length=20)] = list(get_args(ComparedMethod))
    """design is recommended wherever it gives a level. Without it, the one nearest to the rest is."""
    convention: Convention | None = None
    """For all the methods. By default recurrence."""
    interval: Literal["bootstrap"] | None = None
    """By default, each method's own."""
    resamples: BlockResamples = 1000
    block: Literal["year", "month"] | Step = "year"
    """For gev and gumbel: year, month or a duration."""
    threshold: float | None = None
    """For the pot methods. Chosen from the data if absent."""
    separation: Duration = timedelta(hours=72)
    """For the pot methods."""
    years_observed: YearsObserved | None = None
    """For a record that holds only storms or only the stormy season. Only design and the pot methods can use it."""
    k: Order | None = None
    """For the acer methods. Chosen from the data if absent."""
    tail_marker: float | None = None
    """For the acer methods. Chosen from the data if absent."""
    tail_index: TailIndexEstimator | Literal["auto"] = "hill"
    """For acer-corrected."""

    @model_validator(mode="before")
    @classmethod
    def _either_spelling(cls, fields: Any) -> Any:
        """`variable` may be a list, and is otherwise the first of `variables`."""
        if not isinstance(fields, dict):
            return fields
        if isinstance(fields.get("variable"), list) and not fields.get("variables"):
            fields = {**fields, "variable": None, "variables": fields["variable"]}
        several = fields.get("variables")
        if fields.get("variable") is None:
            return {**fields, "variable": several[0] if isinstance(several, list) and several else None}
        return fields

    @field_validator("variable", mode="before")
    @classmethod
    def _named(cls, variable: Any) -> Any:
        if variable is None:
            raise ValueError("Name a variable, or list several in variables")
        return variable

    @field_validator("methods", mode="before")
    @classmethod
    def _paper_name(cls, methods: Any) -> Any:
        if not isinstance(methods, list):
            return methods
        return ["acer-corrected" if each in ("corrected-acer", "acer_corrected") else each for each in methods]

    @field_validator("threshold", "tail_marker")
    @classmethod
    def _for_one_variable(cls, level: float | None, info: ValidationInfo) -> float | None:
        if level is not None and len({info.data.get("variable"), *info.data.get("variables", ())}) > 1:
            raise ValueError("One level cannot suit several variables. Leave it out, or compare them one at a time")
        return level

    @model_validator(mode="after")
    def _within_limits(self) -> "CompareRequest":
        if len({self.variable, *self.variables}) > 1 and (self.history or self.maximum is not None):
            raise ValueError("maximum and history cannot suit several variables. Compare them one at a time")
        if self.resamples * len(self.variables) > _MOST_RESAMPLES_IN_ALL:
            raise ValueError(
                f"Variables times resamples may be at most {_MOST_RESAMPLES_IN_ALL:,}. Use fewer resamples"
            )
        return self

    def variables_used(self) -> Iterator[tuple[str, str]]:
        if self.variable not in self.variables:
            yield "variable", self.variable
        for index, variable in enumerate(self.variables):
            yield f"variables/{index}", variable


class MethodLevels(Answer):
    model: str
    return_levels: list[ReturnLevel]
    counted: bool
    """Whether it had a say in the recommendation."""
    warnings: list[str]
    """The codes. The model has the messages."""


class VariableComparison(Answer):
    """`recommended` is null, and `return_levels` empty, if no method could be fitted."""

    variable: str
    unit: str | None
    recommended: ComparedMethod | None
    reason: str
    consensus: Number
    """The robust mean of the methods' levels, for the deciding period."""
    return_levels: list[ReturnLevel]
    methods: dict[str, MethodLevels]
    failures: dict[str, str]


class CompareResult(FitResult):
    """The shared fields are the recommended method's, and if that is not design the limits allow for the choice too.

    All but `variables` and `warnings` describe the first variable that could be fitted.
    """

    return_levels: list[DesignLevel | ReturnLevel]
    recommended: ComparedMethod
    reason: str
    methods: dict[str, MethodResult]
    """Each is a stored model of its own kind."""
    failures: dict[str, str]
    """Why each method that is missing from `methods` could not be fitted."""
    variables: list[VariableComparison]
