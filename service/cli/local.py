"""One analysis with no server: the code of a job, with nothing kept."""

import json
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from analyses.kind import Analysis
from catalog.uploads import read_upload
from schemas.base import Request
from schemas.datasets import Dataset, UploadOptions
from schemas.fits import FitResult, Result
from schemas.problems import InvalidError
from service.choices.defaults import is_of_records
from service.choices.options import Typed, build, options_of
from service.cli.arguments import FITTED_MODEL, Arguments
from service.cli.printing import print_result, progress_bar
from wavetail.errors import InputError
from wavetail.records.record import Record
from workers.direct import DirectContext, as_dataset

# Fixed ids, so that the same command prints the same result.
_DATASET, _JOB, _FIT_JOB = "files", "analysis", FITTED_MODEL.removesuffix("-1")
_SUFFIXES = {"report": (".html", ".htm", ".pdf", ".docx", ".xlsx"), "tables": (".xlsx", ".csv"), "series": (".csv",)}


def run(arguments: Arguments) -> None:
    _check(arguments)
    analysis, start = arguments.analysis, arguments.request
    dataset, record = (
        read_files(_DATASET, arguments.files, arguments.typed["upload"]) if arguments.files else (None, None)
    )
    if arguments.fit and "model" in options_of(analysis.request):
        start = {**start, "model": FITTED_MODEL}
    request = _request(analysis, arguments.typed["analysis"], start, dataset)
    is_plain_fit = issubclass(analysis.result, FitResult) and not (arguments.fit or any(request.models_used()))
    if dataset and record and is_plain_fit and not arguments.outputs:
        _print(arguments, _run_directly(analysis, request, dataset, record))
        return
    from service.cli.scratch import scratch

    with scratch() as jobs:
        if dataset and record:
            jobs.keep(dataset, record)
        if fit := arguments.fit:
            for warning in jobs.finish(fit, _request(fit, arguments.typed["fit"], {}, dataset), _FIT_JOB).warnings:
                print(f"Warning of the {fit.kind} ({warning.code}): {warning.message}", file=sys.stderr)
        _print(arguments, jobs.finish(analysis, request, _JOB))
        jobs.write(_JOB, arguments.outputs)


def read_files(dataset_id: str, files: Sequence[Path], typed: Typed) -> tuple[Dataset, Record]:
    options = build(UploadOptions, typed)
    with progress_bar("reading"):
        name, record = read_upload([(path.name, path.read_bytes()) for path in files], options)
    for note in record.notes:
        print(f"Note: {note}", file=sys.stderr)
    return as_dataset(dataset_id, name, record), record


def _run_directly(analysis: Analysis[Any, Any], request: Request, dataset: Dataset, record: Record) -> Result:
    try:
        with progress_bar(analysis.kind) as advance:
            analysis.check(request)
            pinned = request.model_copy(update={"version": dataset.version})
            return analysis.run(pinned, DirectContext(_JOB, dataset, record, advance))
    except InputError as error:
        raise InvalidError(f"{error.field}: {error}" if error.field else str(error)) from error


def _print(arguments: Arguments, result: Result) -> None:
    if arguments.as_json:
        print(json.dumps(result.model_dump(mode="json"), indent=2))
    else:
        print_result(arguments.analysis, result)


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


def _request(analysis: Analysis[Any, Any], typed: Typed, start: Mapping[str, Any], dataset: Dataset | None) -> Request:
    if dataset and "dataset" in options_of(analysis.request):
        start = {**start, "dataset": dataset.id, "version": None}
        takes_variable = is_of_records(analysis) and "variable" in options_of(analysis.request)
        if takes_variable and not (typed.get("variables") or start.get("variables")):
            # Of several others none is picked: the error then lists them.
            start = {"variable": next(iter(dataset.variables)) if len(dataset.variables) == 1 else "hs", **start}
    return build(analysis.request, typed, start)
