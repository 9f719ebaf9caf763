"""A whole study, one branch after another."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from wavetail.errors import Caution, InputError
from wavetail.methods.climate import Climate
from wavetail.methods.contour import Contours
from wavetail.methods.display import as_html, as_plain_text
from wavetail.methods.fit import Fit
from wavetail.methods.recommendation import Recommendation
from wavetail.methods.sea_state import SeaStates
from wavetail.methods.study.branches import branches, merged
from wavetail.methods.study.options import StudyOptions
from wavetail.methods.study.parts import Part
from wavetail.methods.study.quality import Quality
from wavetail.methods.study.risk import LifeRisk
from wavetail.methods.study.views import design_values_table, parts_table
from wavetail.methods.variables import Variables
from wavetail.progress import Progress, stage, unwatched
from wavetail.tables import Table
from wavetail.wording import by_weight

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class Study:
    """Its attributes have the names of the job's result. `notes` are those on taking the readings."""

    return_periods: list[float]
    parts: list[Part]
    warnings: list[Caution]
    quality: dict[str, Quality]
    climate: Climate | None = None
    design: dict[str, Fit] = field(default_factory=dict)
    sea_state: SeaStates | None = None
    contours: list[Contours] = field(default_factory=list)
    sea_level: Fit | None = None
    risk: dict[str, LifeRisk] = field(default_factory=dict)
    second_opinions: dict[str, Recommendation] = field(default_factory=dict)
    notes: Sequence[str] = ()

    def tables(self) -> list[Table]:
        return [design_values_table(self), parts_table(self)]

    def plot(self) -> "Figure":
        """The return levels of the first variable."""
        if (fit := next(iter(self.design.values()), self.sea_level)) is None:
            raise InputError("This study has no return levels to plot. Its parts say why.")
        return fit.plot()

    def _shown(self) -> tuple[list[Table], list[Caution]]:
        return self.tables(), [*self.warnings, *(Caution("note", note) for note in self.notes)]

    def _repr_html_(self) -> str:
        return as_html(*self._shown())

    def __repr__(self) -> str:
        return as_plain_text(*self._shown())


def study(variables: Variables, options: StudyOptions, progress: Progress = unwatched) -> Study:
    """All that a record allows: climate, design values, sea states, contours, sea level, risk and second opinions."""
    planned = branches(variables, options)
    found = merged(branch(stage(progress, index, len(planned))) for index, branch in enumerate(planned))
    found["warnings"] = by_weight(found["warnings"])
    return Study(**found, return_periods=options.return_periods)
