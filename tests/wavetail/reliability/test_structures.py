"""EurOtop's and Van der Meer's formulas at their mean coefficients, against values from independent code."""

import math

import pytest

from wavetail.reliability import structures
from wavetail.reliability.formula import parse


def required(structure, period=0.0, **given):
    """The size at which the structure just holds."""
    means = {name: mean for name, (mean, _) in structure.coefficients.items()}
    values = {structure.size: 0, "water": 0, "period_a": period, "period_b": 0, "period_scatter": 1, **means, **given}
    return -max(float(parse(text, values)(values)) for text in structure.margins.values())


def period_for(breaker, hs, slope):
    return breaker * slope * math.sqrt(2 * math.pi * hs / 9.81)


def stone(breaker, slope):
    given = {"Hs": 5, "permeability": 0.4, "damage": 5, "waves": 2100, "rock_density": 2600, "water_density": 1000}
    return required(structures.rock(slope), period_for(breaker, 5, slope), slope=slope, **given)


def test_the_reference_values():
    assert required(structures.slope(True), 6, Hs=2, slope=4, discharge=1.085) == pytest.approx(4, abs=1e-3)
    assert required(structures.wall(), Hs=2.53, discharge=0.059) == pytest.approx(5.94, abs=5e-3)
    assert stone(1.85, 3) == pytest.approx(1.259, abs=5e-4)


@pytest.mark.parametrize(("breaker", "roughness"), [(4, 0.4), (7.5, 0.7), (12, 1)])
def test_a_steep_rough_slope_takes_the_lesser_discharge_and_smooths_in_long_waves(breaker, roughness):
    litres = 1000 * math.sqrt(9.81 * 3**3) * 0.09 * math.exp(-((1.5 * 4 / 3 / roughness) ** 1.3))
    given = {"Hs": 3, "slope": 1.5, "roughness": 0.4, "discharge": litres, "water": 2}
    assert required(structures.slope(False), period_for(breaker, 3, 1.5), **given) == pytest.approx(6)


def test_rock_surges_beyond_the_transition_but_never_on_a_flat_slope():
    size = 5 / 1.6 / (5 / 2100**0.5) ** 0.2
    assert stone(5, 2) == pytest.approx(size / (0.4**-0.13 * 2**0.5 * 5**0.4))
    assert stone(5, 4) == pytest.approx(size / (6.2 * 0.4**0.18 / 5**0.5))
    transition = (6.2 * 0.4**0.31 * 0.5**0.5) ** (1 / 0.9)
    assert stone(transition * 0.9999, 2) == pytest.approx(stone(transition * 1.0001, 2), rel=1e-3)


def test_a_range_is_checked_where_its_quantity_is_known():
    def messages(**values):
        return [each.message for each in structures.wall().range_cautions({"Hs": 4, "water": 1, **values})]

    assert messages(crest=9) == messages(crest=9, depth=20) == []
    assert "depth at the toe over Hs is 2.5" in messages(crest=9, depth=10)[0]
    assert "freeboard over Hs is 4" in messages(crest=17)[0]
