"""From a series to the design model."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np

from wavetail.errors import InputError
from wavetail.extremes.design import priors
from wavetail.extremes.design.likelihood import Likelihood
from wavetail.extremes.design.model import DesignFit
from wavetail.extremes.design.parts import Divider
from wavetail.extremes.design.posterior import posterior
from wavetail.extremes.design.sample import History, storm_sample
from wavetail.extremes.directional import DirectedSeries, Sector
from wavetail.extremes.model import Tail, sign_of
from wavetail.extremes.storms import DEFAULT_SEPARATION
from wavetail.records.record import Series
from wavetail.records.units import factor

DRAWS = 2000
_NEVER_NEGATIVE = ("hs", "hmax", "tp", "tz", "wind_speed", "current_speed")


def natural_floor(series: Series, tail: Tail) -> float | None:
    return 0.0 if tail == "lower" and series.name in _NEVER_NEGATIVE and series.values.min() >= 0 else None


def shape_prior_for(series: Series, tail: Tail, given: tuple[float, float] | None = None) -> priors.Normal:
    return (
        priors.Normal(*given)
        if given
        else priors.shape_prior_of(series.name, tail, natural_floor(series, tail) is not None)
    )


def fit_design(
    series: Series,
    *,
    tail: Tail = "upper",
    cyclones: bool | None = None,
    shape_prior: tuple[float, float] | None = None,
    maximum: float | None = None,
    history: History | None = None,
    separation: timedelta = DEFAULT_SEPARATION,
    threshold: float | None = None,
    years_observed: float | None = None,
    seed: int = 0,
    draws: int = DRAWS,
    parts: bool = True,
    directed: DirectedSeries | None = None,
    sectors: Sequence[Sector] = (),
) -> DesignFit:
    """Levels are in the variable's own sign, and `maximum` is the bound on the side of the tail.

    `shape_prior` is a mean and an sd. `sectors`, which must not overlap, need `directed` readings.
    """
    sign, floor = sign_of(tail), natural_floor(series, tail)
    maximum = floor if maximum is None else maximum
    ceiling = np.inf if maximum is None else sign * maximum
    upper = _as_upper(series, sign)
    if (worst := upper.values.max(initial=-np.inf)) > ceiling + 1e-9 * abs(worst):
        raise InputError(
            f"The record reaches {sign * worst:g}, which is beyond the maximum of {sign * ceiling:g}. A physical bound "
            "cannot have been passed: correct it, or exclude those readings.",
            "maximum",
        )
    sample = storm_sample(
        upper,
        separation,
        None if threshold is None else sign * threshold,
        years_observed or series.stated_years,
        ceiling,
    )
    earlier = history and _upper_history(history, sign, ceiling)
    rng, shape = np.random.default_rng(seed), shape_prior_for(series, tail, shape_prior)
    second = priors.SECOND_POPULATION_OF_SURGES if series.name == "surge" else priors.SecondPopulation()
    if series.name == "hs" and tail == "upper" and (metres := factor(series.unit or "m", "m")):
        usual = float(np.median(sample.peaks) - sample.threshold) / np.log(2)
        if not sample.annual:  # Annual maxima do not show either figure.
            second = priors.second_population_of_waves(metres * sample.threshold, metres * usual)
    if cyclones is not None or floor is not None:
        second = replace(second, chance=float(bool(cyclones)))
    found = posterior(Likelihood.of(sample, earlier, second), sample.years, shape, second, draws, rng)
    divider, seasons = Divider(upper, sample, found, separation, rng), None
    if sample.month_years is not None:
        seasons = np.array(
            [found.tails[:, 0].mean() * found.first_months, found.tails[:, 3] @ found.second_months / draws]
        )
    by_sector = None
    if directed is not None and parts and not sample.annual:
        by_sector = divider.sectors(replace(directed, series=_as_upper(directed.series, sign)), sectors)
    return DesignFit(
        tail=tail,
        tails=found.tails,
        threshold=sign * sample.threshold,
        maximum=maximum,
        storm_times=sample.time,
        storm_values=sign * sample.peaks,
        of_second=found.of_second,
        years=sample.years,
        annual=sample.annual,
        two_populations=found.two_populations,
        effective_draws=found.effective,
        seasons=seasons,
        by_month=divider.months() if parts else None,
        by_sector=by_sector,
        sectors=list(sectors) if by_sector else [],
    )


def _as_upper(series: Series, sign: float) -> Series:
    return series if sign > 0 else replace(series, values=-series.values)


def _upper_history(history: History, sign: float, ceiling: float) -> History:
    storms = [(min(sign * low, sign * high), max(sign * low, sign * high)) for low, high in history.storms]
    for index, (low, high) in enumerate(storms):
        if high < sign * history.above or low > ceiling:
            cause = "is beyond maximum" if low > ceiling else f"does not reach {history.above:g}, the level in above"
            raise InputError(
                f"The storm of {sign * low:g} {cause}. Correct it, or leave it out.", f"history/storms/{index}"
            )
    return History(history.years, sign * history.above, storms)


def warm_up() -> None:
    values = np.random.default_rng(0).gumbel(size=400)
    fit_design(Series.regular(values, timedelta(days=1), datetime(2000, 1, 1)), cyclones=False, draws=50, parts=False)
