"""Feeds, with their runs, refits and alerts."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def _resource(name: str, *items: sa.schema.SchemaItem) -> None:
    seq = sa.Column("seq", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True)
    public_id = sa.Column("id", sa.String(64), nullable=False, unique=True)
    op.create_table(name, seq, public_id, sa.Column("created", sa.Double, nullable=False), *items)


def _of_feed(name: str, *items: sa.schema.SchemaItem) -> None:
    feed = sa.Column("feed_id", sa.String(64), sa.ForeignKey("feeds.id", ondelete="CASCADE"), nullable=False)
    _resource(name, feed, *items, sa.Index(None, "feed_id", "seq"))


def upgrade() -> None:
    _resource(
        "feeds",
        sa.Column("dataset_id", sa.String(64), sa.ForeignKey("datasets.id", ondelete="CASCADE")),
        sa.Column("revision", sa.Integer, nullable=False),
        sa.Column("definition", sa.JSON, nullable=False),
        sa.Column("memory", sa.JSON, nullable=False),
        sa.Column("due", sa.Double),
        sa.Column("not_before", sa.Double),
        sa.Column("failures", sa.Integer, nullable=False),
        sa.Column("fresh", sa.Double),
        sa.Column("stale_at", sa.Double),
        sa.Column("stale_flagged", sa.Boolean, nullable=False),
        sa.Index(None, "dataset_id"),
    )
    _of_feed(
        "feed_runs",
        sa.Column("slot", sa.Double),
        sa.Column("status", sa.String(16)),
        sa.Column("started", sa.Double),
        sa.Column("finished", sa.Double),
        sa.Column("error", sa.JSON),
        sa.Column("result", sa.JSON),
        sa.UniqueConstraint("feed_id", "slot"),
        sa.Index(None, "status"),
    )
    _of_feed(
        "feed_refits",
        sa.Column("run_id", sa.String(64), nullable=False),
        sa.Column("kind", sa.String(40), nullable=False),
        sa.Column("variable", sa.Text, nullable=False),
        sa.Column("refit", sa.JSON, nullable=False),
    )
    _of_feed(
        "feed_alerts",
        sa.Column("alert", sa.JSON, nullable=False),
        sa.Column("delivery", sa.String(16), nullable=False),
        sa.Column("attempts", sa.Integer, nullable=False),
        sa.Column("due", sa.Double),
        sa.Column("delivery_error", sa.Text),
        sa.Index(None, "due"),
    )
