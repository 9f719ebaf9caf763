"""Finding resources: by id, or as listings. These are newest first, paged by `seq` to cost the same at any depth."""

from collections.abc import Sequence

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


def matching(table: sa.Table, **filters: str | None) -> list[sa.ColumnElement[bool]]:
    """Equality conditions for the filters that were given."""
    return [table.c[name] == value for name, value in filters.items() if value is not None]


def find(connection: sa.Connection, query: Select, table: sa.Table, row_id: str) -> Row:
    """The row with this id, in a table named as its route is."""
    if row := connection.execute(query.where(table.c.id == row_id)).first():
        return row
    raise NotFoundError(f"There is no {table.name[:-1]} '{row_id}'. GET /v1/{table.name} lists them.")
