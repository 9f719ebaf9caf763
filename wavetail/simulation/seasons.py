"""Seasons, as a map from a score within a calendar month to the score within the whole year."""

import calendar
from dataclasses import dataclass

import numpy as np
from scipy.special import log_ndtr, ndtri, ndtri_exp

from wavetail.arrays import Floats, Integers
from wavetail.errors import InputError
from wavetail.simulation.scores import Ranking

MONTH_SHARES = np.array([31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]) / 365.25

_FEWEST_DAYS = 20
_FEWEST_BEYOND = 10
_FAR = 40.0


@dataclass(frozen=True, eq=False)
class Seasons:
    """In month m, counted from 0, the score `within[m, k]` is the same sea as the year's score `overall[k]`.

    Standard normal scores within every month give standard normal scores over the year.
    """

    overall: Floats
    within: Floats

    @classmethod
    def none(cls) -> "Seasons":
        ends = np.array([-_FAR, 0, _FAR])
        return cls(ends, np.tile(ends, (12, 1)))

    @property
    def vary(self) -> bool:
        return bool(np.any(self.within != self.overall))

    def mirrored(self) -> "Seasons":
        """The seasons of the negated variable."""
        return Seasons(-self.overall[::-1], -self.within[:, ::-1])

    def to_overall(self, scores: Floats, months: Integers) -> Floats:
        overall = np.empty(scores.shape)
        for month, within in enumerate(self.within):
            chosen = months == month
            overall[chosen] = np.interp(scores[chosen], within, self.overall)
        return overall

    def to_within(self, overall: Floats) -> Floats:
        """One row for each month."""
        return np.array([np.interp(overall, self.overall, within) for within in self.within])


def balanced_weights(days: Floats, months: Integers) -> Floats:
    """Weights that give each month its share of the year, from the days that each reading stands for."""
    observed = np.bincount(months, days, minlength=12)
    if thin := [calendar.month_name[month + 1] for month in np.flatnonzero(observed < _FEWEST_DAYS).tolist()]:
        raise InputError(
            f"The record is too short or too broken for seasons: it has under {_FEWEST_DAYS} days of "
            f"{', '.join(thin)}. Use a longer record, or leave seasonal out.",
            "seasonal",
        )
    return days * (MONTH_SHARES / observed)[months]


def fit_seasons(ranking: Ranking, weights: Floats, months: Integers) -> tuple[Seasons, Floats]:
    """The seasons that give each month its own observed distribution, and each reading's score in its month."""
    provisional = np.concatenate(([-_FAR], np.linspace(-8, 8, 321), [_FAR]))
    cuts, scores, rows = ranking.cuts, np.empty(months.size), []
    for month in range(12):
        chosen = months == month
        shares = np.bincount(ranking.index[chosen], weights[chosen], ranking.values.size) / weights[chosen].sum()
        below = np.cumsum(shares)
        scores[chosen] = ndtri((below - shares / 2)[ranking.index[chosen]])
        rarest = _FEWEST_BEYOND / np.count_nonzero(chosen)
        known = (below[:-1] > rarest) & (below[:-1] < 1 - rarest)
        if not known.any():
            raise InputError(
                f"The record hardly varies in {calendar.month_name[month + 1]}, so that month has no "
                "distribution of its own. Leave seasonal out.",
                "seasonal",
            )
        # Beyond its tenth most extreme reading, a month keeps a constant distance from the year.
        rows.append(provisional + np.interp(provisional, cuts[known], ndtri(below[:-1][known]) - cuts[known]))
    within = np.maximum.accumulate(rows, axis=1) + 1e-6 * provisional
    lower, upper = (np.logaddexp.reduce(np.log(MONTH_SHARES)[:, None] + log_ndtr(s * within)) for s in (1, -1))
    return Seasons(np.where(lower < upper, 1, -1) * ndtri_exp(np.minimum(lower, upper)), within), scores
