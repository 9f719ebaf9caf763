"""Stored models brought back to life."""

import math
from dataclasses import dataclass
from functools import cached_property

from catalog import state_format
from schemas.fits import FitResult
from schemas.models import ModelSummary
from store.models import ModelRow
from wavetail.errors import Caution
from wavetail.extremes.model import FittedModel, ReturnLevel
from wavetail.methods.fit import Fit, Sample
from wavetail.methods.options import FitOptions


@dataclass(frozen=True)
class StoredModel:
    """The two types are those that the model's kind declares."""

    row: ModelRow
    result_type: type[FitResult]
    model_type: type[FittedModel]

    @property
    def summary(self) -> ModelSummary:
        return self.row.summary

    @cached_property
    def result(self) -> FitResult:
        return self.result_type.model_validate(self.row.result)

    @cached_property
    def fit(self) -> Fit:
        """With the job's own options, so that the job's own levels come back exactly."""
        result, asked = self.result, self.result.provenance.request
        options = FitOptions(
            **result.model_dump(include={"variable", "tail", "convention", "interval", "confidence"}),
            **{name: asked[name] for name in ("resamples", "seed") if name in asked},
            return_periods=[row.period for row in result.return_levels],
        )
        return Fit(
            model=state_format.load(self.row.state, self.model_type),
            variable=result.variable,
            unit=result.unit,
            sample=Sample(**dict(result.sample)),
            options=options,
            levels=[
                ReturnLevel(
                    *(math.nan if each is None else each for each in (row.period, row.level, row.lower, row.upper))
                )
                for row in result.return_levels
            ],
            warnings=[Caution(each.code, each.message) for each in result.warnings],
        )
