"""Queries that never mention a team reach only the acting one's rows."""

import sqlalchemy as sa

from store import datasets, lifecycle, tables, teams
from store.datasets import NewVersion
from store.tables import jobs, segments
from store.teams import Actor, acting


def test_every_table_is_scoped_unless_it_is_the_services_own():
    open_tables = {name for name, table in tables.metadata.tables.items() if teams.team_condition(table) is None}
    assert open_tables == {"workers", "api_keys"}


def test_statements_of_every_shape_are_scoped(database):
    for team in ("a", "b", teams.SHARED):
        with acting(Actor(team)), database.write() as connection:
            datasets.create(connection, f"id{team}", "name", NewVersion([], {}, {"hs": b""}))
            lifecycle.submit(connection, f"id{team}", "pot", {})
    twin = jobs.alias()
    queries = [
        sa.select(jobs.c.id).with_for_update(),
        sa.select(segments.c.dataset_id),
        sa.select(twin.c.id),
        sa.select(sa.select(jobs.c.id).subquery()),
        sa.select(jobs.c.id).union(sa.select(segments.c.dataset_id)),
        sa.select(jobs.c.id).outerjoin(segments, segments.c.dataset_id == jobs.c.id),
        sa.update(jobs).values(progress=1).returning(jobs.c.id),
        sa.update(segments).values(data=b"1").returning(segments.c.dataset_id),
    ]
    with database.write() as connection:
        for query in queries:
            for team, expected in (("a", ["ida"]), (None, ["id", "ida", "idb"]), ("b", ["idb"]), ("c", [])):
                with acting(Actor(team)):
                    assert sorted(connection.scalars(query)) == expected, (team, query)
            assert connection.scalars(query).all() == ["id"]
        with acting(Actor("a")):
            assert [connection.execute(sa.delete(table)).rowcount for table in (segments, jobs)] == [1, 1]
