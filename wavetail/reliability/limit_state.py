"""A limit state g, or a system of them. Failure is g <= 0."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

import numpy as np

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.reliability.bounded import with_mean
from wavetail.reliability.distributions import Marginal
from wavetail.reliability.formula import Formula
from wavetail.reliability.space import Space

System = Literal["series", "parallel"]

_PILOT = 4096


@dataclass(frozen=True, eq=False)
class LimitState:
    """A series system fails when any of its components does, and a parallel one when all do."""

    space: Space
    components: Mapping[str, Formula]
    constants: Mapping[str, float] = field(default_factory=dict)
    system: System = "series"

    @property
    def is_system(self) -> bool:
        return len(self.components) > 1

    @property
    def names_used(self) -> set[str]:
        return {name for formula in self.components.values() for name in formula.names}

    def with_constant(self, name: str, value: float) -> "LimitState":
        return replace(self, constants={**self.constants, name: value})

    def with_value(self, name: str, value: float, keep_cov: bool = False) -> "LimitState":
        """With a constant at another value, or a variable about another mean. The variable keeps its sd, or its cov."""
        if name not in self.space.names:
            return self.with_constant(name, value)
        if not isinstance(variable := self.space.variables.get(name), Marginal):
            raise InputError(f"{name} is no named distribution. Add a constant to it in the formula, and sweep that.")
        return replace(self, space=self.space.with_variable(name, with_mean(variable, value, keep_cov)))

    def component(self, name: str) -> "LimitState":
        return replace(self, components={name: self.components[name]})

    def margins_at(self, values: Mapping[str, Floats]) -> Floats:
        """One row for each component, at values of the variables."""
        named: dict[str, float | Floats] = {**self.constants, **values}
        margins = np.empty((len(self.components), len(next(iter(values.values())))))
        for row, formula in zip(margins, self.components.values(), strict=True):
            row[:] = formula(named)
        return margins

    def margins(self, u: Floats, tabulated: bool = False) -> Floats:
        """One row for each component, at points of the standard normal space."""
        return self.margins_at(self.space.values(u, tabulated))

    def combine(self, margins: Floats) -> Floats:
        """The margin of the whole, NaN if that of any component is. Components may be in different units."""
        if not self.is_system:
            return margins[0]
        scaled = margins / self.scales[:, None]
        return scaled.min(axis=0) if self.system == "series" else scaled.max(axis=0)

    def __call__(self, u: Floats, tabulated: bool = False) -> Floats:
        return self.combine(self.margins(u, tabulated))

    @cached_property
    def scales(self) -> Floats:
        """The median size of each component's margin. Any positive scale leaves the failure domain as it is."""
        u = np.random.default_rng(0).standard_normal((self.space.size, _PILOT))
        sizes = [row[(row > 0) & (row < np.inf)] for row in np.abs(self.margins(u, tabulated=True))]
        return np.array([np.median(row) if row.size else 1.0 for row in sizes])
