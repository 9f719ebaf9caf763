"""Kernels on a file system that cannot be written, which here is a folder mounted read-only for one process."""

import os
import shlex
import subprocess
import sys

import pytest

from tests.support.servers import ROOT

SCRIPT = """from wavetail.arrays import kernel
@kernel
def twice(x):
    return 2 * x
print(twice(21), len(twice.stats.cache_hits))
"""


def test_kernels_run_and_those_compiled_earlier_are_read(tmp_path):
    if subprocess.run("unshare -rm true", shell=True, capture_output=True).returncode:
        pytest.skip("this system gives a process no mounts of its own")
    (tmp_path / "script.py").write_text(SCRIPT)
    environment = {"PATH": os.environ["PATH"], "PYTHONPATH": str(ROOT), "HOME": str(tmp_path)}
    environment["NUMBA_CACHE_DIR"] = str(tmp_path / "kernels")

    def run(access):
        folder = shlex.quote(str(tmp_path))
        line = f"mount --bind -o {access} {folder} {folder} && {shlex.quote(sys.executable)} {folder}/script.py"
        return subprocess.check_output(["unshare", "-rm", "sh", "-c", line], env=environment, text=True).split()

    assert [run(access) for access in ("ro", "rw", "ro")] == [["42", "0"], ["42", "0"], ["42", "1"]]
