from datetime import datetime, timedelta

import numpy as np
import pytest
from scipy import stats

from tests.support.mixtures import SEA, drawn, small_mixture
from wavetail.clock import month_of
from wavetail.errors import InputError
from wavetail.extremes.blocks import block_maxima
from wavetail.extremes.gev import fit_gev
from wavetail.records.record import Series
from wavetail.simulation.arma import Arma
from wavetail.simulation.bulk import Parametric, fit_bulk
from wavetail.simulation.cautions import mixture_cautions
from wavetail.simulation.clustering import measure_clustering
from wavetail.simulation.fitting import given_gev, given_pot, score_record
from wavetail.simulation.seasons import Seasons
from wavetail.simulation.series import Simulator
from wavetail.simulation.splice import Regimes, find_limit
from wavetail.simulation.summary import monthly_means, simulate

HOUR = timedelta(hours=1)
NORMAL = Parametric("normal", {"mean": 2.784e-4, "sd": 2.0910})
PAPER_GEV = stats.genextreme(0.0178, 7.7050, 0.6020)


def meets_its_levels(model, years, seed=0):
    """Whether each fitted level is passed at its annual probability, within 3.3 binomial standard errors."""
    chances, sign = np.array([0.5, 0.1, 0.02, 0.01]), 1 if model.tail == "upper" else -1
    levels = np.array([row.level for row in model.return_levels(1 / chances)])
    met = np.mean(sign * simulate(model, years, seed).annual_maxima[:, None] > sign * levels, axis=0)
    return bool(np.all(np.abs(met - chances) < 3.3 * np.sqrt(chances * (1 - chances) / years)))


def test_section_5_2_from_the_published_parameters():
    extremes = given_gev(7.7050, 0.6020, -0.0178)
    model = small_mixture(NORMAL, extremes, Arma((-0.8011,), (0.2984,)), HOUR, 100, splice="paper")
    assert model.x_lim == pytest.approx(8.3396, abs=1e-3)
    assert stats.norm.cdf(model.limit.score) == pytest.approx(0.9999667, abs=1e-7)
    assert np.exp(-model.limit.rate) == pytest.approx(0.7082156, abs=1e-3)
    assert model.arma.sd == pytest.approx(0.4781, abs=3e-4)
    scores = np.array([4.5, 6, 9])
    rescaled = stats.norm.sf(scores) / stats.norm.sf(model.x_lim, 2.784e-4, 2.091) * PAPER_GEV.sf(model.x_lim)
    assert model.point_in_time_level(scores) == pytest.approx(PAPER_GEV.isf(rescaled), rel=1e-8)
    assert model.point_in_time_level([[-5, 3.9]]) == pytest.approx(2.784e-4 + 2.091 * np.array([[-5, 3.9]]))


def test_section_5_2_from_a_sample_of_the_process():
    series = Series.regular(2.0883 * drawn(Arma((-0.8,), (0.3,)), 876_600), HOUR, datetime(1900, 1, 1))
    record, extremes = score_record(series), fit_gev(block_maxima(series))
    model = small_mixture(
        fit_bulk(record.ranking, "normal"), extremes, record.fit_arma(), record=record, pilot_years=100, splice="paper"
    )
    assert (*model.arma.phi, *model.arma.theta) == pytest.approx((-0.8, 0.3), abs=0.004)
    assert model.regimes.bulk.parameters["sd"] == pytest.approx(2.0883, abs=0.01)
    assert stats.kstest(extremes.estimate.sample, PAPER_GEV.cdf).pvalue > 0.01
    assert stats.ks_2samp(extremes.estimate.sample, simulate(model, 1000).annual_maxima).pvalue > 0.05


@pytest.mark.parametrize(
    ("gev", "crossings"), [((7.7, 0.6, -0.02), 1), ((7.7, 0.6, -0.3), 0), ((8.0, 0.6, -0.2), 2), ((12.0, 1.0, 0.1), 0)]
)
def test_x_lim_is_the_lowest_crossing(gev, crossings):
    location, scale, shape = gev
    levels = np.linspace(*stats.genextreme.ppf([np.exp(-5), 1 - 1e-6], -shape, location, scale), 400_001)
    gap = 1 / stats.norm.sf(levels, 2.784e-4, 2.091) - 8766 / stats.genextreme.sf(levels, -shape, location, scale)
    changes = np.flatnonzero(np.diff(gap > 0))
    limit = find_limit(Regimes(NORMAL, given_gev(*gev)), 8766)
    assert limit.crossings == changes.size
    assert limit.level == pytest.approx(levels[changes[0] if changes.size else np.argmin(np.abs(gap))], abs=1e-3)
    assert limit.crossings == crossings


def test_the_pilot_finds_no_clustering_in_white_noise():
    clustering, scores = measure_clustering(Arma(), Seasons.none(), 365.25), np.array([2.6, 3, 4, 6, 9])
    assert clustering.rate(scores) == pytest.approx(-365.25 * stats.norm.logcdf(scores), rel=0.015, abs=0)


def test_the_calibrated_splice_meets_the_levels_that_the_papers_misses():
    calibrated, paper = (small_mixture(arma=Arma((0.95,)), splice=each) for each in ("calibrated", "paper"))
    assert meets_its_levels(calibrated, 10_000)
    assert not meets_its_levels(paper, 2000)
    (realised,), level = paper.realised_periods([50]), paper.return_levels([50])[0].level
    assert 1 / np.mean(simulate(paper, 20_000).annual_maxima > level) == pytest.approx(realised, rel=0.2)
    assert "paper-splice" in {each.code for each in mixture_cautions(paper)}


@pytest.mark.parametrize(
    "extremes", [given_pot(4.5, 1, 0.4, 8, "gpd"), given_pot(6, 1, 1.5, 0.9, "weibull"), given_gev(3, 0.2, -0.4), None]
)
def test_the_map_rises_and_hours_invert_it(extremes):
    model = small_mixture(extremes=extremes, pilot_years=500)
    assert np.all(np.diff(model.point_in_time_level(np.linspace(-8, 7, 3001))) > 0)
    scores = np.array([-1, 2.4, 3, 6])
    assert model.share_beyond(model.point_in_time_level(scores)) == pytest.approx(stats.norm.sf(scores), rel=1e-5)
    assert np.all(np.diff(model.rate(np.linspace(1, 3.3, 50))) < 0)


def test_a_lower_tail_meets_its_levels_and_stays_above_its_minimum():
    model = small_mixture(extremes=given_gev(0.3, 0.05, 0, "lower"), minimum=0.0)
    assert meets_its_levels(model, 5000)
    assert simulate(model, 5000).annual_maxima.min() == 0
    assert model.return_levels([1e5])[0].level == 0
    assert model.hours_beyond(0.8) == pytest.approx(8766 * stats.lognorm.cdf(0.8, 0.5, scale=np.exp(0.3)))


@pytest.mark.parametrize("tail", ["upper", "lower"])
def test_seasons_keep_the_monthly_means_and_the_levels(tail):
    steps = np.arange(30 * 1461)
    values = SEA.level(drawn(Arma((0.85,)), steps.size)) * (1 + 0.5 * np.cos(2 * np.pi * steps / 1461))
    series = Series.regular(values, 6 * HOUR, datetime(1980, 1, 1))
    record, extremes = score_record(series, tail, seasonal=True), fit_gev(block_maxima(series, tail=tail))
    model = small_mixture(fit_bulk(record.ranking), extremes, record.fit_arma(), record=record, pilot_years=6000)
    observed = [values[month_of(series.time) == month].mean() for month in range(1, 13)]
    assert monthly_means(Simulator(model, 0).table, simulate(model, 2000).counts) == pytest.approx(observed, rel=0.02)
    assert meets_its_levels(model, 10_000)


def test_extremes_milder_than_the_median_are_refused():
    with pytest.raises(InputError, match="contradict"):
        small_mixture(extremes=given_gev(0.5, 0.1, 0), pilot_years=100)


NOISE = np.random.default_rng(0).standard_normal(30_000)


@pytest.mark.parametrize(
    ("values", "options", "cause"),
    [
        (NOISE[:2000], {}, "too short"),
        (np.where(np.arange(NOISE.size) % 30, np.nan, NOISE), {}, "too sparse"),
        (np.where(np.arange(NOISE.size) % 3, np.nan, NOISE), {"step": HOUR}, "too broken"),
        (NOISE[:7000], {"seasonal": True}, "November, December"),
        (np.cumsum(NOISE), {}, "non-stationary"),
        (np.ones(NOISE.size), {}, "constant"),
    ],
)
def test_an_unusable_record_is_refused_with_its_cause(values, options, cause):
    with pytest.raises(InputError, match=cause):
        score_record(Series.regular(values, HOUR, datetime(2000, 1, 1)), **options).fit_arma()
