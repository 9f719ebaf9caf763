"""Datasets, jobs, models, workers and API keys."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _resource(name: str, *items: sa.schema.SchemaItem) -> None:
    op.create_table(
        name,
        sa.Column("seq", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True),
        sa.Column("id", sa.String(64), nullable=False, unique=True),
        sa.Column("created", sa.Double, nullable=False),
        *items,
    )


def _dataset() -> sa.ForeignKey:
    return sa.ForeignKey("datasets.id", ondelete="CASCADE")


def upgrade() -> None:
    _resource(
        "datasets",
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("version", sa.Integer, nullable=False),
        sa.Column("timezone", sa.Text),
    )
    op.create_table(
        "dataset_versions",
        sa.Column("dataset_id", sa.String(64), _dataset(), primary_key=True),
        sa.Column("version", sa.Integer, primary_key=True),
        sa.Column("summary", sa.JSON, nullable=False),
    )
    op.create_table(
        "segments",
        sa.Column("dataset_id", sa.String(64), _dataset(), primary_key=True),
        sa.Column("variable", sa.Text, primary_key=True),
        sa.Column("version", sa.Integer, primary_key=True),
        sa.Column("data", sa.LargeBinary, nullable=False),
    )
    _resource(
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
        sa.Column("error", sa.JSON),
        sa.Column("request", sa.JSON),
        sa.Column("result", sa.JSON),
        sa.Column("output", sa.LargeBinary),
        sa.UniqueConstraint("idempotency_key", "owner"),
        sa.Index(None, "phase", "priority", "seq"),
        sa.Index(None, "parent_id", "seq"),
        sa.Index(None, "status", "seq"),
        sa.Index(None, "kind", "seq"),
    )
    _resource(
        "models",
        sa.Column("kind", sa.String(40), nullable=False),
        sa.Column("job_id", sa.String(64), nullable=False),
        sa.Column("dataset_id", sa.String(64), _dataset()),
        sa.Column("version", sa.Integer),
        sa.Column("variable", sa.Text, nullable=False),
        sa.Column("feed_id", sa.String(64)),
        sa.Column("result", sa.JSON, nullable=False),
        sa.Column("state", sa.LargeBinary, nullable=False),
        sa.Index(None, "dataset_id", "seq"),
        sa.Index(None, "feed_id", "seq"),
    )
    op.create_table(
        "workers", sa.Column("id", sa.String(80), primary_key=True), sa.Column("alive_until", sa.Double, nullable=False)
    )
    _resource(
        "api_keys",
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("scope", sa.String(16), nullable=False),
        sa.Column("digest", sa.String(64), nullable=False, unique=True),
        sa.Column("revoked", sa.Double),
    )
