"""Jobs, in the words of OGC API - Processes."""

from datetime import datetime
from typing import Literal

from pydantic import Field

from schemas.base import Answer
from schemas.problems import Problem

Status = Literal["accepted", "running", "successful", "failed", "dismissed"]
ENDED = ("successful", "failed", "dismissed")


class JobSummary(Answer):
    """A job without its result."""

    id: str
    kind: str
    status: Status
    progress: int = Field(ge=0, le=100)
    created: datetime
    started: datetime | None
    finished: datetime | None
    error: Problem | None
