"""The CPU of the `wavetail` command, against importing pydantic, typer and numpy, and against release 0.1.0."""

import io
import resource
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

ROOT = Path(__file__).parents[1]
RELEASE = "4bffbdce3322533ba148b837f654525cb237d473"


def cpu(folder: Path, *words: str) -> float:
    """The least of five runs. The first also compiles what is not compiled yet."""
    spent = []
    for _ in range(5):
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run([sys.executable, *words], cwd=folder, check=True, capture_output=True)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        spent.append(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)
    return min(spent)


def main() -> None:
    analyse = ["-m", "service", "analyse"]
    files = [str(path) for path in sorted((ROOT.parent / "shared/data/records/ndbc_44005").iterdir())]
    imports, helping = cpu(ROOT, "-c", "import pydantic, typer, numpy"), cpu(ROOT, *analyse, "--help")
    print(f"analyse --help: {helping:.2f} s, {helping / imports:.1f} times the imports")
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
        with tarfile.open(fileobj=io.BytesIO(archive)) as packed:
            packed.extractall(folder, filter="data")
        released, now = cpu(Path(folder), *analyse, *files), cpu(ROOT, *analyse, *files)
    print(f"analyse of 44005: {now:.2f} s, {now / released:.2f} of release 0.1.0's")


if __name__ == "__main__":
    main()
