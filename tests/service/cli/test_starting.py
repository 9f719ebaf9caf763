"""Starting with wrong settings, and starting the demo again."""

import os
import subprocess
import sys

import psycopg
import pytest
import sqlalchemy as sa

from service.cli.demo import load_example
from store import datasets, tables
from store.backup import back_up
from store.database import Database
from store.migrate import migrate
from tests.support.servers import ROOT


def error_of(folder, *arguments, **settings):
    environment = {f"WAVETAIL_{name.upper()}": value for name, value in settings.items()}
    command = [sys.executable, "-m", "service", *arguments]
    ended = subprocess.run(
        command, env={**os.environ, "PYTHONPATH": str(ROOT), **environment}, cwd=folder, capture_output=True, text=True
    )
    assert (ended.returncode, "Traceback" in ended.stderr) == (1, False), ended.stderr
    return ended.stderr


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"job_seconds": "inf"}, "WAVETAIL_JOB_SECONDS"),
        ({"broker_url": "redis://127.0.0.1:63x9"}, "port"),
        ({"data_dir": "notes", "log_level": "info"}, "notes"),
        ({"database_url": "sqlite:///notes"}, "not a database"),
    ],
)
def test_a_wrong_setting_is_named(tmp_path, settings, words):
    (tmp_path / "notes").write_text("Neither a folder nor a database. " * 20)
    assert words in error_of(tmp_path, "keys", "list", **settings)


def test_a_restore_without_rights_does_not_blame_the_backup(postgres, tmp_path):
    migrate(source := Database(f"sqlite:///{tmp_path}/source.db"))
    back_up(source, tmp_path / "backup.db")
    with psycopg.connect(url := postgres.new_database()) as connection:
        connection.execute("CREATE ROLE plain LOGIN; REVOKE CREATE ON SCHEMA public FROM PUBLIC")
    error = error_of(tmp_path, "restore", "backup.db", database_url=url.replace("wavetail@", "plain@"))
    assert "may create tables" in error


@pytest.mark.parametrize("lost", ["job", "dataset"])
def test_the_example_is_analysed_again_once_part_of_it_is_gone(tmp_path, monkeypatch, lost):
    monkeypatch.setattr("service.cli.demo._simulate", lambda _: None)
    migrate(database := Database(f"sqlite:///{tmp_path}/demo.db"))
    load_example(database)
    with database.write() as connection:
        model = {"id": "example-1", "job_id": "example", "dataset_id": "example", "kind": "pot", "variable": "hs"}
        connection.execute(sa.insert(tables.models).values(**model, created=0, result={}, state=b""))
        connection.execute(sa.update(tables.jobs).values(status="successful", phase="ended"))
        if lost == "job":
            connection.execute(sa.delete(tables.jobs))
        else:
            datasets.delete(connection, "example", force=True)
    assert load_example(database).summary.status == "accepted"
    with database.read() as connection:
        assert not connection.execute(sa.select(tables.models)).all()
