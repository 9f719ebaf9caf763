import re
from datetime import UTC, datetime
from xml.etree import ElementTree

import numpy as np
import pytest

from wavetail.plots.chart import Axis, Band, Bars, Chart, Line, Panel, Points, Rule
from wavetail.plots.render import render
from wavetail.plots.style import log_label


def texts(chart):
    return [node.text for node in ElementTree.fromstring(render(chart, "svg")).iterfind(".//{*}text")]


def every_layer():
    x = [1, 10, 100]
    days = [datetime(2020, month, 1, tzinfo=UTC) for month in (1, 4, 9)]
    levels = [
        Band(x, [1, 2, None], [2, 3, np.inf], "Band"),
        Line(x, [1.5, 2.5, None], "Line"),
        Points(x, [1, 2, 3], "Points", lower=[0.5, None, 2], upper=[2, 3, 4]),
        Rule("y", 2, "Rule"),
    ]
    panels = [
        Panel(Axis("Period", "years", log=True), Axis("Level", "m"), levels),
        Panel(Axis("Time"), Axis("Rate", log=True), [Line(days, [1e-2, 1e-6, 0])]),
        Panel(Axis("Month", ticks={1: "Jan", 2: "Feb"}), Axis("Share"), [Bars([1, 2], [3, None])]),
        Panel(Axis("From"), Axis("Level", "m"), [Bars([0, 90], [3, 4], width=90), Rule("y", 5)], compass=True),
    ]
    return Chart("all", "Every layer", panels, columns=2)


def test_every_layer_is_drawn_with_its_labels_and_units():
    expected = {"Every layer", "Band", "Line", "Points", "Rule", "Period (years)", "100", "10⁻⁶", "Jan", "NW"}
    assert expected <= set(texts(every_layer()))


def test_png_is_a_png():
    assert render(every_layer(), "png").startswith(b"\x89PNG")


@pytest.mark.parametrize("name", [r"$\frac{ and $x$", "<script>alert(1)</script>", "_hidden", "波高 & more"])
def test_names_stay_text(name):
    chart = Chart("names", name, [Panel(Axis(name), Axis("y"), [Line([0, 1], [0, 1], name)], name)])
    assert texts(chart).count(name) == 4


def test_control_characters_leave_the_svg_well_formed():
    assert "a b" in texts(Chart("names", "a\x00b", [Panel(Axis("x"), Axis("y"), [])]))


def test_a_panel_with_nothing_to_show_on_a_log_axis_is_still_drawn():
    panel = Panel(Axis("x", log=True), Axis("y", log=True), [Line([], []), Points([0], [None])])
    assert "Empty" in texts(Chart("empty", "Empty", [panel]))


def test_the_same_chart_gives_the_same_bytes():
    chart = Chart("line", "Line", [Panel(Axis("x"), Axis("y"), [Points([0, 1], [0, 1])])])
    assert render(chart) == render(chart)


def test_log_labels():
    assert [log_label(value, powers=False) for value in (0.05, 1000)] == ["0.05", "1,000"]
    assert [log_label(value, powers=True) for value in (1e-6, 2e7)] == ["10⁻⁶", "2\N{MULTIPLICATION SIGN}10⁷"]


def test_on_a_phone_panels_are_stacked_and_no_letter_is_under_11_pixels():
    drawn = ElementTree.fromstring(render(every_layer(), "svg", "phone"))
    _, _, width, height = map(float, drawn.get("viewBox").split())
    sizes = [float(re.search(r"([\d.]+)px", node.get("style"))[1]) for node in drawn.iterfind(".//{*}text")]
    assert min(sizes) * 343 / width >= 11  # A page of 375 pixels, less its margins.
    assert height > 3 * width
