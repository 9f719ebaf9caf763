"""Keeping a feed's studies current. Each is an ordinary job, on the newest version whose fits are all published."""

import sqlalchemy as sa

from schemas.analyses.study import StudyRequest
from schemas.feeds import FeedStudy
from schemas.problems import InvalidError, NotFoundError, Problem
from store import datasets, feed_alerts, jobs, lifecycle
from store.database import new_id
from store.feeds import Memory, StoredFeed
from workers.feeds.alerts import alert
from workers.feeds.planning import STUDY, PlannedStudy, planned_studies
from workers.submission import resolve


def renew_studies(connection: sa.Connection, feed: StoredFeed, dataset_id: str | None, memory: Memory) -> Memory:
    """Queue each study that is out of date, flag each that has begun to fail, and return the memory of them."""
    if dataset_id is None:
        return memory
    current, failing = {}, []
    for study in planned_studies(feed.definition):
        last = memory.studies.get(study.key)
        error = study_error(connection, last) if last else None
        if version := _published_version(study, datasets.get(connection, dataset_id).version, memory):
            request = study.request.model_copy(update={"dataset": dataset_id, "version": version})
            try:
                request = resolve(connection, request)
            except InvalidError as refusal:  # Its gauge has been deleted, so the job will fail.
                error = refusal.problem
            if last is None or not _stands(connection, last.job, request):
                last = FeedStudy(analysis=study.key, job=new_id(), version=version, site=request.site.name)
                lifecycle.submit(connection, last.job, STUDY, request.model_dump(mode="json"))
        if last:
            current[study.key] = last
        if error:
            failing.append(study.key)
            if study.key not in memory.failing_studies:
                message = f"The study cannot be made. {error.detail}"
                feed_alerts.add(connection, feed, [alert(feed, new_id(), code="refit-failed", message=message)])
    return memory.model_copy(update={"studies": current, "failing_studies": failing})


def study_error(connection: sa.Connection, study: FeedStudy) -> Problem | None:
    """Why its newest job failed, if it did."""
    try:
        return jobs.summary(connection, study.job).error
    except NotFoundError:
        return None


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
