"""The list of commands."""

import sys
from typing import Annotated

import typer
from sqlalchemy.exc import DBAPIError

import wavetail
from service.cli import backups, keys, servers

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"wavetail {wavetail.__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the release.")] = False,
) -> None:
    """Design values from wave, wind, current and sea-level records."""


@app.command()
def study() -> None:
    """Write a site's design basis from its files, with no server."""
    # Listed here for --help, as `analyse` is.


@app.command()
def analyse() -> None:
    """Run one analysis with no server."""
    # Listed here for --help. `service.cli.main` runs it, as its options depend on the kind.


app.command()(servers.serve)
app.command()(servers.worker)
app.command()(servers.scheduler)
app.add_typer(keys.app, name="keys")
app.command()(backups.backup)
app.command()(backups.restore)
app.command("compile")(servers.compile_kernels)


def run_command() -> None:
    try:
        app(prog_name="wavetail")
    except DBAPIError as error:
        cause = str(error.orig).partition("\n")[0]
        sys.exit(f"Error: The database refused ({cause}). Check WAVETAIL_DATABASE_URL, and that it may create tables.")
