"""The seasonal GEV: the speed of the search, all 128 models on two buoys, and recovery of a known model."""

import sys
from collections import Counter
from dataclasses import dataclass
from functools import partial
from itertools import combinations

import numpy as np
from scipy.optimize import brentq
from scipy.stats import genextreme

from benchmarks.measure import buoy, cpu_seconds, print_table
from wavetail.arrays import Floats
from wavetail.extremes.seasonal.model import SeasonalFit, fit_seasonal
from wavetail.extremes.seasonal.sample import SeasonalSample, seasonal_maxima, seasonal_sample
from wavetail.extremes.seasonal.search import Models, Solution
from wavetail.extremes.seasonal.terms import NAMES, SEASONAL_TERMS, Terms, basis, parameters_at
from wavetail.extremes.seasonal.windows import WHOLE_YEAR, Window, month_window, season_window
from wavetail.extremes.variate import growth

PERIOD = 100
WINDOWS = {"year": WHOLE_YEAR, "January": month_window(1), "July": month_window(7), "May-August": season_window(5, 8)}


@dataclass(frozen=True)
class Climate:
    name: str
    years: int
    coefficients: dict[str, float]

    @property
    def theta(self) -> Floats:
        return np.array([self.coefficients.get(name, 0.0) for name in NAMES])

    @property
    def terms(self) -> Terms:
        return tuple(term for term, names in SEASONAL_TERMS.items() if self.coefficients.keys() & set(names))

    def draw(self, rng: np.random.Generator) -> SeasonalSample:
        months = np.arange(12 * self.years)
        dates = 1970 + (months + rng.random(months.size)) / 12
        location, scale, shape = parameters_at(self.theta, basis(dates % 1))
        values = location + scale * growth(rng.gumbel(size=months.size), shape)
        return SeasonalSample(months.astype("datetime64[M]"), values, dates)

    def true_level(self, window: Window) -> float:
        location, scale, shape = parameters_at(self.theta, basis([each.fraction for each in window]))
        return brentq(lambda x: genextreme.cdf(x, -shape, location, scale).prod() - (1 - 1 / PERIOD), 0, 1000)


_WINTER = {"beta0": 4.0, "beta1": 1.3, "beta2": 0.4, "alpha0": 0.9, "alpha1": 0.3, "alpha2": 0.1}
_HURRICANES = {"beta0": 2.7, "beta1": 0.8, "beta2": 0.2, "beta3": -0.2, "alpha0": 0.65, "alpha2": -0.2, "alpha4": 0.13}
CLIMATES = [
    Climate("winter storms, shape -0.15", 40, _WINTER | {"gamma0": -0.15}),
    Climate("winter storms, shape 0.05", 20, _WINTER | {"gamma0": 0.05}),
    Climate("hurricanes, seasonal shape", 40, _HURRICANES | {"gamma0": 0.2, "gamma1": -0.1, "gamma2": -0.25}),
]


def on_buoys() -> None:
    rows = []
    for station in (42040, 44005):
        sample = seasonal_sample(seasonal_maxima(buoy(station)["hs"]))
        search = cpu_seconds(lambda sample=sample: Models(sample).stepwise())
        peer = 10 * cpu_seconds(partial(genextreme.fit, sample.values))
        models = Models(sample)
        fits = [models.fit(terms) for size in range(8) for terms in combinations(SEASONAL_TERMS, size)]
        good = [fit for fit in fits if isinstance(fit, Solution)]
        worse = sum(
            set(a.terms) < set(b.terms) and b.neg_log_likelihood > a.neg_log_likelihood for a in good for b in good
        )
        rows.append((station, sample.values.size, 1000 * search, 1000 * peer, search / peer, len(good), worse))
    header = [
        "buoy",
        "maxima",
        "search (ms)",
        "ten SciPy fits (ms)",
        "ratio",
        "converged, of 128",
        "worse than a nested",
    ]
    print_table(header, rows)


def covers(fit: SeasonalFit, interval: str, truths: dict[str, float]) -> list[str]:
    """The windows whose interval holds the true level. One with a missing limit counts as a miss."""
    rows = {name: fit.over(window).return_levels(PERIOD, interval=interval)[0] for name, window in WINDOWS.items()}
    return [name for name, row in rows.items() if -np.inf < row.lower <= truths[name] <= row.upper < np.inf]


def on_known_models(runs: int) -> None:
    recovery, coverage = [], []
    for climate in CLIMATES:
        rng, terms = np.random.default_rng(0), set(climate.terms)
        truths = {name: climate.true_level(window) for name, window in WINDOWS.items()}
        covered: dict[str, Counter[str]] = {
            "stepwise, profile": Counter(),
            "true terms, profile": Counter(),
            "true terms, delta": Counter(),
        }
        chosen = []
        for _ in range(runs):
            models = Models(climate.draw(rng))
            stepwise = fit_seasonal(models)[0]
            chosen.append(set(stepwise.solution.terms))
            covered["stepwise, profile"].update(covers(stepwise, "profile", truths))
            if isinstance(models.fit(terms), Solution):
                for interval in ("profile", "delta"):
                    covered[f"true terms, {interval}"].update(covers(fit_seasonal(models, terms)[0], interval, truths))
        found = (np.mean([test(each) for each in chosen]) for test in (terms.issubset, terms.__eq__))
        recovery.append((climate.name, climate.years, *(f"{share:.0%}" for share in found)))
        coverage += [
            (climate.name, method, *(f"{counts[name] / runs:.1%}" for name in WINDOWS))
            for method, counts in covered.items()
        ]
    print_table(["climate", "years", "every true term found", "and no other"], recovery)
    print_table(["climate", f"95% interval of the {PERIOD}-year level", *WINDOWS], coverage)


if __name__ == "__main__":
    on_buoys()
    on_known_models(int(sys.argv[1]) if len(sys.argv) > 1 else 400)
