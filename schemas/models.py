"""Stored models, and what they answer without a job."""

from datetime import datetime

from schemas.analyses.design import DesignLevel
from schemas.base import Answer, Caution, Number, Owned
from schemas.fits import Convention, ReturnLevel


class ModelSummary(Owned):
    kind: str
    created: datetime
    job: str
    dataset: str | None
    version: int | None
    variable: str
    feed: str | None


class ReturnLevels(Answer):
    model: str
    unit: str | None
    datum: str | None = None
    """What a sea level is measured from."""
    convention: Convention
    interval: str
    confidence: float
    return_levels: list[DesignLevel | ReturnLevel]
    warnings: list[Caution]
    """The fit's own warnings, and any about these periods."""


class Exceedance(Answer):
    model: str
    level: float
    datum: str | None = None
    """What a sea level is measured from."""
    years: float
    convention: Convention
    rate: Number
    """Independent exceedances a year."""
    return_period: Number
    probability: float
    """Of meeting the level at least once in `years`."""
    lower: Number = None
    """`lower` and `upper` are the limits of `probability`. Only a design model knows them."""
    upper: Number = None
    predictive: Number = None
    """The probability averaged over a design model's uncertainty."""
    hours_per_year: Number = None
    """The mean time beyond the level. Only a mixture knows it; other models give null."""
    warnings: list[Caution]
