"""Choosing a threshold, and the evidence for the choice."""

from dataclasses import dataclass
from datetime import timedelta

import numpy as np

from wavetail.arrays import Floats
from wavetail.clock import YEAR, as_text, span_text
from wavetail.errors import InputError
from wavetail.examination import examine
from wavetail.extremes.model import Tail, sign_of
from wavetail.extremes.pot import MIN_PEAKS, PotDistribution, PotFit, fit_pot
from wavetail.extremes.storms import DEFAULT_SEPARATION, Peaks, storm_peaks
from wavetail.extremes.variate import growth
from wavetail.records.record import Series
from wavetail.wording import amount

_CANDIDATES = 20
_RESAMPLES = 50
_PROBABILITIES = np.arange(1, 101) / 101
# Candidates run from 20 storms a year to 1, but a short record needs more than that to fit at all.
_MOST_A_YEAR, _MOST_IF_SHORT, _MOST, _FEWEST = 20, 60, 3000, 25
# The share of the record that may lie inside storms, for a candidate and for a threshold that is given.
_MERGED_CANDIDATE, _MERGED_GIVEN = 0.2, 0.5
# Nor may one storm last this long, as years of readings can after a change of datum.
_LONGEST_CANDIDATE, _LONGEST_GIVEN = timedelta(days=120), YEAR
# Storms a year, and the fewest in all, for the distributions that have no shape to absorb a low threshold.
_STORMS = {"exponential": (2.5, 14), "weibull": (4.0, 20)}


@dataclass(frozen=True, eq=False)
class Candidate:
    """A threshold's storms and GPD fit. `discrepancy` is in the variable's unit; less is better."""

    peaks: Peaks
    fit: PotFit
    discrepancy: float

    @property
    def modified_scale(self) -> float:
        """Constant across thresholds where the GPD holds (Coles, Section 4.3.4)."""
        fitted = self.fit.estimate
        return fitted.scale - fitted.shape * sign_of(self.peaks.tail) * self.peaks.threshold


def peaks_to_fit(series: Series, threshold: float, separation: timedelta, tail: Tail) -> Peaks:
    """`storm_peaks`, allowing for any rounding of the readings that could affect a fit."""
    peaks, rounding = storm_peaks(series, threshold, separation, tail), examine(series, tail).rounding
    return peaks.allowing_for_rounding(rounding.step) if rounding else peaks


def scan_thresholds(
    series: Series, separation: timedelta = DEFAULT_SEPARATION, tail: Tail = "upper"
) -> list[Candidate]:
    """GPD fits from a low threshold to a high one. Empty if the record holds too few storms."""
    series.require_variation()
    candidates = []
    for threshold in _thresholds(series, separation, tail):
        peaks = peaks_to_fit(series, float(threshold), separation, tail)
        try:
            fit = fit_pot(peaks)
        except InputError:
            continue
        candidates.append(Candidate(peaks, fit, _discrepancy(fit)))
    ending = [each for each in candidates if not _endless(each.peaks, separation, _LONGEST_CANDIDATE)] or candidates
    return [each for each in ending if each.peaks.merged_share <= _MERGED_CANDIDATE] or ending


def choose_peaks(
    series: Series,
    threshold: float | None = None,
    separation: timedelta = DEFAULT_SEPARATION,
    tail: Tail = "upper",
    candidates: list[Candidate] | None = None,
    distribution: PotDistribution = "gpd",
) -> Peaks:
    """The storms over `threshold`, or with none, over the candidate of least discrepancy.

    An exponential or Weibull tail is not stable across thresholds, so it gets a fixed number of the largest storms.
    Unlike `storm_peaks` this refuses a sample that is too small to fit or whose storms run together, and names the
    usable range.
    """
    if threshold is not None:
        peaks = peaks_to_fit(series, threshold, separation, tail)
        endless = _endless(peaks, separation, _LONGEST_GIVEN)
        if peaks.values.size >= MIN_PEAKS and peaks.merged_share <= _MERGED_GIVEN and not endless:
            return peaks
    if candidates is None:
        candidates = scan_thresholds(series, separation, tail)
    if not candidates:
        raise InputError(
            f"{len(series)} readings of {series.name} over {span_text(series.years_observed)} hold fewer than "
            f"{MIN_PEAKS} distinct storms more than {span_text(separation / YEAR)} apart. Use a shorter separation or "
            "a longer record.",
            "separation" if threshold is None else "threshold",
        )
    if threshold is None and distribution in _STORMS:
        a_year, fewest = _STORMS[distribution]
        count = max(a_year * series.years_observed, fewest)
        return peaks_to_fit(series, _leaving(candidates[0].peaks, round(count)), separation, tail)
    if threshold is None:
        regular = [candidate for candidate in candidates if candidate.fit.estimate.estimator == "mle"]
        return min(regular or candidates, key=lambda candidate: candidate.discrepancy).peaks
    lowest = candidates[0].peaks
    fault = f"leaves {peaks.values.size} storms, and a fit needs at least {MIN_PEAKS}"
    if peaks.merged_share > _MERGED_GIVEN:
        fault = f"is passed for {peaks.merged_share:.0%} of the record, so its storms run together"
    elif endless:
        fault = f"makes one storm of {span_text(peaks.longest / YEAR)}"
        if step := examine(series, tail).step:
            fault += f", as the record's level shifts{f' on {as_text(step.time)}' if series.dated else ''}"
    ends = sorted([lowest.threshold, _leaving(lowest, MIN_PEAKS)])
    raise InputError(
        f"The threshold {threshold:g} {fault}. "
        f"{series.name} runs from {series.values.min():g} to {amount(series.values.max(), series.unit, 6)}. Use a "
        f"threshold between {ends[0]:.4g} and {ends[1]:.4g}, or leave it out to have one chosen.",
        "threshold",
    )


def _endless(peaks: Peaks, separation: timedelta, limit: timedelta) -> bool:
    """A long separation is meant to make long storms."""
    return peaks.longest > limit and peaks.longest / 20 > separation


def _leaving(peaks: Peaks, count: int) -> float:
    """A threshold midway between distinct peaks, with at least `count` of them beyond it if there are as many."""
    excesses = np.sort(peaks.excesses)
    least = excesses[max(excesses.size - count, 0)]
    if least == excesses[0]:
        return peaks.threshold
    return peaks.threshold + sign_of(peaks.tail) * float(least + excesses[excesses < least][-1]) / 2


def _thresholds(series: Series, separation: timedelta, tail: Tail) -> Floats:
    """Thresholds midway between distinct peaks, so that rounding of the readings does not bias the excesses."""
    sign, years = sign_of(tail), series.years_observed
    most = min(max(_MOST_A_YEAR * years, _MOST_IF_SHORT), _MOST)
    # Too low a base merges storms, so take the highest that gives enough of them, or else the most.
    shares = np.array([0.999, 0.995, 0.99, 0.98, 0.95, 0.9, 0.8, 0.7, 0.5])
    heights = np.empty(0)
    for base in series.quantiles(0.5 + sign * (shares - 0.5)):
        peaks = storm_peaks(series, base, separation, tail)
        if heights.size > _FEWEST and _endless(peaks, separation, _LONGEST_CANDIDATE):
            break
        heights = max(heights, np.sort(sign * np.append(peaks.values, base)), key=len)
        if heights.size > most:
            break
    storms = heights.size - 1
    if storms < MIN_PEAKS:
        return np.empty(0)
    most = min(most, storms)
    counts = np.geomspace(most, min(max(_FEWEST, years), most), _CANDIDATES).astype(int)
    distinct = np.unique(heights)
    above = np.unique(np.searchsorted(distinct, heights[-counts]))
    return sign * (distinct[above - 1] + distinct[above]) / 2


def _discrepancy(fit: PotFit) -> float:
    """The mean distance between fitted and sample quantiles, averaged over resamples of the excesses.

    It grows both when the GPD fits badly (too low a threshold) and when the sample is noisy (too high).
    """
    fitted = fit.estimate
    resamples = np.random.default_rng(0).choice(fitted.sample / fitted.scale, (_RESAMPLES, fitted.sample.size))
    _, scale, shape = fitted.refit(resamples).T[:, :, None]
    resamples.sort(axis=1)
    below, weight = np.divmod(_PROBABILITIES * (fitted.sample.size - 1), 1)
    index = below.astype(int)
    observed = resamples[:, index] * (1 - weight) + resamples[:, index + 1] * weight
    distance = np.abs(scale * growth(-np.log1p(-_PROBABILITIES), shape) - observed)
    distance = distance[np.isfinite(distance)]
    return fitted.scale * float(distance.mean()) if distance.size else np.inf
