"""Simulations of two buoys against their records and their fitted levels, and the paper's two examples."""

from collections.abc import Iterator
from datetime import datetime

import numpy as np
from scipy.special import ndtr
from scipy.stats import ks_2samp

from benchmarks.measure import DATA, buoy, print_table
from wavetail.arrays import Floats
from wavetail.extremes.blocks import block_maxima
from wavetail.extremes.gev import fit_gev
from wavetail.extremes.pot import fit_pot
from wavetail.extremes.threshold import choose_peaks
from wavetail.records.reading import read_paths
from wavetail.records.record import Series
from wavetail.simulation import summary
from wavetail.simulation.arma import Arma
from wavetail.simulation.bulk import Parametric, fit_bulk
from wavetail.simulation.climate import PROBABILITIES
from wavetail.simulation.fitting import build_mixture, given_gev, score_record
from wavetail.simulation.mixture import HOUR, Mixture
from wavetail.simulation.series import Simulator

PERIODS = np.array([2, 10, 50, 100])


def realised(model: Mixture, maxima: Floats) -> list[str]:
    """Each fitted level's period in the simulation, and in brackets its miss in binomial standard errors."""
    levels = [row.level for row in model.return_levels(PERIODS)]
    met, chance = np.mean(maxima[:, None] > levels, axis=0), 1 / PERIODS
    errors = (met - chance) / np.sqrt(chance * (1 - chance) / maxima.size)
    return [f"{1 / share:.3g} ({error:+.1f})" for share, error in zip(met, errors, strict=True)]


def buoy_rows(station: int) -> Iterator[list[object]]:
    series = buoy(station)["hs"]
    extremes, checked = fit_pot(choose_peaks(series)), (PROBABILITIES >= 0.1) & (PROBABILITIES <= 0.99)
    for seasonal in (False, True):
        record = score_record(series, seasonal=seasonal)
        model = build_mixture(fit_bulk(record.ranking), extremes, record.fit_arma(), record, minimum=0)
        found, table, seen = summary.simulate(model, 10_000), Simulator(model, 0).table, record.climate
        quantiles = summary.quantiles(table, found.counts, PROBABILITIES) / seen.quantiles - 1
        means = summary.monthly_means(table, found.counts) / seen.monthly_means - 1
        made = summary.simulated_persistence(model, 100)
        yield [
            f"{station}{', seasonal' * seasonal}",
            *realised(model, found.annual_maxima),
            f"{np.abs(quantiles[checked]).max():.1%}",
            f"{np.abs(made.autocorrelation - seen.persistence.autocorrelation).max():.3f}",
            f"{np.abs(means).max():.1%}" if seasonal else "-",
            f"{made.mean_durations[0]:.1f} / {seen.persistence.mean_durations[0]:.1f}",
        ]
        yield ["the same, 100,000 years", *realised(model, summary.simulate(model, 100_000, 1).annual_maxima), *"----"]
        if not seasonal:
            paper = build_mixture(fit_bulk(record.ranking, "gaussian-mixture"), extremes, model.arma, record, "paper")
            yield [f"{station}, paper", *realised(paper, summary.simulate(paper, 10_000).annual_maxima), *"----"]


def section_5_2() -> Iterator[list[object]]:
    true, values = Arma((-0.8,), (0.3,)), np.empty(876_600)
    true.draw(np.random.default_rng(0), values, true.at_rest())
    series = Series.regular(values / true.sd, HOUR, datetime(1900, 1, 1))
    record, extremes = score_record(series), fit_gev(block_maxima(series))
    model = build_mixture(fit_bulk(record.ranking, "normal"), extremes, record.fit_arma(), record, "paper")
    normal = Parametric("normal", {"mean": 2.784e-4, "sd": 2.091})
    published = build_mixture(normal, given_gev(7.705, 0.602, -0.0178), Arma((-0.8011,), (0.2984,)), splice="paper")
    maxima = summary.simulate(model, 1000).annual_maxima
    yield ["sd", "2.0910", f"{model.regimes.bulk.parameters['sd']:.4f}"]
    yield ["phi, theta, sd of e", "-0.8011, 0.2984, 0.4781", _listed(*model.arma.phi, *model.arma.theta, model.arma.sd)]
    yield ["GEV", "7.705, 0.602, -0.018", _listed(*extremes.parameters.values())]
    yield ["its standard errors", "-", _listed(*extremes.standard_errors.values())]
    yield ["x_lim from the paper's parameters", "8.3396", f"{published.x_lim:.4f}"]
    yield ["x_lim from this sample", "-", f"{model.x_lim:.4f}"]
    yield ["Kolmogorov-Smirnov p of maxima", "0.12", f"{ks_2samp(extremes.estimate.sample, maxima).pvalue:.2f}"]


def bilbao() -> Iterator[list[object]]:
    series = read_paths([DATA / "records" / "bilbao_offshore_buoy_1990_2009.nc"])["hs"]
    record, extremes = score_record(series, step=HOUR), fit_pot(choose_peaks(series, 4.2))
    parts = fit_bulk(record.ranking, "gaussian-mixture", 4), extremes, record.fit_arma(), record
    for splice in ("paper", "calibrated"):
        model = build_mixture(*parts, splice)
        probabilities = f"{ndtr(model.limit.score):.5f}, {np.exp(-model.limit.rate):.2f}"
        maxima = summary.simulate(model, 10_000).annual_maxima
        yield [splice, model.x_lim, model.limit.crossings, probabilities, *realised(model, maxima)]


def _listed(*numbers: float) -> str:
    return ", ".join(f"{each:.4f}" for each in numbers)


def main() -> None:
    periods = [f"{period} years" for period in PERIODS]
    header = ["10,000 years", *periods, "quantiles", "autocorrelation", "monthly means", "storm hours / record"]
    print_table(header, (row for station in (44005, 42040) for row in buoy_rows(station)))
    print_table(["Section 5.2", "paper", "Wavetail"], section_5_2())
    print_table(["Bilbao", "x_lim", "crossings", "p of bulk, extremes", *periods], bilbao())


if __name__ == "__main__":
    main()
