"""PostgreSQL, Redis and Wavetail as real processes, each on a free loopback port in a scratch folder."""

import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
import uuid
from contextlib import suppress
from pathlib import Path

import httpx
import psutil
import psycopg
import redis

ROOT = Path(__file__).parents[2]


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_for(condition, seconds=120, what="the condition"):
    """The first true value of `condition`, which may fail to connect until then."""
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        with suppress(httpx.TransportError, psycopg.OperationalError, redis.RedisError):
            if value := condition():
                return value
        time.sleep(0.05)
    raise TimeoutError(f"Waited {seconds} s for {what}.")


def alive(processes):
    """Those that have not ended."""
    living = []
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            if process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
                living.append(process)
    return living


def postgres_folder():
    found = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb")) or [shutil.which("initdb")]
    return Path(found[-1]).parent if found[-1] else None


class Process:
    """A child process that can be killed and started again."""

    def __init__(self, command, log, **options):
        self.command, self.log, self.options = [str(part) for part in command], Path(log), options
        self.start()

    def start(self):
        with self.log.open("ab") as output:
            self.popen = subprocess.Popen(self.command, stdout=output, stderr=output, **self.options)

    def wait_for_output(self, text):
        wait_for(lambda: text in self.log.read_text(), 400, repr(text))

    def family(self):
        """The process and its descendants."""
        with suppress(psutil.NoSuchProcess):
            if self.popen.poll() is None:
                process = psutil.Process(self.popen.pid)
                return [process, *process.children(recursive=True)]
        return []

    def kill(self):
        for process in self.family():
            with suppress(psutil.NoSuchProcess):
                process.kill()
        self.popen.wait()

    def stop(self, how=signal.SIGTERM):
        self.popen.send_signal(how)
        try:
            self.popen.wait(30)
        except subprocess.TimeoutExpired:
            self.kill()
            raise


class Postgres:
    def __init__(self):
        # PostgreSQL refuses to run as root, and its own user cannot enter root's temporary folders.
        self.folder, self.port = Path(tempfile.mkdtemp(prefix="wavetail-pg-")), free_port()
        options = {"cwd": self.folder}
        if os.geteuid() == 0:
            options["user"] = "postgres"
            shutil.chown(self.folder, "postgres")
        data, tools = self.folder / "data", postgres_folder()
        create = [tools / "initdb", "-D", data, "-U", "wavetail", "-A", "trust", "-E", "UTF8", "--no-sync"]
        subprocess.run(create, check=True, capture_output=True, **options)
        listen = ["-h", "127.0.0.1", "-p", self.port, "-k", self.folder]
        self.process = Process([tools / "postgres", "-D", data, *listen, "-F"], self.folder / "log", **options)
        self.wait()

    def url(self, name="postgres"):
        return f"postgresql://wavetail@127.0.0.1:{self.port}/{name}"

    def wait(self):
        wait_for(lambda: psycopg.connect(self.url()), what="PostgreSQL").close()

    def new_database(self):
        name = f"test_{uuid.uuid4().hex}"
        with psycopg.connect(self.url(), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return self.url(name)

    def crash(self):
        """An immediate shutdown: the next start recovers from the write-ahead log."""
        self.process.stop(signal.SIGQUIT)

    def start(self):
        self.process.start()
        self.wait()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.crash()
        shutil.rmtree(self.folder)


class Redis:
    def __init__(self, folder):
        port = free_port()
        self.url = f"redis://127.0.0.1:{port}/0"
        command = ["redis-server", "--bind", "127.0.0.1", "--port", port, "--save", "", "--dir", folder]
        self.process = Process(command, Path(folder) / "redis.log")
        wait_for(redis.Redis.from_url(self.url).ping, what="Redis")


class Deployment:
    """Wavetail on SQLite with embedded workers, or with `postgres`, on Celery and a Redis of its own.

    Keyword arguments are settings: `workers=1` sets WAVETAIL_WORKERS.
    """

    def __init__(self, folder, postgres=None, arguments=(), ready=True, **settings):
        self.folder, port = Path(folder), free_port()
        self.folder.mkdir(parents=True, exist_ok=True)
        self.url = f"http://127.0.0.1:{port}"
        self.settings = {"data_dir": self.folder / "data", "workers": 2, **settings}
        self.redis = Redis(self.folder) if postgres else None
        if postgres:
            self.settings = {"database_url": postgres.new_database(), "broker_url": self.redis.url, **self.settings}
        self.processes = {}
        self.launch("api", "serve", "--port", port, *arguments)
        if postgres:
            self.launch("worker", "worker")
            self.launch("scheduler", "scheduler")
        if ready:
            self.wait_until_ready()

    @property
    def database_url(self):
        return self.settings.get("database_url", f"sqlite:///{self.settings['data_dir']}/wavetail.db")

    @property
    def environment(self):
        inherited = {name: value for name, value in os.environ.items() if not name.startswith("WAVETAIL_")}
        settings = {f"WAVETAIL_{name.upper()}": str(value) for name, value in self.settings.items()}
        return {**inherited, "PYTHONPATH": str(ROOT), **settings}

    def launch(self, name, *arguments):
        command = [sys.executable, "-m", "service", *arguments]
        self.processes[name] = Process(command, self.folder / f"{name}.log", env=self.environment, cwd=self.folder)

    def command(self, *arguments):
        """Run `wavetail ...` with this deployment's settings."""
        command = [sys.executable, "-m", "service", *map(str, arguments)]
        return subprocess.run(command, env=self.environment, cwd=self.folder, capture_output=True, text=True)

    def logs(self):
        return "\n".join(process.log.read_text() for process in self.processes.values())

    def wait_until_ready(self):
        def ready():
            assert all(process.popen.poll() is None for process in self.processes.values()), self.logs()
            return httpx.get(f"{self.url}/readyz", timeout=30).status_code == 200

        try:
            wait_for(ready, 400, "Wavetail to be ready")
        except BaseException:
            self.close()
            raise

    def close(self):
        for process in self.processes.values():
            process.kill()
        if self.redis:
            self.redis.process.kill()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()
