"""The largest input that is read. A century of 10-minute data is 5.3 million rows."""

from wavetail.errors import LimitError

MAX_UPLOAD_BYTES = 1 << 30
MAX_UNPACKED_BYTES = 2 << 30
MAX_FILES = 2000
MAX_ROWS = 20_000_000
MAX_COLUMNS = 1000
MAX_CELLS = 250_000_000


def check_size(rows: int, columns: int) -> None:
    for count, limit, what in (
        (columns, MAX_COLUMNS, "columns"),
        (rows, MAX_ROWS, "rows"),
        (rows * columns, MAX_CELLS, "cells"),
    ):
        if count > limit:
            raise LimitError(f"There are {count:,} {what}, and the limit is {limit:,}. Send only those you need.")
