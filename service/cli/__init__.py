"""The `wavetail` command. `analyse` and `study` are run without importing the others."""

import gc
import os
import sys

from pydantic import ValidationError

from schemas.problems import ServiceError
from wavetail.errors import InputError
from workers.threads import SINGLE_THREADED


def main() -> None:
    # Also what makes `analyse` agree with a worker to the last digit.
    os.environ.update(SINGLE_THREADED)
    try:
        if sys.argv[1:2] == ["analyse"]:
            analyse(sys.argv[2:])
        elif sys.argv[1:2] == ["study"]:
            from service.cli import study

            study.run(sys.argv[2:])
        else:
            from service.cli.commands import run_command

            run_command()
    except (InputError, ServiceError) as error:
        sys.exit(f"Error: {error}")
    except OSError as error:
        if error.filename is None:
            raise
        sys.exit(f"Error: {error.filename}: {error.strerror}.")
    except ValidationError as error:
        if error.title != "Settings":
            raise
        sys.exit("\n".join(f"Error: WAVETAIL_{str(each['loc'][0]).upper()}: {each['msg']}" for each in error.errors()))


def analyse(words: list[str]) -> None:
    # Imports make most of this short process's objects, and collecting among them is a fifth of its time.
    gc.set_threshold(1_000_000)
    from service.cli.arguments import parse

    arguments = parse(words)
    from service.cli.local import run

    run(arguments)
    gc.freeze()
