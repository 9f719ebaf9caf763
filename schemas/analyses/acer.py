from typing import Annotated

from pydantic import Field

from schemas.analyses.emc import EmcRequest, EmcResult

Order = Annotated[int, Field(ge=1, le=10_000)]


class AcerRequest(EmcRequest):
    k: Order | None = None
    """An exceedance counts if the k - 1 readings before it are not exceedances. Chosen from the data if absent."""


class AcerResult(EmcResult):
    """q, a and b are for one reading, on the fitted scale: after any logarithm, and negated for a lower tail."""

    k: int
