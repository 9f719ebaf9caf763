from datetime import datetime

import numpy as np
import pytest

import wavetail
from tests.support.records import as_csv, read, sea

HS = sea(6 * 8766)


def flagged(rows):
    return read(as_csv({"hs": HS, "hs_qc": np.where(rows, 4, 1)}))["hs"]


def told(fit):
    return [each.message for each in fit.warnings if each.code == "storm-set-aside"]


@pytest.fixture(scope="module")
def beheaded():
    return flagged(np.abs(np.arange(HS.size) - HS.argmax()) < 12)


@pytest.mark.parametrize("method", ["pot", "gev", "acer", "design"])
def test_every_fit_names_a_large_storm_that_was_set_aside(beheaded, method):
    (message,) = told(getattr(wavetail, method)(beheaded))
    assert f"{HS.max():g} m on" in message


def test_a_storm_outside_the_fitted_times_is_not_named(beheaded):
    peak = beheaded.set_aside.time[0].item()
    around = {"start": datetime(peak.year, peak.month, 1), "end": peak.replace(hour=23) + np.timedelta64(3, "D").item()}
    assert not told(wavetail.pot(beheaded, exclude=[around]))


def test_calm_weather_and_the_flank_of_a_storm_are_no_loss():
    assert not told(wavetail.pot(flagged((HS < 1) | (np.arange(HS.size) == HS.argmax() + 1))))
