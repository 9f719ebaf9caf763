"""Bringing a database up to this release."""

from pathlib import Path

import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from alembic.util import CommandError

from schemas.problems import ConflictError
from store.database import Database

_ADVISORY_LOCK = 0x57415645


def upgrade(connection: sa.Connection, revision: str) -> None:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
    try:
        command.upgrade(config, revision)
    except CommandError as error:
        raise ConflictError(f"The data is from a later release of Wavetail ({error}). Upgrade Wavetail.") from error


def migrate(database: Database) -> None:
    """Apply every pending migration in one transaction. Processes that start together take turns."""
    with database.write() as connection:
        if not database.is_sqlite:
            connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_ADVISORY_LOCK)))
        upgrade(connection, "head")
