"""What the science says when it cannot answer, or answers with a reservation."""

from dataclasses import dataclass


class InputError(ValueError):
    """The data or the arguments cannot give an answer.

    The message names the cause and the remedy. `field` is the argument to change, as a
    slash-separated path into the request (`threshold`, `variables/A/sd`).
    """

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


class LimitError(InputError):
    """The input is larger than a documented limit."""


@dataclass(frozen=True)
class Caution:
    """A warning about a result: a stable kebab-case `code`, and what to do about it."""

    code: str
    message: str
