"""`wavetail study`: from a site's files to its design basis, with no server."""

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from analyses.study import ANALYSIS
from schemas.analyses.study import StudyRequest, StudyResult
from schemas.datasets import UploadOptions
from schemas.problems import InvalidError
from service.choices.options import Typed, build, options_of
from service.cli.arguments import Parser, add_options, files_named, read_request

_SUFFIXES = (".pdf", ".docx", ".xlsx", ".html", ".htm")
_SITE = {"site": "name", **{name: name for name in ("project", "client", "latitude", "longitude", "depth", "datum")}}
_GAUGE = "water_level"
_OUT_HELP = "Write the document as .pdf, .docx, .xlsx or .html. Repeat it for several."
_GAUGE_HELP = "A tide gauge's files, for the sea level. By default, the record's own water level."
_DATASET, _GAUGE_DATASET, _JOB = "files", "gauge", "study"


def run(words: Sequence[str]) -> None:
    found = vars(_parser().parse_intermixed_args(words))
    files, gauge_files = files_named(found["files"]), files_named(found["gauge"])
    for path in found["out"]:
        if path.suffix.lower() not in _SUFFIXES:
            raise InvalidError(f"--out takes a file that ends in {', '.join(_SUFFIXES)}, not '{path}'.")
        if any(path.exists() and path.samefile(each) for each in (*files, *gauge_files)):
            raise InvalidError(f"--out would write over the record '{path}'.")

    def typed(part: str, model: Any) -> dict[str, list[str]]:
        return {name: found.get(f"{part}:{name}") or [] for name in options_of(model)}

    ids = {"dataset": _DATASET, "version": None, _GAUGE: _GAUGE_DATASET if gauge_files else None}
    start = (read_request(found["request"]) if found["request"] else {}) | ids | {f"{_GAUGE}_version": None}
    request = build(StudyRequest, typed("study", StudyRequest), start)
    # The site's position also picks the nearest point of a grid.
    place = {
        name: [str(value)]
        for name, value in request.site.model_dump(include={"latitude", "longitude"}, exclude_none=True).items()
    }
    uploads: dict[str, tuple[list[Path], Typed]] = {
        dataset_id: (paths, place | {name: text for name, text in typed(part, UploadOptions).items() if text})
        for dataset_id, paths, part in [(_DATASET, files, "upload"), (_GAUGE_DATASET, gauge_files, _GAUGE)]
        if paths
    }
    _study(request, uploads, found["out"], found["json"])


def _study(request: StudyRequest, uploads: dict[str, tuple[list[Path], Typed]], out: list[Path], as_json: bool) -> None:
    from service.cli.local import read_files
    from service.cli.scratch import scratch

    ANALYSIS.check(request)
    with scratch() as jobs:
        for dataset_id, (paths, typed) in uploads.items():
            print(f"Reading {paths[0] if len(paths) == 1 else f'{len(paths)} files'}", file=sys.stderr)
            jobs.keep(*read_files(dataset_id, paths, typed))
        print("Running the study", file=sys.stderr)
        result = jobs.finish(ANALYSIS, request, _JOB)
        if as_json:
            print(json.dumps(result.model_dump(mode="json"), indent=2))
        else:
            _print_summary(result)
        for path in out:
            jobs.write(_JOB, {"report": path})
    if not (out or as_json):
        print("Add --out basis.pdf to write the whole document.", file=sys.stderr)


def _print_summary(result: StudyResult) -> None:
    from service.cli.printing import print_result
    from wavetail.methods.study.views import design_values_table, undone_table

    print_result(ANALYSIS, result, [design_values_table(result), undone_table(result)])


def _parser() -> argparse.ArgumentParser:
    parser = Parser(
        "wavetail study",
        "%(prog)s FILE... --out basis.pdf [OPTIONS]",
        f"{ANALYSIS.description} It needs no server.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help="The record, or its folder. Files are joined in time.")
    add("-o", "--out", type=Path, action="append", default=[], metavar="FILE", help=_OUT_HELP)
    gauge: dict[str, Any] = {"dest": "gauge", "type": Path, "nargs": "+", "action": "extend", "default": []}
    add("--water-level", metavar="FILE", help=_GAUGE_HELP, **gauge)
    add("--water_level", help=argparse.SUPPRESS, **gauge)
    add("--request", type=Path, metavar="FILE", help="A request as JSON. Options override its fields.")
    add("--json", action="store_true", help="Print the whole result as JSON.")
    site, options = parser.add_argument_group("the site"), options_of(StudyRequest)
    for flag, name in _SITE.items():
        common: dict[str, Any] = {"dest": f"study:site.{name}", "action": "append"}
        site.add_argument(f"--{flag}", metavar=name.upper(), help=options[f"site.{name}"].help, **common)
        site.add_argument(f"--site.{name}", f"--site-{name}", help=argparse.SUPPRESS, **common)
    own = [name for name in options if name.startswith(("site", _GAUGE))]
    taken = add_options(parser.add_argument_group("the study"), "study", StudyRequest, (), own) | _SITE.keys()
    taken |= add_options(parser.add_argument_group("reading the files"), "upload", UploadOptions, taken)
    add_options(parser.add_argument_group("reading the gauge's files"), _GAUGE, UploadOptions, taken)
    return parser
