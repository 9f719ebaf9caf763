"""The years that a record's storms were taken from, where its readings do not cover them."""

from dataclasses import replace
from datetime import timedelta
from typing import Annotated

import numpy as np
from pydantic import Field

from wavetail.clock import YEAR, span_text
from wavetail.errors import Caution, InputError
from wavetail.examination import examine
from wavetail.examination.cautions import storms_only_text
from wavetail.extremes.model import Tail
from wavetail.records.record import Series

YearsObserved = Annotated[float, Field(ge=1e-6, le=1e6)]

_MOST_LISTED_A_YEAR = 50


def over_years(series: Series, years_observed: float | None, tail: Tail) -> tuple[Series, list[Caution]]:
    """The series as standing for `years_observed`. Without that, one of storms alone stands for its whole span."""
    if years_observed is not None:
        continuous = series.dated and not series.lists_events and series.step <= timedelta(days=1)
        if continuous and years_observed < 0.9 * series.years_covered:
            raise InputError(
                f"The readings themselves cover {span_text(series.years_covered)}, so years_observed cannot be "
                f"{years_observed:g}. It is for a record that holds only storms or only one season.",
                "years_observed",
            )
        if not series.dated and len(series) <= _MOST_LISTED_A_YEAR * years_observed:
            # With no dates, each value is a storm of its own, however close the reader's step has put them.
            spacing = np.timedelta64(min(years_observed / len(series), 1) * YEAR)
            series = replace(series, time=series.time[0] + np.arange(len(series)) * spacing)
        return replace(series, stated_years=years_observed), []
    if not examine(series, tail).storms_only:
        return series, []
    span = float((series.time[-1] - series.time[0]) / np.timedelta64(YEAR))
    assumed = Caution(
        "storms-only",
        f"{storms_only_text(series, tail)} They are taken as all the storms in the {span_text(span)} from the first to "
        "the last. If some of that time was not observed, or more was, set years_observed.",
    )
    return replace(series, stated_years=span), [assumed]
