"""Reading binary formats in a process of their own.

A damaged file can crash or hang the native libraries that read them, and NetCDF's is not safe in
threads. Run as a module, this file is that process: it answers pickled calls on its standard streams.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from types import TracebackType
from typing import Self

from wavetail.errors import InputError
from wavetail.records.notes import shown
from wavetail.records.options import ReadOptions
from wavetail.records.source import Source

Reader = Callable[[bytes, ReadOptions], Source]

_SECONDS, _SECONDS_A_MEGABYTE = 60, 2
_DAMAGED = "The file is damaged or cut off ({}). Download or save it again."


class Isolated:
    """The process starts at the first `read`, and serves all the files of one upload."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        if self._process is not None:
            self._process.kill()
            with suppress(OSError):
                self._process.communicate()

    def read(self, reader: Reader, content: bytes, options: ReadOptions) -> Source:
        process = self._process = self._process or subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(os.path.abspath(path) for path in sys.path)},  # noqa: PTH100
        )
        assert process.stdin is not None
        assert process.stdout is not None
        deadline = threading.Timer(_SECONDS + _SECONDS_A_MEGABYTE * len(content) / 1e6, process.kill)
        deadline.start()
        try:
            pickle.dump((reader, content, options), process.stdin)
            process.stdin.flush()
            answer = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError) as error:
            raise InputError(_DAMAGED.format("its reader stopped or took too long")) from error
        finally:
            deadline.cancel()
        if isinstance(answer, InputError):
            raise answer
        return answer


def _serve() -> None:
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # Whatever a library prints must not get among the answers.
    while True:  # Until it is killed, or its input ends with its parent.
        reader, content, options = pickle.load(sys.stdin.buffer)
        try:
            answer = reader(content, options)
        except InputError as error:
            answer = error
        except BaseException as error:  # Rust's panics are no Exception.
            answer = InputError(_DAMAGED.format(shown(error)))
        pickle.dump(answer, answers)
        answers.flush()


if __name__ == "__main__":
    _serve()
