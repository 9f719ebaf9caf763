import math

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.special import ndtr
from scipy.stats import chi2

from tests.support.challenge import CHALLENGE
from tests.support.limit_states import BEAM
from wavetail.reliability.assessment import Plan, assess
from wavetail.reliability.sorm import beyond_paraboloid


def sorm(limit_state):
    return assess(limit_state, Plan(("sorm",)))["sorm"]


@pytest.mark.parametrize(
    ("beta", "bend", "count"), [(3, 0.4, 1), (3, -0.5, 2), (0, 0.1, 3), (-2, 0.2, 2), (9, 5, 4), (2, -0.1, 150)]
)
def test_a_paraboloid_against_quadrature(beta, bend, count):
    exact = quad(lambda c: chi2.pdf(c, count) * ndtr(-beta - bend * c / 2), 0, 400, epsabs=0, points=[0.1, 5, 150])[0]
    assert beyond_paraboloid(beta, np.full(count, bend)) == pytest.approx(exact, rel=1e-6, abs=0)


@pytest.mark.parametrize("name", ["RP22", "RP63", "RP107", "RP89", "RP28", "RP8", "four-branch"])
def test_smooth_problems_of_the_challenge(limit_state, name):
    fields, pf = CHALLENGE[name]
    assert sorm(limit_state(**fields)).pf == pytest.approx(pf, rel=0.01, abs=0)


def test_the_beam_and_breitungs_formula(limit_state):
    assert sorm(limit_state(**BEAM)).beta == pytest.approx(3.076, abs=0.005)
    found = sorm(limit_state("3 - X + 0.2*Y^2"))
    assert found.parameters["breitung_pf"] == pytest.approx(ndtr(-3) / math.sqrt(1 + 3 * 0.4), rel=1e-4)


def test_one_variable_and_systems(limit_state):
    only = {"X": {"distribution": "normal", "mean": 0, "sd": 1}}
    assert sorm(limit_state("20 - X", variables=only)).beta == pytest.approx(20)
    series = sorm(limit_state(["3 - X + 0.2*Y^2", "3 + X + 0.2*Y^2"]))
    assert series.pf == pytest.approx(2 * series.components["g1"].pf)
    assert [each.code for each in sorm(limit_state({"parallel": ["3 - X", "3 - Y"]})).cautions] == ["no-paraboloid"]
