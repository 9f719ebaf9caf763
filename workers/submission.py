"""Accepting a job: cheap checks, then one row."""

import hashlib
import json
from collections.abc import Callable, Iterable
from functools import partial
from typing import TypeVar

import sqlalchemy as sa

from catalog.datasets import variable_name
from schemas.base import Request
from schemas.problems import InvalidError, NotFoundError, TooManyError
from store import datasets, jobs, keys, lifecycle, models
from store.database import Database, new_id
from store.idempotency import key_reused
from workers.registry import JOB_KINDS

_Request = TypeVar("_Request", bound=Request)


def resolve(connection: sa.Connection, request: _Request) -> _Request:
    """Check that what the request names exists, and pin its dataset's version."""
    _require(partial(models.summary, connection), request.models_used())
    _require(partial(datasets.get, connection), request.datasets_used())
    for field, version in request.other_datasets():
        try:
            other = datasets.get(connection, getattr(request, field), getattr(request, version))
        except NotFoundError as error:
            raise InvalidError(str(error), version if error.errors[0].pointer == "/version" else field) from error
        request = request.model_copy(update={version: other.version})
    if (dataset_id := getattr(request, "dataset", None)) is None:
        return request
    try:
        dataset = datasets.get(connection, dataset_id, getattr(request, "version", None))
    except NotFoundError as error:
        raise InvalidError(str(error), error.errors[0].pointer[1:]) from error
    for field, variable in request.variables_used():
        variable_name(dataset, variable, field)
    return request.model_copy(update={"version": dataset.version})


def _require(find: Callable[[str], object], named: Iterable[tuple[str, str]]) -> None:
    found = set()
    for field, each in named:
        try:
            if each not in found:
                find(each)
        except NotFoundError as error:
            raise InvalidError(str(error), field) from error
        found.add(each)


def submit(
    database: Database,
    kind: str,
    request: Request,
    owner: str = "",
    idempotency_key: str | None = None,
    job_id: str | None = None,
    most_unfinished: int | None = None,
) -> str:
    """Queue a job and return its id, or that of the job first sent with this idempotency key."""
    JOB_KINDS[kind].check(request)
    canonical = json.dumps([kind, request.model_dump(mode="json", exclude_defaults=True)], sort_keys=True)
    fingerprint = hashlib.sha256(canonical.encode()).hexdigest()

    def attempt() -> str:
        with database.write() as connection:
            if owner:
                keys.lock(connection, owner)
            if idempotency_key and (earlier := jobs.by_idempotency_key(connection, owner, idempotency_key)):
                if earlier.fingerprint != fingerprint:
                    raise key_reused()
                return earlier.id
            if owner and most_unfinished and jobs.count_unfinished(connection, owner) >= most_unfinished:
                detail = f"This key has {most_unfinished} unfinished jobs, its limit. Wait for one, or cancel one."
                raise TooManyError(detail, headers={"Retry-After": "5"}, sort="too-many-jobs")
            fields, chosen = resolve(connection, request).model_dump(mode="json"), job_id or new_id()
            lifecycle.submit(connection, chosen, kind, fields, owner, idempotency_key, fingerprint)
            return chosen

    try:
        return attempt()
    except sa.exc.IntegrityError:  # A twin with the same key committed first.
        return attempt()
