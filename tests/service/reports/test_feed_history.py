from schemas.feeds import PastRefit
from service.reports.feed_history import history_chart
from wavetail.plots.chart import Band, Line


def refit(night, analysis, levels, upper=1.2):
    rows = [
        {"period": period, "level": level, "lower": level - 1, "upper": level * upper}
        for period, level in levels.items()
    ]
    fixed = {"model": "m", "run": "r", "kind": "pot", "variable": "hs", "unit": "m", "confidence": 0.95, "change": None}
    return PastRefit(created=night * 86400, version=night, analysis=analysis, return_levels=rows, **fixed)


def lines(panel):
    return {layer.label: layer for layer in panel.layers if isinstance(layer, Line)}


def test_each_analysis_has_a_panel_in_time_order_and_a_period_keeps_its_colour():
    history = [refit(2, "a", {10: 8, 100: 11}), refit(2, "b", {10: 7}), refit(1, "a", {10: 7.5, 100: 10})]
    first, second = history_chart(history).panels
    assert lines(first)["100 years"].y == [10, 11]
    assert [layer.lower for layer in first.layers if isinstance(layer, Band)] == [[9, 10]]
    assert lines(first)["10 years"].colour == lines(second)["10 years"].colour != lines(first)["100 years"].colour
    assert first.y.limits == (None, None)


def test_a_huge_interval_does_not_flatten_the_levels():
    (panel,) = history_chart([refit(night, "a", {100: 10}, upper=1000) for night in (2, 1)]).panels
    assert panel.y.limits == (8.5, 15.5)
