"""Teams, who made and changed each thing, keys that expire, and idempotency keys for datasets."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    for table in ("datasets", "jobs", "models", "feeds", "api_keys"):
        op.add_column(table, sa.Column("team", sa.String(64), nullable=False, server_default=""))
    for table in ("datasets", "jobs", "models", "feeds", "dataset_versions"):
        op.add_column(table, sa.Column("created_by", sa.Text))
    for table in ("datasets", "jobs", "feeds"):
        op.add_column(table, sa.Column("changed", sa.Double))
        op.add_column(table, sa.Column("changed_by", sa.Text))
    for table in ("datasets", "jobs", "models", "feeds"):
        op.create_index(f"ix_{table}_team_seq", table, ["team", "seq"])
    # A caller's listing of jobs is always of one team.
    for column in ("status", "kind"):
        op.create_index(f"ix_jobs_team_{column}_seq", "jobs", ["team", column, "seq"])
    op.create_index("ix_models_job_id", "models", ["job_id"])
    op.add_column("api_keys", sa.Column("expires", sa.Double))
    op.add_column("datasets", sa.Column("idempotency_key", sa.String(64)))
    op.add_column("datasets", sa.Column("fingerprint", sa.String(64)))
    op.create_index("ix_datasets_idempotency_key", "datasets", ["idempotency_key"], unique=True)
