import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from tests.support import storm_seas
from wavetail.waves.association import Storms
from wavetail.waves.heights import Seabed, battjes_groenendijk, forristall_height, wavenumber
from wavetail.waves.periods import period_relation
from wavetail.waves.storm_maxima import StormMaxima, StormShapes


def height_at(chance, function):
    return brentq(lambda height: float(function(height)) - chance, 1e-3, 100)


def test_forristalls_mode_of_a_thousand_waves():
    assert height_at(1e-3, lambda h: forristall_height(h, 1)) == approx(1.690, abs=1e-3)


def test_the_worked_foreshore_of_battjes_and_groenendijk():
    found = [height_at(p, lambda h: battjes_groenendijk(h, np.array(0.13), 0.27, 0.01)) for p in (1e-2, 1e-3)]
    assert found == approx([0.171, 0.192], abs=1e-3)


@pytest.mark.parametrize("hs", [0.5, 3, 6])
def test_the_foreshore_distribution_has_its_stated_mean_square(hs):
    heights = np.linspace(0, 20, 20_001)
    mean_square = np.trapezoid(2 * heights * battjes_groenendijk(heights, np.array(hs), 10, 0.02), heights)
    assert np.sqrt(mean_square) == approx((0.6725 + 0.02025 * hs) * hs, rel=1e-3)


def test_a_gentle_deep_sea_has_rayleigh_crests_and_a_shallow_one_higher():
    hs, crest = np.array(1.0), np.array(0.9)
    assert Seabed().crest_chance(crest, hs, np.array(300.0)) == approx(np.exp(-8 * 0.9**2), rel=0.01)
    assert Seabed(5).crest_chance(crest, hs, np.array(8.0)) > 2 * Seabed().crest_chance(crest, hs, np.array(8.0))


def test_the_wavenumber_solves_the_dispersion_relation():
    periods = np.geomspace(1, 100, 30)
    k = wavenumber(periods, 20)
    assert 9.81 * k * np.tanh(20 * k) == approx((2 * np.pi / periods) ** 2, rel=1e-9)


def test_integrating_over_storms_agrees_with_drawing_every_hours_highest_wave():
    record = storm_seas.record(60, seed=1)
    storms, rates = Storms.of(record["hs"]), np.array([1 / 20])
    periods, level = period_relation(record["hs"], record["tz"]), storm_seas.peak_at(rates)
    maxima = StormMaxima.of(StormShapes.of(record["hs"], storms), periods, Seabed(), level[0], level[0])

    def true_rate(peaks):
        return storm_seas.STORMS_A_YEAR * np.clip(1 - 0.08 * (peaks - 3) / 1.1, 0, 1) ** 12.5

    found = np.ravel(maxima.at_rates(true_rate, rates, level))
    assert found == approx(storm_seas.true_wave_and_crest(20, years=20_000), rel=0.015)
