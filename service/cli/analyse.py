"""One analysis with no server: the same job path, on a database that is thrown away."""

import json
import sys
import tempfile
from pathlib import Path
from typing import Annotated

import typer

from schemas.problems import InvalidError
from schemas.settings import Settings
from service.cli.servers import open_database

CONTEXT: dict[str, bool] = {}


def analyse(
    files: Annotated[list[Path], typer.Argument(exists=True, dir_okay=False)],
    kind: str = "pot",
    variable: Annotated[str | None, typer.Option(help="By default hs, or the only variable.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the whole result as JSON.")] = False,
) -> None:
    """Analyse files with no server."""
    from schemas.datasets import UploadOptions
    from service.cli.printing import print_job
    from store import jobs, lifecycle
    from workers.datasets import create_dataset
    from workers.registry import ANALYSES
    from workers.runner import run_job
    from workers.submission import submit
    from workers.uploads import read_upload

    if kind not in ANALYSES:
        raise InvalidError(f"There is no kind '{kind}'. Choose from: {', '.join(ANALYSES)}.")
    name, record = read_upload([(path.name, path.read_bytes()) for path in files], UploadOptions())
    for note in record.notes:
        print(f"Note: {note}", file=sys.stderr)
    variable = variable or (next(iter(record.variables)) if len(record.variables) == 1 else "hs")
    with tempfile.TemporaryDirectory() as folder:
        settings = Settings(data_dir=Path(folder), database_url=None)
        database = open_database(settings)
        dataset = create_dataset(database, name, record)
        job_id = submit(database, kind, ANALYSES[kind].request(dataset=dataset.id, variable=variable))
        while True:
            with database.write() as connection:
                claim = lifecycle.claim(connection, "command line", settings.lease_seconds)
            if claim is None:
                break
            run_job(database, settings, claim, lambda _: None)
        with database.read() as connection:
            job = jobs.get(connection, job_id)
        database.close()
    if job.summary.error:
        raise InvalidError(job.summary.error.detail)
    if as_json:
        print(json.dumps(job.result, indent=2))
    else:
        print_job(job)
