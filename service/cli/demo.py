"""The example record and its analyses, under the fixed ids that the API's examples use."""

import threading
import time
from contextlib import suppress
from typing import Any

from analyses.registry import ANALYSES
from catalog.datasets import create_dataset
from schemas.jobs import ENDED
from schemas.problems import NotFoundError, ServiceError
from store import datasets, jobs
from store.database import Database
from store.jobs import JobRow
from wavetail.records.example import example_record
from workers.submission import submit

EXAMPLE = "example"
EXAMPLE_DESIGN = "example-design"
EXAMPLE_MIXTURE = "example-mixture"
EXAMPLE_SIMULATION = "example-simulation"

_SIMULATION_THREAD = "example simulation"


def load_example(database: Database) -> JobRow:
    """Store the record and queue its analyses, unless an earlier start did. Returns the design job, or else
    the POT job until that has ended: the API's examples need its model.
    """
    try:
        with database.read() as connection:
            datasets.get(connection, EXAMPLE)
    except NotFoundError:
        _forget(database, EXAMPLE, EXAMPLE_DESIGN, EXAMPLE_MIXTURE, EXAMPLE_SIMULATION)
        create_dataset(database, "Synthetic example buoy (not real data)", example_record(), EXAMPLE)
    job = _job(database, EXAMPLE, "pot", {"dataset": EXAMPLE, "variable": "hs"})
    if all(thread.name != _SIMULATION_THREAD for thread in threading.enumerate()):
        threading.Thread(target=_simulate, args=[database], name=_SIMULATION_THREAD, daemon=True).start()
    return (
        _job(database, EXAMPLE_DESIGN, "design", {"dataset": EXAMPLE, "variable": "hs"})
        if job.summary.status in ENDED
        else job
    )


def _simulate(database: Database) -> None:
    """A simulation is accepted only once its model exists, so this waits for the mixture."""
    with suppress(ServiceError):  # The example was deleted, or its mixture cancelled.
        while _job(database, EXAMPLE_MIXTURE, "mixture", ANALYSES["mixture"].example).summary.status not in ENDED:
            time.sleep(0.1)
        _job(database, EXAMPLE_SIMULATION, "simulation", ANALYSES["simulation"].example)


def _job(database: Database, job_id: str, kind: str, request: dict[str, Any]) -> JobRow:
    """The job with this id, which is queued now if there is none."""
    try:
        with database.read() as connection:
            return jobs.get(connection, job_id)
    except NotFoundError:
        _forget(database, job_id)  # Its model outlives a job that has been purged.
        submit(database, kind, ANALYSES[kind].request(**request), job_id=job_id)
        return _job(database, job_id, kind, request)


def _forget(database: Database, *job_ids: str) -> None:
    with database.write() as connection:
        for job_id in job_ids:
            jobs.forget(connection, job_id)
