"""What the analyses by month and by direction share."""

from collections.abc import Iterable

from schemas.fits import RecordRequest, ReturnLevel
from wavetail.errors import InputError
from wavetail.records.record import Series
from workers.context import Context


def load_partner(request: RecordRequest, context: Context, field: str, named: str | None, usual: str) -> Series:
    """The whole series of the variable `named` in the request's `field`, or else of the `usual` one."""
    variables = context.dataset(request.dataset, request.version).variables
    if named is None and usual not in variables:
        raise InputError(f"The dataset has no {usual}. Set {field} to one of: {', '.join(variables)}.", field)
    partner = context.whole_series(request.dataset, request.version, named or usual)
    if partner.name == context.whole_series(request.dataset, request.version, request.variable).name:
        raise InputError(f"{partner.name} cannot be its own {field}. Name another variable.", field)
    return partner


def null_levels(periods: Iterable[float]) -> list[ReturnLevel]:
    return [ReturnLevel(period=period, level=None, lower=None, upper=None) for period in periods]
