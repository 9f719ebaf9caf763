"""What the methods that rest on a fitted model share: finding that model, and showing their results."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import Field, InstanceOf

from wavetail.errors import Caution, InputError
from wavetail.extremes.model import Convention
from wavetail.methods.design import design
from wavetail.methods.design_options import DesignOptions
from wavetail.methods.design_readings import levelled, readings_of
from wavetail.methods.display import as_html, as_plain_text
from wavetail.methods.fit import Fit
from wavetail.methods.options import FitOptions, Periods, RecordOptions
from wavetail.methods.variables import Variables
from wavetail.plots.chart import Chart
from wavetail.records.record import Series
from wavetail.tables import Table

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class DerivedOptions(RecordOptions):
    """With no `model`, a design model is fitted to `variable`."""

    variable: str | None = None  # type: ignore[assignment]
    model: InstanceOf[Fit] | None = None
    cyclones: bool | None = None
    return_periods: Periods = FitOptions.model_fields["return_periods"].default
    convention: Convention | None = None
    confidence: Annotated[float, Field(ge=0.5, le=0.999)] = 0.95

    def modelled(self, variables: Variables) -> str:
        """The name in the record of the model's variable, or with no model of the one to fit."""
        usual = next(iter(variables.columns))
        if len(variables.columns) > 1:  # A notebook's series with no name is called value.
            usual = "value" if "value" in variables.columns and "hs" not in variables.columns else "hs"
        if self.model and self.model.variable in variables.columns:
            return self.model.variable
        name = variables.name(self.variable or usual)
        if self.model and self.model.variable not in (name, "value") and name != "value":
            raise InputError(f"The model is of {self.model.variable}, which this record does not hold.", "model")
        return name

    def readings(self, variables: Variables, name: str) -> Series:
        """Those that the model was fitted to, or will be, within these options' own times."""
        if self.model is None:
            return levelled(variables.selected(self, name), DesignOptions(variable=name)).series
        return Variables.of({name: readings_of(self.model, variables, name)}).selected(self, name)

    def fit(self, variables: Variables, name: str, **more: Any) -> Fit:
        """The model that was given, or else a design model of `name`, fitted with `more` of its options."""
        if self.model is None:
            shared = {field: getattr(self, field) for field in DerivedOptions.model_fields if field != "model"}
            return design(variables, DesignOptions(**{**shared, "variable": name, **more}))
        for field, value in {"cyclones": self.cyclones, **more}.items():
            own = self.model.details.get(field, getattr(self.model.options, field, None))
            if (variables.name(value, field) if isinstance(value, str) else value) not in (None, own):
                raise InputError(f"{field} belongs to the fit of the model. Set it there, or give no model.", field)
        if self.model.model.tail == "lower":
            raise InputError("The model is of a lower tail. Give one of the upper tail.", "model")
        return self.model


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class Derived(ABC):
    """Its attributes have the names of the job's result. `notes` are those on taking the readings.

    `failure` says why the model's design level is impossible, if it is. The numbers are then arithmetic only.
    """

    convention: Convention
    failure: str | None
    warnings: list[Caution]
    notes: Sequence[str] = ()

    @abstractmethod
    def tables(self) -> list[Table]:
        """The main table first."""

    @abstractmethod
    def chart(self) -> Chart:
        """The main chart."""

    def plot(self) -> "Figure":
        from wavetail.plots.render import as_figure

        return as_figure(self.chart())

    def _shown(self) -> tuple[list[Table], list[Caution]]:
        failed = [Caution("fit-failed", self.failure)] if self.failure else []
        return self.tables()[:1], [*failed, *self.warnings, *(Caution("note", note) for note in self.notes)]

    def _repr_html_(self) -> str:
        return as_html(*self._shown())

    def __repr__(self) -> str:
        return as_plain_text(*self._shown())
