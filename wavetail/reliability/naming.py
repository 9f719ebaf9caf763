"""A distribution from its name and whichever numbers describe it."""

import math
from collections.abc import Mapping
from dataclasses import MISSING, fields

from wavetail.errors import InputError
from wavetail.reliability.bounded import Beta, Truncated
from wavetail.reliability.distributions import (
    Exponential,
    Gamma,
    Gev,
    Gumbel,
    Lognormal,
    Marginal,
    Normal,
    Uniform,
    Weibull,
)
from wavetail.reliability.truncation import Truncation

FAMILIES: dict[str, type[Marginal]] = {
    each.family: each for each in (Normal, Lognormal, Gumbel, Gev, Weibull, Gamma, Uniform, Exponential, Beta)
}
_MOMENTS = ("mean", "sd", "cov")


def marginal(
    distribution: str,
    field: str | None = None,
    *,
    truncate: Mapping[str, float | None] | None = None,
    **given: float | None,
) -> Marginal:
    """By `mean` and `sd` (or `cov`, the sd over the mean), or by the family's parameters. None is not given.

    `truncate` has a `lower` or an `upper` limit, and the other numbers then describe the whole distribution. A family
    with no ends of its own takes `lower` and `upper` alone as those limits. An InputError names its parameter below
    `field`.
    """
    numbers = {name: value for name, value in given.items() if value is not None}
    if not truncate and distribution not in (Uniform.family, Beta.family):
        truncate = {name: numbers.pop(name) for name in ("lower", "upper") if name in numbers}
    try:
        whole = _build(distribution, numbers)
        if not truncate:
            return whole
        return Truncated(whole, Truncation.of(whole.value, truncate.get("lower"), truncate.get("upper")))
    except InputError as error:
        raise InputError(str(error), "/".join(filter(None, (field, error.field))) or None) from None
    except ArithmeticError:
        raise InputError(f"This {distribution} distribution overflows. Check its numbers.", field) from None


def _build(distribution: str, numbers: dict[str, float]) -> Marginal:
    if distribution not in FAMILIES:
        raise InputError(f"Choose a distribution from: {', '.join(FAMILIES)}.", "distribution")
    family = FAMILIES[distribution]
    numbers = _in_usual_terms(family, numbers)
    names = [each.name for each in fields(family)]
    required = [each.name for each in fields(family) if each.default is MISSING]
    by_moments = any(name in numbers for name in _MOMENTS)
    allowed = [*_MOMENTS, *family.kept] if by_moments else names
    remedy = f"Give a {distribution} distribution either mean and sd, or {' and '.join(required)}."
    if extra := [name for name in numbers if name not in allowed]:
        raise InputError(f"{extra[0]} does not belong here. {remedy}", extra[0])
    if missing := [name for name in (("mean", "sd") if by_moments else required) if name not in numbers]:
        raise InputError(f"{missing[0]} is missing. {remedy}", missing[0])
    if by_moments and not numbers["sd"] > 0:
        raise InputError("The sd must be positive. A value that does not vary is a constant.", "sd")
    built = family.from_moments(**numbers) if by_moments else family(**numbers)
    if not all(map(math.isfinite, built.moments())) and family is not Gev:
        raise OverflowError
    return built


def _in_usual_terms(family: type[Marginal], given: dict[str, float]) -> dict[str, float]:
    numbers = dict(given)
    if "cov" in numbers and "mean" in numbers:
        if "sd" in numbers:
            raise InputError("Give sd or cov, not both.", "cov")
        numbers["sd"] = numbers.pop("cov") * abs(numbers["mean"])
    if family in (Exponential, Gamma) and "rate" in numbers and not {"scale", "mean"} & numbers.keys():
        if not numbers["rate"] > 0:
            raise InputError("The rate must be positive.", "rate")
        numbers["scale"] = 1 / numbers.pop("rate")
    if family is Exponential and "mean" in numbers and "sd" not in numbers:
        location = numbers.pop("location", 0.0)
        if not numbers["mean"] > location:
            raise InputError(f"This distribution starts at {location:g}, so its mean must be above that.", "mean")
        numbers["sd"] = numbers["mean"] - location
    if family is Normal and numbers.keys() == {"location", "scale"}:
        return {"mean": numbers["location"], "sd": numbers["scale"]}
    return numbers
