from dataclasses import dataclass

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.special import erf, ndtr

from wavetail.errors import InputError
from wavetail.extremes.model import FittedModel
from wavetail.reliability.longuet_higgins import LonguetHiggins
from wavetail.reliability.naming import marginal
from wavetail.reliability.nataf import Correlation
from wavetail.reliability.space import Space
from wavetail.reliability.tabulated import tabulate
from wavetail.reliability.variables import Extreme, moments_of


@dataclass(frozen=True, eq=False, kw_only=True)
class Storms(FittedModel):
    """Half a storm a year, with a standard exponential excess over 5."""

    intervals = ()

    def _level(self, rates):
        return np.where(rates < 0.5, 5 + np.log(0.5 / rates), np.nan)

    _rate = _limits = None


@pytest.mark.parametrize("nu", [0.01, 0.25, 2])
def test_longuet_higgins_against_its_density(nu):
    scale = 2 / (1 + (1 + nu**2) ** -0.5)

    def height_density(h):
        return scale * h * np.exp(-(h**2)) * (1 + erf(h / nu))

    first, second = np.array([-6, -3, 0, 2, 7.0]), np.array([1, -2, 0.5, 3, -1.0])
    heights, periods = LonguetHiggins(5, 10, nu).values(first, second)
    for z, w, h, t in zip(first, second, heights / 5, periods / 10, strict=True):
        tail = quad(height_density, *((0, h) if z < 0 else (h, h + 8)), epsabs=0)[0]
        assert tail == pytest.approx(ndtr(-abs(z)), rel=1e-6, abs=0)
        # The joint density, integrated over the frequency 1 / t.
        joint = quad(lambda f, h=h: np.exp(-(h**2) * (1 + (1 - f) ** 2 / nu**2)), 1 / t, 1 + 9 * nu / h, epsabs=0)[0]
        assert scale * 2 / (nu * np.sqrt(np.pi)) * h**2 * joint / height_density(h) == pytest.approx(ndtr(w))


def test_tables_agree_with_their_functions():
    first, second = 2.5 * np.random.default_rng(1).standard_normal((2, 5000))
    for function in (marginal("gamma", mean=1, sd=2).value, Extreme(Storms()).value, np.abs, np.sign):
        assert tabulate(function)(first) == pytest.approx(function(first), rel=1e-7, abs=0)
    wave, first, second = LonguetHiggins(5, 10, 0.25), first / 2, second / 2
    assert np.array(wave.tabulated(first, second)) == pytest.approx(np.array(wave.values(first, second)), rel=1e-6)


@pytest.mark.parametrize("tail", ["upper", "lower"])
def test_the_extreme_of_a_design_life(tail):
    sign, z = (1 if tail == "upper" else -1), np.array([-2.0, 0, 3, 30])
    levels = sign * Extreme(Storms(tail=tail), 50).value(sign * z)
    assert -np.expm1(-25 * np.exp(5 - levels)) == pytest.approx(ndtr(-z), rel=1e-9, abs=0)


def test_a_year_without_a_storm_takes_the_threshold():
    annual = Extreme(Storms())
    assert annual.floor_probability == pytest.approx(np.exp(-0.5))
    assert annual.value(np.array([-30.0, 0])) == pytest.approx([5, 5])


def test_moments_by_quadrature():
    light, heavy = (marginal("gev", location=5, scale=1, shape=shape) for shape in (0.3, 0.52))
    assert moments_of(light.value) == pytest.approx(light.moments())
    assert moments_of(heavy.value) == pytest.approx((heavy.moments()[0], np.inf))


def test_nataf_gives_the_correlation_asked_for():
    variables = {"a": marginal("gumbel", mean=1, sd=2), "b": marginal("exponential", mean=1)}
    values = Space(variables, correlations=[Correlation("b", "a", -0.6)]).values(
        np.random.default_rng(0).standard_normal((2, 400_000))
    )
    assert np.corrcoef(values["a"], values["b"])[0, 1] == pytest.approx(-0.6, abs=0.004)
    uniforms = {name: marginal("uniform", lower=0, upper=1) for name in "ab"}
    (pair,) = Space(uniforms, correlations=[Correlation("a", "b", 0.5)]).score_correlations
    assert pair.rho == pytest.approx(2 * np.sin(np.pi / 12))


def test_impossible_correlations():
    variables = {name: marginal("exponential", mean=1) for name in "abc"}
    with pytest.raises(InputError, match=r"between -0\.645 and 1\.000"):
        Space(variables, correlations=[Correlation("a", "b", -0.7)])
    with pytest.raises(InputError, match="cannot all hold"):
        Space(variables, correlations=[Correlation("a", "b", 0.9), Correlation("b", "c", 0.9)])
