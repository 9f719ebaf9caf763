from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np
import pytest

from tests.support.records import sea
from wavetail.errors import InputError
from wavetail.records.record import Series
from wavetail.waves.association import SPREAD, Storms, associate
from wavetail.waves.periods import period_relation, steepness

SCORES = np.array([-SPREAD, 0, SPREAD])
HS = replace(Series.regular(sea(20 * 8766), timedelta(hours=1), datetime(2000, 1, 1)), name="hs", unit="m")
NOISE = np.random.default_rng(1).standard_normal(len(HS))


def beside(values, name, unit):
    return replace(HS, values=values, name=name, unit=unit)


@pytest.mark.parametrize("exponent", [0.3, 0.5])
def test_a_known_law_and_its_spread_are_recovered_above_the_record(exponent):
    relation = period_relation(HS, beside(6 * HS.values**exponent * np.exp(0.08 * NOISE), "tp", "s"))
    assert relation.at(10, SCORES) == pytest.approx(6 * 10**exponent * np.exp(0.08 * SCORES), rel=0.06)


def test_a_period_that_does_not_grow_is_held_to_a_physical_steepness():
    relation = period_relation(HS, beside(9 * np.exp(0.03 * NOISE), "tp", "s"))
    low, median, high = relation.at(20, SCORES)
    assert steepness(20, low) <= 1 / 15 + 1e-12
    assert low < median < high
    assert np.all(np.diff(relation.at(20, np.linspace(-6, 6, 200))) >= 0)


def test_with_no_period_the_stated_steepness_holds_in_any_unit():
    relation = period_relation(replace(HS, unit="ft"), None)
    assert steepness(0.3048 * 30, relation.at(30, SCORES)) == pytest.approx([1 / 20, 1 / 30, 1 / 50])


@pytest.mark.parametrize(
    ("period", "cause"),
    [
        (beside(180 + NOISE, "wave_direction", "deg"), "a direction"),
        (beside(10 + NOISE, "wind_speed", "m/s"), "not a wave period"),
        (beside(0 * NOISE + 12, "tp", "s"), "constant"),
        (beside(0.1 + 0.001 * NOISE, "tp", "s"), "steeper than any sea"),
        (beside(12 + NOISE, "tp", "s").take(np.arange(300)), "seldom overlap"),
    ],
)
def test_what_is_no_usable_period_is_refused_with_its_cause(period, cause):
    with pytest.raises(InputError, match=cause):
        period_relation(HS, period)


def test_a_water_level_follows_a_line_and_an_unrelated_one_stays_level():
    storms = Storms.of(HS)
    surge = associate(storms, beside(0.1 * HS.values - 0.5 + 0.1 * NOISE, "water_level", "m"))
    assert surge.at(10, SCORES) == pytest.approx(0.5 + 0.1 * SCORES, abs=0.08)
    assert associate(storms, beside(NOISE, "water_level", "m")).at(10) == pytest.approx(0, abs=0.5)
