"""A reliability request as a limit state: its checks, its variables, and what they mean."""

import math
import re
from collections.abc import Iterator, Mapping

import numpy as np

from schemas.analyses.reliability import ModelVariable, ReferencePeriod, ReliabilityRequest, VariableEcho
from schemas.distributions import NamedDistribution
from wavetail.clock import span_text
from wavetail.errors import Caution, InputError
from wavetail.reliability.distributions import Marginal, Normal
from wavetail.reliability.formula import NAME, Formula, parse
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.longuet_higgins import LonguetHiggins
from wavetail.reliability.naming import marginal
from wavetail.reliability.nataf import Correlation
from wavetail.reliability.space import Space
from wavetail.reliability.variables import Extreme, Mapped, Variable
from workers import answers
from workers.models import StoredModel

Models = Mapping[str, StoredModel]
"""By the name of the variable."""


def build(request: ReliabilityRequest, models: Models | None = None) -> LimitState:
    """Without `models`, as for checking a request before it is queued, a normal stands in for each stored model."""
    formulas = _formulas(request, _names(request))
    variables = {name: _variable(name, given, models) for name, given in request.variables.items()}
    waves = {
        (each.names[0], each.names[1]): LonguetHiggins(each.height_scale, each.period_scale, each.bandwidth)
        for each in request.joint
    }
    pairs = _correlations(request)
    if models is None and any(isinstance(request.variables[name], ModelVariable) for name in _paired(pairs)):
        pairs = []
    space = Space(variables, waves, pairs)
    for formula in formulas.values():
        if set(formula.names).isdisjoint(space.names):
            message = f"The limit state {formula.text[:40]!r} uses no random variable. Define one in variables."
            raise InputError(message, "limit_state")
    return LimitState(space, formulas, request.constants, request.system)


def _names(request: ReliabilityRequest) -> list[str]:
    named = [
        *(("variables", name) for name in request.variables),
        *((f"joint/{index}/names", name) for index, each in enumerate(request.joint) for name in each.names),
        *(("constants", name) for name in request.constants),
    ]
    names: list[str] = []
    for field, name in named:
        if not re.fullmatch(NAME, name):
            remedy = "Use letters, digits and _, and start with a letter."
            raise InputError(f"{name!r} cannot be a name in a formula. {remedy}", field)
        if name in names:
            raise InputError(f"{name} is defined twice. Remove or rename one.", field)
        names.append(name)
    return names


def _formulas(request: ReliabilityRequest, names: list[str]) -> dict[str, Formula]:
    given = request.limit_state
    if isinstance(given, str):
        # A leading "g =" becomes blanks, so that errors still point at the right place.
        return {"g": parse(re.sub(r"^\s*[gGMZ]\s*=", lambda label: " " * len(label[0]), given), names, "limit_state")}
    if isinstance(given, list):
        return {f"g{index + 1}": parse(text, names, f"limit_state/{index}") for index, text in enumerate(given)}
    return {name: parse(given[name], names, f"limit_state/{name}") for name in sorted(given)}


def _variable(name: str, given: NamedDistribution | ModelVariable, models: Models | None) -> Variable:
    if isinstance(given, NamedDistribution):
        return marginal(field=f"variables/{name}", **given.model_dump())
    if models is None:
        return Normal(0, 1)
    model = models[name]
    if given.basis == "extreme":
        return Extreme(model.fit, given.years)
    if (level := getattr(model.fit, "point_in_time_level", None)) is None:
        raise InputError(
            f"A {model.summary.kind} model describes extremes only. Fit a mixture for a point-in-time value.",
            f"variables/{name}/basis",
        )
    return Mapped(level)


def _correlations(request: ReliabilityRequest) -> list[Correlation]:
    pairs: dict[frozenset[str], Correlation] = {}
    for index, pair in enumerate(request.correlation):
        field, names = f"correlation/{index}", frozenset(pair.variables)
        if unknown := sorted(names - request.variables.keys()):
            remedy = f"Only these can be correlated: {', '.join(request.variables)}."
            raise InputError(f"{unknown[0]!r} is not in variables. {remedy}", field)
        if len(names) == 1 or names in pairs:
            raise InputError("Name two different variables, and give each pair once.", field)
        pairs[names] = Correlation(pair.variables[0], pair.variables[1], pair.rho)
    return list(pairs.values())


def _paired(pairs: list[Correlation]) -> set[str]:
    return {name for pair in pairs for name in (pair.first, pair.second)}


def echo(variable: Variable, model: StoredModel | None) -> VariableEcho:
    if isinstance(variable, Marginal):
        distribution, parameters = variable.family, variable.parameters
    elif isinstance(variable, Extreme):
        distribution = "maximum" if variable.model.tail == "upper" else "minimum"
        parameters = {"years": variable.years}
    else:
        distribution, parameters = "point-in-time", {}
    mean, sd = variable.moments()
    return VariableEcho(
        distribution=distribution,
        mean=mean,
        sd=sd,
        median=variable.value(np.zeros(1))[0],
        parameters=parameters,
        model=model.summary.id if model else None,
        unit=model.result.unit if model else None,
    )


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
    return wave.model_copy(update={"description": f"The chance of failure for one wave taken at random {when}."})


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


def model_cautions(limit_state: LimitState, models: Models, pf: float) -> Iterator[Caution]:
    """Each model's own warnings, and its uncertainty, at the level that it passes with the probability of failure."""
    chance = min(pf, 0.5) if pf > 0 else 0.01
    for name in sorted(models.keys() & limit_state.names_used):
        variable = limit_state.space.variables[name]
        period = min(variable.years / -math.log1p(-chance), 1e6) if isinstance(variable, Extreme) else 1.0
        found = answers.return_levels(models[name], [period], convention="recurrence")
        for each in found.warnings:
            if each.code != "outside-model":
                yield Caution(each.code, f"The model of {name}: {each.message}")
        if not pf > 1e-6 and math.isfinite(bound := getattr(models[name].fit, "bound", math.inf)):
            yield Caution(
                "bounded-model",
                f"The model of {name} allows nothing beyond {bound:.4g}, which may be why failure is so rare. A fitted "
                "bound is uncertain: compare with a fit that has no shape.",
            )
        (row,) = found.return_levels
        if row.level is not None:
            limits = " to ".join("no limit" if each is None else f"{each:.4g}" for each in (row.lower, row.upper))
            yield Caution(
                "fit-uncertainty",
                f"The model of {name} is taken as exact, and no interval here includes its uncertainty. Its level for "
                f"{span_text(period)} is {row.level:.4g}, with a {100 * found.confidence:g}% interval of {limits}. "
                f"To allow for that, multiply {name} by a random model factor.",
            )
