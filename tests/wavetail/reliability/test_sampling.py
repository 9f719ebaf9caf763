import math

import numpy as np
import pytest
from scipy.special import chdtrc, ndtr, ndtri

from tests.support.limit_states import breakwater
from wavetail.reliability.assessment import Assessment, Plan, add_up, assess
from wavetail.reliability.cautions import answer_cautions, doubts, recommend
from wavetail.reliability.draws import standard_normal
from wavetail.reliability.polynomial import fit_cubic
from wavetail.reliability.sweep import sweep

UNBIASED = ("monte-carlo", "importance-sampling")


def codes(cautions):
    return {each.code for each in cautions}


def test_the_compiled_draws_are_numpys():
    expected = np.random.default_rng(1).standard_normal((3, 5000))
    assert standard_normal(np.random.default_rng(1), (3, 5000)) == pytest.approx(expected, rel=1e-14)


def test_zero_failures_give_an_upper_bound(limit_state):
    found = assess(limit_state("9 - X"), Plan(("monte-carlo", "multilinear-regression"), 10_000))
    assert found["monte-carlo"].upper == pytest.approx(1 - 0.05 ** (1 / 10_000))
    assert codes(found["monte-carlo"].cautions) == {"no-failures"}
    assert codes(found["multilinear-regression"].cautions) == {"too-few-points"}
    assert recommend(found) is None


@pytest.mark.parametrize("method", UNBIASED)
def test_undefined_samples_are_counted_and_widen_the_interval(limit_state, method):
    found = assess(limit_state("2 - X + 0*sqrt(Y + 2)"), Plan((method,), 200_000))
    each, p = found[method], ndtr(-2)
    drawn = p if method == "monte-carlo" else 0.8 * p + 0.2 * ndtr(-2 / math.sqrt(3))  # A fifth are drawn wide.
    assert each.undefined == pytest.approx(200_000 * drawn, rel=0.05)
    assert each.pf == pytest.approx(p, rel=0.05)
    assert each.upper == pytest.approx(2 * p - p * p, rel=0.05)
    assert "undefined-samples" in codes(answer_cautions(found, each if method == "monte-carlo" else None))


@pytest.mark.parametrize(
    ("formula", "pf"),
    [
        ("25 - X", ndtr(-25)),
        ("5 - abs(X)", 2 * ndtr(-5)),
        ("max(4 - X, 4 - Y)", ndtr(-4) ** 2),
        ("16 - X^2 - Y^2", math.exp(-8)),
        ("X - 1", ndtr(1)),
        ({"series": ["5 - X", "1e6*(5 + Y)", "exp(Y)"]}, 2 * ndtr(-5)),
        ({"parallel": ["4 - X", "1e6*(3 + Y)"]}, ndtr(-4) * ndtr(-3)),
    ],
)
def test_importance_sampling_on_closed_forms(limit_state, formula, pf):
    found = assess(limit_state(formula), Plan(("importance-sampling",), 200_000))["importance-sampling"]
    assert found.pf == pytest.approx(pf, rel=0.05, abs=0)


MANY = [f"X{n}" for n in range(20)]


@pytest.mark.parametrize(
    ("size", "formula", "pf"),
    [
        (20, f"5 - max({', '.join(MANY)})", 1 - ndtr(5) ** 20),
        (3, "10 + X0 - (3 + X1/2) * if(X2 > 4.8, 4, 1)", ndtr(-4.8) * ndtr(2 / 5**0.5) + ndtr(-7 / 1.25**0.5)),
        (6, f"6.5 - hypot({', '.join(MANY[:6])})", chdtrc(6, 6.5**2)),
    ],
    ids=["many modes", "behind a step", "in every direction"],
)
def test_importance_sampling_finds_what_the_search_misses(limit_state, size, formula, pf):
    variables = {name: {"distribution": "normal", "mean": 0, "sd": 1} for name in MANY[:size]}
    plan = Plan(("importance-sampling",), 500_000, confidence=0.999)
    found = assess(limit_state(formula, variables=variables), plan)["importance-sampling"]
    assert 0.6 * pf < found.lower < pf < found.upper < 1.5 * pf


def test_a_curve_that_ends_before_failure_is_no_answer(limit_state):
    found = assess(limit_state({"parallel": ["1 - X", "1 + X"]}), Plan(("enhanced-monte-carlo",)))
    assert codes(found["enhanced-monte-carlo"].cautions) == {"no-failures"}


def test_a_sweep_finds_a_target_beside_a_pole(limit_state):
    curves = sweep(limit_state("5 - X/c", constants={"c": 5}), Plan(("form",)), "c", [2.5, 5, 7.5], 3)
    assert curves["form"].value == pytest.approx(0.6)


def test_enhanced_monte_carlo_reaches_beyond_the_samples_of_a_system(limit_state):
    found = assess(limit_state(["4.5 - X", "1e6*(4.5 - Y)"]), Plan(("enhanced-monte-carlo",), 100_000))
    assert found["enhanced-monte-carlo"].lower < 2 * ndtr(-4.5) < found["enhanced-monte-carlo"].upper < 1e-4


def test_the_polynomial_is_the_papers_regression_with_its_true_scatter():
    samples = 3e8 + 1e8 * np.random.default_rng(0).standard_normal((300, 10_000))
    fits = np.array([fit_cubic(g) for g in samples])
    direct = np.polyfit(np.sort(samples[0]) / 1e8, ndtri(np.arange(1, 10_001) / 10_001), 3)[::-1]
    assert fits[0, :4] * 1e8 ** np.arange(4) == pytest.approx(direct)
    assert np.sqrt(fits[:, 4].mean()) == pytest.approx(fits[:, 0].std(), rel=0.12)


def test_an_answer_that_the_count_contradicts_is_not_recommended(limit_state):
    assessment = Assessment(limit_state("exp(X)"), Plan(("normality-polynomial", "mean-value"), 10_000))
    tally = assessment.sample(assessment.plan.batches)
    found = assessment.conclude(tally)
    doubted = doubts(found, assessment.counted(tally))
    assert doubted.keys() == found.keys()
    assert recommend(found, doubted) is None


def test_a_misfit_or_unchecked_polynomial_is_flagged(limit_state):
    for fields, code in ((breakwater(), "methods-disagree"), ({"limit_state": "5 - X"}, "unchecked-extrapolation")):
        assessment = Assessment(limit_state(**fields), Plan(("normality-polynomial",), 300_000))
        tally = assessment.sample(assessment.plan.batches)
        assert codes(answer_cautions(assessment.conclude(tally), assessment.counted(tally))) == {code}


def test_batches_add_up_in_any_grouping(limit_state):
    plan = Plan((*UNBIASED, "multilinear-regression"), 2**20 + 1001)
    assessment = Assessment(limit_state("3 - X - Y^2/10"), plan)
    assert sum(batch.samples for batch in plan.batches) == plan.samples
    apart = add_up(assessment.sample([batch]) for batch in reversed(plan.batches))
    assert assessment.conclude(apart) == assess(assessment.limit_state, plan)


@pytest.mark.parametrize(("formula", "answer"), [("c - X - Y", 2.5 * 2**0.5), ("8 - c - X", 5.5)])
def test_a_sweep_meets_its_target(limit_state, formula, answer):
    plan = Plan(("form", *UNBIASED), 50_000, confidence=0.999)
    curves = sweep(limit_state(formula, constants={"c": 0}), plan, "c", [3, 4, 5, 6], 2.5)
    assert curves["form"].value == pytest.approx(answer)
    for method in UNBIASED:
        assert answer - 0.25 < curves[method].lower < answer < curves[method].upper < answer + 0.25


def test_a_target_out_of_range_or_out_of_reach(limit_state):
    curves = sweep(limit_state("c - X", constants={"c": 0}), Plan(("form", "monte-carlo"), 10_000), "c", [1, 2], 5)
    assert curves["form"].value == pytest.approx(5)
    assert codes(curves["form"].cautions) == {"target-outside-sweep"}
    assert math.isnan(curves["monte-carlo"].value)
    assert codes(curves["monte-carlo"].cautions) == {"target-not-met"}
