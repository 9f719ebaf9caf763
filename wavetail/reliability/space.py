"""The variables of a problem as a map from independent standard normal coordinates u."""

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.reliability.distributions import Lognormal, Normal
from wavetail.reliability.longuet_higgins import LonguetHiggins
from wavetail.reliability.nataf import Correlation, correlation_matrix, score_correlations
from wavetail.reliability.tabulated import Map, tabulate
from wavetail.reliability.variables import Variable


class Space:
    """An array of points has one row for each of `names` and one column for each point.

    `waves` maps the names of a height and a period to their joint distribution. The other variables may be
    correlated, and are ordered by name so that the order in which they are given changes nothing.
    """

    def __init__(
        self,
        variables: Mapping[str, Variable],
        waves: Mapping[tuple[str, str], LonguetHiggins] | None = None,
        correlations: Sequence[Correlation] = (),
    ) -> None:
        self.variables, self.waves = dict(sorted(variables.items())), dict(waves or {})
        self.names = (*self.variables, *(name for pair in self.waves for name in pair))
        self.correlations = list(correlations)
        self.score_correlations = score_correlations(self.variables, correlations)
        self._factor = _cholesky(correlation_matrix(self.names, self.score_correlations)) if correlations else None
        self._known: dict[Variable, Map] = {}

    @property
    def size(self) -> int:
        return len(self.names)

    def with_variable(self, name: str, variable: Variable) -> "Space":
        changed = Space({**self.variables, name: variable}, self.waves, self.correlations)
        changed._known = dict(self._known)
        return changed

    def values(self, u: Floats, tabulated: bool = False) -> dict[str, Floats]:
        """Each variable at each point. `tabulated` pays off from some thousands of points."""
        scores = dict(zip(self.names, u if self._factor is None else self._factor @ u, strict=True))
        values = {
            name: (self._tables[name] if tabulated else variable.value)(scores[name])
            for name, variable in self.variables.items()
        }
        for (height, period), wave in self.waves.items():
            pair = wave.tabulated if tabulated else wave.values
            values[height], values[period] = pair(scores[height], scores[period])
        return values

    def point(self, u: Floats) -> dict[str, float]:
        return {name: float(value[0]) for name, value in self.values(u[:, None]).items()}

    def sensitivities(self, normal: Floats) -> dict[str, float]:
        """A direction in u as a unit vector over the variables' own scores, which no ordering affects."""
        direction = normal if self._factor is None else np.linalg.solve(self._factor.T, normal)
        return dict(zip(self.names, (direction / np.linalg.norm(direction) + 0.0).tolist(), strict=True))

    @cached_property
    def _tables(self) -> dict[str, Map]:
        """Equal variables share one."""
        for variable in set(self.variables.values()) - self._known.keys():
            cheap = isinstance(variable, Normal | Lognormal)
            self._known[variable] = variable.value if cheap else tabulate(variable.value)
        return {name: self._known[variable] for name, variable in self.variables.items()}


def _cholesky(matrix: Floats) -> Floats:
    try:
        return np.linalg.cholesky(matrix).astype(np.float64)
    except np.linalg.LinAlgError:
        raise InputError(
            "These correlations cannot all hold at once: their matrix is not positive definite. Weaken some of "
            "them, and remember that a pair that is not listed has a correlation of 0.",
            "correlation",
        ) from None
