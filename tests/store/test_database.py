"""PostgreSQL as companies run it: behind PgBouncer, and as several hosts."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import psycopg
import pytest

from schemas.problems import InvalidError
from store import jobs, lifecycle
from store.backup import back_up
from store.database import Database, new_id
from store.migrate import migrate
from tests.support.infrastructure import pgbouncer
from tests.support.servers import Postgres

TIMEOUT = "SHOW idle_in_transaction_session_timeout"


@pytest.mark.parametrize(
    ("url", "expected"),
    [
        ("postgresql://u:p@a:1,b,[::1]:3/d", {"host": "a,b,::1", "port": "1,5432,3", "password": "p", "dbname": "d"}),
        ("postgres://a,b/d?target_session_attrs=primary", {"host": "a,b", "target_session_attrs": "primary"}),
        ("postgresql:///d?host=a:1&host=b:2", {"host": "a,b", "target_session_attrs": "read-write"}),
        ("postgresql://u:p,q/r@a/d", {"host": "a", "password": "p,q/r"}),
    ],
)
def test_hosts_are_read_as_libpq_writes_them(url, expected):
    database = Database(url)
    assert expected.items() <= database.engine.dialect.create_connect_args(database.url)[1].items()


def test_a_wrong_port_among_several_is_refused():
    with pytest.raises(InvalidError, match="WAVETAIL_DATABASE_URL"):
        Database("postgresql://u@a:1,b:x/d")


def test_postgresql_behind_pgbouncer_migrates_serves_and_backs_up(postgres, tmp_path):
    def submit_and_read(_):
        with database.write() as connection:
            lifecycle.submit(connection, job := new_id(), "pot", {})
            assert connection.exec_driver_sql(TIMEOUT).scalar() == "30s"
        with database.read() as connection:
            assert connection.exec_driver_sql(TIMEOUT).scalar() == "0"  # Nothing is left for the pool's next client.
            return jobs.summary(connection, job).status

    with pgbouncer(postgres) as pool:
        url = postgres.new_database().replace(f":{postgres.port}/", f":{pool.port}/")
        with closing(Database(url)) as database, ThreadPoolExecutor(8) as threads:
            migrate(database)
            # Often enough that the driver would prepare its statements.
            assert list(threads.map(submit_and_read, range(100))) == ["accepted"] * 100
            back_up(database, tmp_path / "backup.db")


def test_of_several_postgresql_hosts_the_writable_one_is_used_and_followed(postgres):
    def port():
        with database.write() as connection:
            return connection.exec_driver_sql("SELECT inet_server_port()").scalar()

    name = postgres.new_database().rpartition("/")[2]
    with Postgres() as other, psycopg.connect(other.url(), autocommit=True) as admin:
        admin.execute(f"CREATE DATABASE {name}")
        url = f"postgresql://wavetail@127.0.0.1:{other.port},127.0.0.1:{postgres.port}/{name}"
        with closing(Database(url)) as database:
            assert port() == other.port
            admin.execute(f"ALTER DATABASE {name} SET default_transaction_read_only = on")
            other.crash()
            other.start()
            assert port() == postgres.port
