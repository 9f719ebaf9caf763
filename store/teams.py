"""Who is acting, and so which rows exist.

Every statement on Wavetail's tables is compiled to reach only the acting team's rows, so no query names the team and
none can forget to. A table takes part if it has a `team` column, or a foreign key to a table that has one. Requests,
jobs and drawings each act for their caller. Code that acts for nobody has the shared view, as keys with no team do.
"""

from contextlib import AbstractContextManager
from contextvars import ContextVar
from functools import cache
from typing import Any, NamedTuple

import sqlalchemy as sa
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.functions import FunctionElement
from sqlalchemy.util import LRUCache

SHARED = ""
SCOPED = "scoped to teams"
"""Set in the `info` of the metadata whose tables take part."""


class Actor(NamedTuple):
    team: str | None = SHARED
    """None reaches every team's rows, and can own none."""
    name: str | None = None
    """Recorded as who made or changed a thing."""


_NOBODY = Actor()
_actor: ContextVar[Actor] = ContextVar("actor")


def actor() -> Actor:
    return _actor.get(_NOBODY)


class _Acting:
    """A class, since every request passes through it and a generator takes several times as long."""

    def __init__(self, who: Actor) -> None:
        self._who = who

    def __enter__(self) -> None:
        self._token = _actor.set(self._who)

    def __exit__(self, *_: object) -> None:
        _actor.reset(self._token)


def acting(who: Actor) -> AbstractContextManager[None]:
    """A thread that is started inside the block does not inherit this, unless it copies the context."""
    return _Acting(who)


def across_teams() -> AbstractContextManager[None]:
    """For the service's own housekeeping, never for what a caller names."""
    return acting(Actor(None))


def _owning_team() -> str:
    if (team := actor().team) is None:
        raise RuntimeError("Code that reaches across teams must act for one of them before it stores anything.")
    return team


def owner_columns() -> list[sa.Column[Any]]:
    """They fill themselves in when a row is inserted."""
    return [
        sa.Column("team", sa.String(64), nullable=False, server_default=SHARED, default=_owning_team),
        author_column(),
    ]


def author_column() -> sa.Column[str]:
    return sa.Column("created_by", sa.Text, default=lambda: actor().name)


class CompiledStatements:
    """SQLAlchemy's cache of compiled statements, with those for one team kept apart from those for all."""

    def __init__(self) -> None:
        self._compiled: LRUCache[Any, Any] = LRUCache(1000)

    def get(self, key: Any) -> Any:
        return self._compiled.get((actor().team is None, key))

    def __setitem__(self, key: Any, compiled: Any) -> None:
        self._compiled[actor().team is None, key] = compiled


_TEAM = sa.bindparam("acting_team", callable_=lambda: actor().team, type_=sa.String)


class _Common(FunctionElement[bool]):
    """A condition that many rows meet. Untold, SQLite would take the team's index over one that finds a few rows."""

    inherit_cache = True


@compiles(_Common)
def _with_likelihood(element: _Common, compiler: SQLCompiler, **options: Any) -> str:
    condition = compiler.process(element.clauses, **options)
    return f"likelihood({condition}, 0.2)" if compiler.dialect.name == "sqlite" else condition


@cache
def team_condition(table: sa.Table) -> sa.ColumnElement[bool] | None:
    """What holds of the acting team's rows. None for a table that belongs to the whole service."""
    if not table.metadata.info.get(SCOPED) or table.info.get(SCOPED) is False:
        return None
    if "team" in table.c:
        return _Common(table.c.team == _TEAM)
    for key in table.foreign_keys:
        if team_condition(key.column.table) is not None:
            return sa.exists().where(key.column == key.parent).correlate(table)
    return None


def _condition(table: Any) -> sa.ColumnElement[bool] | None:
    return team_condition(table) if actor().team is not None and isinstance(table, sa.Table) else None


@compiles(sa.Table)
def _visible_rows(table: sa.Table, compiler: SQLCompiler, **options: Any) -> str:
    """In a FROM clause a table stands for its visible rows. Both databases fold the subquery into the outer one."""
    name = compiler.visit_table(table, **options)  # type: ignore[no-untyped-call]
    if not options.get("asfrom") or options.get("iscrud") or (condition := _condition(table)) is None:
        return str(name)
    # The condition is compiled as part of a query of this table, so that a subquery in it can refer to the table.
    compiler.stack.append({"correlate_froms": {table}, "asfrom_froms": {table}, "selectable": sa.select(table)})
    rows = f"(SELECT * FROM {name} WHERE {compiler.process(condition)})"
    compiler.stack.pop()
    alias = options.get("enclosing_alias")
    return rows if alias is not None and alias.element is table else f"{rows} AS {name}"


@compiles(sa.Update)
@compiles(sa.Delete)
def _visible_targets(statement: sa.Update | sa.Delete, compiler: SQLCompiler, **options: Any) -> str:
    if (condition := _condition(statement.table)) is not None:
        statement = statement.where(condition)
    return str(getattr(compiler, f"visit_{statement.__visit_name__}")(statement, **options))
