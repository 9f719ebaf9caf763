"""`wavetail.read`."""

import os
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator

from wavetail.errors import InputError
from wavetail.methods.options import Options
from wavetail.notation import Step, pairs
from wavetail.notebook.keywords import validated
from wavetail.records.options import DateOrder, ReadOptions
from wavetail.records.reading import files_in, read_paths
from wavetail.records.record import Record

_Pairs = Annotated[
    dict[str, str],
    BeforeValidator(
        lambda given: (
            {name: str(each) for name, each in given.items()} if isinstance(given, dict) else pairs(str(given))
        )
    ),
]
_Split = BeforeValidator(
    lambda given: [str(each).strip() for each in (given if isinstance(given, list | tuple) else str(given).split(","))]
)


class _Keywords(Options):
    """An upload's options. Lists and pairs may be Python's own, or text as in a URL."""

    name: str | None = None
    timezone: str | None = None
    date_order: DateOrder | None = None
    time_column: str | None = None
    step: Step | None = None
    columns: _Pairs = {}
    units: _Pairs = {}
    missing: Annotated[list[float], _Split] = []
    decimal: Literal["point", "comma"] | None = None
    encoding: str | None = None
    sheet: str | None = None
    select: _Pairs = {}
    latitude: float | None = None
    longitude: float | None = None
    bad_flags: Annotated[list[str], _Split] | None = None
    qc: Literal["on", "off"] = "on"


def read(*paths: str | os.PathLike[str], **options: Any) -> Record:
    """The record in these files or folders, indexed by variable. The keywords are those of an upload."""
    if not paths or not all(isinstance(path, str | os.PathLike) for path in paths):
        raise InputError("paths: Name one or more files or folders, each as its own argument.", "paths")
    chosen = validated(_Keywords, {name: each for name, each in options.items() if each is not None})
    return read_paths(files_in(map(Path, paths)), ReadOptions(**chosen.model_dump(exclude={"name"})))
