import math

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.special import ndtr
from scipy.stats import norm

from wavetail.reliability.form import form

_ALONG = np.linspace(0, 1, 10_001)


@pytest.mark.parametrize(
    ("formula", "beta"),
    [
        ("X + Y - 2", -(2**0.5)),
        ("X", 0),
        ("30 - X", 30),
        ("1e-12*(3 - X)", 3),
        ("exp(20 - 5*X) - 1", 4),
        ("3 - Y + 4*(X - 0.5)^2", np.hypot(_ALONG, 3 + 4 * (_ALONG - 0.5) ** 2).min()),
        ("log(X - 1) + 0*Y", None),
    ],
)
def test_beta(limit_state, formula, beta):
    found = form(limit_state(formula)).estimate
    assert found.converged is (beta is not None)
    assert found.beta == pytest.approx(math.nan if beta is None else beta, abs=1e-4, nan_ok=True)


@pytest.mark.parametrize(("formula", "beta"), [("3 - abs(X)", 3), ("3 - X*Y", 6**0.5), ("5 - Y - X^2/2", 3)])
def test_a_flat_start_or_a_saddle_does_not_hide_the_design_points(limit_state, formula, beta):
    found = form(limit_state(formula)).estimate
    assert found.beta == pytest.approx(beta, abs=1e-5)
    assert [each.code for each in found.cautions] == ["several-design-points"]


@pytest.mark.parametrize("formula", ["exp(X)", "(X - 3)^2", "max(2 - X, 2 - Y)", "100 - X", "if(X > 3, -1, 1)"])
def test_no_probability_without_convergence(limit_state, formula):
    found = form(limit_state(formula)).estimate
    assert found.converged is False
    assert math.isnan(found.pf)
    assert [each.code for each in found.cautions] == ["form-not-converged"]


@pytest.mark.parametrize("beta", [1, 3, 7])
def test_systems_of_planes_against_quadrature(limit_state, beta):
    components = [f"{beta} - X", f"1000*({beta} - 0.6*X - 0.8*Y)"]
    both = quad(lambda x: norm.pdf(x) * ndtr((0.6 * x - beta) / 0.8), beta, beta + 8, epsabs=0)[0]
    series, parallel = (form(limit_state({system: components})).estimate for system in ("series", "parallel"))
    assert series.pf == pytest.approx(2 * ndtr(-beta) - both, rel=1e-3, abs=0)
    assert parallel.pf == pytest.approx(both, rel=2e-3, abs=0)
    assert parallel.design_point == pytest.approx({"X": beta, "Y": beta / 2}, abs=1e-4)
    assert series.components["g2"].beta == pytest.approx(beta)


def test_more_components_than_variables(limit_state):
    components = ["3 - X", "3 + X", "4 - X", "3 - Y"]
    assert form(limit_state(components)).estimate.pf == pytest.approx(1 - (1 - 2 * ndtr(-3)) * ndtr(3), rel=1e-4)


def test_correlated_lognormals_have_a_closed_form(limit_state):
    variables = {
        "R": {"distribution": "lognormal", "mean": 10, "cov": 0.3},
        "L": {"distribution": "lognormal", "mean": 3, "cov": 0.6},
    }
    found = form(limit_state("R - L", variables=variables, correlation=[[1, -0.5], [-0.5, 1]])).estimate
    r, load, shared = np.log1p([0.09, 0.36, -0.5 * 0.18])
    assert found.beta == pytest.approx((np.log(10 / 3) - r / 2 + load / 2) / np.sqrt(r + load - 2 * shared))
    assert found.alpha == pytest.approx({"R": -np.sqrt(r / (r + load)), "L": np.sqrt(load / (r + load))}, abs=1e-4)
