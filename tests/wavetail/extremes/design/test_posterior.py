"""The sampler and the likelihood against quadrature, SciPy and known truth."""

from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np
import pytest
from pytest import approx
from scipy import stats
from scipy.special import gammaln, logsumexp

from wavetail.extremes.design import priors
from wavetail.extremes.design.fitting import fit_design
from wavetail.extremes.design.likelihood import Likelihood, first_seasons
from wavetail.extremes.design.sample import History, local_peaks, storm_sample
from wavetail.extremes.design.sampler import Proposal, Sampler
from wavetail.records.record import Series


def storm_list(excesses, years):
    return replace(Series.regular(3 + excesses, timedelta(days=1)), name="hs", stated_years=years)


def test_one_population_agrees_with_quadrature():
    excesses = stats.genpareto.rvs(-0.1, 0, 1.2, 120, random_state=1)
    fit = fit_design(storm_list(excesses, 20), cyclones=False, threshold=3, shape_prior=(0.0, 0.1), draws=20_000)
    scale, shape = np.meshgrid(np.geomspace(0.6, 2.4, 120), np.linspace(-0.45, 0.4, 120))
    logs = stats.genpareto.logpdf(excesses[:, None, None], shape, 0, scale).sum(axis=0) + stats.norm.logpdf(
        shape, 0, 0.1
    )
    rates = stats.gamma.ppf((np.arange(20) + 0.5) / 20, 120, scale=1 / 20)[:, None, None]
    levels = 3 + stats.genpareto.isf(0.01 / rates, shape, 0, scale)
    weights = np.broadcast_to(np.exp(logs - logs.max()), levels.shape)
    expected = np.quantile(levels, [0.5, 0.025, 0.975], weights=weights, method="inverted_cdf")
    (row,) = fit.return_levels(100)
    assert [row.level, row.lower, row.upper] == approx(expected, rel=0.012)
    chances = -np.expm1(-rates * stats.genpareto.sf(row.predictive - 3, shape, 0, scale))
    assert np.average(chances, weights=weights) == approx(-np.expm1(-0.01), rel=0.04)
    assert np.median(fit.level_draws(0.01)) == approx(row.level, rel=1e-3)


def test_the_likelihood_of_two_populations_with_history_is_the_direct_sum():
    series = Series.regular(np.random.default_rng(0).gumbel(2, 0.6, 1500), timedelta(days=1), datetime(2000, 1, 1))
    sample = storm_sample(series, timedelta(hours=72))
    likelihood = Likelihood.of(sample, History(40, 7.0, [(8.0, 8.0), (7.5, 9.0)]), priors.SecondPopulation())
    point = np.array([[2.4, -0.5, -0.05, 0.1, 0.4, -0.2, 0.1, 0.0, -0.7, 1.0, 0.03]])
    one, two = (
        stats.genpareto(-0.05, sample.threshold, np.exp(-0.5)),
        stats.genpareto(0.03, sample.threshold, np.exp(0.5)),
    )
    (rate, rate_2), shares, size = np.exp([2.4, -0.7]), first_seasons(point)[0], likelihood.size[: sample.peaks.size]

    def beyond(level):
        return rate * one.sf(level) + rate_2 * two.sf(level)

    logs = [
        np.log(
            12
            * (
                rate * one.pdf(sample.peaks) * shares[size, sample.months]
                + rate_2 * two.pdf(sample.peaks) * season[sample.months]
            )
        ).sum()
        - rate_2 * season @ sample.month_years
        for season in priors.SECOND_SEASONS
    ]
    expected = logsumexp(logs, b=priors.second_season_prior(likelihood.centre, likelihood.second))
    expected -= rate * np.array([0.65, 0.25, 0.1]) @ shares @ sample.month_years + 40 * beyond(7)
    expected += np.log(rate * one.pdf(8) + rate_2 * two.pdf(8)) + np.log(beyond(7.5) - beyond(9))
    assert likelihood(point)[0] == approx(expected)


def test_the_sampler_finds_the_evidence_of_a_skewed_target():
    shapes = np.array([0.8, 2.0, 5.0, 30.0])
    start = Proposal(np.zeros(4), np.eye(4))
    sampler = Sampler(lambda points: (shapes * points - np.exp(points)).sum(axis=1), start, np.random.default_rng(0))
    sampler.refine(3000)
    assert sampler.sample.log_evidence == approx(gammaln(shapes).sum(), abs=0.03)


def test_annual_maxima_give_their_gev():
    truth = stats.genextreme(0.1, 8, 1)
    fit = fit_design(Series.regular(truth.rvs(600, random_state=0), timedelta(days=365.25)), cyclones=False)
    rows = fit.return_levels([2, 100], "annual-probability")
    assert [row.level for row in rows] == approx(truth.isf([0.5, 0.01]), rel=0.02)


@pytest.mark.parametrize("seed", range(3))
def test_local_peaks_are_the_highest_within_the_separation(seed):
    rng = np.random.default_rng(seed)
    hours, values = np.sort(rng.choice(3000, 700, replace=False)), rng.integers(0, 30, 700).astype(float)
    near = np.abs(hours[:, None] - hours) <= 24
    beaten = near & ((values > values[:, None]) | ((values == values[:, None]) & (hours < hours[:, None])))
    found = local_peaks(hours.astype("M8[h]").astype("M8[us]"), values, timedelta(hours=24))
    assert found.tolist() == np.flatnonzero(~beaten.any(axis=1)).tolist()
