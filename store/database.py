"""Connections and transactions, alike on SQLite and PostgreSQL."""

import logging
import re
import selectors
import sqlite3
import time
import uuid
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import sqlalchemy as sa
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.functions import FunctionElement

from schemas.problems import InvalidError, UnavailableError
from store import teams

log = logging.getLogger(__name__)

Row = sa.Row[*tuple[Any, ...]]
Select = sa.Select[*tuple[Any, ...]]

_BUSY_SECONDS, _ANSWER_SECONDS = 30, 3
_HOST = r"(?:[\w.-]+|\[[\w:]+\])(?::\d+)?"


class Now(FunctionElement[float]):
    """Unix seconds on the database's clock, which is the one clock that all hosts share."""

    type = sa.Double()
    inherit_cache = True


@compiles(Now, "sqlite")
def _sqlite_now(*_: Any, **__: Any) -> str:
    return "((julianday('now') - 2440587.5) * 86400.0)"


@compiles(Now, "postgresql")
def _postgresql_now(*_: Any, **__: Any) -> str:
    return "CAST(extract(epoch FROM statement_timestamp()) AS double precision)"


def new_id() -> str:
    return uuid.uuid4().hex


def changed_now() -> dict[str, Any]:
    """The values that record a caller's change to a row."""
    return {"changed": Now(), "changed_by": teams.actor().name}


class Database:
    def __init__(self, url: str) -> None:
        self.url = _checked(url)
        self.is_sqlite = self.url.get_backend_name() == "sqlite"
        if self.is_sqlite:
            self.url = self.url.set(drivername="sqlite")
            Path(self.url.database or "").parent.mkdir(parents=True, exist_ok=True)
            self.engine = sa.create_engine(
                self.url, max_overflow=-1, hide_parameters=True, connect_args={"timeout": _BUSY_SECONDS}
            )
            sa.event.listen(self.engine, "connect", _configure_sqlite)
        else:
            self.url = self.url.set(drivername="postgresql+psycopg")
            self.engine = sa.create_engine(
                self.url,
                hide_parameters=True,
                pool_timeout=10,
                connect_args={
                    "connect_timeout": _ANSWER_SECONDS,
                    "tcp_user_timeout": 10_000,
                    # Behind PgBouncer each transaction may be on another server connection.
                    "prepare_threshold": None,
                },
            )
            sa.event.listen(self.engine, "checkout", _ping)
        self.engine.update_execution_options(compiled_cache=teams.CompiledStatements())

    def read(self) -> AbstractContextManager[sa.Connection]:
        return self._transaction("BEGIN")

    @contextmanager
    def snapshot(self) -> Iterator[sa.Connection]:
        """Reads that all see the database at one instant."""
        with self.read() as connection:
            if not self.is_sqlite:
                connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
            yield connection

    @contextmanager
    def write(self) -> Iterator[sa.Connection]:
        """A transaction that commits at the end of the block. On SQLite it is the only writer, so be brief."""
        with self._transaction("BEGIN IMMEDIATE") as connection:
            if not self.is_sqlite:
                # A frozen client must not hold its row locks for ever. PgBouncer refuses this as a startup option.
                connection.exec_driver_sql("SET LOCAL idle_in_transaction_session_timeout = '30s'")
            yield connection

    @contextmanager
    def _transaction(self, sqlite_begin: str) -> Iterator[sa.Connection]:
        try:
            with self.engine.begin() as connection:
                if self.is_sqlite:
                    connection.exec_driver_sql(sqlite_begin)
                yield connection
        except sa.exc.SQLAlchemyError as error:
            outages = sa.exc.OperationalError | sa.exc.InterfaceError | sa.exc.TimeoutError
            if not isinstance(error, outages) and not getattr(error, "connection_invalidated", False):
                raise
            cause = str(getattr(error, "orig", error)).partition("\n")[0]
            log.warning("database unavailable: %s", cause)
            full = any(sign in cause for sign in ("disk is full", "disk I/O error", "No space left"))
            state = "cannot be written: its disk may be full" if full else "cannot be reached"
            raise UnavailableError(
                f"The database {state}. Stored data is unharmed; try again shortly.", headers={"Retry-After": "5"}
            ) from error

    def close(self) -> None:
        self.engine.dispose()


def _checked(url: str) -> sa.URL:
    with suppress(sa.exc.ArgumentError, ValueError):
        parsed = _with_hosts(url)
        on_disk = parsed.get_backend_name() == "sqlite" and parsed.database not in (None, "", ":memory:")
        if on_disk or parsed.get_backend_name() in ("postgresql", "postgres"):
            return parsed
    raise InvalidError("WAVETAIL_DATABASE_URL must be postgresql://USER@HOST/DATABASE or sqlite:///FILE.")


def _with_hosts(url: str) -> sa.URL:
    """libpq lists several hosts as HOST:PORT,HOST:PORT, and SQLAlchemy only in the query."""
    listed = re.fullmatch(rf"(postgres[^:]*://(?:[^@]*@)?)({_HOST}(?:,{_HOST})+)([/?].*)?", url)
    parsed = sa.make_url(listed[1] + (listed[3] or "") if listed else url)
    if listed:
        hosts = [urlsplit(f"//{host}") for host in listed[2].split(",")]
        names, ports = zip(*((each.hostname or "", str(each.port or 5432)) for each in hosts), strict=True)
        parsed = parsed.update_query_dict({"host": ",".join(names), "port": ",".join(ports)})
    if "," in ",".join(parsed.normalized_query.get("host", ())) and "target_session_attrs" not in parsed.query:
        parsed = parsed.update_query_dict({"target_session_attrs": "read-write"})  # A standby is of no use.
    return parsed


def _ping(connection: Any, *_: Any) -> None:
    """SQLAlchemy's own ping has no deadline, and would wait for ever on a server that has stalled."""
    link = connection.pgconn
    with suppress(connection.Error), selectors.DefaultSelector() as selector:
        link.send_query(b"")
        selector.register(link.socket, selectors.EVENT_READ)
        while not link.is_busy() or selector.select(_ANSWER_SECONDS):
            link.consume_input()
            if not link.is_busy() and link.get_result() is None:
                return
    raise sa.exc.InvalidatePoolError("the server does not answer")


def _configure_sqlite(connection: sqlite3.Connection, _: Any) -> None:
    connection.isolation_level = None  # Transactions are begun explicitly, so that DDL is in them too.
    connection.execute("PRAGMA foreign_keys = ON")
    # SQLite's own knows only ASCII, and would not find Ålesund as ålesund.
    connection.create_function("lower", 1, lambda text: text and text.lower(), deterministic=True)
    deadline = time.monotonic() + _BUSY_SECONDS
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.OperationalError as error:  # The switch to WAL ignores the busy time-out.
            if "locked" not in str(error) or time.monotonic() > deadline:
                raise
            time.sleep(0.05)
