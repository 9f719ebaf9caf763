"""Alembic's entry point. `store.migrate` passes in a connection that is already in a transaction."""

from alembic import context

from store.tables import metadata

context.configure(connection=context.config.attributes["connection"], target_metadata=metadata)
context.run_migrations()
