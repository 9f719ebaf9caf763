"""A GPD over a threshold, corrected for clustering (Grigoriu and Samorodnitsky, Section 3.2).

Eq. 15 with the extremal index is pf = 1 - exp(-index m P(Z > u) (1 - H(z - u))), and index m P(Z > u) is the
number of clusters in m steps. H is fitted to the clusters' peaks: these are independent, as the limits assume.
"""

import math
from dataclasses import dataclass

import numpy as np

from wavetail.arrays import Floats, Integers
from wavetail.errors import InputError
from wavetail.extremes.estimation import estimate
from wavetail.extremes.pot import MIN_PEAKS, PotFit
from wavetail.extremes.storms import intervals_estimator
from wavetail.response.band import LevelBand
from wavetail.response.crossings import Upcrossings, count_upcrossings
from wavetail.response.failure import FailureModel
from wavetail.response.tally import Histories


@dataclass(frozen=True, eq=False)
class Clusters:
    """The peaks of runs of exceedances. A run ends after more than `separation` seconds under the threshold."""

    threshold: float
    peaks: Floats
    exceedances: int
    upcrossings: int
    separation: float

    @property
    def extremal_index(self) -> float:
        """Eq. 17, where the separation is 0."""
        return self.peaks.size / self.exceedances


def find_clusters(histories: Histories, threshold: float | None = None, separation: float | None = None) -> Clusters:
    """Of n cycles, the default threshold is crossed in 10 n^(1/3), and in at most half.

    The default separation leaves as many clusters as the intervals estimator of the extremal index implies.
    """
    highest = histories.tally.highest
    if threshold is None:
        threshold = _natural_threshold(histories)
    above = highest.values > threshold
    if threshold < highest.floor or above.sum() < MIN_PEAKS:
        usable = np.sort(highest.values)[-MIN_PEAKS:].min(initial=histories.highest)
        raise InputError(
            f"The threshold must lie from {highest.floor:.4g} to under {usable:.4g}, and it is {threshold:.4g}. Only "
            "the highest values are kept, and a fit needs enough of them. Choose another, or use more data.",
            "threshold",
        )
    gaps = np.diff(highest.positions[above])
    lull = _natural_lull(gaps) if separation is None else math.floor(separation / histories.step + 1e-9)
    peaks = np.maximum.reduceat(highest.values[above], np.flatnonzero(np.append(True, gaps > lull + 1)))
    return Clusters(threshold, peaks, gaps.size + 1, int(np.sum(gaps > 1)) + 1, lull * histories.step)


def _natural_threshold(histories: Histories) -> float:
    """Midway between two values, so that rounding of the readings does not bias the excesses."""
    counted, highest = count_upcrossings(histories), histories.tally.highest
    counted.require_enough()
    level = max(counted.level_crossed(min(counted.cycles / 2, 10 * math.cbrt(counted.cycles))), highest.floor)
    above = highest.values > level
    return (
        float(highest.values[~above].max(initial=highest.floor) + highest.values[above].min(initial=histories.highest))
        / 2
    )


def _natural_lull(gaps: Integers) -> int:
    """The most steps under the threshold that one cluster may hold."""
    clusters = math.ceil(intervals_estimator(gaps.astype(np.float64)) * (gaps.size + 1))
    return int(np.sort(gaps)[-clusters]) - 1 if clusters <= gaps.size else 0


@dataclass(frozen=True, eq=False)
class ClusterGpd(FailureModel):
    """`fit` has its rates per second. Under the threshold, the rate grows in step with the counted upcrossings."""

    fit: PotFit
    clusters: Clusters
    band: LevelBand
    counted: Upcrossings

    @property
    def span(self) -> tuple[float, float]:
        return self.clusters.threshold, float(self.clusters.peaks.max())

    @property
    def bound(self) -> float:
        return self.fit.bound

    def parameters(self, exposure: float) -> dict[str, float]:
        clusters = self.clusters
        return {
            **self.fit.parameters,
            "extremal_index": clusters.extremal_index,
            "clusters": clusters.peaks.size,
            "separation_seconds": clusters.separation,
        }

    def rates(self, levels: Floats) -> Floats:
        threshold = self.clusters.threshold
        tail = np.maximum(levels, threshold)
        fitted = self.fit.storm_rate * np.exp(-self.band.variates(tail, self.fit.estimate.variate(tail - threshold)))
        counted = self.counted.envelope(np.append(np.minimum(levels, threshold), threshold))[0]
        return fitted * counted[:-1] / counted[-1]


def fit_clusters(
    histories: Histories, threshold: float | None = None, separation: float | None = None, confidence: float = 0.95
) -> ClusterGpd:
    clusters = find_clusters(histories, threshold, separation)
    if clusters.peaks.size < MIN_PEAKS:
        raise InputError(
            f"The threshold {clusters.threshold:.4g} leaves {clusters.peaks.size} clusters, and a fit needs at least "
            f"{MIN_PEAKS}. Lower it, shorten the separation, or use more data.",
            "threshold",
        )
    fit = PotFit(
        estimate=estimate(clusters.peaks - clusters.threshold, False, True),
        distribution="gpd",
        threshold=clusters.threshold,
        storm_rate=clusters.peaks.size / histories.seconds,
    )
    band = LevelBand.of(fit, fit.storm_rate, 1e-3, confidence)
    return ClusterGpd(fit, clusters, band, count_upcrossings(histories, confidence))
