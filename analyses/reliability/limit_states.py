"""A reliability request as a limit state: its checks, its variables, and what they mean."""

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from catalog.models import StoredModel
from schemas.analyses.reliability import ModelVariable, ReliabilityRequest, VariableEcho
from schemas.distributions import NamedDistribution
from wavetail.errors import InputError
from wavetail.methods.model_uncertainty import life_extreme
from wavetail.reliability.distributions import Marginal, Normal
from wavetail.reliability.formula import NAME, Formula, parse
from wavetail.reliability.limit_state import LimitState
from wavetail.reliability.longuet_higgins import LonguetHiggins
from wavetail.reliability.naming import marginal
from wavetail.reliability.nataf import Correlation
from wavetail.reliability.space import Space
from wavetail.reliability.tabulated import Map
from wavetail.reliability.truncation import Truncation
from wavetail.reliability.variables import Extreme, Mapped, Variable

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
    if unknown := sorted(request.characteristic.keys() - set(space.names)):
        raise InputError(f"{unknown[0]!r} is not a random variable, so it has no partial factor.", "characteristic")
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

    def truncation(value: Map) -> Truncation | None:
        limits = given.truncate
        return Truncation.of(value, limits.lower, limits.upper, f"variables/{name}/truncate") if limits else None

    if given.basis == "extreme":
        whole = life_extreme(model.fit, given.years)
        return replace(whole, truncation=truncation(whole.value))
    if (level := getattr(model.fit.model, "point_in_time_level", None)) is None:
        raise InputError(
            f"A {model.summary.kind} model describes extremes only. Fit a mixture for a point-in-time value.",
            f"variables/{name}/basis",
        )
    return Mapped(cut.applied(level) if (cut := truncation(level)) else level)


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
        parameters = {"years": variable.years, **(variable.truncation.parameters if variable.truncation else {})}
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
        unit=model.result.level_unit if model else None,
    )
