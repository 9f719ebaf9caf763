from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from wavetail.errors import InputError
from wavetail.extremes.directional import Sector, combined_level, equal_sectors, tile_the_circle, with_directions
from wavetail.extremes.pot import fit_pot
from wavetail.records.record import Series

DAY, NONE = timedelta(days=1), timedelta()


def directed(values, bearings):
    return with_directions(Series.regular(values, DAY), Series.regular(bearings, DAY), NONE)


@given(st.integers(1, 36), st.floats(-360, 360))
def test_every_bearing_is_in_one_of_equal_sectors(count, bearing):
    sectors = equal_sectors(count)
    assert sum(sector.holds(np.array([bearing]))[0] for sector in sectors) == 1
    assert tile_the_circle(sectors)


def test_a_sector_wraps_through_north_and_holds_its_start_only():
    bearings = np.array([314.9, 315, 360, 0, -10, 44.9, 45])
    assert Sector(315, 45).holds(bearings).tolist() == [False, True, True, True, True, True, False]
    assert not tile_the_circle([Sector(0, 90), Sector(100, 360)])
    assert not tile_the_circle([Sector(0, 200), Sector(180, 360)])


def test_sector_levels_match_the_closed_form_though_half_the_directions_are_missing():
    rng, days = np.random.default_rng(0), 200_000
    bearings = rng.uniform(0, 360, days)
    north, south = Sector(315, 45), Sector(45, 315)
    values = rng.exponential(np.where(north.holds(bearings), 2.0, 1.0))
    bearings[days // 2 :] = 999
    record = directed(values, bearings)
    fits = [fit_pot(record.peaks(sector, 4.0, NONE), "exponential") for sector in (north, south)]
    assert record.share(north) == approx(0.25, abs=0.01)
    for fit, scale, share in zip(fits, (2, 1), (0.25, 0.75), strict=True):
        assert fit.storm_rate == approx(365.25 * share * np.exp(-4 / scale), rel=3 / fit.estimate.sample.size**0.5)
        (row,) = fit.return_levels([100], confidence=0.997)
        assert row.lower < scale * np.log(100 * 365.25 * share) < row.upper
    together = combined_level(fits, 0.01)
    assert fits[0].rate(together) + fits[1].rate(together) == approx(0.01)


def test_a_storm_that_veers_counts_in_both_sectors():
    record = directed(np.tile([0, 5, 4, 0, 0, 0, 0, 0], 12), np.tile([10, 10, 100, 100, 10, 10, 10, 10], 12))
    assert record.peaks(Sector(0, 90), 1).values.tolist() == [5] * 12
    assert record.peaks(Sector(90, 180), 1).values.tolist() == [4] * 12


@pytest.mark.parametrize(("count", "threshold"), [(0, None), (1, None), (15, None), (5, 0.0)])
def test_a_sector_with_few_storms_says_so(count, threshold):
    bearings = np.full(5000, 200.0)
    bearings[: 100 * count : 100] = 10
    with pytest.raises(InputError, match="Too few storms" if count else "No reading"):
        directed(np.random.default_rng(0).exponential(size=5000), bearings).peaks(Sector(0, 90), threshold)


def test_what_is_not_degrees_is_refused():
    series = Series.regular(np.linspace(0, 6.2, 100), DAY)
    for wrong in (series, replace(series, values=10 * series.values, unit="m/s")):
        with pytest.raises(InputError, match="not a direction in degrees"):
            with_directions(series, wrong, NONE)
