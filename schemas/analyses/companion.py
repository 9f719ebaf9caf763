from collections.abc import Iterator
from datetime import datetime
from typing import Annotated, Literal

from pydantic import Field

from schemas.analyses.seasonal_gev import MonthLevels, SeasonalGevRequest, SeasonalGevResult
from schemas.base import Answer, Name, Number
from schemas.times import Duration

CompanionForm = Literal["linear", "power"]


class CompanionRequest(SeasonalGevRequest):
    companion: Name | None = None
    """The variable that comes with each maximum. By default wind_speed, or hs for the maxima of wind_speed."""
    form: Literal["linear", "power", "auto"] = "auto"
    """linear: b + a x. power: b x^a. auto takes the more likely in each month."""
    tolerance: Duration | None = None
    """How far from a maximum its companion may be read. By default half the companion's step, from 1h to 12h."""
    delta: Annotated[float, Field(gt=0, le=10)] | None = None
    """The simplified limits are this many RMSEs either side. By default, Student's t for the pairs."""

    def variables_used(self) -> Iterator[tuple[str, str]]:
        yield from super().variables_used()
        if self.companion:
            yield "companion", self.companion


class CompanionPrediction(Answer):
    companion: Number = None
    lower: Number = None
    """`lower` and `upper` are the exact prediction limits of the companion, given the level."""
    upper: Number = None
    mean_lower: Number = None
    """`mean_lower` and `mean_upper` are the limits of the regression line."""
    mean_upper: Number = None
    simplified_lower: Number = None
    simplified_upper: Number = None
    level: Number


class DesignRow(CompanionPrediction):
    period: float
    level_lower: Number
    level_upper: Number
    cross_check: Number
    """The level for the same period from the companion's own seasonal GEV."""


class FormFit(Answer):
    """A power law's RMSE is in natural logarithms."""

    form: CompanionForm
    b: Number
    a: Number
    rmse: Number
    correlation: Number
    p_value: Number
    """Of the test that there is no correlation."""
    normality_p: Number
    """Of the Shapiro-Wilk test on the residuals."""
    constant_variance_p: Number
    """Of the Breusch-Pagan test on the residuals."""


class CompanionRelation(Answer):
    """The chosen form's figures, and in `fits` those of each form that the values allow."""

    pairs: int
    form: CompanionForm | None = None
    b: Number = None
    a: Number = None
    rmse: Number = None
    correlation: Number = None
    p_value: Number = None
    delta: Number = None
    fits: list[FormFit] = []
    design: list[DesignRow]
    curve: list[CompanionPrediction] = []
    """Across the observed maxima, for drawing."""
    reason: str | None = None
    """Why the regression or the levels are null, if they are."""


class CompanionMonth(CompanionRelation, MonthLevels):
    pass


class CompanionPair(Answer):
    time: datetime
    value: float
    companion: float
    residual: Number
    """From its month's regression, in RMSEs."""


class CompanionCrossCheck(Answer):
    """The seasonal GEV of the companion values themselves."""

    terms: list[str] | None = None
    parameters: dict[str, Number] = {}
    reason: str | None = None


class CompanionResult(SeasonalGevResult):
    """The seasonal fit of the variable, with its companion month by month."""

    companion: str
    companion_unit: str | None
    monthly: list[CompanionMonth]  # type: ignore[assignment]
    all_year: CompanionRelation
    """One regression on all the pairs, read at the whole year's levels."""
    cross_check: CompanionCrossCheck
    observations: list[CompanionPair]
