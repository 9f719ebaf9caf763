from dataclasses import replace
from datetime import datetime, timedelta
from itertools import pairwise

import numpy as np
import pytest
from matplotlib.path import Path
from pytest import approx
from scipy.signal import lfilter

import wavetail
from wavetail.errors import InputError
from wavetail.records.example import example_record
from wavetail.records.record import Record, Series
from wavetail.waves.periods import steepness

EXAMPLE = example_record(12)
HS = EXAMPLE["hs"]
TIDE = 1.5 * np.cos(np.arange(len(HS)) * 2 * np.pi / 12.42) + 0.1 * HS.values - 0.2


def with_variables(**values):
    units = {"water_level": "m", "tp": "s"}
    added = {name: replace(HS, name=name, column=name, values=each, unit=units[name]) for name, each in values.items()}
    return Record({**EXAMPLE.variables, **added})


RECORD = with_variables(water_level=TIDE)


@pytest.fixture(scope="module")
def fit():
    return wavetail.design(HS, return_periods=[1, 20, 21, 100])


@pytest.mark.parametrize("names", [["hs", "tp"], ["wind_speed", "hs"], ["hs", "water_level"]])
def test_contours_reach_the_model_nest_enclose_calms_and_count_what_is_outside(fit, names):
    found = wavetail.contour(RECORD, model=fit, variables=names, return_periods=[1, 20, 21, 100])
    polygons, readings = (
        [np.array(each.points) for each in found.contours],
        np.c_[tuple(RECORD[n].values for n in names)],
    )
    assert [each[:, names.index("hs")].max() for each in polygons] == approx([row.level for row in fit.levels])
    assert all(Path(outer).contains_points(inner).all() for inner, outer in pairwise(polygons))
    assert "water_level" in names or min(each.min() for each in polygons) > 0
    for contour, polygon in zip(found.contours, polygons, strict=True):
        outside = ~Path(polygon).contains_points(readings)
        assert contour.hours_outside == approx(outside.sum(), abs=3)
        assert outside[np.quantile(HS.values, 0.1) > HS.values].mean() < 0.01
    assert found.contours[-1].storms_outside <= 3


def test_the_response_is_highest_at_the_worst_point_and_the_order_only_swaps(fit):
    found = wavetail.contour(RECORD, model=fit, response="hs * exp(-((tp - 9) / 2)^2)", return_periods=[50, 5])
    contour, (hs, tp) = found.contours[0], np.array(found.contours[0].points).T
    assert (found.variables, contour.period) == (["hs", "tp"], 50)
    assert contour.worst.response == approx((hs * np.exp(-(((tp - 9) / 2) ** 2))).max(), rel=0.01)
    assert contour.steepest == approx(steepness(hs, tp).max())
    swapped = wavetail.contour(RECORD, variables=["tp", "hs"], return_periods=[50, 5])
    assert np.array(swapped.contours[0].points)[:, ::-1] == approx(np.array(contour.points), rel=1e-3)
    assert "Worst response" in repr(found)
    assert found.plot().axes


def test_a_persistent_gaussian_pair_gives_the_circle_of_its_storms_not_of_its_hours():
    rng, hours = np.random.default_rng(3), 60 * 8766
    weather = lfilter([0.02**2], [1, -1.96, 0.98**2], rng.standard_normal((2, hours)))
    pair = {
        name: replace(Series.regular(each / each.std(), timedelta(hours=1), datetime(1950, 1, 1)), name=name)
        for name, each in zip("ab", weather, strict=True)
    }
    # Rice's formula for the upcrossings of a smooth Gaussian process. Independent hours would give 4.2.
    crossings = 8766 * np.diff(pair["a"].values).std() / (2 * np.pi)
    (contour,) = wavetail.contour(Record(pair), variables=["a", "b"], return_periods=10).contours
    radii = np.hypot(*np.array(contour.points).T)
    assert np.median(radii) == approx(np.sqrt(2 * np.log(10 * crossings)), rel=0.06)
    assert radii.max() < 4.1


@pytest.mark.parametrize(
    ("record", "keywords", "cause"),
    [
        (RECORD, {"variables": ["hs", "wave_direction"]}, "is a direction"),
        (RECORD, {"variables": ["hs", "HS"]}, "two different"),
        (RECORD, {"variables": ["tp", "wind_speed"]}, "must be one of the two"),
        (RECORD, {"response": "log(tp - 8)"}, "no finite value"),
        (RECORD, {"return_periods": "3h"}, "too short"),
        (with_variables(tp=np.full(len(HS), 9.0)), {}, "constant"),
        (with_variables(water_level=2 * HS.values), {"variables": ["hs", "water_level"]}, "is a line"),
        (Record({"hs": HS, "tp": RECORD["tp"].take(np.arange(500))}), {}, "seldom overlap"),
        (Record({"hs": HS.take(np.arange(40_000)), "tp": RECORD["tp"].take(np.arange(50_000, 90_000))}), {}, "no time"),
        (Record({"hs": HS}), {}, "needs two variables"),
    ],
)
def test_refusals_name_their_cause(fit, record, keywords, cause):
    with pytest.raises(InputError, match=cause):
        wavetail.contour(record, model=fit, **keywords)


def test_benchmark_a_fitted_to_one_half_holds_both(data):
    provided, retained = (data / "records" / f"ecbench_A_ndbc44007_{half}.txt.gz" for half in ("provided", "retained"))
    (contour,) = wavetail.contour(wavetail.read(provided), return_periods=20).contours
    both = wavetail.read(provided, retained)
    hs, tz = both["hs"], both["tz"].values
    outside = ~Path(contour.points).contains_points(np.c_[hs.values, tz]) & (hs.values > 1)
    assert 1 + np.count_nonzero(np.diff(hs.time[outside]) > np.timedelta64(48, "h")) <= 7
    assert contour.steepest == approx(steepness(hs.values, tz).max(), rel=0.15)
