import math

import pytest
from scipy.special import ndtr

from tests.support.challenge import CHALLENGE, problem, standard, total
from tests.support.limit_states import BEAM
from wavetail.reliability.assessment import Plan, assess
from wavetail.reliability.checked_sweep import checked_sweep
from wavetail.reliability.review import review


def reviewed(limit_state, *methods, samples=200_000):
    plan = Plan(methods or Plan().methods, samples, confidence=0.999)
    return review(limit_state, plan, assess(limit_state, plan))


def codes(found):
    return {each.code for each in found.cautions}


@pytest.mark.parametrize("name", CHALLENGE)
def test_no_approximation_heads_a_result_with_a_wrong_answer(limit_state, name):
    fields, pf = CHALLENGE[name]
    found = reviewed(limit_state(**fields), "form", "sorm", "mean-value")
    for method in ("form", "sorm", "mean-value"):
        ratio = found.estimates[method].pf / pf
        if ratio < 0.5 or ratio > 2:
            assert method in found.doubted
        if 0.8 < ratio < 1.25:
            assert method not in found.doubted
    assert found.answer.pf == pytest.approx(pf, rel=0.34) or all(math.isnan(e.pf) for e in found.estimates.values())


@pytest.mark.parametrize(("name", "method"), [("RP54", "form"), ("RP31", "sorm"), ("RP110", "mean-value")])
def test_the_check_takes_over_from_a_wrong_answer(limit_state, name, method):
    fields, pf = CHALLENGE[name]
    found = reviewed(limit_state(**fields), method)
    assert found.recommended in found.checks
    assert found.answer.lower < pf < found.answer.upper
    assert "methods-disagree" in codes(found)


def test_the_check_takes_over_from_a_count_of_very_few_failures(limit_state):
    found = reviewed(limit_state("4 - X"), "monte-carlo")
    assert 0 < found.estimates["monte-carlo"].failures < 15
    assert found.answer.pf == pytest.approx(ndtr(-4), rel=0.05)


def test_a_sound_answer_stands_without_a_warning(limit_state):
    found = reviewed(limit_state(**BEAM), "form")
    assert (found.recommended, list(found.estimates), found.cautions) == ("form", ["form"], [])


@pytest.mark.parametrize(
    ("name", "method"),
    [("RP110", "multilinear-regression"), ("RP57", "enhanced-monte-carlo"), ("RP89", "enhanced-monte-carlo")],
)
def test_a_fitted_interval_holds_its_misfit(limit_state, name, method):
    fields, pf = CHALLENGE[name]
    found = reviewed(limit_state(**fields), method, samples=1_000_000).estimates[method]
    assert found.lower < pf < found.upper


def test_an_answer_to_a_formula_that_cannot_fail_is_not_recommended(limit_state):
    found = reviewed(limit_state("exp(X)"), "mean-value")
    assert found.recommended is None
    assert "methods-disagree" in codes(found)


def test_no_answer_is_no_disagreement(limit_state):
    found = reviewed(limit_state("max(2 - X, 2 - Y)"), "form", "subset")
    assert (found.recommended, codes(found)) == ("subset", {"form-not-converged"})


def test_subset_catches_a_region_that_importance_sampling_misses(limit_state):
    # The second region is a corner, so it has no design point, and it is too small for the wide samples to meet.
    formula = f"min(6.5 - x30, max(4 - {total(1, 14)}/sqrt(14), 4 - {total(15, 28)}/sqrt(14)))"
    found = reviewed(limit_state(**problem(standard(30), formula)), samples=100_000)
    assert found.recommended == "subset"
    assert found.answer.lower < ndtr(-6.5) + ndtr(-4) ** 2 < found.answer.upper
    assert "missed a region" in found.doubted["importance-sampling"].message


def test_a_target_is_not_met_by_a_wrong_method(limit_state):
    fields, pf = CHALLENGE["RP31"]
    state = limit_state("c - x2 + 256*x1^4", variables=fields["variables"], constants={"c": 3})
    found = checked_sweep(state, Plan(("form",)), "c", [1, 2.5, 4], 2.7238)
    assert ndtr(-2.7238) == pytest.approx(pf, rel=1e-3)
    assert found.curves["form"].value == pytest.approx(2.7238)
    assert found.curves[found.recommended].value == pytest.approx(2, abs=0.03)
    assert codes(found) == {"methods-disagree"}
