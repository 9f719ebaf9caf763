"""One analysis with no server: the same job path, on a database that is thrown away."""

import json
import sys
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import polars as pl

from schemas.base import Request
from schemas.datasets import Dataset, UploadOptions
from schemas.problems import InvalidError
from schemas.settings import Settings
from service.cli.arguments import FITTED_MODEL, Arguments
from service.cli.printing import print_job, progress_bar
from service.cli.servers import open_database
from service.defaults import is_of_records
from service.options import Typed, build, options_of
from service.reports import tasks
from service.reports.subject import Subject
from service.tables import as_xlsx, table_csv
from store import datasets, jobs, lifecycle
from store.database import Database
from store.jobs import JobRow
from workers.datasets import create_dataset, load_series
from workers.kind import Analysis
from workers.runner import run_job
from workers.submission import submit
from workers.uploads import read_upload

# Fixed ids, so that the same command prints the same result.
_DATASET, _JOB, _FIT_JOB = "files", "analysis", FITTED_MODEL.removesuffix("-1")
_SUFFIXES = {"report": (".html", ".htm"), "tables": (".xlsx", ".csv"), "series": (".csv",)}


@dataclass(frozen=True)
class _Workshop:
    settings: Settings
    database: Database

    def finish(self, analysis: Analysis[Any, Any], request: Request, job_id: str) -> JobRow:
        """Run a job, and any parts that it splits into, in this process."""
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
        return job

    def _claim(self) -> lifecycle.Claim | None:
        with self.database.write() as connection:
            return lifecycle.claim(connection, "command line", self.settings.lease_seconds)


def run(arguments: Arguments) -> None:
    _check(arguments)
    analysis, start = arguments.analysis, arguments.request
    with tempfile.TemporaryDirectory() as folder:
        settings = Settings(data_dir=Path(folder), database_url=None)
        with closing(open_database(settings)) as database:
            workshop = _Workshop(settings, database)
            dataset = _read(database, arguments) if arguments.files else None
            if arguments.fit and "model" in options_of(analysis.request):
                start = {**start, "model": FITTED_MODEL}
            request = _request(analysis, arguments.typed["analysis"], start, dataset)
            if arguments.fit:
                fit = workshop.finish(
                    arguments.fit, _request(arguments.fit, arguments.typed["fit"], {}, dataset), _FIT_JOB
                )
                for warning in (fit.result or {}).get("warnings", ()):
                    print(
                        f"Warning of the {arguments.fit.kind} ({warning['code']}): {warning['message']}",
                        file=sys.stderr,
                    )
            job = workshop.finish(analysis, request, _JOB)
            if arguments.as_json:
                print(json.dumps(job.result, indent=2))
            else:
                print_job(job)
            _write(Subject.load(database, "jobs", _JOB), arguments.outputs)


def _check(arguments: Arguments) -> None:
    """Refuse now what would otherwise fail after the work is done."""
    kind, options = arguments.analysis.kind, options_of(arguments.analysis.request)
    if not arguments.files and (arguments.fit or ("dataset" in options and options["dataset"].required)):
        raise InvalidError(f"Name the files to analyse, as in: wavetail analyse buoy.csv --kind {kind}")
    if arguments.files and not arguments.fit and "dataset" not in options:
        raise InvalidError(
            f"{kind} reads no files. Give its request with --request, or fit the files first with --fit."
        )
    if "series" in arguments.outputs and "dataset" not in arguments.analysis.result.model_fields:
        raise InvalidError(f"{kind} makes no series for --series to write.")
    for name, path in arguments.outputs.items():
        # Also what keeps `--report buoy.csv` from writing over the record.
        if name in _SUFFIXES and path.suffix.lower() not in _SUFFIXES[name]:
            raise InvalidError(f"--{name} takes a file that ends in {' or '.join(_SUFFIXES[name])}, not '{path}'.")
        if any(path.exists() and path.samefile(each) for each in arguments.files):
            raise InvalidError(f"--{name} would write over the record '{path}'.")


def _read(database: Database, arguments: Arguments) -> Dataset:
    options = build(UploadOptions, arguments.typed["upload"])
    name, record = read_upload([(path.name, path.read_bytes()) for path in arguments.files], options)
    dataset = create_dataset(database, name, record, _DATASET)
    for note in dataset.notes:
        print(f"Note: {note}", file=sys.stderr)
    return dataset


def _request(analysis: Analysis[Any, Any], typed: Typed, start: Mapping[str, Any], dataset: Dataset | None) -> Request:
    if dataset and "dataset" in options_of(analysis.request):
        start = {**start, "dataset": dataset.id, "version": None}
        if is_of_records(analysis) and not (typed.get("variables") or start.get("variables")):
            # Of several others none is picked: the error then lists them.
            start = {"variable": next(iter(dataset.variables)) if len(dataset.variables) == 1 else "hs", **start}
    return build(analysis.request, typed, start)


def _write(subject: Subject, outputs: Mapping[str, Path]) -> None:
    for name, path in outputs.items():
        try:
            for file, content in _files(subject, name, path):
                file.parent.mkdir(parents=True, exist_ok=True)
                file.write_bytes(content)
        except OSError as error:
            raise InvalidError(f"'{path}' could not be written: {error.strerror}.") from error
        print(f"Wrote {path}", file=sys.stderr)


def _files(subject: Subject, output: str, path: Path) -> Iterator[tuple[Path, bytes]]:
    if output == "report":
        yield path, tasks.report(subject.database, subject.collection, subject.id)
    elif output == "tables":
        yield path, table_csv(subject.tables[0]).encode() if path.suffix.lower() == ".csv" else as_xlsx(subject.tables)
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
