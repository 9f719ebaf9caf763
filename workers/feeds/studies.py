"""Keeping a feed's studies current. Each is an ordinary job, on the newest version whose fits are all published."""

from contextlib import suppress

import sqlalchemy as sa

from schemas.analyses.study import StudyRequest
from schemas.feeds import FeedRequest, FeedStudy
from schemas.problems import InvalidError, NotFoundError
from store import datasets, jobs, lifecycle
from store.database import new_id
from store.feeds import Memory
from workers.feeds.planning import STUDY, PlannedStudy, planned_studies
from workers.submission import resolve


def renew_studies(connection: sa.Connection, definition: FeedRequest, dataset_id: str | None, memory: Memory) -> Memory:
    """Queue each study that is out of date, and return the memory that names them."""
    if dataset_id is None:
        return memory
    current = {}
    for study in planned_studies(definition):
        last = memory.studies.get(study.key)
        if version := _published_version(study, datasets.get(connection, dataset_id).version, memory):
            request = study.request.model_copy(update={"dataset": dataset_id, "version": version})
            with suppress(InvalidError):  # Its gauge has been deleted. The job will fail, and say so.
                request = resolve(connection, request)
            if last is None or not _stands(connection, last.job, request):
                last = FeedStudy(analysis=study.key, job=new_id(), version=version, site=request.site.name)
                lifecycle.submit(connection, last.job, STUDY, request.model_dump(mode="json"))
        if last:
            current[study.key] = last
    return memory.model_copy(update={"studies": current})


def _published_version(study: PlannedStudy, newest: int, memory: Memory) -> int:
    """A fit that is held keeps the study at the version of that fit's published model. 0 if there is none."""
    standing = [memory.fitted[each.key] for each in study.fits if each.key in memory.fitted]
    versions = [
        (each.good.version if each.good else 0) if each.held or each.gone_back else each.version for each in standing
    ]
    return min(versions, default=newest)


def _stands(connection: sa.Connection, job_id: str, request: StudyRequest) -> bool:
    """Whether the job is of this request, and has not failed or been deleted."""
    try:
        job = jobs.get(connection, job_id)
    except NotFoundError:
        return False
    return job.summary.status not in ("failed", "dismissed") and StudyRequest.model_validate(job.request) == request
