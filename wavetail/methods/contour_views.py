"""Tables and the chart of contours. They take a notebook's result or a job's, which have the same fields."""

from typing import Any

import numpy as np

from wavetail.clock import span_text
from wavetail.plots.chart import Axis, Chart, Layer, Line, Panel, Points
from wavetail.plots.levels import design_period
from wavetail.plots.style import GREY, in_words
from wavetail.tables import Column, Table

_PERIOD = Column("period", "Return period", "years")


def contour_tables(result: Any) -> list[Table]:
    contours, responds = result.contours, result.contours[0].worst is not None
    both = [Column(name, name, unit) for name, unit in zip(result.variables, result.units, strict=True)]
    design = Table(
        "design-points",
        "Design points",
        [_PERIOD, Column("label", "Point"), *both, *[Column("response", "Response")] * responds],
        [
            [contour.period, each.label, *each.point, *[each.response] * responds]
            for contour in contours
            for each in (*[contour.worst] * responds, *contour.design_points)
        ],
    )
    columns = [
        _PERIOD,
        Column("level", f"Highest {result.variable}", result.units[result.variables.index(result.variable)]),
        Column("hours_outside", "Hours outside"),
        Column("storms_outside", "Storms outside"),
        *[Column("steepest", "Steepest sea")] * (contours[0].steepest is not None),
    ]
    outside = Table(
        "outside",
        f"The record outside each contour, in {span_text(result.years_paired)}",
        columns,
        [[getattr(contour, column.name) for column in columns] for contour in contours],
    )
    points = [[contour.period, *point] for contour in contours for point in contour.points]
    return [design, outside, Table("contours", "The points of each contour", [_PERIOD, *both], points)]


def contour_chart(result: Any) -> Chart:
    """The leading variable is drawn upwards, so that its return level is each contour's top."""
    up = result.variables.index(result.variable)

    def placed(points: Any) -> tuple[np.ndarray, np.ndarray]:
        return np.array(points)[:, 1 - up], np.array(points)[:, up]

    contours = sorted(result.contours, key=lambda each: each.period)
    layers: list[Layer] = [Points(*placed(result.record), "Record", GREY)]
    layers += [Line(*placed(each.points), span_text(each.period), at % GREY) for at, each in enumerate(contours)]
    periods = [each.period for each in contours]
    main = contours[at := periods.index(design_period(periods))]
    layers.append(Points(*placed([each.point for each in main.design_points]), "Design points", at % GREY))
    if main.worst:
        layers.append(Points(*placed([main.worst.point]), "Worst response", (at + 1) % GREY))
    x, y = (in_words(result.variables[each]) for each in (1 - up, up))
    axes = (Axis(x[0].upper() + x[1:], result.units[1 - up]), Axis(y[0].upper() + y[1:], result.units[up]))
    return Chart("contours", f"Contours of {y} and {x}", [Panel(*axes, layers)])
