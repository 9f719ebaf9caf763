"""Finding resources: by id, or as listings. These are newest first, paged by `seq` to cost the same at any depth."""

from collections.abc import Sequence
from typing import Any

import sqlalchemy as sa

from schemas.problems import NotFoundError
from store.database import Row, Select


def page(
    connection: sa.Connection, query: Select, table: sa.Table, limit: int, cursor: str | None
) -> tuple[Sequence[Row], str | None]:
    """Rows and the next cursor."""
    if cursor is not None:
        query = query.where(table.c.seq < int(cursor))
    query = query.add_columns(table.c.seq.label("cursor")).order_by(table.c.seq.desc()).limit(limit + 1)
    rows = connection.execute(query).all()
    return rows[:limit], str(rows[limit - 1].cursor) if len(rows) > limit else None


def as_dicts(rows: Sequence[Row]) -> list[dict[str, Any]]:
    """Pydantic reads these in less than half the time that it takes over the rows' attributes."""
    names = rows[0]._fields if rows else ()
    return [dict(zip(names, row, strict=True)) for row in rows]


def matching(table: sa.Table, **filters: str | None) -> list[sa.ColumnElement[bool]]:
    """Equality conditions for the filters that were given."""
    return [table.c[name] == value for name, value in filters.items() if value is not None]


def find(connection: sa.Connection, query: Select, table: sa.Table, row_id: str) -> Row:
    """The row with this id, in a table named as its route is."""
    if row := connection.execute(query.where(table.c.id == row_id)).first():
        return row
    raise NotFoundError(f"There is no {table.name[:-1]} '{row_id}'. GET /v1/{table.name} lists them.")
