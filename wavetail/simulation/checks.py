"""A simulation against its model's extremes, and against the record behind the model."""

from collections.abc import Iterator, Sequence
from datetime import timedelta
from typing import Any

import numpy as np

from wavetail.arrays import Floats
from wavetail.clock import span_text
from wavetail.errors import Caution
from wavetail.extremes.model import Convention, ReturnLevel, rate_of_period, sign_of
from wavetail.simulation.climate import PROBABILITIES, STORM_SHARES, Climate
from wavetail.simulation.mixture import HOUR, Mixture
from wavetail.simulation.sampling_error import binomial_p_value, kolmogorov_smirnov
from wavetail.simulation.series import CENTURY
from wavetail.simulation.summary import Summary

_FEWEST_MAXIMA = 5
_DURATION_FACTOR = 1.5


def level_checks(
    model: Mixture, maxima: Floats, periods: Sequence[float], convention: Convention
) -> Iterator[dict[str, Any]]:
    rates = rate_of_period(periods, convention)
    for period, level, chance in zip(periods, model.level(rates), -np.expm1(-rates), strict=True):
        if np.isfinite(level) and level != model.minimum:
            met = int(np.count_nonzero(sign_of(model.tail) * (maxima - level) > 0))
            yield {
                "period": period,
                "fitted_level": level,
                "expected_years": chance * maxima.size,
                "simulated_years": met,
                "p_value": binomial_p_value(met, maxima.size, chance),
            }


def record_checks(record: Climate, simulated: Climate, step: timedelta) -> dict[str, Any]:
    """The distribution, seasons, maxima and persistence of each."""
    hours, seen, made = step / HOUR, record.persistence, simulated.persistence
    return {
        "distribution": [
            {"probability": each, "record": record.quantiles[i], "simulated": simulated.quantiles[i]}
            for i, each in enumerate(PROBABILITIES)
        ],
        "monthly_means": [
            {"month": i + 1, "record": record.monthly_means[i], "simulated": simulated.monthly_means[i]}
            for i in range(12)
        ],
        "maxima": _maxima_check(record.annual_maxima, simulated.annual_maxima),
        "autocorrelation": [
            {"lag_hours": lag * hours, "record": seen.autocorrelation[lag], "model": made.autocorrelation[lag]}
            for lag in range(1, seen.autocorrelation.size)
        ],
        "storm_durations": [
            {
                "share": share,
                "record_mean": hours * seen.mean_durations[i],
                "simulated_mean": hours * made.mean_durations[i],
                "record_p90": hours * seen.long_durations[i],
                "simulated_p90": hours * made.long_durations[i],
            }
            for i, share in enumerate(STORM_SHARES)
        ],
    }


def _maxima_check(record: Floats, simulated: Floats) -> dict[str, Any] | None:
    if min(record.size, simulated.size) < _FEWEST_MAXIMA:
        return None
    statistic, p_value = kolmogorov_smirnov(record, simulated)
    return {"record": record.tolist(), "statistic": statistic, "p_value": p_value}


def check_cautions(checks: dict[str, Any], model: Mixture, years: int) -> Iterator[Caution]:
    worst = min(checks["levels"], key=lambda row: row["p_value"], default=None)
    if worst and worst["p_value"] < 1e-4:
        remedy = "Use splice calibrated" if model.splice == "paper" else "Read design levels from the model"
        yield Caution(
            "levels-not-met",
            f"The fitted level for {span_text(worst['period'])} was passed in {worst['simulated_years']} simulated "
            f"years, against {worst['expected_years']:.0f} expected. {remedy}.",
        )
    if (maxima := checks.get("maxima")) and maxima["p_value"] < 0.01:
        yield Caution(
            "maxima-differ",
            f"The simulated annual maxima differ from the record's (Kolmogorov-Smirnov p = "
            f"{maxima['p_value']:.2g}). Check the model's extremes, and whether gaps hide the record's storms.",
        )
    for row in checks.get("storm_durations", [])[:1] if years >= CENTURY else []:
        seen, made = row["record_mean"], row["simulated_mean"]
        if seen > 0 and made > 0 and not 1 / _DURATION_FACTOR < made / seen < _DURATION_FACTOR:
            yield Caution(
                "durations-differ",
                f"Spells among the most severe {row['share']:.0%} of the time last {made:.3g} h on average, and "
                f"{seen:.3g} h in the record. Treat weather windows and waiting times as rough.",
            )


def summary_cautions(model: Mixture, whole: Summary, levels: Sequence[ReturnLevel], planned: bool) -> Iterator[Caution]:
    """`planned` says that downtime or weather windows were asked for."""
    years = whole.annual_maxima.size
    if short := [span_text(row.period) for row in levels if np.isnan(row.lower + row.upper)]:
        yield Caution(
            "few-years",
            f"{span_text(years)} of annual maxima cannot give the level or its limits for "
            f"{', '.join(short)}, so they are null. Simulate more years, or read the level from the model.",
        )
    if planned and not model.seasons.vary:
        yield Caution(
            "no-seasons",
            "The model has no seasons, so its months are all alike and only the annual figures describe the site. "
            "Fit the mixture with seasonal true to plan by month.",
        )
    if any(windows.unserved for windows in whole.windows):
        yield Caution(
            "no-window",
            f"Some window never came in {span_text(min(years, CENTURY))} on end, so its waiting times are "
            "null. Use a shorter window or an easier limit.",
        )
