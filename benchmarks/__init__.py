"""Speed and accuracy. Run one with `python -m benchmarks.<name>`; it prints Markdown."""

import os

from workers.threads import SINGLE_THREADED

os.environ.update(SINGLE_THREADED)
