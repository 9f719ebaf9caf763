from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import wavetail
from wavetail.errors import InputError
from wavetail.records.example import example_record
from wavetail.records.record import Record
from wavetail.waves.periods import steepness

RECORD = example_record(12)


@pytest.fixture(scope="module")
def fit():
    return wavetail.design(RECORD)


def codes(result):
    return {each.code for each in result.warnings}


def test_every_hs_is_the_models_and_no_part_passes_the_whole(fit):
    found = wavetail.sea_state(RECORD, model=fit)
    assert [(each.hs, each.hs_upper) for each in found.sea_states] == [(row.level, row.upper) for row in fit.levels]
    assert (len(found.monthly), len(found.sectors), found.period) == (12, 12, "tp")
    for part, own in zip([*found.monthly, *found.sectors], [*fit.monthly, *fit.sectors], strict=True):
        for sea, whole, row in zip(part.sea_states, found.sea_states, own["return_levels"], strict=True):
            assert sea.hs == row.level
            assert sea.crest < sea.hmax <= whole.hmax
            assert sea.hmax_lower <= sea.hmax <= sea.hmax_upper
            assert sea.period.low < sea.period.median < sea.period.high
            assert steepness(sea.hs, sea.period.low) <= 1 / 15 + 1e-9
    sea = found.sea_states[-1]
    assert sea.period.median == approx(3.5 + 3.4 * np.sqrt(sea.hs), rel=0.05)
    assert sea.associated["wind_speed"].median == approx(5.2 * sea.hs**0.65, rel=0.08)
    assert codes(fit) <= codes(found)
    assert wavetail.sea_state(RECORD, return_periods=100).sea_states[0].hmax == approx(sea.hmax, rel=1e-3)
    assert "Highest wave" in found._repr_html_()
    assert found.plot().axes


def test_a_sector_of_swell_has_its_own_periods(fit):
    swell = (RECORD["wave_direction"].values >= 255) & (RECORD["wave_direction"].values < 315)
    longer = replace(RECORD["tp"], values=RECORD["tp"].values * np.where(swell, 1.4, 1))
    sectors = wavetail.sea_state(Record({**RECORD.variables, "tp": longer}), model=fit, return_periods=10).sectors
    ratios = [
        each.period.median / (3.5 + 3.4 * np.sqrt(each.hs)) for each in (sectors[at].sea_states[0] for at in (9, 2))
    ]
    assert ratios == approx([1.4, 1], rel=0.12)


def test_a_foreshore_breaks_the_sea_and_says_so(fit):
    deep, shallow = (wavetail.sea_state(RECORD, model=fit, depth=depth, slope=0.01) for depth in (500, 8))
    assert deep.sea_states[-1].hmax == approx(wavetail.sea_state(RECORD, model=fit).sea_states[-1].hmax, rel=1e-3)
    sea = shallow.sea_states[-1]
    assert (sea.hs, sea.unbroken_hs) == (fit.levels[-1].level, approx(4.8))
    assert sea.crest < sea.hmax <= sea.hmax_upper < 0.85 * 8
    assert "depth-limited" in codes(shallow) - codes(deep)


def test_feet_give_the_same_sea_as_metres():
    feet = replace(RECORD["hs"], values=RECORD["hs"].values / 0.3048, unit="ft")
    metric, imperial = (
        wavetail.sea_state(each, model=wavetail.pot(each, threshold=limit), period=RECORD["tp"], depth=15, slope=0.01)
        for each, limit in ((RECORD["hs"], 5.005), (feet, 5.005 / 0.3048))
    )
    assert 0.3048 * imperial.sea_states[-1].hmax == approx(metric.sea_states[-1].hmax, rel=0.003)
    assert metric.monthly == metric.sectors == []


@pytest.mark.parametrize("kind", ["pot", "gev", "acer", "seasonal_gev"])
def test_any_fit_of_hs_alone_serves_with_an_assumed_steepness(kind):
    model = getattr(wavetail, kind)(RECORD["hs"])
    found = wavetail.sea_state(model)
    assert found.period is None
    assert "assumed-steepness" in codes(found)
    for sea, row in zip(found.sea_states, model.levels, strict=True):
        assert sea.hs == row.level
        assert 1.7 < sea.hmax / sea.hs < 2.1


def test_a_series_with_no_name_takes_its_period_from_another():
    found = wavetail.sea_state((RECORD["hs"].time, RECORD["hs"].values), period=RECORD["tp"])
    assert (found.variable, found.period) == ("value", "tp")


def test_a_model_with_an_impossible_level_fails_here_too():
    wild = replace(RECORD["hs"], values=RECORD["hs"].values ** 2 / 3)
    assert wavetail.sea_state(wavetail.pot(wild), return_periods=10_000).failure


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"associated": "wave_direction"}, "is a direction"),
        ({"period": "wind_speed"}, "not a wave period"),
        ({"slope": 0.01}, "needs a depth"),
        ({"cyclones": True}, "belongs to the fit"),
        ({"return_periods": "1h"}, "no level"),
        ({"model": None, "variable": "wind_speed"}, "not a significant wave height"),
    ],
)
def test_refusals_name_their_cause(fit, keywords, cause):
    with pytest.raises(InputError, match=cause):
        wavetail.sea_state(RECORD, **{"model": fit, **keywords})


def test_a_hurricane_coast_keeps_physical_periods_here_and_in_companion(buoy_files):
    record = wavetail.read(*buoy_files(42040))
    sea = wavetail.sea_state(record, return_periods=100).sea_states[0]
    assert 1.65 < sea.hmax / sea.hs < 1.9
    assert 13 < sea.period.low < sea.period.high < 22
    paired = wavetail.companion(record, companion="tp")
    rows = [row for each in (*paired.monthly, paired.all_year) for row in each["design"] if "lower" in row]
    assert max(steepness(row["level"], row["lower"]) for row in rows) == approx(1 / 15)
    assert "steepness-limited" in codes(paired)
