"""The climate's tables against direct counts."""

from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import wavetail
from wavetail.records.record import Record, Series

HOUR = timedelta(hours=1)


def hourly(values, name="hs"):
    return replace(Series.regular(values, HOUR, datetime(2001, 1, 1)), name=name, column=name)


@pytest.fixture(scope="module")
def nora(data):
    record = wavetail.read(data / "records/nora10_1958_1979.txt.gz")
    frame = pd.DataFrame({name: pd.Series(each.values, each.time) for name, each in record.variables.items()})
    return wavetail.climate(record, limits=[{"hs": 2.5, "wind_speed": 12}], windows=["24h"]), frame


def test_statistics_and_exceedance_are_direct_counts(nora):
    found, frame = nora
    by_month = frame["hs"].groupby(frame.index.month)
    monthly = pd.DataFrame(found.statistics[0]["monthly"])
    for name, expected in {"mean": by_month.mean(), "max": by_month.max(), "sd": by_month.std(ddof=0)}.items():
        assert monthly[name].tolist() == approx(expected.tolist())
    assert monthly["p99"].tolist() == [np.quantile(each, 0.99, method="inverted_cdf") for _, each in by_month]
    for row in found.exceedance[0]["levels"]:
        above = frame["hs"] > row["level"]
        assert [row["share"], *row["monthly"]] == approx([above.mean(), *above.groupby(frame.index.month).mean()])


def test_scatter_tables_and_roses_are_direct_counts(nora):
    found, frame = nora
    table = found.scatter[0]
    counts = np.histogram2d(frame["hs"], frame["tp"], [table["edges"], table["by_edges"]])[0]
    assert np.array(table["shares"]) == approx(counts / len(frame))
    wind = frame[["wind_speed", "wind_direction"]].dropna()
    rose = next(each for each in found.roses if each["variable"] == "wind_speed")
    counts = np.histogram2d(
        (wind["wind_direction"] + 15) % 360, wind["wind_speed"], [np.arange(0, 361, 30), [*rose["classes"], 99]]
    )[0]
    assert np.array([each["shares"] for each in rose["sectors"]]) == approx(counts / len(wind), abs=1e-4)


def test_operability_on_two_variables_is_a_direct_count(nora):
    found, frame = nora
    workable = ((frame["hs"] <= 2.5) & (frame["wind_speed"] <= 12)).to_numpy()
    (both,) = found.operability
    assert both["downtime"]["monthly"][0]["share"] == approx(1 - workable[frame.index.month == 1].mean(), abs=1e-3)
    ready = np.lib.stride_tricks.sliding_window_view(workable, 8).all(axis=1)
    windows, starts = both["windows"][0]["annual"], np.flatnonzero(ready)
    spells = np.diff(np.flatnonzero(np.diff(np.concatenate([[0], workable, [0]]))))[::2]
    waits = starts[np.searchsorted(starts, np.arange(starts[-1]))] - np.arange(starts[-1])
    assert windows["probability"] == approx(ready.mean(), abs=1e-3)
    assert windows["count"] == approx((spells // 8).sum() / both["years_observed"], rel=2e-3)
    assert windows["waiting_hours"] == approx(3 * waits.mean(), rel=0.02)


def test_a_fast_stretch_does_not_outweigh_a_slow_one():
    minutes = np.append(np.arange(0, 60_000, 10), np.arange(60_000, 120_000, 60))
    series = Series(minutes.astype("M8[m]"), np.where(minutes < 60_000, 1.0, 3.0), "hs")
    found = wavetail.climate(series, limits={"hs": 2})
    assert found.statistics[0]["annual"]["mean"] == approx(2, abs=0.01)
    assert found.operability[0]["downtime"]["annual"]["share"] == approx(0.5, abs=0.005)


def test_a_long_gap_ends_a_window_and_a_dropped_reading_does_not():
    values = np.ones(1000)
    values[100], values[500:600] = np.nan, np.nan
    found = wavetail.climate(hourly(values), limits={"hs": 2}, windows=["450h", "600h"])
    served, unseen = (each["annual"] for each in found.operability[0]["windows"])
    assert (served["probability"], served["waiting_hours"]) == (1, 0)
    assert served["count"] == approx(8766 / 899)
    assert np.isnan(unseen["probability"])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"variables": ["wave_direction"]}, "is a direction"),
        ({"limits": [{"tide": 1}]}, "limits/0: There is no variable"),
        ({"limits": [{"hs": 1, "tp": 9}]}, "never observed together"),
    ],
)
def test_refusals_name_their_cause(options, message):
    early, late = np.append(np.ones(99), np.full(101, np.nan)), np.append(np.full(110, np.nan), np.ones(90))
    record = Record(
        {name: hourly(each, name) for name, each in {"hs": early, "wave_direction": early, "tp": late}.items()}
    )
    with pytest.raises(wavetail.InputError, match=message):
        wavetail.climate(record, **options)
