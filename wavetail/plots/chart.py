"""What a chart shows, apart from how it is drawn. Every label is plain text.

A layer's `colour` numbers a colour of the palette, so that a line and its band can share one. None or NaN
in the data leaves a gap.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal

from numpy.typing import NDArray

Values = Sequence[float | None] | Sequence[datetime] | NDArray[Any]
ImageFormat = Literal["svg", "png"]
Medium = Literal["screen", "paper", "phone"]


@dataclass(frozen=True)
class Axis:
    """`ticks` maps positions to their labels, for months or categories."""

    label: str
    unit: str | None = None
    log: bool = False
    limits: tuple[float | None, float | None] = (None, None)
    ticks: dict[float, str] | None = None


@dataclass(frozen=True)
class Line:
    x: Values
    y: Values
    label: str | None = None
    colour: int = 0
    dashed: bool = False
    thin: bool = False


@dataclass(frozen=True)
class Band:
    x: Values
    lower: Values
    upper: Values
    label: str | None = None
    colour: int = 0


@dataclass(frozen=True)
class Points:
    """With `lower` and `upper`, each point has an error bar."""

    x: Values
    y: Values
    label: str | None = None
    colour: int = 1
    lower: Values | None = None
    upper: Values | None = None


@dataclass(frozen=True)
class Bars:
    """Each bar runs from `base`, or zero, to `y`. A `shade` from 0 to 1, light to dark, takes the place of `colour`."""

    x: Values
    y: Values
    label: str | None = None
    colour: int = 0
    width: float | Sequence[float] = 0.8
    base: Values | None = None
    shade: float | None = None


@dataclass(frozen=True)
class Rule:
    """A line across the panel at one value of `axis`."""

    axis: Literal["x", "y"]
    at: float
    label: str | None = None


@dataclass(frozen=True)
class Spans:
    """Stretches of the x axis, shaded from top to bottom."""

    starts: Values
    ends: Values
    label: str | None = None
    colour: int = 7


Layer = Line | Band | Points | Bars | Rule | Spans


@dataclass(frozen=True)
class Panel:
    """On a `compass` panel x is a bearing in degrees, clockwise from north."""

    x: Axis
    y: Axis
    layers: Sequence[Layer]
    title: str | None = None
    compass: bool = False


@dataclass(frozen=True)
class Chart:
    """`name` is the kebab-case name in the chart's URL. Panels fill rows of `columns`."""

    name: str
    title: str
    panels: Sequence[Panel]
    columns: int = 1
