from typing import Literal

from schemas.analyses.emc import BlockResamples
from schemas.base import Answer, Number
from schemas.fits import FitRequest, FitResult

Moments = Literal["central", "l"]


class HermiteRequest(FitRequest):
    interval: Literal["bootstrap"] | None = None
    """Over years or blocks."""
    resamples: BlockResamples = 1000
    moments: Moments = "l"
    """Match four central moments, or four L-moments, which a single reading sways less."""


class HermiteDiagnostics(Answer):
    form: Literal["softening", "hardening"]
    """softening: the readings are a cubic in a normal. hardening: the normal is a cubic in the readings."""
    monotone: bool
    """Whether the model rises over the whole range of the sample."""
    observed: list[float]
    """Order statistics in rising severity, thinned in the bulk."""
    fitted: list[Number]


class HermiteResult(FitResult):
    moments: Moments
    diagnostics: HermiteDiagnostics
