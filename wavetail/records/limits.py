"""The largest input that is read. A century of 10-minute data is 5.3 million rows."""

MAX_UPLOAD_BYTES = 1 << 30
MAX_UNPACKED_BYTES = 2 << 30
MAX_ROWS = 20_000_000
MAX_COLUMNS = 1000
