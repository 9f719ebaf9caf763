"""Backups. From either database a backup is one SQLite file, and it restores into either."""

import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

import sqlalchemy as sa
from alembic.migration import MigrationContext

from schemas.problems import ConflictError, InvalidError
from store.database import Database
from store.migrate import migrate, upgrade
from store.tables import metadata


def back_up(database: Database, path: Path) -> None:
    """Copy one consistent snapshot while the service runs. The file appears only when it is whole."""
    if path.exists():
        raise ConflictError(f"{path} exists. Choose a new file name.")
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        partial = Path(folder) / "backup.db"
        target = Database(f"sqlite:///{partial}")
        with closing(target), target.write() as writing, database.snapshot() as reading:
            _copy(reading, writing)
        with closing(sqlite3.connect(partial)) as plain:  # So that reading it makes no files beside it.
            plain.execute("PRAGMA journal_mode = DELETE")
        partial.chmod(0o600)
        partial.replace(path)


def restore(database: Database, path: Path) -> None:
    """Fill an empty database from a backup of this or an earlier release, in one transaction."""
    source = sa.create_engine("sqlite://", creator=lambda: _open_read_only(path))
    try:
        with source.connect() as reading:
            if reading.exec_driver_sql("PRAGMA quick_check").scalar() != "ok":
                raise InvalidError(f"{path} is damaged. Restore from another backup.")
            with database.write() as writing:
                _clear(writing)
                _copy(reading, writing)
    except sa.exc.DatabaseError as error:
        if not isinstance(error.orig, sqlite3.Error):
            raise
        raise InvalidError(f"{path} is not a whole Wavetail backup: {error.orig}.") from error
    finally:
        source.dispose()
    migrate(database)


def _open_read_only(path: Path) -> sqlite3.Connection:
    return sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True)


def _tables(connection: sa.Connection) -> list[sa.Table]:
    """Wavetail's tables as this database has them, which may be as an earlier release did."""
    found = sa.MetaData()
    found.reflect(connection, only=lambda name, _: name in metadata.tables)
    for table in found.tables.values():
        for column in table.c:
            if isinstance(column.type, sa.JSON):
                column.type = sa.JSON(none_as_null=True)
    return [table for table in found.sorted_tables if table.name != "workers"]


def _clear(connection: sa.Connection) -> None:
    if any(connection.execute(sa.select(1).select_from(table).limit(1)).first() for table in _tables(connection)):
        raise ConflictError("The database already holds data. Restore into a new, empty one.")
    metadata.drop_all(connection)
    connection.exec_driver_sql("DROP TABLE IF EXISTS alembic_version")


def _copy(source: sa.Connection, target: sa.Connection) -> None:
    revision = MigrationContext.configure(source).get_current_revision()
    if revision is None:
        raise InvalidError("There is no Wavetail data to copy. Check the file, or WAVETAIL_DATA_DIR.")
    upgrade(target, revision)
    written = {table.name: table for table in _tables(target)}
    for table in _tables(source):
        rows = source.execute(sa.select(table).order_by(*table.primary_key), execution_options={"yield_per": 50})
        for batch in rows.mappings().partitions():
            target.execute(sa.insert(written[table.name]), [dict(row) for row in batch])
        if target.dialect.name == "postgresql" and "seq" in table.c:
            sequence = sa.func.pg_get_serial_sequence(table.name, "seq")
            target.execute(sa.select(sa.func.setval(sequence, sa.func.max(written[table.name].c.seq))))
