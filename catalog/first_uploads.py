"""Making a dataset from files, once however often they are sent."""

from collections.abc import Sequence

import sqlalchemy as sa

from catalog.datasets import first_version
from catalog.uploads import read_upload
from schemas.datasets import Dataset, UploadOptions
from store import datasets
from store.database import Database, new_id
from store.idempotency import Upload


def store_upload(
    database: Database, files: Sequence[tuple[str, bytes]], options: UploadOptions, owner: str, key: str | None
) -> Dataset:
    """The new dataset, or the one that the same files and options made under this owner's idempotency key."""
    parts: list[str | bytes] = [options.model_dump_json(exclude_defaults=True)]
    for file in files:
        parts += file
    upload = Upload.of(owner, key, parts) if key else None

    def earlier() -> Dataset | None:
        if upload is None:
            return None
        with database.read() as connection:
            dataset_id = upload.earlier(connection)
            return datasets.get(connection, dataset_id) if dataset_id else None

    if found := earlier():
        return found
    name, record = read_upload(files, options)
    content = first_version(record)
    try:
        with database.write() as connection:
            return datasets.create(connection, new_id(), name, content, record.timezone, upload)
    except sa.exc.IntegrityError:  # A twin with the same key committed first.
        if found := earlier():
            return found
        raise
