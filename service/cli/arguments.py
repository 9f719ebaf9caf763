"""The arguments of `wavetail analyse`. A kind's options are made from its request, so they depend on --kind."""

import argparse
import json
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NoReturn

from pydantic import BaseModel

from analyses.kind import Analysis
from analyses.registry import ANALYSES
from schemas.datasets import UploadOptions
from schemas.derived import DerivedRequest
from schemas.problems import InvalidError
from service.choices.options import Option, Typed, options_of

FITTED_MODEL = "fit-1"
"""The id of the model that --fit makes."""

_SET_BY_THE_COMMAND = ("dataset", "version", "model")
_ALSO_OF_THE_FIT = ("variable", "start", "end", "exclude", "max_step", "cyclones", "direction")


@dataclass(frozen=True)
class Arguments:
    files: list[Path]
    analysis: Analysis[Any, Any]
    fit: Analysis[Any, Any] | None
    request: dict[str, Any]
    typed: dict[str, Typed]
    """The options given for each of `analysis`, `fit` and `upload`."""
    as_json: bool
    outputs: dict[str, Path]
    """Where to write each of `report`, `tables`, `plots` and `series`, if it was asked for."""


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        known = [flag for action in self._actions if action.help != argparse.SUPPRESS for flag in action.option_strings]
        near = []
        if typed := re.search(r"unrecognized arguments:.*? (--[\w.-]+)", message):
            near = get_close_matches(typed[1], known, 1)
        elif typed := re.search(r"--(?:kind|fit): invalid choice: '(.*?)'", message):
            near = get_close_matches(typed[1], ANALYSES, 1)
        hint = f" Did you mean {near[0]}?" if near else ""
        kind = " --kind KIND" * ("--kind" in known)
        raise InvalidError(f"{message}.{hint} `{self.prog}{kind} --help` lists the options.")


def parse(words: Sequence[str]) -> Arguments:
    parser = Parser(
        "wavetail analyse", "%(prog)s [FILE...] [--kind KIND] [OPTIONS]", add_help=False, allow_abbrev=False
    )
    parser.add_argument(
        "--kind", default="pot", choices=ANALYSES, metavar="KIND", help=f"One of: {', '.join(ANALYSES)}."
    )
    parser.add_argument(
        "--fit", choices=ANALYSES, metavar="KIND", help=f"First fit this to the files, as the model {FITTED_MODEL}."
    )
    chosen, _ = parser.parse_known_args(words)
    analysis = ANALYSES[chosen.kind]
    usual_fit = "mixture" if analysis.kind == "simulation" else "design"
    derived = issubclass(analysis.request, DerivedRequest)  # Such a kind fits its own model if it is given none.
    fit = ANALYSES.get(chosen.fit or (usual_fit if "model" in options_of(analysis.request) and not derived else ""))
    if chosen.fit and not ANALYSES[chosen.fit].model:
        parser.error(f"--fit takes a kind that stores a model, and {chosen.fit} does not")
    parser.description = f"Run one analysis with no server. {analysis.title}: {analysis.description}"
    _add_own_options(parser)
    taken = {"kind", "fit", "request", "json", "report", "tables", "plots", "series", "help"}
    parts: dict[str, type[BaseModel]] = {"analysis": analysis.request}
    parts |= {"fit": fit.request, "upload": UploadOptions} if fit else {"upload": UploadOptions}
    titles = {"analysis": f"options of {analysis.kind}", "fit": f"options of the {fit and fit.kind} fitted first"}
    for part, model in parts.items():
        taken |= add_options(parser.add_argument_group(titles.get(part, "reading the files")), part, model, taken)
    found = vars(parser.parse_intermixed_args(words))
    for name in _ALSO_OF_THE_FIT if derived else ():
        found[f"fit:{name}"] = found.get(f"fit:{name}") or found.get(f"analysis:{name}")
    return Arguments(
        files=files_named(found["files"]),
        analysis=analysis,
        fit=fit,
        request=read_request(found["request"]) if found["request"] else {},
        typed={part: {name: found.get(f"{part}:{name}") or [] for name in options_of(parts[part])} for part in parts},
        as_json=found["json"],
        outputs={name: found[name] for name in ("report", "tables", "plots", "series") if found[name]},
    )


def _add_own_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files",
        nargs="*",
        type=Path,
        metavar="FILE",
        help="The record, or its folder. Several files are joined in time.",
    )
    parser.add_argument("--request", type=Path, metavar="FILE", help="A request as JSON. Options override its fields.")
    parser.add_argument("--json", action="store_true", help="Print the whole result as JSON.")
    parser.add_argument(
        "--report",
        type=Path,
        nargs="?",
        const=Path("report.html"),
        metavar="FILE",
        help="Write the report as .html, .pdf, .docx or .xlsx.",
    )
    parser.add_argument(
        "--tables", type=Path, metavar="FILE", help="Write every table as .xlsx, or the main one as .csv."
    )
    parser.add_argument("--plots", type=Path, metavar="FOLDER", help="Write every plot as SVG and PNG.")
    parser.add_argument("--series", type=Path, metavar="FILE.csv", help="Write the series that a synthesis makes.")
    parser.add_argument("-h", "--help", action="help", help="Show the options of this kind.")


def add_options(
    group: Any, part: str, model: type[BaseModel], taken: Collection[str], leave_out: Collection[str] = ()
) -> set[str]:
    """An option whose name is taken gets its part as a prefix, as in --upload-step. Returns the names used."""
    options = {
        name: option for name, option in options_of(model).items() if name not in (*_SET_BY_THE_COMMAND, *leave_out)
    }
    for name, option in options.items():
        spelling = f"{part}_{name}" if name in taken else name
        flags = [f"--{spelling.replace('_', '-')}", *([f"-{name}"] if len(spelling) == 1 else [])]
        switch = {"nargs": "?", "const": "true"} if option.is_switch else {}
        common = {"dest": f"{part}:{name}", "action": "append"}
        group.add_argument(*flags, metavar=_placeholder(option), help=_help(option), **common, **switch)
        if "_" in spelling:  # As the API spells it.
            group.add_argument(f"--{spelling}", help=argparse.SUPPRESS, **common, **switch)
    return set(options)


def _placeholder(option: Option) -> str:
    if option.shape == "choice":
        return "|".join(option.choices)
    return {"text": "VALUE", "json": "JSON", "ranges": "START/END"}.get(option.shape, "A,B")


def _help(option: Option) -> str:
    among = f" From: {', '.join(option.choices)}." if option.shape == "choices" else ""
    default = f" [default: {','.join(text)}]" if (text := option.text(option.default)) else ""
    return f"{option.help}{among}{default}".replace("%", "%%")


def files_named(paths: Sequence[Path]) -> list[Path]:
    from wavetail.records.reading import files_in

    return files_in(path if path.is_dir() else _existing(path) for path in paths)


def _existing(path: Path) -> Path:
    if not path.is_file():
        hint = " Separate an option's values with commas, not spaces." if str(path).replace(".", "").isdigit() else ""
        raise InvalidError(f"There is no file '{path}'.{hint}")
    return path


def read_request(path: Path) -> dict[str, Any]:
    try:
        document = json.loads(_existing(path).read_bytes())
    except (ValueError, RecursionError) as error:
        raise InvalidError(f"{path} is not JSON: {error}.") from error
    if not isinstance(document, dict):
        raise InvalidError(f"{path} must hold one JSON object: the request.")
    return document
