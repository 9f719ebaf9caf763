"""Harmonic analysis: the astronomical tide of a record, by least squares."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np

from wavetail.arrays import Floats, Mask, Times
from wavetail.clock import in_years
from wavetail.errors import InputError
from wavetail.progress import Progress, unwatched
from wavetail.records.record import Series
from wavetail.tides.astronomy import DAY, HOUR, Basis, Complexes, catalogue

MAIN_CONSTITUENTS = ("M2", "K1", "S2", "O1", "N2", "P1", "K2", "Q1")
FEWEST_DAYS = 183
"""Half a year parts K2 from S2, and P1 from K1."""
SHORTEST_TREND_YEARS = 2
"""In a shorter record a slope cannot be told from the seasons."""

_FEWEST_DAYS_OBSERVED = 150
_LEAST_DISTINCT = 0.25
_CHUNK = 8192


@dataclass(frozen=True)
class Constituent:
    """`phase` is the Greenwich phase lag in degrees, for times in UTC."""

    name: str
    amplitude: float
    phase: float
    period_hours: float


@dataclass(frozen=True, eq=False)
class Tide:
    """The tide about the mean level. There is a coefficient for each of the catalogue, zero where none was fitted."""

    coefficients: Complexes
    latitude: float | None = None

    @property
    def constituents(self) -> list[Constituent]:
        """The largest first."""
        listed = catalogue()
        found = [
            Constituent(name, abs(each), float(-np.angle(each, deg=True) % 360), 1 / frequency)
            for name, each, frequency in zip(
                listed.names, self.coefficients.tolist(), listed.frequencies.tolist(), strict=True
            )
            if each
        ]
        return sorted(found, key=lambda each: -each.amplitude)

    @property
    def form_factor(self) -> float:
        """(K1 + O1) / (M2 + S2): under 0.25 the tide is semi-diurnal, and over 3 diurnal."""
        return (self.amplitude("K1") + self.amplitude("O1")) / (self.amplitude("M2") + self.amplitude("S2"))

    def amplitude(self, name: str) -> float:
        return float(abs(self.coefficients[catalogue().names.index(name)]))

    def only(self, names: Collection[str]) -> "Tide":
        return replace(self, coefficients=self.coefficients * [name in names for name in catalogue().names])

    def heights(self, time: Times) -> Floats:
        return np.concatenate([chunk.real.copy() for chunk in self._chunks(time)])

    def phasors(self, time: Times) -> Complexes:
        """The heights are the real parts of these."""
        return np.concatenate(list(self._chunks(time)))

    def _chunks(self, time: Times) -> Iterator[Complexes]:
        for start in range(0, time.size, 4 * _CHUNK):
            yield Basis.at(time[start : start + 4 * _CHUNK], self.latitude).sum(self.coefficients)


def hourly(series: Series) -> Series:
    """At most one reading an hour, which is enough for every constituent."""
    hour = (series.time.view(np.int64) + HOUR // 2) // HOUR
    return replace(series.take(np.flatnonzero(np.diff(hour, prepend=hour[0] - 1))), max_step=None, stated_years=None)


def fit_tide(series: Series, latitude: float | None = None, progress: Progress = unwatched) -> Tide:
    """The tide, fitted together with a mean level and its slope. Each reading weighs as the time that it stands for.

    The normal equations are summed a chunk at a time, so memory does not grow with the record.
    """
    series = hourly(series)
    ticks = series.time.view(np.int64)
    days = (ticks[-1] - ticks[0]) / DAY
    _require_length(series, days)
    years, level = in_years(ticks - ticks[ticks.size // 2]), series.values - series.values.mean()
    root_weights = np.sqrt(series.covered / series.covered.sum())

    size = 2 * len(catalogue().names) + 3
    products = np.zeros((size, size))
    for start in range(0, ticks.size, _CHUNK):
        chunk = slice(start, start + _CHUNK)
        waves = Basis.at(series.time[chunk], latitude).matrix().view(np.float64)
        rows = np.column_stack([waves, np.ones(len(waves)), years[chunk], level[chunk]])
        rows *= root_weights[chunk, None]
        products += rows.T @ rows
        progress(start / ticks.size)

    normal, right = products[:-1, :-1], products[:-1, -1]
    used = _separable(normal, days)
    solution = np.zeros(size - 1)
    solution[used] = np.linalg.solve(normal[np.ix_(used, used)], right[used])
    return Tide(solution[:-2].view(np.complex128).conj(), latitude)


def _require_length(series: Series, days: float) -> None:
    if days < FEWEST_DAYS or series.years_observed * 365.25 < _FEWEST_DAYS_OBSERVED:
        raise InputError(
            f"The record holds {int(series.years_observed * 365.25)} days of readings, too short to separate the main "
            f"tidal constituents. That needs a span of {FEWEST_DAYS} days with {_FEWEST_DAYS_OBSERVED} of them "
            "observed, and return levels need some years.",
            "dataset",
        )


def _separable(normal: Floats, days: float) -> Mask:
    """Which columns to fit: two for each constituent, then the mean and the slope.

    Rayleigh's rule looks at the span alone. Gaps and slow sampling can also make two constituents look alike, so each
    is admitted, the main ones first, only if enough of it is left unexplained by those already in.
    """
    listed = catalogue()
    used, left = np.zeros(len(normal), bool), normal.copy()

    def admit(columns: list[int]) -> None:
        used[columns] = True
        left[:] -= left[:, columns] @ np.linalg.solve(left[np.ix_(columns, columns)], left[columns])

    admit([-2, -1] if days >= 365.25 * SHORTEST_TREND_YEARS else [-2])
    main = [listed.names.index(name) for name in MAIN_CONSTITUENTS]
    others = [at for at in np.argsort(listed.days_needed, kind="stable").tolist() if at not in main]
    for at in main + others:
        pair = [2 * at, 2 * at + 1]
        distinct = np.linalg.eigvalsh(left[np.ix_(pair, pair)])[0] / normal[pair, pair].mean()
        if listed.days_needed[at] <= days and distinct >= _LEAST_DISTINCT:
            admit(pair)
        elif at in main:
            raise InputError(
                f"The gaps in this record leave the tidal constituent {listed.names[at]} inseparable from the others. "
                "The readings must be spread over all hours of the day and over half a year.",
                "dataset",
            )
    return used
