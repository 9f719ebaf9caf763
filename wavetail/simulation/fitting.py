"""Building a mixture, from a record or from given parameters (Minguez et al., Section 5.1, steps 1 to 3)."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta

import numpy as np

from wavetail.arrays import Floats
from wavetail.clock import MICROSECOND, YEAR, month_of, span_text
from wavetail.errors import InputError
from wavetail.extremes.design.model import DesignFit
from wavetail.extremes.estimation import Estimate
from wavetail.extremes.gev import GevFit
from wavetail.extremes.model import Tail, sign_of
from wavetail.extremes.pot import PotDistribution, PotFit
from wavetail.records.record import Series
from wavetail.records.variables import QUANTITIES
from wavetail.simulation.arma import Arma
from wavetail.simulation.arma_fit import FEWEST_PAIRS, Order, fit_arma
from wavetail.simulation.bulk import Bulk
from wavetail.simulation.climate import Climate, observed_climate
from wavetail.simulation.clustering import measure_clustering
from wavetail.simulation.mixture import HOUR, Mixture
from wavetail.simulation.scores import Correlogram, Grid, Ranking, correlogram, rank, untie
from wavetail.simulation.seasons import Seasons, balanced_weights, fit_seasons
from wavetail.simulation.splice import Join, Regimes, SpliceMethod, calibrated_join, find_limit

DAY = timedelta(days=1)
SHORTEST_STEP = timedelta(minutes=10)
SHORTEST_RECORD_YEARS = 0.75
_FEWEST_NEIGHBOURS = 200
_FITTED_LAG, _WEATHER_LAG = 10 * DAY, 4 * DAY
_LONGEST_MEMORY = 60 * DAY


@dataclass(frozen=True, eq=False)
class Scored:
    """A record as normal scores at one step. `correlogram` is of the scores within their seasons.

    `cyclic` says that the scores still hold an annual cycle.
    """

    step: timedelta
    ranking: Ranking
    seasons: Seasons
    correlogram: Correlogram
    climate: Climate
    cyclic: bool

    @property
    def checked_correlation(self) -> Floats:
        """The correlogram up to 72 hours."""
        return self.correlogram.correlation[: self.climate.persistence.autocorrelation.size]

    def fit_arma(self, order: Order | None = None) -> Arma:
        """An annual cycle looks like a memory of months, and a process with such a memory makes years differ far
        more than they do. So for cyclic scores only the first days are fitted, and the memory is kept short.
        """
        correlation, pairs = self.correlogram.correlation, self.correlogram.pairs
        known = np.flatnonzero(pairs >= FEWEST_PAIRS)
        if known.size > pairs.size / 2 and np.all(correlation[known] > 0.9):
            raise InputError(
                f"The record is non-stationary: its scores keep a correlation above 0.9 for "
                f"{span_text(int(known[-1]) * self.step / YEAR)}, so no stationary ARMA describes it. Remove its "
                "trend or datum shifts, or use seasonal if the cause is the annual cycle.",
                "variable",
            )
        if not self.cyclic:
            return fit_arma(self.correlogram, order, _LONGEST_MEMORY / self.step)
        lags = int(known[known <= max(_WEATHER_LAG // self.step, 12)][-1])
        decay = -lags / np.log(np.clip(correlation[lags], 1e-3, 0.999))
        memory = min(max(1.25 * lags, 2 * decay), _LONGEST_MEMORY / self.step)
        return fit_arma(Correlogram(correlation[: lags + 1], pairs[: lags + 1]), order, memory)


def score_record(series: Series, tail: Tail = "upper", seasonal: bool = False, step: timedelta | None = None) -> Scored:
    """By default `step` is the record's own, or an hour if that is under 10 minutes."""
    series.require_variation()
    _require_length(series)
    step = step or (series.step if series.step >= SHORTEST_STEP else HOUR)
    grid = Grid.of(series.time, step)
    _require_neighbours(grid, step, series)
    days = np.maximum(series.covered, 1) / (DAY / MICROSECOND)
    ranking = rank(series.values, days)
    climate = observed_climate(series, ranking, grid, step, tail)
    seasons, scores = Seasons.none(), ranking.scores[ranking.index]
    months = month_of(series.time) - 1
    if seasonal:
        series.require_dates("A seasonal model", "seasonal")
        weights = balanced_weights(days, months)
        ranking = rank(series.values, weights)
        seasons, scores = fit_seasons(ranking, weights, months)
    lags = max(_FITTED_LAG // step, 30)
    tied = correlogram(grid.fill(scores, lags), lags)
    untied = Correlogram(untie(tied.correlation, ranking), tied.pairs)
    monthly_means = np.bincount(months, scores) / np.maximum(np.bincount(months), 1)
    return Scored(step, ranking, seasons, untied, climate, cyclic=bool(np.var(monthly_means[months]) > 0.03))


def _require_length(series: Series) -> None:
    if series.step > DAY:
        raise InputError(
            f"The record is too sparse for a mixture: its readings are {span_text(series.step / YEAR)} apart, and "
            "persistence needs at least one a day. Use gev or pot for its extremes.",
            "variable",
        )
    if series.years_observed < SHORTEST_RECORD_YEARS:
        raise InputError(
            f"The record is too short for a mixture: it covers {span_text(series.years_observed)}, and a climate "
            "needs at least 9 months. Use a longer record, or give the model by its parameters.",
            "dataset",
        )


def _require_neighbours(grid: Grid, step: timedelta, series: Series) -> None:
    needed = max(_FEWEST_NEIGHBOURS, grid.slots.size // 10)
    if grid.neighbours < needed:
        raise InputError(
            f"The record is too broken to fit its persistence: {grid.neighbours} of its {len(series)} readings "
            f"follow another by one step of {span_text(step / YEAR)}, and {needed} are needed. Give a longer step, "
            "or use a fuller record.",
            "step",
        )


def natural_minimum(name: str, lowest: float) -> float | None:
    """0 for what cannot be negative: a recognised quantity such as hs, or another whose `lowest` value is not."""
    if name in QUANTITIES:
        return 0.0 if QUANTITIES[name].plausible[0] == 0 else None
    return 0.0 if lowest >= 0 else None


def given_gev(location: float, scale: float, shape: float, tail: Tail = "upper") -> GevFit:
    """A GEV of annual maxima with no sample behind it."""
    estimate = Estimate(np.empty(0), True, True, "mle", sign_of(tail) * location, scale, shape)
    return GevFit(tail=tail, estimate=estimate, blocks_per_year=1.0)


def given_pot(
    threshold: float, scale: float, shape: float, rate: float, distribution: PotDistribution, tail: Tail = "upper"
) -> PotFit:
    """Storms over a threshold with no sample behind them, by the parameters that `PotFit` reports."""
    estimate = Estimate(np.empty(0), False, True, "mle", 0.0, scale, shape)
    if distribution == "weibull":
        estimate = Estimate(np.empty(0), True, False, "mle", -float(np.log(scale)), 1 / shape, 0.0)
    return PotFit(tail=tail, estimate=estimate, distribution=distribution, threshold=threshold, storm_rate=rate)


def build_mixture(
    bulk: Bulk,
    extremes: GevFit | PotFit | DesignFit,
    arma: Arma,
    record: Scored | None = None,
    splice: SpliceMethod = "calibrated",
    step: timedelta = HOUR,
    minimum: float | None = None,
    seed: int = 0,
    pilot_years: int | None = None,
    progress: Callable[[float], None] = lambda _: None,
) -> Mixture:
    """Splice the three parts. A `record` brings its own step and seasons. `seed` is that of the pilot run."""
    step, seasons = (record.step, record.seasons) if record else (step, Seasons.none())
    arma.require_stationary(YEAR / step)
    regimes = Regimes(bulk, extremes)
    limit = find_limit(regimes, YEAR / step)
    severe = seasons if extremes.tail == "upper" else seasons.mirrored()
    clustering = measure_clustering(arma, severe, YEAR / step, seed, pilot_years, progress)
    return Mixture(
        tail=extremes.tail,
        regimes=regimes,
        arma=arma,
        seasons=seasons,
        step=step,
        splice=splice,
        limit=limit,
        join=Join(limit.score, limit.score) if splice == "paper" else calibrated_join(regimes, clustering),
        clustering=clustering,
        minimum=minimum,
        record=record.climate if record else None,
    )
