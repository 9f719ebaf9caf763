import numpy as np
import pytest
from pydantic import TypeAdapter, ValidationError
from scipy.integrate import quad

from schemas.spectra import SpectrumSpec
from wavetail.simulation.spectra import OchiShin, named_spectrum


def spectrum(spec):
    return named_spectrum(TypeAdapter(SpectrumSpec).validate_python(spec).model_dump())


def test_pierson_moskowitz_has_its_closed_form_moments():
    sea = spectrum({"name": "pierson-moskowitz", "hs": 4, "tp": 10})
    assert sea.moment(0) == pytest.approx(1)
    assert sea.moment(2) ** -0.5 == pytest.approx(10 / (1.25 * np.pi) ** 0.25, rel=1e-5)


def test_ochi_shin_follows_its_three_branches():
    wind, f = OchiShin(mean_speed=20, height=10, friction_velocity=2), np.array([0.002, 0.1, 1.0])
    expected = [583 * 0.001, 420 * 0.05**0.7 / (1 + 0.05**0.35) ** 11.5, 838 * 0.5 / (1 + 0.5**0.35) ** 11.5]
    assert f * wind.density(f) / 4 == pytest.approx(expected)
    assert wind.moment(0, 5) == pytest.approx(quad(wind.density, 0, 5, points=[0.006, 0.2])[0], rel=1e-4)


@pytest.mark.parametrize("count", [16, 17])
def test_lines_keep_a_peak_narrower_than_their_spacing(count):
    lines = spectrum({"frequency": [0.25, 0.251, 0.252], "density": [0, 1000, 0]}).line_variances(count, 1.0)
    assert lines == pytest.approx(np.eye(9)[4])


@pytest.mark.parametrize(
    "table", [([1, 2], [1, 2, 3]), ([2, 1], [1, 1]), ([1, 2], [0, 0]), ([1, 2], [-1, 1]), ([1], [1])]
)
def test_bad_tables_are_refused(table):
    with pytest.raises(ValidationError):
        spectrum({"frequencies": table[0], "densities": table[1]})
