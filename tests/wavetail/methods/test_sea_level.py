from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.signal import find_peaks

import wavetail
from benchmarks.gauges import COASTS, LATITUDE
from wavetail.extremes.model import sign_of
from wavetail.tides.classical import classical_surge
from wavetail.tides.datum import datum_in
from wavetail.tides.gauge import analyse_gauge

STORMY = COASTS["semi-diurnal, stormy"]
RECORD = STORMY.record(12, 3)


def level(fit, period=100):
    return fit.return_levels(period)[0].level


def codes(fit):
    return {each.code for each in fit.warnings}


@pytest.fixture(scope="module")
def plain():
    return wavetail.sea_level(RECORD)


@pytest.fixture(scope="module")
def hoek(data):
    return wavetail.read(data / "records" / "hoek_van_holland_1976_1994.csv.gz")["water_level"]


def test_the_reference_figures_at_hoek_van_holland(hoek):
    """They are from utide's hourly predictions on the record's average mean level, with an extremal index of 1."""
    fit = wavetail.sea_level(
        hoek, latitude=51.98, year=1985, convention="annual-probability", return_periods=[10, 100, 1000]
    )
    assert [(each.name, round(each.amplitude, 3)) for each in fit.constituents[:2]] == [("M2", 0.786), ("S2", 0.193)]
    assert fit.diagnostics["surge_sd"] == approx(0.255, abs=0.001)
    gauge = analyse_gauge(hoek, 51.98)
    surge = classical_surge(gauge.skew_surges("upper")).parameters
    assert [surge[name] for name in ("threshold", "scale", "shape")] == approx([0.592, 0.249, -0.075], abs=0.002)
    # The top of the tide stands above the highest of its hourly predictions, and the levels here include that.
    hourly = gauge.epoch.heights[::6]
    between_hours = gauge.epoch.turns("upper").heights.mean() - hourly[find_peaks(hourly, distance=8)[0]].mean()
    assert [row.level - between_hours for row in fit.classical] == approx([2.78, 3.16, 3.48], abs=0.02)
    for row, reference in zip(fit.levels, [2.78, 3.16, 3.48], strict=True):
        assert row.lower < reference < row.upper
    assert codes(fit) == {"extrapolation"}


def test_the_flood_of_1953_raises_the_level_whether_given_as_a_level_or_a_surge(hoek):
    alone = level(wavetail.sea_level(hoek), 1000)
    as_level = wavetail.sea_level(hoek, history={"years": 88, "above": 3.4, "storms": [3.95]})
    as_surge = wavetail.sea_level(hoek, history={"years": 88, "above": 2.2, "storms": [2.75]})
    assert [as_level.options.history_of, as_surge.options.history_of] == ["level", "surge"]
    assert alone + 0.15 < level(as_level, 1000) == approx(level(as_surge, 1000), abs=0.08)


def test_a_short_real_record_is_bounded_where_the_direct_fit_is_not(data):
    fit = wavetail.sea_level(wavetail.read(data / "formats" / "cmems_NO_TS_MO_HoekVanHollandTG.nc"))
    own, direct = fit.levels[-1], fit.direct[-1]
    assert own.lower < 3.33 < own.upper  # The level from nineteen earlier years.
    assert own.upper - own.lower < 0.3 * (direct.upper - direct.lower)
    assert not codes(fit) & {"step-change", "clock-error", "tidal-record"}


@pytest.mark.parametrize("tail", ["upper", "lower"])
@pytest.mark.parametrize("name", ["semi-diurnal", "diurnal", "nearly tideless"])
def test_a_long_record_gives_the_true_levels(name, tail):
    coast = COASTS[name]
    fit = wavetail.sea_level(coast.record(19, 7), latitude=LATITUDE, tail=tail, return_periods=[1, 10])
    for row, true in zip(fit.levels, coast.true_levels([1, 10], 20, sign_of(tail)), strict=True):
        error = np.hypot((row.upper - row.lower) / 3.92, 0.01)  # The count of the true level has its own.
        assert abs(row.level - true) < 3 * error < 0.25
    assert fit.diagnostics["season_p_value"] < 0.01


def test_a_gauge_read_only_by_day_gives_the_whole_records_levels(plain):
    fit = wavetail.sea_level(RECORD.take(np.arange(len(RECORD)) % 24 < 11))
    assert level(fit, 2) == approx(level(plain, 2), abs=0.06)


def test_a_surge_that_shrinks_on_high_tides_is_allowed_for():
    coast = replace(STORMY, damping=0.5)
    fit = wavetail.sea_level(coast.record(20, 2), return_periods=[2, 10])
    assert "smaller" in next(each.message for each in fit.warnings if each.code == "tide-surge-dependence")
    truth = coast.true_levels([2, 10], 20)
    assert [row.level for row in fit.levels] == approx(truth, abs=0.05)
    assert fit.classical[1].level > truth[1] + 0.15


def test_one_great_winter_surge_is_no_second_population_and_no_tide_shapes_it():
    """This record's largest surge comes once in thousands of years, and its storms lean to the higher tides."""
    fit = wavetail.sea_level(COASTS["nearly tideless"].record(20, 20018), latitude=LATITUDE)
    assert fit.diagnostics["tide_dependence_p_value"] < 0.01
    assert not codes(fit) & {"tide-surge-dependence", "populations-unsettled"}
    assert level(fit) < fit.storms[0]["level"] - 0.15


def test_autumn_hurricanes_are_a_second_population(plain):
    hours = np.arange(len(RECORD))
    peaks = {1.68: 1.6, 3.72: 2.6, 6.65: 1.3, 8.75: 2.0, 10.7: 3.1}
    surge = sum(size * np.exp(-(((hours - 8766 * year) / 9) ** 2)) for year, size in peaks.items())
    stormy = replace(RECORD, values=RECORD.values + surge)
    found = level(wavetail.sea_level(stormy))
    assert found == approx(level(wavetail.sea_level(stormy, cyclones=True)), rel=0.03)
    assert found > level(plain) + 1.5


def test_what_is_known_of_the_surge_reaches_the_levels(plain):
    assert level(wavetail.sea_level(RECORD, cyclones=True), 1000) > level(plain, 1000) + 0.1
    bounded = wavetail.sea_level(RECORD, cyclones=False, shape_prior={"mean": -0.3, "sd": 0.02})
    assert bounded.parameters["surge_shape"] == approx(-0.3, abs=0.04)
    assert level(bounded) < level(plain) - 0.1


def test_a_rise_replaces_the_trend_and_a_year_alone_follows_it(plain):
    risen = wavetail.sea_level(RECORD, year=2100, rise=0.5)
    assert level(risen) == approx(level(plain) + 0.5, abs=1e-6)
    assert risen.direct[-1].level == approx(plain.direct[-1].level + 0.5, abs=1e-3)
    assert (risen.flooding["first_year"], risen.year, plain.year) == (2051, 2100, 2012)
    assert 0.05 < risen.flooding["chances"][-1]["probability"] < 1 - np.exp(-0.5)
    assert risen.exceedance(level(risen), 50).probability > 1 - np.exp(-0.5)

    carried = wavetail.sea_level(RECORD, year=2100)
    assert level(carried) == approx(level(plain) + 88 * plain.trend["per_year"], abs=1e-6)
    assert carried.levels[0].upper - carried.levels[0].lower > 2 * (plain.levels[0].upper - plain.levels[0].lower)
    assert "trend-extrapolated" in codes(carried)


def test_a_large_rise_is_in_metres_and_no_failure():
    calm = COASTS["nearly tideless"].record(3, 0)
    centimetres = replace(calm, values=100 * calm.values, unit="cm", name="gauge")
    fit = wavetail.sea_level(centimetres, rise={"mean": 3, "sd": 0.5})
    assert fit.rise["allowance"] > fit.rise["mean"] == 300
    assert (fit.year, fit.failure) == (None, None)
    assert "implausible-level" not in codes(fit)


def test_the_datum_is_named_in_tables_and_plots(plain):
    fit = wavetail.sea_level(replace(RECORD, column="Level (mCD)"))
    assert "m above CD" in repr(fit)
    assert fit.chart().panels[0].y.unit == "m above CD"
    assert "m above gauge zero" in plain._repr_html_()
    assert [datum_in(each) for each in ("cm t.o.v. NAP", "PERIOD", "m NAVD88", "lat")] == ["NAP", None, "NAVD88", None]


@pytest.mark.parametrize(
    ("series", "options", "words"),
    [
        (STORMY.record(3, 0), {"year": 2100}, "rise: The trend of the mean level needs a record of 10 years"),
        (RECORD, {"year": 2005, "rise": 0.2}, "year: A rise is counted from 2012"),
        (RECORD, {"rise": {"mean": 0.2, "sd": -1}}, "rise: "),
        (RECORD, {"history": {"years": 50, "above": 3, "storms": [2.5]}}, "storm of 2.5 does not reach 3"),
        (replace(RECORD, name="hs"), {}, "not a water level"),
        (STORMY.record(0.6, 0), {}, "nine months"),
    ],
)
def test_refusals_name_the_cause(series, options, words):
    with pytest.raises(wavetail.InputError, match=words):
        wavetail.sea_level(series, **options)
