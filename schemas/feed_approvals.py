"""Why a feed holds a refit back, and a person's say on it."""

from datetime import datetime
from typing import Literal

from schemas.base import Answer, Id, Name, Request


class DoubtedReading(Answer):
    """The peak of an event that is not surely a storm."""

    time: datetime
    value: float
    why: Literal["suspect", "implausible", "abrupt", "unconfirmed"]
    start: datetime
    end: datetime
    """With `start`, spans the event's highest readings: the range to set aside if they are wrong."""


class Hold(Answer):
    reason: Literal["doubted-readings", "impossible-level", "needs-approval", "gone-back"]
    message: str
    readings: list[DoubtedReading] = []
    """The most extreme first, and twenty at most."""


class ApprovalRequest(Request):
    model: Id | None = None
    """A held model, or one from the history to go back to. By default, every model that is held."""
    comment: Name | None = None


class Approval(Answer):
    by: str | None
    """The name of the key or signed-on user. Null on a service with no keys."""
    time: datetime
    comment: str | None
    went_back: bool
    """True if it chose an earlier model, which then stands until another is approved."""
