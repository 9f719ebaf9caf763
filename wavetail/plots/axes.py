"""The titles, labels and ticks of a drawn panel."""

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

from wavetail.plots import style
from wavetail.plots.chart import Axis, Panel

_COMPASS = ("N", "NE", "E", "SE", "S", "SW", "W", "NW")


def dress(axes: Any, panel: Panel, across: int, up: int) -> None:
    """`across` and `up` are the characters that fit along the panel's sides."""
    if panel.title:
        axes.set_title(style.plain(panel.title, across))
    if panel.compass:
        _dress_compass(axes, panel)
        return
    axes.set_xlabel(_heading(panel.x, across))
    axes.set_ylabel(_heading(panel.y, up))
    for name, axis in (("x", panel.x), ("y", panel.y)):
        _scale(axes, name, axis)
    if across < 50 and not panel.x.ticks:
        _thin_ticks(axes.xaxis)
    if panel.x.ticks and sum(len(label) + 2 for label in panel.x.ticks.values()) > 1.15 * across:
        axes.tick_params("x", labelrotation=35)
        for label in axes.get_xticklabels():
            label.set(horizontalalignment="right", rotation_mode="anchor")


def _dress_compass(axes: Any, panel: Panel) -> None:
    axes.set_theta_zero_location("N")
    axes.set_theta_direction(-1)
    ticks = panel.x.ticks or dict(zip(range(0, 360, 45), _COMPASS, strict=True))
    axes.set_xticks(np.radians(list(ticks)), [style.plain(label, 12) for label in ticks.values()])
    axes.set_ylim(panel.y.limits[0] or min(0, axes.dataLim.ymin), panel.y.limits[1])
    axes.yaxis.set_major_locator(MaxNLocator(5, prune="lower"))
    axes.set_axisbelow(False)
    axes.grid(color=style.MUTED, alpha=0.25)
    axes.tick_params("y", labelcolor=style.INK)
    for label in axes.get_yticklabels():  # The scale may lie over dark bars.
        label.set_bbox({"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 0.5})
    axes.spines["polar"].set_color(style.GRID)
    axes.set_xlabel(f"{_heading(panel.x, 40)}\nRadius: {_heading(panel.y, 40)}")


def _heading(axis: Axis, width: int) -> str:
    return style.plain(f"{axis.label} ({axis.unit})" if axis.unit else axis.label, width)


def _scale(axes: Axes, name: str, axis: Axis) -> None:
    drawn = getattr(axes, f"{name}axis")
    if axis.limits != (None, None):
        axes.set(**{f"{name}lim": axis.limits})
    if axis.ticks:
        drawn.set_ticks(list(axis.ticks), [style.plain(label, 24) for label in axis.ticks.values()])
        drawn.set_minor_formatter(NullFormatter())
        if axis.limits == (None, None) and not axis.log:  # Half a category's room at each end.
            drawn.set_view_interval(min(axis.ticks) - 0.5, max(axis.ticks) + 0.5)
            axes.set(**{f"autoscale{name}_on": False})
    elif axis.log:
        _tick_decades(drawn)


def _thin_ticks(drawn: Any) -> None:
    """On a narrow panel, so that the labels do not run together."""
    locator = drawn.get_major_locator()
    if isinstance(locator, AutoDateLocator):
        locator.minticks, locator.maxticks = 2, dict.fromkeys(locator.maxticks, 6)
    elif isinstance(locator, LogLocator) and abs(np.diff(np.log10(drawn.get_view_interval()))[0]) > 2.2:
        drawn.set_major_locator(LogLocator(numticks=6))


def _tick_decades(drawn: Any) -> None:
    low, high = sorted(drawn.get_view_interval())
    decades = math.log10(high) - math.log10(low)
    powers = low < 2e-4 or high > 5e5
    if decades < 0.8:
        drawn.set_major_locator(MaxNLocator(5))
    else:
        drawn.set_major_locator(LogLocator(subs=(1, 2, 5) if decades < (2 if powers else 3.5) else (1,)))
    drawn.set_major_formatter(FuncFormatter(lambda value, _: style.log_label(value, powers) if value > 0 else ""))
    drawn.set_minor_formatter(NullFormatter())
