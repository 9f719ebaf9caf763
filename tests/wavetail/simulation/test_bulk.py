import numpy as np
import pytest
from scipy import stats

from wavetail.errors import InputError
from wavetail.simulation.bulk import fit_bulk
from wavetail.simulation.gaussian_mixture import GaussianMixture
from wavetail.simulation.scores import rank

SCORES = np.array([-9.0, -3, 0, 1, 4, 9])


@pytest.mark.parametrize(
    ("name", "peer"),
    [("normal", stats.norm), ("lognormal", stats.lognorm), ("gamma", stats.gamma), ("weibull", stats.weibull_min)],
)
def test_families_agree_with_scipy_far_into_both_tails(name, peer):
    sample = np.random.default_rng(0).gamma(3, 0.5, 3000)
    theirs = peer(*peer.fit(sample, **({} if name == "normal" else {"floc": 0})))
    bulk = fit_bulk(rank(sample), name)
    expected = np.where(SCORES < 0, theirs.ppf(stats.norm.cdf(SCORES)), theirs.isf(stats.norm.sf(SCORES)))
    assert bulk.level(SCORES) == pytest.approx(expected, rel=1e-3)
    assert bulk.score(bulk.level(SCORES)) == pytest.approx(SCORES, abs=1e-8)


def test_a_positive_family_takes_calms_and_refuses_negative_values():
    sample = np.round(2 * np.random.default_rng(0).weibull(1.5, 20_000), 1)
    assert fit_bulk(rank(sample), "weibull").parameters == pytest.approx({"shape": 1.5, "scale": 2}, rel=0.02)
    with pytest.raises(InputError, match="no negative values"):
        fit_bulk(rank(sample - 1), "gamma")


def test_a_gaussian_mixture_finds_its_size_and_parts():
    rng = np.random.default_rng(0)
    sample = np.round(np.append(rng.normal(1, 0.3, 14_000), rng.normal(3, 0.8, 6000)), 1)
    bulk = fit_bulk(rank(sample), "gaussian-mixture")
    assert [*bulk.weights, *bulk.means, *bulk.sds] == pytest.approx([0.7, 0.3, 1, 3, 0.3, 0.8], abs=0.025)
    assert fit_bulk(rank(sample), "gaussian-mixture", 4).means.size == 4


def test_a_gaussian_mixtures_levels_invert_its_distribution():
    bulk = GaussianMixture(np.array([0.7, 0.3]), np.array([1.0, 3]), np.array([0.3, 0.8]))
    beyond = stats.norm.sf(bulk.level(SCORES)[:, None], bulk.means, bulk.sds) @ bulk.weights
    assert beyond == pytest.approx(stats.norm.sf(SCORES), rel=1e-6, abs=0)


def test_the_empirical_distribution_follows_the_weights_and_keeps_calms():
    bulk = fit_bulk(rank(np.array([0.0, 1, 2, 3]), np.array([4.0, 2, 2, 2])))
    assert bulk.level(stats.norm.ppf([0.01, 0.39, 0.5, 0.7, 0.999])) == pytest.approx([0, 0, 1, 2, 3])
