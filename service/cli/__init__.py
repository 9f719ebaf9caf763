"""The `wavetail` command. Commands import what they need when they run, so that --help is quick."""

import os
import sys

import typer
from pydantic import ValidationError
from sqlalchemy.exc import DBAPIError

from schemas.problems import ServiceError
from service.cli import analyse, backups, keys, servers
from wavetail.errors import InputError
from workers.threads import SINGLE_THREADED

app = typer.Typer(
    help="Design values from wave, wind, current and sea-level records.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command()(servers.serve)
app.command()(servers.worker)
app.command()(servers.scheduler)
app.command(context_settings=analyse.CONTEXT)(analyse.analyse)
app.add_typer(keys.app, name="keys")
app.command()(backups.backup)
app.command()(backups.restore)
app.command("compile")(servers.compile_kernels)


def main() -> None:
    # Also what makes `analyse` agree with a worker to the last digit.
    os.environ.update(SINGLE_THREADED)
    try:
        app(prog_name="wavetail")
    except (InputError, ServiceError) as error:
        sys.exit(f"Error: {error}")
    except DBAPIError as error:
        cause = str(error.orig).partition("\n")[0]
        sys.exit(f"Error: The database refused ({cause}). Check WAVETAIL_DATABASE_URL, and that it may create tables.")
    except OSError as error:
        if error.filename is None:
            raise
        sys.exit(f"Error: {error.filename}: {error.strerror}.")
    except ValidationError as error:
        if error.title != "Settings":
            raise
        sys.exit("\n".join(f"Error: WAVETAIL_{str(each['loc'][0]).upper()}: {each['msg']}" for each in error.errors()))
