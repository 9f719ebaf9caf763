from datetime import datetime, timedelta

import numpy as np
import pytest
from pytest import approx

from wavetail.errors import InputError
from wavetail.extremes.seasonal.sample import seasonal_maxima, seasonal_sample
from wavetail.records.record import Series


def noise(size):
    return np.random.default_rng(0).gumbel(size=size)


def calendar_series(unit, size, values=None):
    return Series(np.datetime64("2000", unit) + np.arange(size), noise(size) if values is None else values)


def sample_of(series, covariate=None, **options):
    return seasonal_sample(seasonal_maxima(series, **options), covariate)


def test_a_maximum_is_dated_by_its_fraction_of_the_year():
    values = noise(4 * 366)
    values[183] = 99  # Half of a leap year.
    assert sample_of(calendar_series("D", values.size, values)).dates[6] == 2000.5


def test_monthly_values_stamped_on_the_first_stand_for_mid_month():
    sample = sample_of(calendar_series("M", 48))
    assert sample.dates == approx(2000 + (np.arange(48) + 0.5) / 12)


@pytest.mark.parametrize("block", [None, "year", "none"])
def test_annual_values_are_maxima_already(block):
    stepped = Series.regular(noise(30), timedelta(days=365.25), datetime(2001, 1, 1))
    sample = sample_of(stepped, block=block)
    assert sample.annual
    assert sample.dates == approx(2001.5 + np.arange(30))


def test_a_covariate_is_its_mean_over_the_block_or_a_slower_index():
    series, months = calendar_series("D", 15 * 365), calendar_series("M", 180, np.arange(180.0))
    assert sample_of(series, months).covariate == approx(np.arange(180))
    assert sample_of(series, months, block="year").covariate == approx(12 * np.arange(15) + 5.5, abs=0.05)
    shorter = sample_of(series, calendar_series("Y", 10, np.arange(10.0)))
    assert shorter.covariate == approx(np.repeat(np.arange(10), 12))


@pytest.mark.parametrize(
    ("series", "options", "field", "words"),
    [
        (calendar_series("D", 500), {}, "dataset", "at least 24"),
        (Series.regular(noise(2000), timedelta(days=1)), {}, "dataset", "calendar dates"),
        (calendar_series("D", 2000), {"block": "none"}, "block", "neither monthly nor annual"),
        (calendar_series("M", 12_001), {}, "dataset", "limit is 12000"),
        (calendar_series("M", 60, np.arange(60) % 2), {}, "variable", "distinct"),
        (calendar_series("M", 60), {"covariate": calendar_series("M", 60, np.ones(60))}, "covariate", "varies"),
        (calendar_series("M", 60), {"covariate": calendar_series("M", 6)}, "covariate", "with a value of"),
    ],
)
def test_refusals(series, options, field, words):
    with pytest.raises(InputError, match=words) as refusal:
        sample_of(series, **options)
    assert refusal.value.field == field
