from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from schemas.base import Answer, Name, Number
from schemas.derived import DerivedRequest, DerivedResult
from schemas.fits import DEFAULT_PERIODS
from schemas.times import Period


class ContourRequest(DerivedRequest):
    return_periods: Annotated[list[Period], Field(min_length=1, max_length=20)] = DEFAULT_PERIODS
    """In years."""
    variables: Annotated[list[Name], Field(min_length=2, max_length=2)] | None = None
    """The two variables, in the order of the points. By default hs and its period."""
    response: Annotated[str, Field(min_length=1, max_length=2000)] | None = None
    """A formula in the two variables, such as hs^2 / tz. Each contour then gives the point where it is highest."""

    def variables_used(self) -> Iterator[tuple[str, str]]:
        yield from (("variables", name) for name in self.variables or ())
        yield from super().variables_used()


class ContourPoint(Answer):
    label: str
    point: list[float]
    """In the order of `variables`."""
    response: Number = None


class Contour(Answer):
    period: float
    """The return period, in years."""
    level: float
    """The model's level, which is the contour's top."""
    points: list[list[float]]
    """A closed polygon of [x, y], in the order of `variables`."""
    design_points: list[ContourPoint]
    worst: ContourPoint | None
    """Where the response is highest. Null with no response."""
    hours_outside: float
    """Of the record."""
    storms_outside: int
    """Readings outside that are more than 72 hours apart belong to different storms."""
    steepest: Number
    """The highest 2 pi Hs / (g T^2) on the contour. Null unless the variables are Hs and a period."""


class ContourResult(DerivedResult):
    variables: list[str]
    units: list[str | None]
    years_paired: float
    """The time for which both variables are known."""
    contours: list[Contour]
    record: list[list[float]]
    """The pairs, thinned to one in each cell of a fine grid, for drawing."""
