"""Records and options that are each sound, but that mislead a fit or what rests on it."""

from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy.signal import lfilter
from scipy.special import ndtr

import wavetail
from benchmarks.gauges import COASTS
from wavetail import InputError, Series
from wavetail.clock import month_of
from wavetail.records.example import example_record


def weather(seed, count=8 * 2922):
    return lfilter([np.sqrt(1 - 0.9**2)], [1, -0.9], np.random.default_rng(seed).normal(size=count))


TIME = pd.date_range("1990-01-01", periods=8 * 2922, freq="3h")
HS = (1 + 0.3 * np.cos(2 * np.pi * np.arange(TIME.size) / 2922)) * (0.3 + 1.7 * (-np.log(ndtr(weather(0)))) ** (2 / 3))
SEA = pd.DataFrame(
    {
        "hs": HS,
        "tp": (3 + 3.6 * np.sqrt(HS)) * np.exp(0.1 * weather(1)),
        "wave_direction": (270 + 50 * weather(2)) % 360,
    },
    TIME,
)
STEPPED = SEA.assign(hs=HS * np.where(TIME.year < 1994, 1.6, 1))
GAUGE = COASTS["semi-diurnal, stormy"].record(3, 0)


def codes(found):
    return {each.code for each in found.warnings}


@pytest.fixture(scope="module")
def seas():
    return wavetail.sea_state(SEA)


@pytest.mark.parametrize("options", [None, {}, {"detrend": "1994-01-01"}])
def test_a_step_is_taken_out_of_the_storms_that_give_the_periods(seas, options):
    asked = {} if options is None else {"model": wavetail.design(STEPPED, **options)}
    found, clean = wavetail.sea_state(STEPPED, **asked), seas.sea_states[-1]
    assert found.failure is None
    assert found.sea_states[-1].period.median == approx(clean.period.median, rel=0.03)
    assert found.sea_states[-1].crest == approx(clean.crest, rel=0.05)
    drawn = wavetail.contour(STEPPED, **asked)
    assert drawn.failure is None
    assert drawn.contours[-1].storms_outside <= 2


def test_a_step_is_taken_out_of_a_mixtures_bulk_and_of_a_comparisons_record():
    mixed = wavetail.mixture(STEPPED, extremes="design")
    assert mixed.failure is None
    assert mixed.model.point_in_time_level(np.zeros(1))[0] == approx(np.median(HS), rel=0.05)
    assert "level-already-exceeded" not in codes(wavetail.compare(STEPPED, methods=["design", "gumbel"]))


def test_a_comparison_serves_as_the_model_of_sea_states(seas):
    found = wavetail.sea_state(SEA, model=wavetail.compare(SEA, methods=["design", "gumbel"]))
    assert found.sectors[9].sea_states[-1] == seas.sectors[9].sea_states[-1]


def test_every_sea_state_has_a_lower_limit(seas):
    rows = [row for part in seas.sectors for row in part.sea_states if np.isfinite(row.hs)]
    assert all(0 < row.hmax_lower <= row.hmax and 0 < row.crest_lower <= row.crest for row in rows)


def test_what_rests_on_an_informed_fit_stands_as_it_does():
    calm, told = SEA.assign(hs=HS / 4), {"history": {"years": 100, "above": 6, "storms": [7, 8, 9, 10, 12]}}
    fit = wavetail.design(calm, **told)
    assert fit.levels[-1].level > 3 * calm.hs.max()
    derived = [wavetail.sea_state(calm, model=fit), wavetail.contour(calm, model=fit)]
    assert [each.failure for each in (fit, *derived, wavetail.compare(calm, methods="design", **told))] == [None] * 4


@pytest.mark.parametrize("known", [HS < 4, np.isin(month_of(TIME.to_numpy()), (6, 7, 8))])
def test_directions_of_mild_weather_give_no_sectors(known):
    partly = SEA.assign(wave_direction=SEA.wave_direction.where(known))
    fit = wavetail.design(partly)
    assert fit.sectors == []
    assert "no-sectors" in codes(fit)
    with pytest.raises(InputError, match="mostly in mild weather"):
        wavetail.design(partly, direction="wave_direction")


def test_directions_of_some_years_give_sectors():
    fit = wavetail.design(SEA.assign(wave_direction=SEA.wave_direction.where(TIME.year < 1992)))
    assert np.nanargmax([each["return_levels"][-1].level for each in fit.sectors]) in (8, 9, 10)


@pytest.mark.parametrize("step", [1, 3])
def test_a_tidal_current_keeps_to_its_axis(step):
    hours = np.arange(0, 2 * 8766, step)
    east = 0.1 + 0.7 * np.cos(2 * np.pi * hours / 12.42) + 0.1 * weather(3, hours.size)
    north = 0.05 * weather(4, hours.size)
    flow = pd.DataFrame(
        {"current_speed": np.hypot(east, north), "current_direction": np.degrees(np.arctan2(east, north)) % 360},
        TIME[0] + pd.to_timedelta(hours, "h"),
    )
    levels = [each["return_levels"][0].level for each in wavetail.design(flow, variable="current_speed").sectors]
    assert [levels[3], levels[9]] == approx([east.max(), -east.min()], abs=0.08)
    assert max(levels[0], levels[6]) < 0.25


def test_a_history_that_misses_storms_is_refused_or_warned_of():
    with pytest.raises(InputError, match=r"history/above: The record passes 6 at least \d+ times in 8 years"):
        wavetail.design(SEA, history={"years": 100, "above": 6, "storms": [9, 10]})
    third = wavetail.design(SEA).storms[2]["value"]
    assert "history-conflict" in codes(wavetail.design(SEA, history={"years": 200, "above": third - 0.001}))
    assert "history-conflict" not in codes(wavetail.design(SEA, history={"years": 200, "above": HS.max() - 0.001}))


@pytest.mark.parametrize(("history_of", "above"), [("level", 2.0), ("surge", 0.3), (None, 0.3)])
def test_a_gauges_history_that_misses_storms_is_refused(history_of, above):
    above = float(np.quantile(GAUGE.values, 0.995)) if history_of == "level" else above
    with pytest.raises(InputError, match="misses storms"):
        wavetail.sea_level(GAUGE, history={"years": 100, "above": above, "storms": [4]}, history_of=history_of)


def test_a_threshold_in_everyday_weather_is_refused():
    with pytest.raises(InputError, match="threshold: Over half of the readings"):
        wavetail.design(SEA, threshold=1)


def test_a_correction_does_not_lift_the_record_past_its_bound():
    rising = SEA.assign(hs=np.minimum(HS * np.where(TIME.year < 1994, 0.8, 1), 7.0))
    assert wavetail.design(rising, detrend="1994-01-01", maximum=7).levels[-1].level == 7


def test_cyclones_bring_no_calms():
    told, untold = (wavetail.design(SEA, tail="lower", cyclones=each).levels[-1].level for each in (True, None))
    assert told == untold


def test_a_list_of_under_one_storm_a_year():
    peaks = np.random.default_rng(0).permutation(6 - np.log((np.arange(40) + 0.5) / 40))
    fit = wavetail.design(replace(Series.regular(peaks, timedelta(days=1)), name="hs"), years_observed=100)
    assert fit.levels[-1].level == approx(6 + np.log(40), rel=0.03)
    assert "rough-posterior" not in codes(fit)


def test_storms_so_few_that_a_second_population_could_bring_them_all(data):
    pirie = wavetail.read(data / "textbook/coles_portpirie.csv")
    assert wavetail.design(pirie, years_observed=80).levels[-1].level == approx(4.69, abs=0.1)  # Coles, 3.4.1.


def test_a_structure_that_will_probably_fail_has_a_design_storm_under_the_median():
    fit = wavetail.design(SEA["hs"])
    sized = wavetail.structure(SEA, model=fit, structure="slope", slope=2, water_level=0, design_life=1, target_pf=0.9)
    likely, median = fit.return_levels([1 / 0.9, 2], convention="annual-probability")
    assert likely.predictive < sized.design_storm.hs < 0.95 * median.predictive


@pytest.mark.parametrize(
    ("change", "tail", "other"),
    [
        (lambda s, low, high: replace(s, values=np.maximum(s.values, low)), "lower", "upper"),
        (lambda s, low, high: s.take(s.values > low), "lower", "upper"),
        (lambda s, low, high: replace(s, values=np.minimum(s.values, high)), "upper", "lower"),
    ],
)
def test_a_gauge_that_cuts_off_one_tail_gives_only_the_other(change, tail, other):
    cut = change(GAUGE, *np.quantile(GAUGE.values, [0.02, 0.98]))
    with pytest.raises(InputError, match="reads the whole tide"):
        wavetail.sea_level(cut, tail=tail)
    found, whole = (wavetail.sea_level(each, tail=other).levels[0].level for each in (cut, GAUGE))
    assert found == approx(whole, abs=0.05)


def test_a_gauge_with_chance_gaps_and_a_second_column_needs_no_option():
    frame = pd.DataFrame({"water_level": GAUGE.values, "sigma": np.arange(len(GAUGE)) % 7}, GAUGE.time)
    gappy = frame[np.random.default_rng(0).random(len(frame)) > 0.2]
    assert wavetail.sea_level(gappy).levels[0].level == approx(wavetail.sea_level(GAUGE).levels[0].level, abs=0.08)


def test_maxima_give_no_downtime():
    maxima = replace(Series.regular(HS[:40], timedelta(days=365), datetime(1980, 1, 1)), name="hs")
    with pytest.raises(InputError, match="at least once a day"):
        wavetail.climate(maxima, limits={"hs": 2})


@pytest.mark.parametrize("keep", ["yearly", "monthly", "peaks", "storm hours"])
def test_a_record_of_extremes_gives_no_climate_but_still_a_design_value(keep):
    hs = pd.Series(example_record()["hs"].values, example_record()["hs"].time, name="hs")
    stormy = hs[hs > hs.quantile(0.98)]
    extremes = {
        "yearly": hs[hs.groupby(hs.index.year).idxmax()],
        "monthly": hs[hs.groupby([hs.index.year, hs.index.month]).idxmax()],
        "peaks": stormy[stormy.groupby((stormy.index.to_series().diff() > timedelta(days=2)).cumsum()).idxmax()],
        "storm hours": stormy,
    }[keep]
    with pytest.raises(InputError, match="needs the calm weather"):
        wavetail.climate(extremes)
    study = wavetail.study(extremes)
    assert study.climate is None
    assert study.design["hs"].levels[-1].level == approx(wavetail.design(hs).levels[-1].level, rel=0.15)
