"""Drawing a chart as SVG or PNG: `Path("levels.png").write_bytes(render(chart, "png"))`.

Matplotlib's settings are global, so draw in one thread at a time.
"""

import io
import math
import warnings
from datetime import UTC, datetime
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import NDArray

from wavetail.plots import style
from wavetail.plots.axes import dress
from wavetail.plots.chart import (
    Axis,
    Band,
    Bars,
    Chart,
    ImageFormat,
    Layer,
    Line,
    Medium,
    Panel,
    Points,
    Rule,
    Spans,
    Values,
)
from wavetail.plots.sheet import Sheet, sheet_for

_DOTS_PER_INCH = 160
_MOST_VECTOR_POINTS = 3000  # More than this are embedded in an SVG as pixels, to keep it small.
_RULE_DASHES = ("--", ":", "-.")


def render(chart: Chart, image_format: ImageFormat = "svg", medium: Medium = "screen") -> bytes:
    buffer = io.BytesIO()
    with matplotlib.rc_context(style.SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from font|Data has no positive values")
        metadata = {"Title": style.plain(chart.title, 200), **({"Date": None} if image_format == "svg" else {})}
        _figure(chart, medium).savefig(buffer, format=image_format, dpi=_DOTS_PER_INCH, metadata=metadata)
    return buffer.getvalue()


def as_figure(chart: Chart) -> Figure:
    """A figure that a notebook shows inline, whether or not pyplot is in use."""
    with matplotlib.rc_context(style.SETTINGS):
        return _figure(chart)


class _InlineFigure(Figure):
    def _repr_png_(self) -> bytes:
        buffer = io.BytesIO()
        with matplotlib.rc_context(style.SETTINGS):
            self.savefig(buffer, format="png", dpi=100)
        return buffer.getvalue()


def _figure(chart: Chart, medium: Medium = "screen") -> Figure:
    sheet = sheet_for(chart, medium)
    figure = _InlineFigure(layout="constrained")
    title = style.plain(chart.title, int(9 * sheet.width))
    if title:
        figure.suptitle(title, x=0.015, ha="left", fontsize=11.5, fontweight="bold")
    keys: dict[str, Any] = {}
    for position, panel in enumerate(chart.panels):
        projection = "polar" if panel.compass else None
        axes = figure.add_subplot(sheet.rows, sheet.columns, position + 1, projection=projection)
        axes.set(**{f"{name}scale": "log" for name, axis in (("x", panel.x), ("y", panel.y)) if axis.log})
        for layer in panel.layers:
            artist = _draw(axes, layer, panel, chart)
            if layer.label:
                keys.setdefault(style.plain(layer.label, min(60, int(10 * sheet.width))), artist)
        dress(axes, panel, sheet.across, sheet.up)
        below = chart.panels[position + sheet.columns : position + sheet.columns + 1]
        if below and below[0].x == panel.x and not panel.compass:
            axes.set_xlabel("")
    lines = 1.5 * len(title.splitlines()) + _add_legend(figure, keys, sheet)
    figure.set_size_inches(sheet.width, 0.3 + 0.2 * lines + sheet.rows * sheet.row_height)
    return figure


def _add_legend(figure: Figure, keys: dict[str, Any], sheet: Sheet) -> int:
    """One legend for all panels, under them, where it covers no data. Returns its number of rows."""
    if not keys:
        return 0
    columns = sheet.legend_columns(list(keys))
    legend = figure.legend(keys.values(), ["key"] * len(keys), loc="outside lower center", ncols=columns)
    # Set afterwards, as Matplotlib hides a label that starts with an underscore.
    for text, label in zip(legend.get_texts(), keys, strict=True):
        text.set_text(label)
    return math.ceil(len(keys) / columns)


def _array(values: Values) -> NDArray[Any]:
    if isinstance(values, np.ndarray) and values.dtype.kind == "M":
        return values
    if len(values) and isinstance(values[0], datetime):
        times: Any = values
        return np.array(
            [each.astimezone(UTC).replace(tzinfo=None) if each.tzinfo else each for each in times], "M8[ms]"
        )
    numbers = np.array(values, dtype=float)
    return np.where(np.isfinite(numbers), numbers, np.nan)


def _placed(values: Values, axis: Axis) -> NDArray[Any]:
    """With a gap for each value that a logarithmic axis has no place for."""
    numbers = _array(values)
    return np.where(numbers > 0, numbers, np.nan) if axis.log else numbers


def _draw(axes: Axes, layer: Layer, panel: Panel, chart: Chart) -> Any:
    if isinstance(layer, Rule):
        return _rule(axes, layer, panel, chart)
    if isinstance(layer, Spans):
        return _spans(axes, layer)
    x = np.radians(_array(layer.x)) if panel.compass else _placed(layer.x, panel.x)
    colour = style.colour(layer.colour)
    match layer:
        case Line():
            look: dict[str, Any] = {"linewidth": 0.6, "zorder": 2} if layer.thin or len(x) > 1000 else {"zorder": 3}
            dashes = "--" if layer.dashed else "-"
            return axes.plot(x, _placed(layer.y, panel.y), color=colour, linestyle=dashes, **look)[0]
        case Band():
            return axes.fill_between(x, _array(layer.lower), _array(layer.upper), color=colour, alpha=0.18, linewidth=0)
        case Bars():
            return _bars(axes, x, layer, panel.compass)
        case Points():
            return _points(axes, x, _placed(layer.y, panel.y), layer)


def _bars(axes: Axes, x: NDArray[Any], layer: Bars, compass: bool) -> Any:
    widths = np.radians(layer.width) if compass else layer.width
    base = np.zeros(len(x)) if layer.base is None else np.nan_to_num(_array(layer.base))
    look: dict[str, Any] = {"color": style.colour(layer.colour), "alpha": 0.45 if compass else 0.8}
    if layer.shade is not None:
        look = {"color": matplotlib.colormaps["YlGnBu"](0.15 + 0.8 * layer.shade), "linewidth": 0.4}
    bars = axes.bar(x, np.nan_to_num(_array(layer.y)) - base, widths, base, edgecolor="white", **look)
    for bar in bars:
        bar.set_in_layout(False)  # Measuring each of a rose's bars would take longer than drawing it.
    return bars


def _points(axes: Axes, x: NDArray[Any], y: NDArray[Any], layer: Points) -> Any:
    colour = style.colour(layer.colour)
    if layer.lower is not None and layer.upper is not None:
        axes.vlines(x, _array(layer.lower), _array(layer.upper), color=colour, linewidth=1.2, zorder=4)
    few = len(x) <= 60
    return axes.plot(
        x,
        y,
        linestyle="none",
        marker=style.MARKERS[layer.colour % len(style.MARKERS)],
        markersize=5.5 if few else 3.8 if len(x) <= 1000 else 2,
        markeredgewidth=0,
        color=colour,
        alpha=1 if few else 0.85,
        zorder=4 if few else 2.5,  # A cloud of points lies under the lines, so as not to hide them.
        rasterized=len(x) > _MOST_VECTOR_POINTS,
    )[0]


def _spans(axes: Axes, layer: Spans) -> Any:
    starts, ends = _array(layer.starts), _array(layer.ends)
    x = np.column_stack([starts, ends, ends]).ravel()
    inside = np.tile([True, True, False], starts.size).tolist()
    look: dict[str, Any] = {"color": style.colour(layer.colour), "alpha": 0.25, "linewidth": 0}
    return axes.fill_between(x, 0, 1, inside, transform=axes.get_xaxis_transform(), **look)


def _rule(axes: Axes, rule: Rule, panel: Panel, chart: Chart) -> Any:
    """Rules with different labels get different dashes, and those with no label are thin and solid."""
    layers = [layer for each in chart.panels for layer in each.layers]
    labels = list(dict.fromkeys(layer.label for layer in layers if isinstance(layer, Rule) and layer.label))
    dashes = _RULE_DASHES[labels.index(rule.label) % len(_RULE_DASHES)] if rule.label else "-"
    look: dict[str, Any] = {"color": style.INK, "linewidth": 1 if rule.label else 0.6, "linestyle": dashes, "zorder": 3}
    if rule.axis == "x":
        return axes.axvline(math.radians(rule.at) if panel.compass else rule.at, **look)
    if panel.compass:
        return axes.plot(np.linspace(0, 2 * np.pi, 181), np.full(181, rule.at), **look)[0]
    return axes.axhline(rule.at, **look)
