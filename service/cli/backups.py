"""`wavetail backup` and `wavetail restore`."""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from schemas.problems import InvalidError
from schemas.settings import Settings
from store.backup import back_up
from store.backup import restore as restore_backup
from store.database import Database


def backup(file: Annotated[Path, typer.Argument(dir_okay=False)]) -> None:
    """Copy the whole database to a new file. The service may be running."""
    with closing(Database(Settings().database)) as database:
        try:
            back_up(database, file)
        except OSError as error:
            raise InvalidError(f"{file} cannot be written: {error.strerror}.") from error
    print(f"Backed up to {file}.")


def restore(file: Annotated[Path, typer.Argument(exists=True, dir_okay=False)]) -> None:
    """Fill an empty database, SQLite or PostgreSQL, from a backup."""
    with closing(Database(Settings().database)) as database:
        restore_backup(database, file)
    print(f"Restored from {file}.")
