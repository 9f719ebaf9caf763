"""Calderon-Vega's Paper B. The true betas are exact for R - L, and from independent sampling otherwise."""

import pytest

from tests.support.limit_states import BEAM, CLASSIC, breakwater
from wavetail.reliability.assessment import Plan, assess

CASES = {
    "classic": (CLASSIC, 3.5055, 3.5055),
    "beam": (BEAM, 3.1300, 3.076),
    "breakwater": (breakwater(), 2.103, 2.203),
    "breakwater-rms": (breakwater(5 / 2**0.5), 3.070, 3.16),
}


@pytest.fixture
def run(limit_state):
    return lambda fields, method, **plan: assess(limit_state(**fields), Plan((method,), **plan))[method]


@pytest.mark.parametrize("case", CASES)
def test_form(run, case):
    fields, beta, _ = CASES[case]
    assert run(fields, "form").beta == pytest.approx(beta, abs=5e-4)


def test_design_points_and_sensitivities(run):
    classic, beam, waves = (run(fields, "form") for fields in (CLASSIC, BEAM, breakwater()))
    assert classic.design_point == pytest.approx({"R": 8.0699, "L": 8.0699}, abs=1e-4)
    assert classic.alpha == pytest.approx({"R": -0.5990, "L": 0.8007}, abs=1e-4)
    table_4 = {"B": -0.3562, "fy": -0.2489, "fc": -0.0841, "D": 0.1019, "V": 0.8543, "b": -0.0224, "d": -0.2518}
    assert beam.alpha == pytest.approx(table_4, abs=1e-4)
    assert beam.design_point["V"] == pytest.approx(702.3, abs=0.01)
    assert waves.alpha == pytest.approx({"A": 0.50, "B": -0.17, "H": 0.84, "T": 0.09}, abs=0.005)
    assert (waves.design_point["H"], waves.design_point["T"]) == pytest.approx((9.06, 10.19), abs=0.005)


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("method", ["monte-carlo", "importance-sampling", "enhanced-monte-carlo"])
def test_sampled_intervals_hold_the_true_beta(run, case, method):
    fields, _, beta = CASES[case]
    found = run(fields, method, samples=100_000 if method == "importance-sampling" else 1_000_000, confidence=0.999)
    assert found.beta_lower < beta < found.beta_upper
    assert found.beta_upper - found.beta_lower < (0.02 if method == "importance-sampling" else 0.15)
    assert found.lower < found.pf < found.upper


@pytest.mark.parametrize(("fields", "beta"), [(CLASSIC, 3.52), (BEAM, 3.076), (breakwater(), 2.12)])
def test_normality_polynomial(run, fields, beta):
    found = run(fields, "normality-polynomial")
    assert found.beta == pytest.approx(beta, abs=0.035)
    assert found.parameters["a0"] == -found.beta


@pytest.mark.parametrize("case", CASES)
def test_multilinear_regression(run, case):
    fields, _, beta = CASES[case]
    found = run(fields, "multilinear-regression")
    assert found.beta == pytest.approx(beta, abs=0.015)
    assert found.alpha == pytest.approx(run(fields, "form").alpha, abs=0.03)


def test_regression_is_exact_on_a_plane(run):
    found = run({**CLASSIC, "limit_state": "log(R/L)"}, "multilinear-regression", samples=200_000)
    assert found.beta == pytest.approx(3.5055, abs=1e-4)
    assert found.design_point == pytest.approx({"R": 8.0699, "L": 8.0699}, abs=1e-4)


def test_mean_value(run):
    assert run(CLASSIC, "mean-value").beta == pytest.approx(4.4 / 1.25)
    correlated = run({**CLASSIC, "correlation": [["R", "L", 0.5]]}, "mean-value")
    assert correlated.beta == pytest.approx(4.4 / (1 + 0.75**2 - 0.75) ** 0.5)
    assert [each.code for each in run(breakwater(), "mean-value").cautions] == ["stand-in-moments"]
