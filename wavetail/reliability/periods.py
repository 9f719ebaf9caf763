"""The period of time that a failure probability refers to."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from wavetail.clock import span_text
from wavetail.errors import Caution
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.variables import Extreme, Mapped


@dataclass(frozen=True)
class ReferencePeriod:
    basis: Literal["years", "point-in-time", "wave", "as-given"]
    years: float | None
    description: str


def _periods(limit_state: LimitState) -> dict[str, ReferencePeriod]:
    """The period of each variable in use that has one, the longest first."""
    space = limit_state.space
    extremes = {name: each.years for name, each in space.variables.items() if isinstance(each, Extreme)}
    periods = {
        name: ReferencePeriod(basis="years", years=years, description=f"The chance of failure in {span_text(years)}.")
        for name, years in sorted(extremes.items(), key=lambda item: -item[1])
    }
    for name in (name for name, each in space.variables.items() if isinstance(each, Mapped)):
        description = "The chance of failure at a moment taken at random: the share of time in the failed state."
        periods[name] = ReferencePeriod(basis="point-in-time", years=None, description=description)
    for name in (name for pair in space.waves for name in pair):
        description = "The chance of failure for one wave taken at random from the sea state."
        periods[name] = ReferencePeriod(basis="wave", years=None, description=description)
    return {name: period for name, period in periods.items() if name in limit_state.names_used}


def reference_period(limit_state: LimitState) -> ReferencePeriod:
    periods = _periods(limit_state)
    if not periods:
        description = "The period is that of the loads as given: annual maxima give an annual probability."
        return ReferencePeriod(basis="as-given", years=None, description=description)
    longest = next(iter(periods.values()))
    wave = next((each for each in periods.values() if each.basis == "wave"), longest)
    if wave is longest:
        return longest
    when = f"at the extreme of {span_text(longest.years)}" if longest.years else "at a moment taken at random"
    return replace(wave, description=f"The chance of failure for one wave taken at random {when}.")


def period_cautions(limit_state: LimitState) -> Iterator[Caution]:
    periods = _periods(limit_state)
    if len({(each.basis, each.years) for each in periods.values()}) > 1:
        yield Caution(
            "mixed-periods",
            f"{', '.join(periods)} refer to different periods, and one value of each is taken to act together. "
            "A worse combination at another moment, such as the highest wave of a storm, is not counted.",
        )
    if len(extremes := [name for name, each in periods.items() if each.basis == "years"]) > 1:
        yield Caution(
            "coincident-extremes",
            f"The extremes {', '.join(extremes)} are taken to occur at the same moment, which is severe, and to be "
            "independent unless `correlation` says otherwise, which is mild if the same storms drive them.",
        )
