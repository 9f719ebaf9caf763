"""A simulation against its model's extremes, and against the record behind the model."""

from collections.abc import Iterator, Sequence
from datetime import timedelta
from typing import Any

import numpy as np

from schemas.analyses import simulation as schema
from schemas.analyses.mixture import LagCorrelation
from schemas.fits import Convention
from wavetail.arrays import Floats
from wavetail.clock import span_text
from wavetail.errors import Caution
from wavetail.extremes.model import rate_of_period, sign_of
from wavetail.simulation.climate import PROBABILITIES, STORM_SHARES, Climate
from wavetail.simulation.mixture import HOUR, Mixture
from wavetail.simulation.sampling_error import binomial_p_value, kolmogorov_smirnov
from wavetail.simulation.series import CENTURY

_FEWEST_MAXIMA = 5
_DURATION_FACTOR = 1.5


def level_checks(
    model: Mixture, maxima: Floats, periods: Sequence[float], convention: Convention
) -> Iterator[schema.LevelCheck]:
    rates = rate_of_period(periods, convention)
    for period, level, chance in zip(periods, model.level(rates), -np.expm1(-rates), strict=True):
        if np.isfinite(level) and level != model.minimum:
            met = int(np.count_nonzero(sign_of(model.tail) * (maxima - level) > 0))
            yield schema.LevelCheck(
                period=period,
                fitted_level=level,
                expected_years=chance * maxima.size,
                simulated_years=met,
                p_value=binomial_p_value(met, maxima.size, chance),
            )


def record_checks(record: Climate, simulated: Climate, step: timedelta) -> dict[str, Any]:
    """The fields of `SimulationChecks` other than `levels`."""
    hours, seen, made = step / HOUR, record.persistence, simulated.persistence
    return {
        "distribution": [
            schema.QuantileCheck(probability=each, record=record.quantiles[i], simulated=simulated.quantiles[i])
            for i, each in enumerate(PROBABILITIES)
        ],
        "monthly_means": [
            schema.MonthCheck(month=i + 1, record=record.monthly_means[i], simulated=simulated.monthly_means[i])
            for i in range(12)
        ],
        "maxima": _maxima_check(record.annual_maxima, simulated.annual_maxima),
        "autocorrelation": [
            LagCorrelation(lag_hours=lag * hours, record=seen.autocorrelation[lag], model=made.autocorrelation[lag])
            for lag in range(1, seen.autocorrelation.size)
        ],
        "storm_durations": [
            schema.DurationCheck(
                share=share,
                record_mean=hours * seen.mean_durations[i],
                simulated_mean=hours * made.mean_durations[i],
                record_p90=hours * seen.long_durations[i],
                simulated_p90=hours * made.long_durations[i],
            )
            for i, share in enumerate(STORM_SHARES)
        ],
    }


def _maxima_check(record: Floats, simulated: Floats) -> schema.MaximaCheck | None:
    if min(record.size, simulated.size) < _FEWEST_MAXIMA:
        return None
    statistic, p_value = kolmogorov_smirnov(record, simulated)
    return schema.MaximaCheck(record=record.tolist(), statistic=statistic, p_value=p_value)


def check_cautions(checks: schema.SimulationChecks, model: Mixture, years: int) -> Iterator[Caution]:
    worst = min(checks.levels, key=lambda row: row.p_value, default=None)
    if worst and worst.p_value < 1e-4:
        remedy = "Use splice calibrated" if model.splice == "paper" else "Read design levels from the model"
        yield Caution(
            "levels-not-met",
            f"The fitted level for {span_text(worst.period)} was passed in {worst.simulated_years} simulated years, "
            f"against {worst.expected_years:.0f} expected. {remedy}.",
        )
    if checks.maxima and checks.maxima.p_value < 0.01:
        yield Caution(
            "maxima-differ",
            f"The simulated annual maxima differ from the record's (Kolmogorov-Smirnov p = "
            f"{checks.maxima.p_value:.2g}). Check the model's extremes, and whether gaps hide the record's storms.",
        )
    for row in checks.storm_durations[:1] if years >= CENTURY else []:
        seen, made = row.record_mean, row.simulated_mean
        if seen and made and not 1 / _DURATION_FACTOR < made / seen < _DURATION_FACTOR:
            yield Caution(
                "durations-differ",
                f"Spells among the most severe {row.share:.0%} of the time last {made:.3g} h on average, and "
                f"{seen:.3g} h in the record. Treat weather windows and waiting times as rough.",
            )
