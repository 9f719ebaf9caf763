"""Queries that never mention a team reach only the acting one's rows."""

import pytest
import sqlalchemy as sa

from store import datasets, feed_runs, lifecycle, models, tables, teams
from store import jobs as job_queries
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


def test_nothing_is_stored_for_no_team(database):
    with (
        pytest.raises(sa.exc.StatementError, match="act for one"),
        teams.across_teams(),
        database.write() as connection,
    ):
        lifecycle.submit(connection, "ownerless", "pot", {})


def test_the_parts_of_a_job_are_claimed_for_its_team(database):
    with database.write() as connection:
        with acting(Actor("ports", "ann")):
            lifecycle.submit(connection, "long", "simulation", {"years": 1})
            lifecycle.split(connection, lifecycle.claim(connection, "worker", 30), 2)
        with teams.across_teams():
            part = lifecycle.claim(connection, "worker", 30)
    assert (part.part, part.request, part.team, part.created_by) == (0, {"years": 1}, "ports", "ann")


@pytest.mark.parametrize("database", ["sqlite"], indirect=True)
@pytest.mark.parametrize(
    ("query", "arguments", "index"),
    [
        (job_queries.listing, (5, None), "jobs_team_seq"),
        (job_queries.listing, (5, "9", "failed"), "jobs_team_status_seq"),
        (job_queries.listing, (5, None, None, "pot"), "jobs_team_kind_seq"),
        (job_queries.count_unfinished, ("owner",), "jobs_phase_priority_seq"),
        (lambda connection: connection.execute(sa.delete(jobs).filter_by(parent_id="a")), (), "jobs_parent_id_seq"),
        (datasets.listing, (5, None), "datasets_team_seq"),
        (models.listing, (5, None), "models_team_seq"),
        (models.listing, (5, None, "dataset"), "models_dataset_id_seq"),
        (feed_runs.listing, ("feed", 5, None), "feed_runs_feed_id_seq"),
    ],
)
def test_the_teams_index_is_used_only_where_no_other_is_narrower(database, query, arguments, index):
    statements = []
    with database.write() as connection:
        sa.event.listen(connection, "before_cursor_execute", lambda *sent: statements.append(sent[2:4]))
        query(connection, *arguments)
        text, parameters = statements[0]
        assert f"INDEX ix_{index}" in connection.exec_driver_sql(f"EXPLAIN QUERY PLAN {text}", parameters).first()[3]
