"""Jobs on a database that is thrown away, and the files that are written from their results."""

import sys
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import polars as pl

from analyses.kind import Analysis
from catalog.datasets import create_dataset, load_series
from schemas.base import Request
from schemas.datasets import Dataset
from schemas.problems import InvalidError
from schemas.settings import Settings
from service.cli.printing import progress_bar
from service.cli.servers import open_database
from service.documents.formats import format_of
from service.documents.tasks import report
from service.reports import tasks
from service.reports.spreadsheets import table_csv
from service.reports.subject import Subject
from store import datasets, jobs, lifecycle
from store.database import Database
from wavetail.records.record import Record
from workers.runner import run_job
from workers.submission import submit


@dataclass(frozen=True)
class Scratch:
    settings: Settings
    database: Database

    def keep(self, dataset: Dataset, record: Record) -> None:
        create_dataset(self.database, dataset.name, record, dataset.id)

    def finish(self, analysis: Analysis[Any, Any], request: Request, job_id: str) -> Any:
        """Run a job, and any parts that it splits into, in this process. Returns its result."""
        submit(self.database, analysis.kind, request, job_id=job_id)
        with progress_bar(analysis.kind) as advance:
            while claim := self._claim():
                run_job(self.database, self.settings, claim, advance if claim.part is None else lambda _: None)
                with self.database.read() as connection:
                    advance(jobs.summary(connection, job_id).progress / 100)
        with self.database.read() as connection:
            job = jobs.get(connection, job_id)
        if problem := job.summary.error:
            field = problem.errors[0].pointer[1:] if problem.errors else ""
            raise InvalidError(f"{field}: {problem.detail}" if field else problem.detail)
        return analysis.result.model_validate(job.result)

    def write(self, job_id: str, outputs: Mapping[str, Path]) -> None:
        _write(Subject.load(self.database, "jobs", job_id), outputs)

    def _claim(self) -> lifecycle.Claim | None:
        with self.database.write() as connection:
            return lifecycle.claim(connection, "command line", self.settings.lease_seconds)


@contextmanager
def scratch() -> Iterator[Scratch]:
    with tempfile.TemporaryDirectory() as folder:
        settings = Settings(data_dir=Path(folder), database_url=None)
        with closing(open_database(settings)) as database:
            yield Scratch(settings, database)


def _write(subject: Subject, outputs: Mapping[str, Path]) -> None:
    for name, path in outputs.items():
        try:
            with progress_bar(f"writing {path}"):
                files = list(_files(subject, name, path))
            for file, content in files:
                file.parent.mkdir(parents=True, exist_ok=True)
                file.write_bytes(content)
        except OSError as error:
            raise InvalidError(f"'{path}' could not be written: {error.strerror}.") from error
        print(f"Wrote {path}", file=sys.stderr)


def _files(subject: Subject, output: str, path: Path) -> Iterator[tuple[Path, bytes]]:
    if output in ("report", "tables") and (format := format_of(path)):
        yield path, report(subject.database, subject.collection, subject.id, format)
    elif output == "tables":
        yield path, table_csv(subject.tables[0]).encode()
    elif output == "series":
        yield path, _series_csv(subject)
    else:
        for plot in subject.plots:
            chart = plot.chart()
            yield path / f"{plot.name}.svg", tasks.image(chart, "svg")
            yield path / f"{plot.name}.png", tasks.image(chart, "png")


def _series_csv(subject: Subject) -> bytes:
    with subject.database.read() as connection:
        dataset = datasets.get(connection, subject.result.model_dump(include={"dataset"})["dataset"])
        series = load_series(connection, dataset, next(iter(dataset.variables)))
    frame = pl.DataFrame({"time": series.time, "value": series.values})
    return frame.write_csv(datetime_format="%Y-%m-%dT%H:%M:%S%.fZ").encode()
