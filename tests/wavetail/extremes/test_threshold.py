from datetime import timedelta

import numpy as np
import pytest

from benchmarks.climates import DESIGN
from wavetail.errors import InputError
from wavetail.extremes.pot import fit_pot
from wavetail.extremes.threshold import choose_peaks, scan_thresholds
from wavetail.records.record import Series

CLIMATE = next(each for each in DESIGN if each.name == "storms, shape 0")
SERIES = CLIMATE.record(20, np.random.default_rng(0))


def test_the_automatic_threshold_finds_the_true_level():
    (row,) = fit_pot(choose_peaks(SERIES)).return_levels(100, "annual-probability")
    assert row.lower < CLIMATE.true_level() < row.upper < 1.5 * row.level


def test_candidates_rise_and_keep_their_storms_apart():
    candidates = scan_thresholds(SERIES)
    assert np.all(np.diff([each.peaks.threshold for each in candidates]) > 0)
    assert max(each.peaks.merged_share for each in candidates) <= 0.2


def test_the_lower_tail_mirrors_the_upper():
    mirrored = Series(SERIES.time, -SERIES.values)
    assert choose_peaks(mirrored, tail="lower").threshold == pytest.approx(-choose_peaks(SERIES).threshold)


@pytest.mark.parametrize(("distribution", "a_year"), [("exponential", 2.5), ("weibull", 4)])
def test_a_distribution_without_a_gpd_shape_gets_the_largest_storms(distribution, a_year):
    peaks = choose_peaks(SERIES, distribution=distribution)
    assert peaks.values.size == pytest.approx(a_year * SERIES.years_observed, abs=3)


@pytest.mark.parametrize(("threshold", "cause"), [(-1, "run together"), (30, "leaves 0 storms")])
def test_a_useless_threshold_is_refused_with_the_usable_range(threshold, cause):
    with pytest.raises(InputError, match=f"{cause}.*Use a threshold between") as refusal:
        choose_peaks(SERIES, threshold)
    assert refusal.value.field == "threshold"


def test_a_record_without_storms_is_refused():
    with pytest.raises(InputError, match="distinct storms"):
        choose_peaks(Series.regular(np.sin(np.arange(200.0)), timedelta(hours=1)))
