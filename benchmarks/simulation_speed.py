"""The cost of simulating against NumPy's normals, its memory, and the ARMA fit against statsmodels."""

import tracemalloc
import warnings
from collections.abc import Iterator
from datetime import timedelta
from functools import partial

import numpy as np
from statsmodels.tsa.arima.model import ARIMA

from benchmarks.measure import cpu_seconds, print_table
from wavetail.extremes.pot import fit_pot
from wavetail.extremes.threshold import choose_peaks
from wavetail.records.example import example_record
from wavetail.records.record import Series
from wavetail.simulation.arma import Arma
from wavetail.simulation.bulk import fit_bulk
from wavetail.simulation.fitting import build_mixture, score_record
from wavetail.simulation.mixture import HOUR, Mixture
from wavetail.simulation.summary import simulate

YEARS = 5000
POINTS = 200_000


def fitted(series: Series) -> Mixture:
    record = score_record(series, seasonal=True)
    return build_mixture(fit_bulk(record.ranking), fit_pot(choose_peaks(series)), record.fit_arma((4, 4)), record)


def costs(model: Mixture) -> Iterator[list[object]]:
    rng, century = np.random.default_rng(0), np.empty(876_600)
    normals = cpu_seconds(lambda: [rng.standard_normal(out=century) for _ in range(YEARS // 100)], 3)
    yield ["NumPy's normals, into one buffer", normals, 1.0]
    cases = {
        "simulation": partial(simulate, model, YEARS),
        "with a limit and a window": partial(simulate, model, YEARS, 0, [2.5], [(2.5, timedelta(days=1))]),
    }
    for name, action in cases.items():
        seconds = cpu_seconds(action, 3)
        yield [name, seconds, seconds / normals]


def peak_megabytes(model: Mixture, years: int) -> float:
    tracemalloc.start()
    simulate(model, years, limits=[2.5])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def arma_fits(true: Arma) -> list[object]:
    values = np.empty(POINTS)
    true.draw(np.random.default_rng(1), values, true.at_rest())
    (p, q), found = true.order, {}

    def ours() -> None:
        arma = score_record(Series.regular(values, HOUR)).fit_arma((p, q))
        found["ours"] = np.array([*arma.phi, *arma.theta])

    def theirs() -> None:
        with warnings.catch_warnings(action="ignore"):
            fit = ARIMA(values, order=(p, 0, q), trend="n").fit()
        found["theirs"] = np.append(fit.arparams, -fit.maparams)

    quick, slow = cpu_seconds(ours, 3), cpu_seconds(theirs, 1)
    errors = [float(np.abs(found[name] - [*true.phi, *true.theta]).max()) for name in ("ours", "theirs")]
    return [f"phi {true.phi}, theta {true.theta}", quick, slow, slow / quick, *errors]


def main() -> None:
    series = example_record()["hs"]
    model = fitted(series)
    print_table(["25 hourly years", "CPU s"], [["mixture fit", cpu_seconds(lambda: fitted(series), 1)]])
    print_table([f"{YEARS} hourly years", "CPU s", "ratio"], costs(model))
    print_table(["years", "peak MB"], ([years, peak_megabytes(model, years)] for years in (1000, 100_000)))
    print_table(
        [f"ARMA of {POINTS} points", "CPU s", "statsmodels", "speed-up", "largest error", "statsmodels'"],
        map(arma_fits, (Arma((-0.8,), (0.3,)), Arma((0.98,), (0.2,)), Arma((1.5, -0.52), (0.4,)))),
    )


if __name__ == "__main__":
    main()
