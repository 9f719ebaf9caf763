"""Each month's and each sector's peaks, and from them its shares."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta

import numpy as np

from wavetail.arrays import Floats, Times
from wavetail.clock import month_of
from wavetail.extremes.design.posterior import Posterior
from wavetail.extremes.design.sample import StormSample, local_peaks
from wavetail.extremes.design.shares import ROWS, OwnTails, PartPeaks, Shares, own_tails
from wavetail.extremes.directional import DirectedSeries, Sector
from wavetail.records.record import Series

_LEAST_OF_A_MONTH = 0.4
# The second population's few storms leave its directions open: they count beside this many of the first's kind.
_SECOND_PULL = 2.0


@dataclass(frozen=True, eq=False)
class Divider:
    """`series` is the whole record as an upper tail."""

    series: Series
    sample: StormSample
    posterior: Posterior
    separation: timedelta
    rng: np.random.Generator

    def months(self) -> Shares | None:
        sample, found = self.sample, self.posterior
        if sample.month_years is None:
            return None
        time, values = self.series.time[sample.lesser], self.series.values[sample.lesser]
        month, first = month_of(time) - 1, 1 - self._storm_at(time)[0]
        parts = [
            PartPeaks(values[month == at], first[month == at], years * (years >= _LEAST_OF_A_MONTH))
            for at, years in enumerate(sample.month_years)
        ]
        # A month that was not observed keeps the rate that the season gives it. One that was, and is empty, has none.
        unseen = np.median(found.tails[:, 0]) * found.first_months * (sample.month_years < _LEAST_OF_A_MONTH)
        own = self._own_tails(parts, unseen)
        second, rows = np.unique(found.second_months, axis=0, return_inverse=True)
        return Shares(own, second, rows.ravel().astype(np.int16))

    def sectors(self, directed: DirectedSeries, sectors: Sequence[Sector]) -> Shares:
        """A storm that veers is divided among the sectors that it passes through, by the height it had in each.

        The sectors must not overlap. Any gaps between them are parts too, after theirs.
        """
        base, parts, second, first = self.sample.threshold, [], [], []
        years = self.sample.years * min(directed.series.years_observed / self.series.years_observed, 1)
        sectors = [*sectors, *_gaps(sectors)]
        for sector in sectors:
            inside = sector.holds(directed.bearings)
            time, values = directed.series.time[inside], directed.series.values[inside]
            at = local_peaks(time, values, self.separation)
            chance, peak = self._storm_at(time[at])
            parts.append(PartPeaks(values[at], 1 - chance, years))
            # By their excess, as it is the largest of them that set the rare levels.
            excess = np.maximum(values[at] - base, 0)
            second.append(chance @ (excess * np.minimum(excess / (peak - base), 1) ** 2))
            first.append((1 - chance) @ (values[at] > base))
        own = self._own_tails(parts, np.zeros(len(sectors)))
        usual = (np.array(first) + 1e-3) * own.known
        seen = self._storm_at(self.sample.time[np.isin(self.sample.time, directed.series.time)])[0].sum()
        storms = seen / max(self.posterior.two_populations, 1e-9)
        counts = storms * np.array(second) / max(sum(second), 1e-300) + _SECOND_PULL * usual / usual.sum()
        shares = self.rng.dirichlet(np.maximum(counts, 1e-6), ROWS + 1).astype(np.float32)
        rows = (np.arange(len(self.posterior.tails)) % (ROWS + 1)).astype(np.int16)
        return Shares(own, shares, rows)

    def _storm_at(self, time: Times) -> tuple[Floats, Floats]:
        """Of the storm that each time belongs to: its chance of being of the second population, and its peak."""
        storms = self.sample.time
        after = np.minimum(np.searchsorted(storms, time), storms.size - 1)
        before = np.maximum(after - 1, 0)
        nearest = np.where(time - storms[before] <= storms[after] - time, before, after)
        near = np.abs(storms[nearest] - time) <= np.timedelta64(self.separation)
        return self.posterior.of_second[nearest] * near, self.sample.peaks[nearest]

    def _own_tails(self, parts: Sequence[PartPeaks], unseen: Floats) -> OwnTails:
        base, first = self.sample.threshold, 1 - self.posterior.of_second
        mean_excess = float(np.average(self.sample.peaks - base, weights=first + 1e-9))
        calm = min(float(self.series.values.min()), base - mean_excess)
        return own_tails(parts, base, calm, mean_excess, unseen, self.rng)


def _gaps(sectors: Sequence[Sector]) -> list[Sector]:
    ordered = sorted(sectors, key=lambda each: each.start % 360)
    pairs = zip(ordered, [*ordered[1:], ordered[0]], strict=True)
    return [Sector(one.end, other.start) for one, other in pairs if (one.end - other.start) % 360]
