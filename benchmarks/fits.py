"""CPU time of `gev` and `pot` on buoy 44005, against pyextremes and OpenTURNS."""

import os
import warnings
from collections.abc import Callable

import openturns as ot
import pandas as pd
from pyextremes import EVA
from scipy.stats import genextreme

from benchmarks.measure import buoy, cpu_seconds, print_table
from wavetail.extremes.blocks import block_maxima
from wavetail.extremes.gev import fit_gev
from wavetail.extremes.pot import fit_pot
from wavetail.extremes.storms import storm_peaks

RESAMPLES = 1000


def peer_bootstrap(peer: EVA, distribution: str) -> tuple[float, float]:
    """Seconds, those of its process pool included, and the negative log-likelihood."""
    before = sum(os.times()[:4])
    peer.fit_model(distribution=distribution)
    peer.get_return_value(100, alpha=0.95, n_samples=RESAMPLES)
    return sum(os.times()[:4]) - before, -peer.loglikelihood


def row(task: str, ours: Callable[[], object], our_nll: float, seconds: float, nll: float) -> list[object]:
    our_seconds = cpu_seconds(ours, 20)
    times = [f"{1000 * our_seconds:.3g} ms", f"{1000 * seconds:,.1f} ms", f"{seconds / our_seconds:,.0f}"]
    return [task, *times, f"{our_nll:.6f}", f"{nll:.6f}"]


def main() -> None:
    warnings.simplefilter("ignore")
    series = buoy(44005)["hs"]
    maxima, peaks = block_maxima(series), storm_peaks(series, 5.0)
    annual = EVA.from_extremes(pd.Series(maxima.values, pd.DatetimeIndex(maxima.time)), block_size="365.2425D")
    storms = EVA(pd.Series(series.values, pd.DatetimeIndex(series.time)))
    storms.get_extremes("POT", threshold=5.0, r="72h")
    assert len(storms.extremes) == peaks.values.size
    sample, factory = ot.Sample(maxima.values[:, None]), ot.GeneralizedExtremeValueFactory()
    location, scale, shape = factory.buildMethodOfLikelihoodMaximization(sample).getParameter()
    gev_nll = fit_gev(maxima).neg_log_likelihood
    print_table(
        ["task", "Wavetail", "peer", "times faster", "Wavetail's NLL", "peer's NLL"],
        [
            row(
                "GEV and 1,000 refits, against pyextremes",
                lambda: fit_gev(maxima).return_levels([100], interval="bootstrap", resamples=RESAMPLES),
                gev_nll,
                *peer_bootstrap(annual, "genextreme"),
            ),
            row(
                "POT and 1,000 refits, against pyextremes",
                lambda: fit_pot(peaks).return_levels([100], interval="bootstrap", resamples=RESAMPLES),
                fit_pot(peaks).neg_log_likelihood,
                *peer_bootstrap(storms, "genpareto"),
            ),
            row(
                "One GEV fit, against OpenTURNS",
                lambda: fit_gev(maxima),
                gev_nll,
                cpu_seconds(lambda: factory.buildMethodOfLikelihoodMaximization(sample), 20),
                genextreme.nnlf((-shape, location, scale), maxima.values),
            ),
        ],
    )


if __name__ == "__main__":
    main()
