"""The example record and its analysis, under the fixed ids that the API's examples use."""

from schemas.problems import NotFoundError
from store import datasets, jobs
from store.database import Database
from store.jobs import JobRow
from wavetail.records.example import example_record
from workers.datasets import create_dataset
from workers.registry import ANALYSES
from workers.submission import submit

EXAMPLE = "example"


def load_example(database: Database) -> JobRow:
    """Store the record and queue its analysis, unless an earlier start did. Returns the job as it stands."""
    try:
        with database.read() as connection:
            datasets.get(connection, EXAMPLE)
    except NotFoundError:
        create_dataset(database, "Synthetic example buoy (not real data)", example_record(), EXAMPLE)
    try:
        with database.read() as connection:
            return jobs.get(connection, EXAMPLE)
    except NotFoundError:
        submit(database, "pot", ANALYSES["pot"].request(dataset=EXAMPLE, variable="hs"), job_id=EXAMPLE)
        return load_example(database)
