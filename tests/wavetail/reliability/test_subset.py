import numpy as np
import pytest
from scipy.special import ndtr

from tests.support.challenge import CHALLENGE, problem, standard, total
from wavetail.reliability.assessment import Plan, assess
from wavetail.reliability.sweep import sweep


def subset(limit_state, samples=100_000, seed=0, confidence=0.999):
    return assess(limit_state, Plan(("subset",), samples, seed, confidence))["subset"]


@pytest.mark.parametrize("name", CHALLENGE)
def test_the_challenge(limit_state, name):
    fields, pf = CHALLENGE[name]
    found = subset(limit_state(**fields))
    assert found.lower < pf < found.upper
    assert found.variation < 0.25 or name == "RP110"  # There g leads away from the likelier region.


def test_200_variables_at_one_in_a_billion(limit_state):
    found = subset(limit_state(**problem(standard(200), f"6*sqrt(200) - {total(1, 200, '1.000*x{}')}")))
    assert ndtr(-6) / 4 < found.lower < ndtr(-6) < found.upper < 4 * ndtr(-6)


def test_the_stated_error_is_the_true_scatter(limit_state):
    state = limit_state("4.5 - max(abs(X), Y)")
    runs = [subset(state, 30_000, seed, 0.9) for seed in range(150)]
    pf = 1 - (1 - 2 * ndtr(-4.5)) * ndtr(4.5)
    ratios = np.array([each.pf for each in runs]) / pf
    assert ratios.mean() == pytest.approx(1, abs=0.05)
    assert np.mean([each.variation for each in runs]) == pytest.approx(ratios.std(), rel=0.2)
    assert 0.83 < np.mean([each.lower < pf < each.upper for each in runs]) < 0.97


@pytest.mark.parametrize(
    ("formula", "pf"),
    [
        ("min(3.5 - X, 1)", ndtr(-3.5)),
        ("if(X > 4, -1, if(X > 2, 1, 2))", ndtr(-4)),
        ({"parallel": ["4 - X", "1e6*(3 + Y)"]}, ndtr(-4) * ndtr(-3)),
        ("3 - X + 0*sqrt(Y + 2)", ndtr(-3)),
    ],
)
def test_flat_stepped_joint_and_undefined_margins(limit_state, formula, pf):
    found = subset(limit_state(formula))
    assert found.lower < pf < found.upper
    assert found.pf == pytest.approx(pf, rel=0.4)


@pytest.mark.parametrize(
    ("formula", "code"),
    [
        ("exp(X)", "no-failures"),
        ("1 + 0*X", "no-failures"),
        ("-exp(X)", "all-failures"),
        ("sqrt(-exp(X))", "no-failures"),
    ],
)
def test_no_beta_without_both_outcomes(limit_state, formula, code):
    found = subset(limit_state(formula), 1000)
    assert not np.isfinite(found.beta)
    assert [each.code for each in found.cautions] == [code]


def test_a_rough_curve_still_meets_its_target(limit_state):
    curve = sweep(limit_state("c - X", constants={"c": 0}), Plan(("subset",), 50_000, confidence=0.999), "c", [4, 6], 5)
    assert curve["subset"].lower < 5 < curve["subset"].upper
    assert curve["subset"].value == pytest.approx(5, abs=0.1)
