from datetime import timedelta

import pytest
from scipy import signal, stats

from wavetail.errors import InputError
from wavetail.reliability.distributions import Gumbel, Normal
from wavetail.simulation.spectra import Jonswap, OchiShin
from wavetail.simulation.synthesis import synthesise

SECOND = timedelta(seconds=1)


@pytest.mark.parametrize("count", [30_000, 30_001])
def test_the_series_has_the_distribution_and_the_spectrum(count):
    wind = OchiShin(10)
    distribution = Gumbel.from_moments(10, wind.moment(0, 0.5) ** 0.5)
    made = synthesise(distribution, wind, count, SECOND, seed=1)
    assert stats.kstest(made.values, stats.gumbel_r(distribution.location, distribution.scale).cdf).pvalue > 0.01
    frequencies, density = signal.welch(made.values, nperseg=1024)
    for band in (slice(5, 20), slice(20, 100), slice(100, 500)):
        assert density[band].sum() == pytest.approx(wind.density(frequencies[band]).sum(), rel=0.08)
    assert made.misfit < 0.01


def test_a_spectrum_beyond_the_step_is_refused():
    with pytest.raises(InputError, match="shorter step"):
        synthesise(Normal(0, 1), Jonswap(4, 10), 1000, 3600 * SECOND)
