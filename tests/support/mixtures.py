"""Small mixtures for tests."""

from datetime import timedelta

import numpy as np

from wavetail.simulation.arma import Arma
from wavetail.simulation.bulk import Parametric
from wavetail.simulation.fitting import build_mixture, given_gev

SEA = Parametric("lognormal", {"mu": 0.3, "sigma": 0.5})


def small_mixture(bulk=SEA, extremes=None, arma=None, step=timedelta(hours=6), pilot_years=2000, **options):
    extremes, arma = extremes or given_gev(6.5, 1.0, -0.05), arma or Arma((0.85,))
    return build_mixture(bulk, extremes, arma, step=step, pilot_years=pilot_years, **options)


def drawn(arma, size, seed=0):
    values = np.empty(size + 1000)
    arma.draw(np.random.default_rng(seed), values, arma.at_rest())
    return values[1000:]
