"""Jobs, in the words of OGC API - Processes."""

from datetime import datetime
from typing import Literal

from pydantic import Field

from schemas.base import Authored
from schemas.problems import Problem

Status = Literal["accepted", "running", "successful", "failed", "dismissed"]
ENDED = ("successful", "failed", "dismissed")


class JobSummary(Authored):
    """A job without its result."""

    kind: str
    status: Status
    progress: int = Field(ge=0, le=100)
    created: datetime
    started: datetime | None
    finished: datetime | None
    error: Problem | None
