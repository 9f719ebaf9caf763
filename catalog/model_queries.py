"""What a stored model answers without a job."""

from collections.abc import Sequence

from catalog.models import StoredModel
from schemas.fits import Convention
from schemas.models import Exceedance, ReturnLevels
from wavetail.errors import InputError


def return_levels(
    model: StoredModel,
    periods: Sequence[float] = (),
    month: int | None = None,
    convention: Convention | None = None,
    interval: str | None = None,
    confidence: float | None = None,
) -> ReturnLevels:
    try:
        levels = model.fit.return_levels(periods, month, convention, interval, confidence)
    except InputError as error:
        raise InputError(str(error), "period" if error.field == "return_periods" else error.field) from error
    return ReturnLevels(
        model=model.result.model,
        unit=model.result.unit,
        datum=model.result.datum,
        **levels.options.model_dump(include={"convention", "interval", "confidence"}),
        return_levels=levels,
        warnings=levels.warnings,
    )


def exceedance(model: StoredModel, level: float, years: float, month: int | None = None) -> Exceedance:
    found = model.fit.exceedance(level, years, month)
    of_model = model.result.model_dump(include={"model", "datum", "convention"})
    return Exceedance(level=level, years=years, **of_model, **vars(found))
