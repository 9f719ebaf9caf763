import numpy as np
import pytest
from scipy.ndimage import rank_filter

from tests.support.records import as_csv, read, sea
from wavetail.records.coverage import covered_time, local_steps, monthly_coverage
from wavetail.records.readings import REASONS


def findings(values, header="hs (m)", step="1h"):
    (raw,) = read(as_csv({header: values}, step)).origin.raw.values()
    return {reason: found for reason in REASONS if (found := np.flatnonzero(raw.having(reason)).tolist())}


def altered(values, where, value):
    values[where] = value
    return values


@pytest.mark.parametrize(("header", "scale"), [("hs (m)", 1), ("hs", 1), ("Hm0 (cm)", 100), ("Hs [ft]", 3.28)])
def test_each_check_in_any_unit(header, scale):
    values = sea()
    values[[100, 200, 300, 400]] = 60, -2, 0, 11
    values[500:502], values[700:750] = 12, 2.345
    expected = {"range": [100, 200, 300], "spike": [400, 500, 501], "flat-line": list(range(701, 750))}
    assert findings((values * scale).round(3), header) == expected


def test_a_hurricane_is_no_spike():
    katrina = [5, 7, 9, 10.5, 12.3, 13.9, 14.6, 16.91, 14.6, 15.7, 13.9, 10.3, 9, 7, 5]
    assert findings(altered(sea(), slice(500, 515), katrina)).keys() == set()


def test_a_peak_beside_a_gap_or_at_the_end_is_kept_and_pointed_out():
    values = altered(altered(sea(), [500, -1], 12), slice(501, 520), np.nan)
    assert findings(values) == {"suspect": [500, 1980]}
    assert any("worth a look" in note for note in read(as_csv({"hs": values})).notes)


@pytest.mark.parametrize("rounding", [0.1, 0.25, 0.5])
def test_coarsely_rounded_and_calm_seas_are_no_flat_line(rounding):
    values = (np.round(sea(8000) / 2 / rounding) * rounding).round(2)
    assert findings(altered(values, slice(100, 400), rounding)) == {}


def test_a_tide_gauge_may_spike_either_way_but_a_surge_stays():
    hours = np.arange(2000) / 6
    level = 2 * np.sin(2 * np.pi * hours / 12.42) + 3.5 * np.exp(-(((hours - 200) / 2) ** 2))
    level[[300, 600]] += (4, -4)
    assert findings(level.round(3), "water level (m)", "10m") == {"spike": [300, 600]}


@pytest.mark.parametrize("draw", ["normal", "gumbel", "exponential", "lognormal", "pareto"])
def test_random_samples_stay_whole(draw):
    rng = np.random.default_rng(3)
    values = 3 * (rng.pareto(4, 5000) if draw == "pareto" else getattr(rng, draw)(size=5000))
    assert findings(values.round(2), "hs") == {}


def test_gross_faults_show_even_in_a_random_sample():
    values = altered(altered(np.random.default_rng(0).uniform(1, 3, 500).round(2), 9, 15), slice(100, 150), 2)
    assert findings(values, "hs") == {"spike": [9], "flat-line": list(range(101, 150))}


def test_feet_without_a_unit_are_not_out_of_range():
    assert findings((sea() * 8).round(1), "hs") == {}


def test_what_the_checks_do_not_know_stays_whole():
    values = altered(altered(sea(), 400, 20), slice(700, 900), 2)
    assert findings(values, "load (kN)") == {}
    assert findings(values, "wind_speed (m/s)", "1s") == {}
    assert findings(values, step="1D") == {}


def test_wholesale_failure_is_reported_and_not_acted_on():
    for values, words in ((sea() * 30 + 0.004, "check the unit"), (np.full(200, 2.0), "flat line")):
        record = read(as_csv({"hs (m)": values}))
        assert (len(record["hs"]), any(words in note for note in record.notes)) == (values.size, True)


def test_the_quick_local_step_equals_the_plain_filter():
    rng = np.random.default_rng(0)
    spacing = np.repeat([180, 60, 10, 60], [9000, 20_000, 3000, 9000])
    spacing[rng.integers(0, spacing.size, 400)] *= 7
    time = np.cumsum(spacing).astype("datetime64[m]").astype("datetime64[us]")
    plain = rank_filter(np.diff(time.view(np.int64)), 55, size=101, mode="mirror")
    assert (local_steps(time)[:-1] == plain).all()


def test_a_reading_shares_its_time_between_months():
    time = np.arange("2019-12-30T12", "2020-01-03T12", 24, dtype="datetime64[h]").astype("datetime64[us]")
    first, counts, observed, whole = monthly_coverage(time, covered_time(time))
    assert (first, counts[0, 11], counts[1, 0], counts.sum()) == (2019, 2, 2, 4)
    assert (np.array([observed[0, 11], observed[1, 0], whole[1, 1]]) / 86400e6).tolist() == [1.5, 2.5, 29]


@pytest.mark.parametrize(("fill", "count"), [(-32.768, 12), (-7.5, 300), (32.767, 5)])
def test_a_run_of_fill_values_is_parted_from_a_level_on_any_datum(fill, count):
    hours = np.arange(9000)
    for datum in (0, 176):
        level = datum + 0.3 * np.sin(hours / 1.977) + 8 * np.exp(-(((hours - 2000) / 2.5) ** 2))
        level -= 2.4 * np.exp(-(((hours - 3000) / 4) ** 2))
        level[5000 : 5000 + count] = datum + fill
        assert findings(level.round(3), "water_level (m)")["range"] == list(range(5000, 5000 + count))
