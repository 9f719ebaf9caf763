"""The tables. A change here needs a migration in store/migrations/versions.

Times are Unix seconds. `seq` gives the order of creation, and is the cursor of listings. `store.teams` says which
rows of a table a caller can reach.
"""

import sqlalchemy as sa

from store import teams

metadata = sa.MetaData(
    info={teams.SCOPED: True},
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
    },
)

Document = sa.JSON(none_as_null=True)


def resource(name: str, *items: sa.schema.SchemaItem) -> sa.Table:
    """A table whose rows have a public id and can be listed."""
    return sa.Table(
        name,
        metadata,
        sa.Column("seq", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True),
        sa.Column("id", sa.String(64), nullable=False, unique=True),
        sa.Column("created", sa.Double, nullable=False),
        *items,
    )


def _owned(name: str, *items: sa.schema.SchemaItem) -> sa.Table:
    """A resource that belongs to a team."""
    return resource(name, *teams.owner_columns(), *items, sa.Index(None, "team", "seq"))


def _last_change() -> list[sa.schema.SchemaItem]:
    return [sa.Column("changed", sa.Double), sa.Column("changed_by", sa.Text)]


def _dataset() -> sa.ForeignKey:
    return sa.ForeignKey("datasets.id", ondelete="CASCADE")


datasets = _owned(
    "datasets",
    sa.Column("name", sa.Text, nullable=False),
    sa.Column("version", sa.Integer, nullable=False),
    sa.Column("timezone", sa.Text),
    *_last_change(),
    sa.Column("idempotency_key", sa.String(64), index=True, unique=True),
    sa.Column("fingerprint", sa.String(64)),
)

dataset_versions = sa.Table(
    "dataset_versions",
    metadata,
    sa.Column("dataset_id", sa.String(64), _dataset(), primary_key=True),
    sa.Column("version", sa.Integer, primary_key=True),
    sa.Column("summary", Document, nullable=False),
    teams.author_column(),
)

# A segment holds the readings that one version added or revised. A version is all segments up to it.
segments = sa.Table(
    "segments",
    metadata,
    sa.Column("dataset_id", sa.String(64), _dataset(), primary_key=True),
    sa.Column("variable", sa.Text, primary_key=True),
    sa.Column("version", sa.Integer, primary_key=True),
    sa.Column("data", sa.LargeBinary, nullable=False),
)

jobs = _owned(
    "jobs",
    sa.Column("kind", sa.String(40), nullable=False),
    sa.Column("status", sa.String(16), nullable=False),
    sa.Column("phase", sa.String(16), nullable=False),
    sa.Column("priority", sa.Integer, nullable=False),
    sa.Column("progress", sa.Integer, nullable=False),
    sa.Column("started", sa.Double),
    sa.Column("finished", sa.Double),
    sa.Column("attempt", sa.Integer, nullable=False),
    sa.Column("lost_attempts", sa.Integer, nullable=False),
    sa.Column("worker", sa.String(80)),
    sa.Column("lease_until", sa.Double),
    sa.Column("parent_id", sa.String(64), sa.ForeignKey("jobs.id", ondelete="CASCADE")),
    sa.Column("part", sa.Integer),
    sa.Column("parts", sa.Integer),
    sa.Column("owner", sa.String(64), nullable=False),
    sa.Column("idempotency_key", sa.Text),
    sa.Column("fingerprint", sa.String(64)),
    sa.Column("error", Document),
    sa.Column("request", Document),
    sa.Column("result", Document),
    sa.Column("output", sa.LargeBinary),
    *_last_change(),
    sa.UniqueConstraint("idempotency_key", "owner"),
    sa.Index(None, "phase", "priority", "seq"),
    sa.Index(None, "parent_id", "seq"),
    sa.Index(None, "status", "seq"),
    sa.Index(None, "kind", "seq"),
    sa.Index(None, "team", "status", "seq"),
    sa.Index(None, "team", "kind", "seq"),
)

# A model outlives its job, so `job_id` is no foreign key.
models = _owned(
    "models",
    sa.Column("kind", sa.String(40), nullable=False),
    sa.Column("job_id", sa.String(64), nullable=False, index=True),
    sa.Column("dataset_id", sa.String(64), _dataset()),
    sa.Column("version", sa.Integer),
    sa.Column("variable", sa.Text, nullable=False),
    sa.Column("feed_id", sa.String(64)),
    sa.Column("result", Document, nullable=False),
    sa.Column("state", sa.LargeBinary, nullable=False),
    sa.Index(None, "dataset_id", "seq"),
    sa.Index(None, "feed_id", "seq"),
)

workers = sa.Table(
    "workers",
    metadata,
    sa.Column("id", sa.String(80), primary_key=True),
    sa.Column("alive_until", sa.Double, nullable=False),
)

api_keys = resource(
    "api_keys",
    sa.Column("name", sa.Text, nullable=False),
    sa.Column("scope", sa.String(16), nullable=False),
    sa.Column("digest", sa.String(64), nullable=False, unique=True),
    sa.Column("revoked", sa.Double),
    sa.Column("team", sa.String(64), nullable=False, server_default=teams.SHARED),
    sa.Column("expires", sa.Double),
)
api_keys.info[teams.SCOPED] = False  # A key is looked up before its team is known.

# `definition` is the caller's, and `memory` what each run leaves for the next. `revision` rises with either.
feeds = _owned(
    "feeds",
    sa.Column("dataset_id", sa.String(64), _dataset()),
    sa.Column("revision", sa.Integer, nullable=False),
    sa.Column("definition", Document, nullable=False),
    sa.Column("memory", Document, nullable=False),
    sa.Column("due", sa.Double),
    sa.Column("not_before", sa.Double),
    sa.Column("failures", sa.Integer, nullable=False),
    sa.Column("fresh", sa.Double),
    sa.Column("stale_at", sa.Double),
    sa.Column("stale_flagged", sa.Boolean, nullable=False),
    *_last_change(),
    sa.Index(None, "dataset_id"),
)


def _feed() -> sa.Column[str]:
    return sa.Column("feed_id", sa.String(64), sa.ForeignKey("feeds.id", ondelete="CASCADE"), nullable=False)


# A run has its job's id. When the job ends its outcome is copied here, since old jobs are purged.
feed_runs = resource(
    "feed_runs",
    _feed(),
    sa.Column("slot", sa.Double),
    sa.Column("status", sa.String(16)),
    sa.Column("started", sa.Double),
    sa.Column("finished", sa.Double),
    sa.Column("error", Document),
    sa.Column("result", Document),
    sa.UniqueConstraint("feed_id", "slot"),
    sa.Index(None, "feed_id", "seq"),
    sa.Index(None, "status"),
)

# A refit has its model's id.
feed_refits = resource(
    "feed_refits",
    _feed(),
    sa.Column("run_id", sa.String(64), nullable=False),
    sa.Column("kind", sa.String(40), nullable=False),
    sa.Column("variable", sa.Text, nullable=False),
    sa.Column("refit", Document, nullable=False),
    sa.Index(None, "feed_id", "seq"),
)

# Also the webhook's outbox: `due` is the time of the next attempt, while there is to be one.
feed_alerts = resource(
    "feed_alerts",
    _feed(),
    sa.Column("alert", Document, nullable=False),
    sa.Column("delivery", sa.String(16), nullable=False),
    sa.Column("attempts", sa.Integer, nullable=False),
    sa.Column("due", sa.Double),
    sa.Column("delivery_error", sa.Text),
    sa.Index(None, "feed_id", "seq"),
    sa.Index(None, "due"),
)
