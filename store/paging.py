"""Finding resources: by id, or as listings. These are newest first, paged by `seq` to cost the same at any depth."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import sqlalchemy as sa

from schemas.problems import NotFoundError
from store.database import Row, Select


def page(
    connection: sa.Connection, query: Select, table: sa.Table, limit: int, cursor: str | None
) -> tuple[Sequence[Row], str | None]:
    """Rows and the next cursor."""
    bounds = {"most": limit + 1} if cursor is None else {"most": limit + 1, "before": int(cursor)}
    rows = connection.execute(_paged(query, table, cursor is not None), bounds).all()
    return rows[:limit], str(rows[limit - 1].cursor) if len(rows) > limit else None


# A query that is a module's constant is then built and analysed once, which takes longer than running it.
@lru_cache(maxsize=128)
def _paged(query: Select, table: sa.Table, has_cursor: bool) -> Select:
    if has_cursor:
        query = query.where(table.c.seq < sa.bindparam("before", type_=sa.BigInteger))
    newest_first = query.add_columns(table.c.seq.label("cursor")).order_by(table.c.seq.desc())
    return newest_first.limit(sa.bindparam("most", type_=sa.Integer))


@lru_cache(maxsize=128)
def _by_id(query: Select, table: sa.Table) -> Select:
    return query.where(table.c.id == sa.bindparam("wanted"))


def as_dicts(rows: Sequence[Row]) -> list[dict[str, Any]]:
    """Pydantic reads these in less than half the time that it takes over the rows' attributes."""
    names = rows[0]._fields if rows else ()
    return [dict(zip(names, row, strict=True)) for row in rows]


def matching(table: sa.Table, **filters: str | None) -> list[sa.ColumnElement[bool]]:
    """Equality conditions for the filters that were given."""
    return [table.c[name] == value for name, value in filters.items() if value is not None]


def find(connection: sa.Connection, query: Select, table: sa.Table, row_id: str) -> Row:
    """The row with this id, in a table named as its route is."""
    if row := connection.execute(_by_id(query, table), {"wanted": row_id}).first():
        return row
    raise NotFoundError(f"There is no {table.name[:-1]} '{row_id}'. GET /v1/{table.name} lists them.")
