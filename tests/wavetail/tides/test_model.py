"""The rise of the sea against closed forms, on a model whose rate is exp(-(level - 2) / SCALE)."""

import numpy as np
import pytest
from pytest import approx

from wavetail.extremes.model import sign_of
from wavetail.tides.model import SeaLevelFit
from wavetail.tides.outlook import Outlook

SCALE = 0.2
CENTURY = 2 + SCALE * np.log(100)


def model(tail="upper", **outlook):
    levels = np.linspace(-1, 9, 500)
    rates = np.exp(-(levels - 2) / SCALE)[:, None] * np.ones(400)
    ahead = Outlook(2000, 2100, **outlook)
    return SeaLevelFit(tail=tail, base_levels=levels, base_rates=rates, outlook=ahead, peaks=np.empty(0), years=20)


@pytest.mark.parametrize("tail", ["upper", "lower"])
def test_an_uncertain_rise_gives_hunters_allowance_and_its_own_interval(tail):
    (row,) = model(tail, rise=0.5, rise_sd=0.2).return_levels(100)
    known = sign_of(tail) * CENTURY + 0.5
    assert row.level == approx(known + sign_of(tail) * 0.2**2 / (2 * SCALE), abs=0.001)
    assert [row.lower, row.upper] == approx([known - 1.96 * 0.2, known + 1.96 * 0.2], abs=0.01)


def test_the_chance_over_a_life_follows_the_rising_sea():
    rising = model(rise=0.5, pace=0.005)
    growth = 0.005 / SCALE
    floods = 0.01 * np.exp(-0.5 * growth) * np.expm1(50 * growth) / growth
    found = rising.exceedance(CENTURY + 0.5, 50)
    assert found.return_period == approx(100, rel=1e-3)
    assert found.probability == approx(-np.expm1(-floods), rel=1e-3)
    assert rising.chance_spread(CENTURY + 0.5, 50, 0.95) == approx([found.probability] * 3, rel=1e-3)
    assert 50 * rising.rate_over_life(CENTURY + 0.5, 50, -50) == approx(floods * np.exp(-50 * growth), rel=1e-3)


def test_an_uncertain_rise_is_one_draw_for_the_whole_life():
    scores = np.random.default_rng(0).standard_normal(40_000)
    rises = np.outer(0.5 + 0.3 * scores, 1 + np.arange(50) / 100)
    chance = -np.expm1(-np.exp((2 + rises - 4) / SCALE).sum(axis=1))
    rising = model(rise=0.5, rise_sd=0.3, pace=0.005)
    assert rising.exceedance(4, 50).probability == approx(chance.mean(), abs=0.005)
    lower, upper, _ = rising.chance_spread(4, 50, 0.8)
    assert [lower, upper] == approx(np.quantile(chance, [0.1, 0.9]), rel=0.06)


def test_a_quay_that_the_rise_drowns_is_certain_to_flood():
    assert model(rise=3.0).exceedance(0, 50).probability == 1
