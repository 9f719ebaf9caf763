"""The OpenAPI document."""

from typing import Any

import yaml
from fastapi import FastAPI

from schemas.problems import Problem
from service.middleware.errors import PROBLEM_TYPE

_PROBLEM = {"content": {PROBLEM_TYPE: {"schema": {"$ref": "#/components/schemas/Problem"}}}}
_KEYS = (
    "An API key, or a token of the company's sign-on. Needed once `wavetail keys create` has made a key or a sign-on "
    "is set. GET takes the read scope, DELETE admin, the rest write."
)
_STATUSES = {
    "400": "The request is malformed",
    "401": "An API key or a token is needed",
    "403": "The key, host or origin is not allowed",
    "404": "No such resource",
    "409": "The resource's state does not allow this",
    "413": "The body is over a limit",
    "422": "The request or its data cannot be used",
    "429": "The key is over a limit; see Retry-After",
    "503": "The database is unavailable, or the service is not ready",
}


def describe_errors(app: FastAPI) -> None:
    """Put problem+json in the document in place of FastAPI's own error type."""
    generate = app.openapi

    def document() -> dict[str, Any]:
        if app.openapi_schema is None:
            app.openapi_schema = _with_problems(generate())
        return app.openapi_schema

    app.openapi = document  # type: ignore[method-assign]


def _with_problems(document: dict[str, Any]) -> dict[str, Any]:
    components = document["components"]
    problem = Problem.model_json_schema(ref_template="#/components/schemas/{model}", mode="serialization")
    components["schemas"].update(problem.pop("$defs"), Problem=problem)
    for unused in ("HTTPValidationError", "ValidationError"):
        components["schemas"].pop(unused, None)
    components["responses"] = {
        f"Problem{status}": {"description": text, **_PROBLEM} for status, text in _STATUSES.items()
    }
    components["securitySchemes"] = {"key": {"type": "http", "scheme": "bearer", "description": _KEYS}}
    document["security"] = [{"key": []}, {}]
    for path in document["paths"].values():
        for operation in path.values():
            operation["responses"].update(
                {status: {"$ref": f"#/components/responses/Problem{status}"} for status in _STATUSES}
            )
    return document


def as_yaml(app: FastAPI) -> str:
    class Plain(yaml.SafeDumper):
        def ignore_aliases(self, data: Any) -> bool:
            return True

    return yaml.dump(app.openapi(), Dumper=Plain, sort_keys=False, allow_unicode=True, width=110)
