from datetime import datetime, timedelta

import numpy as np
import pytest
from scipy.signal import lfilter

from tests.support.mixtures import drawn
from wavetail.errors import InputError
from wavetail.records.record import Series
from wavetail.simulation.arma import Arma
from wavetail.simulation.arma_fit import fit_arma
from wavetail.simulation.fitting import score_record
from wavetail.simulation.scores import Correlogram, Grid, correlogram

HOUR = timedelta(hours=1)


def test_the_papers_process_has_its_variance_and_correlation():
    arma = Arma((-0.8,), (0.3,))
    assert 1 / arma.sd == pytest.approx(2.0883, abs=1e-4)
    first = (1 + 0.8 * 0.3) * (-0.8 - 0.3) / (1 + 0.3**2 + 2 * 0.8 * 0.3)
    assert arma.autocorrelation(3) == pytest.approx([1, first, -0.8 * first, 0.64 * first])


@pytest.mark.parametrize(
    ("phi", "theta"), [((), ()), ((0.5, 0.2, -0.1, 0.1), (0.3, -0.2, 0.1, 0.4)), ((0.1,) * 6, (0.2,)), ((), (2.0, 1.0))]
)
def test_drawing_in_pieces_is_equation_11(phi, theta):
    arma, values, rng = Arma(phi, theta), np.empty(500), np.random.default_rng(3)
    state = arma.at_rest()
    arma.draw(rng, values[:123], state)
    arma.draw(rng, values[123:], state)
    ma, ar = [1, *np.negative(theta)], [1, *np.negative(phi)]
    assert values == pytest.approx(lfilter(ma, ar, arma.sd * np.random.default_rng(3).standard_normal(500)))
    response = arma.sd * lfilter(ma, ar, np.eye(1, 500)[0])
    assert arma.autocorrelation(9) == pytest.approx(np.correlate(response, response, "full")[499:509], abs=1e-9)


@pytest.mark.parametrize("phi", [(1.0,), (0.7, 0.5), (-1.2,), (0.99999,)])
def test_a_non_stationary_process_is_refused(phi):
    with pytest.raises(InputError, match="non-stationary"):
        Arma(phi).require_stationary(8766)


@pytest.mark.parametrize("true", [Arma(), Arma((0.9,)), Arma((0.9,), (0.3,)), Arma((), (-0.6,))])
def test_the_order_and_coefficients_are_recovered(true):
    found = score_record(Series.regular(np.exp(drawn(true, 100_000)), HOUR)).fit_arma()
    assert found.order == true.order
    assert (*found.phi, *found.theta) == pytest.approx((*true.phi, *true.theta), abs=0.01)


def test_a_slow_process_is_followed_closer_than_its_sampling_error():
    record = score_record(Series.regular(drawn(Arma((0.98,), (0.2,)), 100_000), HOUR))
    assert record.fit_arma().autocorrelation(72) == pytest.approx(record.checked_correlation, abs=0.03)
    given = record.fit_arma((1, 1))
    assert (*given.phi, *given.theta) == pytest.approx((0.98, 0.2), abs=0.02)


def test_gaps_and_coarse_rounding_do_not_weaken_persistence():
    values = np.round(drawn(Arma((0.95,)), 200_000))
    values[np.random.default_rng(1).random(values.size) < 0.3] = np.nan
    values[50_000:90_000] = np.nan
    assert correlogram(values, 1).correlation[1] < 0.89
    assert score_record(Series.regular(values, HOUR)).fit_arma((1, 0)).phi == pytest.approx([0.95], abs=0.003)


def test_the_correlogram_uses_only_pairs_that_exist():
    values = drawn(Arma((0.5,)), 300)
    values[::3] = np.nan
    centred = values - np.nanmean(values)
    first, second = centred[:-2], centred[2:]
    found = correlogram(values, 2)
    assert found.pairs[2] == np.isfinite(first * second).sum()
    assert found.correlation[2] == pytest.approx(2 * np.nansum(first * second) / np.nansum(first**2 + second**2))


def test_a_correlogram_that_is_not_positive_definite_gives_a_stationary_fit():
    impossible = np.array([1, 0.99, 0.9, *(0.97 * 0.95 ** np.arange(40))])
    fit = fit_arma(Correlogram(impossible, np.full(impossible.size, 1e4)), (3, 0))
    assert np.abs(np.roots([1, *np.negative(fit.phi)])).max() < 1


def test_each_slot_takes_its_nearest_reading():
    minutes = np.array([0, 50, 60, 110, 170, 230, 410])
    grid = Grid.of(np.datetime64(datetime(2000, 1, 1), "us") + minutes.astype("timedelta64[m]"), HOUR)
    np.testing.assert_array_equal(grid.fill(minutes * 1.0, 5), [0, 50, 110, 170, 230, np.nan, np.nan, 410])
