import subprocess
import sys

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from schemas.problems import ConflictError
from store.migrate import migrate
from store.tables import metadata
from tests.support.servers import ROOT


def differences(database):
    with database.read() as connection:
        return compare_metadata(MigrationContext.configure(connection), metadata)


def test_migrations_build_the_tables_that_the_code_uses(database):
    assert differences(database) == []


def test_processes_that_start_together_all_migrate(database):
    with database.write() as connection:
        metadata.drop_all(connection)
        connection.execute(sa.text("DROP TABLE alembic_version"))
    script = "import sys; from store.migrate import *; print(flush=True); input(); migrate(Database(sys.argv[1]))"
    command = [sys.executable, "-c", script, database.url.render_as_string(hide_password=False)]
    processes = [subprocess.Popen(command, cwd=ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE) for _ in range(4)]
    for process in processes:
        process.stdout.readline()
    for process in processes:
        process.stdin.write(b"\n")
        process.stdin.close()
    assert [process.wait() for process in processes] == [0] * 4
    assert differences(database) == []


def test_a_database_from_a_later_release_is_refused(database):
    with database.write() as connection:
        connection.execute(sa.text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(ConflictError, match="later release"):
        migrate(database)
