import pytest
import sqlalchemy as sa

from schemas.problems import ConflictError, InvalidError
from store import jobs, lifecycle
from store.backup import back_up, restore
from store.database import Database
from store.tables import metadata
from tests.support.api import Api


def contents(database):
    with database.read() as connection:
        tables = (table for table in metadata.sorted_tables if table.name != "workers")
        return {table.name: connection.execute(sa.select(table).order_by(*table.primary_key)).all() for table in tables}


def test_a_running_service_is_backed_up_and_restored_into_either_database(deploy, postgres, tmp_path):
    source, file = deploy(workers=1), tmp_path / "backup.db"
    api = Api(source.url)
    dataset = api.upload_columns(step="1y", x=[3.9, 4.1, 3.7, 4.4, 3.8, 4.0, 3.85])
    api.analyse("gev", dataset=dataset["id"], variable="x", distribution="gumbel")
    assert source.command("backup", file).returncode == 0
    assert "exists" in source.command("backup", file).stderr
    assert "already holds data" in source.command("restore", file).stderr

    original = contents(Database(source.database_url))
    assert all(original[name] for name in ("datasets", "segments", "jobs", "models"))
    for url in (f"sqlite:///{tmp_path}/restored.db", postgres.new_database()):
        restored = Database(url)
        restore(restored, file)
        assert contents(restored) == original
        with restored.write() as connection:
            lifecycle.submit(connection, "after", "gev", {})
            assert jobs.listing(connection, 1, None).items[0].id == "after"


def test_a_damaged_backup_is_refused_and_changes_nothing(database, tmp_path):
    file = tmp_path / "backup.db"
    back_up(database, file)
    with pytest.raises(ConflictError):
        back_up(database, file)
    before = contents(database)
    for damaged in (file.read_bytes()[:20_000], b"time,hs\n" * 100, b""):
        file.write_bytes(damaged)
        with pytest.raises(InvalidError):
            restore(database, file)
        assert contents(database) == before
