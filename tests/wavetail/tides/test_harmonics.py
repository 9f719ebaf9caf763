from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest
import utide
from pytest import approx

from benchmarks.gauges import COASTS, LATITUDE, Coast
from wavetail.errors import InputError, LimitError
from wavetail.records.record import Series
from wavetail.tides.gauge import analyse_gauge
from wavetail.tides.harmonics import fit_tide

SHELF = COASTS["semi-diurnal"]


def phasors(constituents):
    return {each.name: each.amplitude * np.exp(1j * np.radians(each.phase)) for each in constituents}


@pytest.mark.parametrize("latitude", [52.0, -34.0])
def test_constituents_and_predictions_are_utides_across_gaps(latitude):
    whole = COASTS["mixed"].record(0.7, 1)
    series = whole.take(np.arange(len(whole)) % 1500 > 200)
    peer = utide.solve(series.time, series.values, lat=latitude, conf_int="none", trend=False, verbose=False)
    tide = fit_tide(series, latitude)
    assert phasors(tide.constituents) == approx(
        dict(zip(peer.name, peer.A * np.exp(1j * np.radians(peer.g)), strict=True)), abs=1e-4
    )
    later = whole.time[:500] + np.timedelta64(3333 * 24 * 60 + 7, "m")
    assert tide.heights(later) == approx(utide.reconstruct(later, peer, verbose=False).h - peer.mean, abs=1e-3)


@pytest.mark.parametrize("latitude", [None, 0.0])
def test_an_unknown_latitude_or_the_equator_costs_millimetres(latitude):
    found = phasors(fit_tide(replace(SHELF, surge=0).record(2, 0), latitude).constituents)
    for name, true in phasors(SHELF.tide.constituents).items():
        assert found[name] == approx(true, abs=0.005)


def test_a_change_of_sampling_and_uneven_times_leave_the_tide_as_it_is():
    fast = replace(SHELF, surge=0.02).record(3, 2, timedelta(minutes=10))
    index = np.arange(len(fast))
    time = fast.time[(index % 18 == 0) | (index > 0.8 * len(fast))]
    time = time + np.random.default_rng(0).integers(0, 90, time.size).astype("m8[s]")
    found = phasors(fit_tide(Series(time, SHELF.tide.heights(time)), LATITUDE).constituents)
    for name, true in phasors(SHELF.tide.constituents).items():
        assert found[name] == approx(true, abs=1e-4)


def test_a_constituent_that_the_sampling_hides_is_left_out():
    names = {each.name for each in fit_tide(SHELF.record(2, 0, timedelta(hours=3))).constituents}
    assert "M4" in names
    assert "S4" not in names


def test_planes_have_their_closed_forms():
    """S2 has no nodal cycle, and that of M2 is 3.7% either way."""
    planes = analyse_gauge(Coast({"M2": 2, "S2": 0.6}, 0.001).record(1, 0), LATITUDE).planes
    assert [planes[name] for name in ("MHWS", "MSL", "MLWS")] == approx([2.6, 0, -2.6], abs=0.012)
    assert [planes["HAT"], planes["LAT"]] == approx([2.674, -2.674], abs=0.01)
    planes = analyse_gauge(Coast({"K1": 1, "M2": 0.002}, 0.001).record(1, 0), LATITUDE).planes
    assert [planes["MHHW"], planes["MLLW"]] == approx([1, -1], abs=0.01)


@pytest.mark.parametrize("name", COASTS)
def test_planes_are_in_order(name):
    planes = analyse_gauge(COASTS[name].record(2, 0)).planes
    assert planes["HAT"] > max(planes["MHWS"], planes["MHHW"]) >= min(planes["MHWS"], planes["MHHW"]) > planes["MSL"]
    assert planes["LAT"] < min(planes["MLWS"], planes["MLLW"]) <= max(planes["MLWS"], planes["MLLW"]) < planes["MSL"]


def test_a_tide_that_comes_late_has_a_residual_and_no_skew_surge():
    gauge = analyse_gauge(replace(SHELF, surge=0.0001).record(1, 0, timedelta(minutes=10)), LATITUDE)
    late = replace(gauge, level=replace(gauge.level, values=np.roll(gauge.level.values, 3) + 0.25))
    assert np.abs(late.surge.values).max() > 0.7
    for tail, surge in (("upper", 0.25), ("lower", -0.25)):
        skew = late.skew_surges(tail)
        assert skew.surges[1:-1] == approx(surge, abs=0.01)
        assert skew.surges.size == approx(705, abs=2)


def test_records_that_cannot_show_a_tide_are_refused():
    year = SHELF.record(1, 0)
    noons = SHELF.record(4, 0).take(np.flatnonzero(np.arange(4 * 8766) % 24 < 4))
    twice = replace(year, time=year.time + np.timedelta64(100_000, "D") * (np.arange(len(year)) > 5000))
    for series, kind, words in [
        (SHELF.record(0.4, 0), InputError, "too short to separate"),
        (SHELF.record(20, 0, timedelta(days=1)), InputError, "1 day apart, too sparse"),
        (SHELF.record(5, 0, timedelta(hours=6)), InputError, "6 hours apart"),
        (noons, InputError, "all hours of the day"),
        (replace(year, dated=False), InputError, "calendar dates"),
        (twice, LimitError, "250 years"),
    ]:
        with pytest.raises(kind, match=words):
            analyse_gauge(series)
