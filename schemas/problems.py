"""Errors as RFC 9457 problems, and the exceptions that carry them."""

from collections.abc import Iterable, Mapping
from http import HTTPStatus
from typing import Any

from schemas.base import Answer


class FieldError(Answer):
    pointer: str
    """A JSON pointer into the request, or `/name` for a query or header parameter."""
    detail: str


_SORTS = {
    400: "malformed-request",
    401: "credentials-needed",
    403: "forbidden",
    404: "not-found",
    405: "method-not-allowed",
    409: "conflict",
    413: "too-large",
    422: "invalid-request",
    424: "source-failed",
    429: "rate-limit",
    503: "unavailable",
}


def problem_type(status: int, sort: str | None = None) -> str:
    """The `type` of a problem. These are part of the contract, and docs/api.md lists them."""
    return f"urn:wavetail:problem:{sort or _SORTS.get(status, 'internal-error' if status == 500 else f'http-{status}')}"


class Problem(Answer):
    type: str = "about:blank"
    """A stable name of the cause, such as urn:wavetail:problem:not-found."""
    title: str
    status: int
    detail: str
    """The cause and the remedy."""
    errors: list[FieldError] = []


class ServiceError(Exception):
    """The base of every error that a caller is told about. `field` is a path such as `exclude/0/end`.

    `sort` names a cause that a program may want to tell from the others of its status.
    """

    status = 500

    def __init__(
        self, detail: str, field: str | None = None, headers: dict[str, str] | None = None, sort: str | None = None
    ) -> None:
        super().__init__(detail)
        self.sort = sort or ("idempotency-key-reused" if field == "Idempotency-Key" else None)
        self.headers = headers or {}
        located = field is not None or self.status == 422
        self.errors = [FieldError(pointer=f"/{field}" if field else "", detail=detail)] if located else []

    @property
    def problem(self) -> Problem:
        title, named = HTTPStatus(self.status).phrase, problem_type(self.status, self.sort)
        return Problem(type=named, title=title, status=self.status, detail=str(self), errors=self.errors)


class UnauthorisedError(ServiceError):
    status = 401


class ForbiddenError(ServiceError):
    status = 403


class NotFoundError(ServiceError):
    status = 404


class ConflictError(ServiceError):
    status = 409


class TooLargeError(ServiceError):
    status = 413


class TooManyError(ServiceError):
    status = 429


class UnavailableError(ServiceError):
    status = 503


class InvalidError(ServiceError):
    status = 422

    @classmethod
    def from_validation(cls, failures: Iterable[Mapping[str, Any]], document: Any = None) -> "InvalidError":
        """From Pydantic's `errors()`. `document` is the input, which tells fields from union labels."""
        errors = [
            FieldError(pointer=_pointer(failure, document), detail=_message(failure))
            for failure, _ in zip(failures, range(20), strict=False)
        ]
        error = cls("; ".join(f"{each.pointer[1:] or 'request'}: {each.detail}" for each in errors))
        error.errors = errors
        return error


def _message(failure: Mapping[str, Any]) -> str:
    if failure["type"] == "extra_forbidden":
        return "Unknown field. Remove it, or check its spelling in /docs"
    if failure["type"] == "json_invalid":
        return f"The body is not valid JSON ({failure.get('ctx', {}).get('error', 'it cannot be parsed')})"
    if failure["type"] in ("model_type", "model_attributes_type"):
        return "Write this as a JSON object. /docs lists its fields"
    if failure["type"] == "union_tag_not_found":
        return f"Add the field {failure['ctx']['discriminator']}, which says what sort this is. /docs lists the choices"
    return _printable(failure["msg"].removeprefix("Value error, "))


def _pointer(failure: Mapping[str, Any], document: Any) -> str:
    path, node, location = [], document, failure["loc"]
    for position, part in enumerate(location, 1):
        if (isinstance(node, dict) and part in node) or (
            isinstance(node, list) and isinstance(part, int) and part < len(node)
        ):
            node = node[part]
        elif document is not None and not (failure["type"] == "missing" and position == len(location)):
            continue
        path.append(str(part).replace("~", "~0").replace("/", "~1"))
    return _printable("".join(f"/{part}" for part in path))


def _printable(text: str) -> str:
    return text.encode(errors="replace").decode()[:500]
