import lzma
import subprocess
import sys

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from schemas.problems import ConflictError
from store import backup, jobs, lifecycle, teams
from store.database import Database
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


def test_the_first_releases_rows_come_through_whole_and_stay_shared(database, tmp_path, monkeypatch):
    def rows(tables):
        with database.read() as connection:
            return {t.name: connection.execute(sa.select(t).order_by(*t.primary_key)).all() for t in tables}

    file = tmp_path / "0.1.0.db"
    file.write_bytes(lzma.decompress((ROOT / "tests/releases/0.1.0/wavetail.db.xz").read_bytes()))
    monkeypatch.setattr(backup, "migrate", lambda _: None)  # So that the database is left as 0.1.0 had it.
    backup.restore(database, file)
    (old := sa.MetaData()).reflect(database.engine, only=lambda name, _: name in metadata.tables)
    assert "team" not in old.tables["jobs"].c
    before = rows(old.sorted_tables)
    assert all(before[name] for name in ("datasets", "segments", "jobs", "models", "feeds", "api_keys"))
    database.close()

    migrate(database)
    assert differences(database) == []
    assert rows(old.sorted_tables) == before
    visible = rows(metadata.tables[name] for name in before)
    assert {name: len(each) for name, each in visible.items()} == {name: len(each) for name, each in before.items()}
    with teams.acting(teams.Actor("ports")):
        assert [name for name, each in rows(metadata.sorted_tables).items() if each] == ["api_keys"]


def test_a_backup_holds_every_teams_rows(database, tmp_path):
    with teams.acting(teams.Actor("ports", "ann")), database.write() as connection:
        lifecycle.submit(connection, "theirs", "pot", {})
    backup.back_up(database, tmp_path / "backup.db")
    backup.restore(restored := Database(f"sqlite:///{tmp_path}/restored.db"), tmp_path / "backup.db")
    with teams.acting(teams.Actor("ports")), restored.read() as connection:
        assert jobs.summary(connection, "theirs").created_by == "ann"
